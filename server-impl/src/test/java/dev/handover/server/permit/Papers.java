package dev.handover.server.permit;

import static dev.handover.server.Cast.CARRIER;
import static dev.handover.server.Cast.NOON;
import static dev.handover.server.Cast.VIN;
import static dev.handover.server.Cast.at;

import dev.handover.api.model.AuthorizationRole;
import dev.handover.api.model.AuthorizationStatus;
import dev.handover.api.model.CredentialStatus;
import dev.handover.api.model.DriverAuthorizationMode;
import dev.handover.api.model.TransferType;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.site.Lots;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** A carrier's permit, valid from 06:00 to 18:00, whose two drivers have each accepted a credential. */
public record Papers(Permit permit) {
    public static final String FIRST = "first driver";
    public static final String SECOND = "second driver";

    private static final OffsetDateTime CREATED = at("06:00");
    private static final OffsetDateTime VALID_UNTIL = at("18:00");

    public static Papers issued() {
        return permitting(TransferType.values());
    }

    public static Papers permitting(TransferType... actions) {
        var fixed = new FixedTerms(
                UUID.randomUUID(),
                CARRIER,
                VIN,
                Lots.written(Lots.ADDRESS),
                null,
                DriverAuthorizationMode.MULTI_DRIVER,
                AuthorizationRole.TRANSPORTER,
                List.of(actions),
                "Dispatch",
                null,
                null,
                UUID.randomUUID(),
                CREATED,
                null);
        List<Offer> offers = Stream.of(FIRST, SECOND)
                .map(driver -> Offer.to(driver, null, CREATED).holding(UUID.randomUUID(), CREATED))
                .toList();
        return new Papers(new Permit(
                fixed,
                new Terms(Lots.ELSEWHERE, "Sedan", null, VALID_UNTIL, null, Map.of(), null, null),
                new Roster(offers, null, null),
                AuthorizationStatus.PENDING,
                1,
                CREATED,
                null,
                null,
                false));
    }

    public Papers assignedTo(String driver) {
        return new Papers(permit.assignTo(offer(driver), NOON));
    }

    public Papers releasedTo(String driver) {
        return new Papers(permit.releaseTo(offer(driver), NOON));
    }

    public Papers voided() {
        return new Papers(permit.voidRelease(new Permit.Ending("yard", "Wrong car")));
    }

    public Papers cancelled() {
        return new Papers(permit.cancel(new Permit.Ending("carrier", "No truck"), NOON));
    }

    public Papers expired() {
        return new Papers(permit.at(VALID_UNTIL));
    }

    public Papers delivered() {
        return new Papers(new Permit(
                permit.fixed(), permit.terms(), permit.roster(), permit.status(), 1, NOON, null, null, true));
    }

    public Papers dropping(String driver) {
        return new Papers(permit.with(offer(driver).dropped(NOON)));
    }

    public Papers withdrawingOfferTo(String driver) {
        return new Papers(permit.with(offer(driver).cancelled(NOON)));
    }

    public Papers reissuedTo(String driver) {
        return new Papers(permit.with(offer(driver).holding(UUID.randomUUID(), NOON)));
    }

    public Offer offer(String driver) {
        return permit.roster().offers().stream()
                .filter(offer -> offer.holderId().equals(driver))
                .findFirst()
                .orElseThrow();
    }

    public HeldCredential credential(String driver) {
        return credential(driver, 1, CredentialStatus.ACTIVE, false);
    }

    public HeldCredential credential(String driver, long seq, CredentialStatus status, boolean revokedDirectly) {
        return new HeldCredential(
                offer(driver).credentialId(),
                seq,
                CARRIER,
                driver,
                VIN,
                permit.id(),
                status,
                CREATED,
                VALID_UNTIL,
                null,
                null,
                revokedDirectly);
    }
}
