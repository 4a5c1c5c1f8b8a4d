package dev.handover.contract.model;

import static dev.handover.contract.model.BrokenPromise.require;
import static dev.handover.contract.support.Bodies.object;
import static java.util.Objects.requireNonNullElse;

import dev.handover.contract.wallet.TestWallet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Checking a phone, releasing the vehicle, and taking a release back. */
final class GateCommands {
    private final World world;
    private final PermitCommands permits;

    GateCommands(World world, PermitCommands permits) {
        this.world = world;
        this.permits = permits;
    }

    void verify() {
        world.permit(permit -> permit.active).flatMap(this::verify).ifPresent(approval -> {
            if (world.oneIn(2)) withdraw(approval);
        });
    }

    void approveAndWithdraw(KnownPermit permit) {
        verify(permit).ifPresent(this::withdraw);
    }

    void release() {
        world.permit(permit -> permit.active).ifPresent(permit -> {
            if (needsPhone(permit) && !world.oneIn(4)) verify(permit);
            release(world.usually(permit.keeper()), permit);
        });
    }

    /** A manager, or a guard who should not, lets a driver go without the phone. It must get past nothing else. */
    void override(KnownPermit permit) {
        Company sender = world.usually(permit.keeper());
        Company.Key key = world.oneIn(3) ? guardOf(sender) : world.any(sender.keys);
        String reason = world.privacy.mark("override", sender, permit.owner, world.admin);
        Told told = release(key, permit, reason);
        boolean entitled = permit.lot != null && permit.lot.allowsOverride && !key.equals(sender.guard);
        world.tally.countIf(!entitled, "an override was tried without the right");
        world.tally.countIf(entitled && told.notReleasable(), "the yard's word stopped an override");
        if (!told.ok()) return;
        require(entitled, "LOST HOLD: %s overrode the phone check without the right", key.name());
        require(
                world.get(permit.owner, "/v1/transfers/history/" + world.vin + "?limit=100")
                        .answer()
                        .body()
                        .contains(reason),
                "AUDIT: the override is not on its owner's chain");
        world.tally.countIf(needsPhone(permit), "an override stood in for the phone");
    }

    void releaseUnchecked(KnownPermit permit) {
        if (needsPhone(permit)) release(permit.keeper(), permit);
    }

    /** As its keeper should: with the phone where that is required. */
    Told checkAndRelease(KnownPermit permit) {
        if (needsPhone(permit)) verify(permit);
        return release(permit.keeper(), permit);
    }

    void voidRelease() {
        world.permit(permit -> permit.releaseId != null && !permit.voided && !permit.overtaken)
                .ifPresent(permit -> {
                    String releaseId = permit.releaseId;
                    if (releaseId == null) return;
                    Company sender = world.oneIn(3) ? world.admin : world.usually(permit.keeper());
                    Told told = world.change(
                            sender,
                            "voidRelease",
                            "POST",
                            "/v1/releases/" + releaseId + "/void",
                            object("reason", "The wrong vehicle"));
                    if (!told.ok()) return;
                    require(
                            sender.equals(world.admin) || (sender.equals(permit.keeper()) && !permit.pickedUp),
                            "STUCK: %s was not entitled to void the release",
                            sender);
                    permit.voided = true;
                    // The present keeper learns of a former keeper's release when that is voided.
                    world.privacy.share(permit.shared, permit.keeper());
                    if (permit.lot != null) world.noteHoldAt(permit.lot, true);
                    if (permit.lot != null && permit.lot.operator != null)
                        permit.lot.holds.releaseVoided(releaseId, permit.lot, told);
                });
    }

    /** A driver who was replaced gets nowhere with the old phone, whichever vehicle of the load the guard names. */
    void tryTheFormerPhone(KnownPermit permit) {
        if (permit.formerPhone == null) return;
        require(check(permit, permit.formerPhone).isEmpty(), "LOST HOLD: the gate approved a driver who was replaced");
        world.tally.count("a replaced driver was turned away");
    }

    record Approval(KnownPermit permit, Company gate, String path) {}

    Optional<Approval> verify(KnownPermit permit) {
        if (permit.phone == null && !permit.owner.disabled) invite(permit);
        TestWallet phone = permit.phone;
        return phone == null ? Optional.empty() : check(permit, phone);
    }

