package dev.handover.contract.model;

import static dev.handover.contract.model.BrokenPromise.require;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** Everything that a company can read about the vehicle. {@link PrivacyPromise} searches each answer. */
final class Readings {
    private final World world;

    Readings(World world) {
        this.world = world;
    }

    void readSomething() {
        var paths = new ArrayList<>(lists());
        paths.add("/v1/releasability/" + world.vin + world.geography.nearMiss().query());
        world.permit(permit -> true).ifPresent(permit -> {
            paths.add(permit.path());
            if (permit.releaseId != null) paths.add("/v1/releases/" + permit.releaseId);
        });
        world.get(world.oneIn(8) ? world.admin : world.any(world.companies()), world.any(paths));
        world.get(
                world.any(world.companies()),
                "/v1/releasability/" + world.vin + world.geography.exactOrigin().query());
    }

    /** At the end of an episode, with every company enabled. */
    void readEverything(Map<String, Company> flaggedPickups) {
        for (Company company : world.companies()) {
            lists().forEach(path -> world.get(company, path));
            pages(company, "/event-relay/events?limit=100");
            checkAudit(company, "");
            checkChain(company);
        }
        checkAudit(world.admin, "&since=" + world.earliest);
        flaggedPickups.forEach(this::checkKeeperHeard);
        world.settle();
    }

    private List<String> lists() {
        return List.of(
                "/v1/releasability/" + world.vin + "/history?limit=100",
                "/v1/authorizations?limit=100&vin=" + world.vin,
                "/v1/releases?limit=100&vin=" + world.vin,
                "/v1/transfers/history/" + world.vin + "?limit=100&includeNames=true",
                world.geography.main.path());
    }

    private void checkAudit(Company company, String query) {
        world.tally.add(
                "audit entries matched",
                world.audit.check(company, world.vin, pages(company, "/v1/audit?limit=100" + query)));
    }

    /** Whoever made a release or got one has a chain, and it is whole. */
    private void checkChain(Company company) {
        boolean party = world.permits.stream()
                .anyMatch(permit -> company.equals(permit.releasedBy)
                        || (permit.owner.equals(company) && (permit.releaseId != null || permit.travelled)));
        if (!party) return;
        Answer chain = world.get(company, "/v1/transfers/verify/" + world.vin).answer();
        require(
                chain.at("valid").asBoolean(false),
                "AUDIT: the chain of %s does not verify: %s",
                company,
                chain.body());
        world.tally.count("chains verified");
    }

    private void checkKeeperHeard(String permitId, Company keeper) {
        boolean heard = world.server.eventsOf(keeper.primary.api(), "custody.pickup.flagged").stream()
                .anyMatch(event -> event.get("authorizationId").asString().equals(permitId));
        require(heard, "LOST HOLD: %s did not hear that %s was picked up before its hold", keeper, permitId);
        world.tally.count("a keeper heard of a pickup before its hold");
    }

    private List<JsonNode> pages(Company reader, String path) {
        var items = new ArrayList<JsonNode>();
        for (String from = ""; ; ) {
            JsonNode page = world.get(reader, path + from).answer().expect(200).json();
            page.get("items").forEach(items::add);
            if (page.get("items").size() < 100 || !page.has("nextToken")) return items;
            from = "&nextToken=" + Api.encode(page.get("nextToken").asString());
        }
    }
}
