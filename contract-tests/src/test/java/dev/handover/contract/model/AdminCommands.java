package dev.handover.contract.model;

import static dev.handover.contract.support.Bodies.object;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** What the administrator does, and the passing of time. */
final class AdminCommands {
    private static final List<Integer> CLOCK_STEPS_IN_MINUTES = List.of(-10, -10, -3, 3, 20, 45, 26 * 60);

    private final World world;
    private final String checkUrlBase;

    AdminCommands(World world, String checkUrlBase) {
        this.world = world;
        this.checkUrlBase = checkUrlBase;
    }

    void openForBusiness() {
        for (String name : List.of("Yard A", "Yard B")) world.yards.add(register(name));
        for (String name : List.of("Carrier C", "Carrier D")) world.carriers.add(register(name));
        for (Lot lot : world.geography.lots) {
            lot.operator = world.any(world.yards);
            var body = world.geography.describe(lot);
            body.put("operatorClientId", lot.operator.id());
            world.change(world.admin, "createFacility", "POST", "/v1/facilities", body)
                    .answer()
                    .expect(201);
        }
        if (world.oneIn(3)) giveCheckUrl();
    }

    void changeOperator() {
        Lot lot = world.any(world.geography.lots);
        Company next = lot.operator != null && world.oneIn(3)
                ? null
                : world.any(world.yards.stream()
                        .filter(yard -> !lot.isOperatedBy(yard))
                        .toList());
        changeOperator(lot, next);
    }

    void changeOperator(Lot lot, @Nullable Company next) {
        learnWhichPermitsAreActive();
        if (!update(lot, "operatorClientId", next == null ? null : next.id())) return;
        if (lot.operator != null) lot.clearances.operatorLeft(lot.operator);
        lot.references.clear();
        if (lot.privateMarks.containsKey(next)) {
            lot.blockers.addAll(lot.privateMarks.get(next));
            world.noteHoldAt(lot, true);
        }
        lot.operator = next;
        lot.checkUrl = null;
        lot.holds.operatorChanged();
        world.tally.countIf(lot.holds.isHeld(), next == null ? "a hold lost its operator" : "a hold changed operator");
    }

    void giveCheckUrl() {
        Lot lot = world.geography.main;
        if (lot.operator == null || lot.checkUrl != null) return;
        var url = new CheckUrl(world.privacy.mark("token", world.admin, lot.operator));
        world.checkUrls.put(url.token, url);
        if (update(lot, "releasabilityCheckUrl", checkUrlBase + "?token=" + url.token)) lot.checkUrl = url;
    }

    void correctAddress() {
        if (!update(world.geography.main, "address", world.geography.correctedAddress())) return;
        world.geography.learnCorrectedAddress();
        world.tally.count("an address was corrected");
    }

    /** Only while a hold stands, so that the episode keeps its facility. */
    void deleteHeldFacility() {
        Lot lot = world.any(world.geography.lots);
        if (!lot.holds.isHeld()) return;
        if (world.change(world.admin, "deleteFacility", "DELETE", lot.path(), null)
                .ok()) lot.holds.requireNoHold("the facility was deleted");
    }

    /** One at a time, so that most commands still find someone to give them. */
    void disableOrEnable() {
        world.companies().stream()
                .filter(company -> company.disabled)
                .findFirst()
                .ifPresentOrElse(
                        this::enable,
                        () -> setDisabled(world.any(world.oneIn(4) ? world.yards : world.carriers), true));
    }

    void enable(Company company) {
        if (company.disabled) setDisabled(company, false);
    }

    void stepClock() {
        stepClock(world.any(CLOCK_STEPS_IN_MINUTES));
    }

    void stepClock(int minutes) {
        world.server.clock().advance(Duration.ofMinutes(minutes));
        if (world.now().isBefore(world.earliest)) world.earliest = world.now();
        world.note("the clock steps by " + minutes + " minutes");
        world.tally.count(minutes < 0 ? "the clock stepped back" : "the clock stepped on");
    }

    private void learnWhichPermitsAreActive() {
        Answer listed = world.get(world.admin, "/v1/authorizations?limit=100&vin=" + world.vin)
                .answer()
                .expect(200);
        var active = new HashSet<String>();
        for (JsonNode item : listed.at("items")) {
            if (Set.of("PENDING", "ASSIGNED").contains(item.get("status").asString()) || mayRevive(item))
                active.add(item.get("authorizationId").asString());
        }
        world.permits.forEach(permit -> permit.active = active.contains(permit.id));
    }

    /** A permit that has only just expired is active again if the clock steps back before the sweep. */
    private boolean mayRevive(JsonNode permit) {
        return permit.get("status").asString().equals("EXPIRED")
                && Instant.parse(permit.get("validUntil").asString())
                        .isAfter(world.now().minus(Duration.ofHours(1)));
    }

    void setDisabled(Company company, boolean disabled) {
        world.change(
                        world.admin,
                        "updateClient",
                        "PATCH",
                        "/v1/admin/clients/" + company.id(),
                        object("disabled", disabled))
                .answer()
                .expect(200);
        world.note(company + (disabled ? " is disabled" : " is enabled"));
        company.disabled = disabled;
    }

    private boolean update(Lot lot, String field, @Nullable Object value) {
        return world.change(world.admin, "updateFacility", "PATCH", lot.path(), object(field, value))
                .ok();
    }

    private Company register(String name) {
        Told client = world.change(
                world.admin,
                "createClient",
                "POST",
                "/v1/admin/clients",
                object("name", name, "rateLimitPerSecond", 0));
        var company = new Company(name, world.server.as(client.text("clientId"), client.text("clientSecret")));
        world.note(name + " is " + company.id());
        String keyName = world.privacy.mark("key", company);
        Told key = world.change(
                company,
                "createAccessKey",
                "POST",
                "/v1/access-keys",
                object("name", keyName, "scopes", List.of("custody", "yard", "gate")));
        String keyId = world.privacy.keep("key", key.text("clientId"), company);
        Api api = world.server.as(keyId, key.text("clientSecret"));
        // Signed in now, so that it has a token to be refused with once its company is disabled.
        api.token();
        company.keys.add(new Company.Key(company, api, keyName));
        return company;
    }
}
