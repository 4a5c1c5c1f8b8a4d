package dev.handover.server.journey;

import dev.handover.api.model.CreateTransferRequest;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Transfer;
import dev.handover.api.model.TransferType;
import dev.handover.server.access.Author;
import dev.handover.server.access.Caller;
import dev.handover.server.credential.Credentials;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.Permits;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import dev.handover.server.vehicle.Vin;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Takes a reported step to its journey: finds its credential and permit, and locks the vehicle. */
@Component
final class Transfers {
    private final Clock clock;
    private final Legs legs;
    private final Pickups pickups;
    private final Journeys journeys;
    private final Credentials credentials;
    private final Permits permits;
    private final Transactions transactions;

    Transfers(
            Clock clock,
            Legs legs,
            Pickups pickups,
            Journeys journeys,
            Credentials credentials,
            Permits permits,
            Transactions transactions) {
        this.clock = clock;
        this.legs = legs;
        this.pickups = pickups;
        this.journeys = journeys;
        this.credentials = credentials;
        this.permits = permits;
        this.transactions = transactions;
    }

    Transfer record(Caller caller, CreateTransferRequest request) {
        TransferType step = request.getTransferType();
        if ((step == TransferType.HANDOFF) == (request.getToCredentialId() == null)) {
            throw Refusal.invalid(
                    "toCredentialId",
                    step == TransferType.HANDOFF ? "is required in a HANDOFF" : "belongs only in a HANDOFF");
        }
        HeldCredential named = credentials.getOwn(caller.clientId(), request.getCredentialId());
        if (named.authorizationId() == null || !new Vin(request.getVin()).equals(named.vin())) {
            throw new Refusal(ErrorCode.VIN_MISMATCH, "The credential is not a custody credential for this vehicle.");
        }
        Permit found = permits.get(named.authorizationId());
        prepare(found, step, request.getLocation());
        Author author = caller.author();
        return transactions.write(() -> take(
                permits.lock(found),
                named.id(),
                new ReportedStep(
                        request, OffsetDateTime.now(clock), author.company(), author.name(), null, List.of())));
    }

    /** Makes the step's network calls, which come before the transaction. */
    void prepare(Permit permit, TransferType step, String location) {
        if (step == TransferType.PICKUP) pickups.prepare(permit);
        if (step == TransferType.DELIVERY) legs.prepareDelivery(permit, location);
    }

    /** Takes a permit that the caller has locked. */
    Transfer take(Permit permit, UUID credentialId, ReportedStep step) {
        TransferRules rules = journeys.rulesFor(permit, credentialId);
        return step.type() == TransferType.PICKUP ? pickups.pickUp(rules, step) : legs.carryOn(rules, step);
    }
}