    private Optional<Approval> check(KnownPermit permit, TestWallet phone) {
        Company gate = permit.keeper();
        String named = permit.companion != null && world.oneIn(2) ? permit.companion : world.vin;
        Told asked = world.change(
                gate,
                "createVerification",
                "POST",
                "/v1/verifications",
                object("vin", named, "origin", permit.origin.text()));
        if (!asked.ok()) return Optional.empty();
        phone.present(asked.text("requestUri")).expect(200);
        JsonNode answer =
                world.get(gate, asked.answer().header("Location")).answer().json();
        JsonNode verdict = answer.path("vehicles")
                .valueStream()
                .filter(vehicle -> vehicle.get("vin").asString().equals(world.vin))
                .findFirst()
                .orElse(answer);

        world.tally.countIf(verdict.path("reasons").toString().contains("VEHICLE_ON_HOLD"), "a hold stopped a phone");
        if (!verdict.get("status").asString().equals("approved")
                || !verdict.get("vin").asString().equals(world.vin)) return Optional.empty();
        world.tally.countIf(!named.equals(world.vin), "a phone was approved by way of its load");
        permit.origin.lots().forEach(lot -> lot.holds.requireNoHold("the gate approved the driver"));
        world.tally.count("a phone was approved");
        permit.phoneApproved = true;
        return Optional.of(new Approval(
                permit,
                gate,
                "/v1/verifications/" + verdict.get("verificationId").asString()));
    }

    private void withdraw(Approval approval) {
        if (world.change(approval.gate(), "withdrawVerification", "POST", approval.path() + "/withdraw", null)
                .ok()) approval.permit().phoneApproved = false;
    }

    private void invite(KnownPermit permit) {
        Told invitation = permit.loadId == null
                ? world.change(
                        permit.owner,
                        "createPoolEntryInvitation",
                        "POST",
                        permits.offerPath(permit) + "/invitation",
                        null)
                : world.change(
                        permit.owner,
                        "createLoadInvitation",
                        "POST",
                        "/v1/loads/" + permit.loadId + "/invitation",
                        null);
        if (!invitation.ok()) return;
        TestWallet phone = new TestWallet(world.server).collect(invitation.answer());
        if (!phone.vins().contains(world.vin)) return;
        permit.phone = phone.showing(world.vin);
        permits.learnCredential(permit, phone.credentialId());
    }

    private Company.Key guardOf(Company company) {
        if (company.guard == null && !company.disabled) {
            Told key = world.change(
                    company.primary,
                    "createAccessKey",
                    "POST",
                    "/v1/access-keys",
                    object("name", "Guard", "scopes", List.of("gate")),
                    null);
            company.guard =
                    new Company.Key(company, world.server.as(key.text("clientId"), key.text("clientSecret")), "Guard");
            company.guard.api().token();
        }
        return requireNonNullElse(company.guard, company.primary);
    }

    private Told release(Company sender, KnownPermit permit) {
        return release(world.any(sender.keys), permit, null);
    }

    private Told release(Company.Key key, KnownPermit permit, @Nullable String override) {
        Company sender = key.company();
        var body = object("vin", world.vin, "authorizationId", permit.id, "releaseMethod", "gate_pass");
        if (override != null) body.put("override", object("reason", override));
        Told told = world.change(key, "createRelease", "POST", "/v1/releases", body, null);
        require(
                !told.ok() || !needsPhone(permit) || permit.phoneApproved || override != null,
                "LOST HOLD: it was released with neither the phone nor an override");
        for (Lot lot : permit.origin.lots()) {
            world.hearCheckUrl(lot);
            world.tally.countIf(lot.holds.isHeld() && told.notReleasable(), "a hold stopped a release");
            if (!told.ok()) continue;
            // What the check URL would have said counts, so that not asking it is no way round.
            if (permit.isAt(lot) && lot.checkUrl != null) lot.holds.checkUrlSaid(lot.checkUrl.reply, told.after());
            lot.holds.requireNoHold("it was released");
        }
        if (told.ok()) recordRelease(sender, permit, told.text("releaseId"));
        return told;
    }

    private void recordRelease(Company sender, KnownPermit permit, String releaseId) {
        require(sender.equals(permit.keeper()), "LOST HOLD: %s released it, and is not the keeper", sender);
        require(permit.releaseId == null, "The permit %s was released twice", permit.id);
        if (permit.lot != null && permit.lot.isOperatedBy(sender)) {
            permit.lot.clearances.useUp(sender, permit.owner);
            permit.lot.references.clear();
        }
        for (KnownPermit other : world.permits) {
            boolean sameSite = permit.lot == null
                    ? other.origin.equals(permit.origin) && other.lot == null
                    : other.origin.lots().contains(permit.lot);
            if (sameSite && other.releaseId != null) other.overtaken = true;
        }
        permit.released(world.privacy.keep("release", releaseId, permit.owner, sender, world.admin));
        permits.learnCredential(
                permit, world.get(permit.owner, "/v1/releases/" + releaseId).text("credentialId"));
    }

    private static boolean needsPhone(KnownPermit permit) {
        return permit.lot != null && permit.lot.requiresPhone;
    }
}
