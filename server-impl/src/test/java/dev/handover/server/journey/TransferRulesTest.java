package dev.handover.server.journey;

import static dev.handover.server.Cast.CARRIER;
import static dev.handover.server.Cast.NOON;
import static dev.handover.server.Cast.OTHER_VIN;
import static dev.handover.server.Cast.VIN;
import static dev.handover.server.Cast.YARD;
import static dev.handover.server.Cast.refusalCode;
import static dev.handover.server.permit.Papers.FIRST;
import static dev.handover.server.permit.Papers.SECOND;
import static dev.handover.server.site.Lots.auction;
import static dev.handover.server.site.Lots.driveway;
import static dev.handover.server.site.Lots.place;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.api.model.CredentialStatus;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.TransferType;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.permit.Papers;
import dev.handover.server.site.Place;
import dev.handover.server.vehicle.Vin;
import dev.handover.server.yard.Desk;
import dev.handover.server.yard.Standing;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Who may carry a journey on, and take it over. */
class TransferRulesTest {
    private final Papers papers = Papers.issued();
    private final HeldCredential driver = papers.credential(FIRST, 5, CredentialStatus.ACTIVE, false);
    private final Session session = Session.open(papers.permit().id(), driver.id(), NOON, true);
    private final Papers nextLeg = Papers.issued();

    @Test
    void aJourneyCountsItsStepsAndEndsWithTheDelivery() {
        UUID next = nextLeg.credential(FIRST).id();
        Session handedOn = session.after(TransferType.CHECKPOINT, driver.id()).after(TransferType.HANDOFF, next);

        assertThat(handedOn.closed()).isFalse();
        assertThat(handedOn.after(TransferType.DELIVERY, next))
                .isEqualTo(
                        new Session(session.id(), papers.permit().id(), next, 4, NOON, true, Session.State.DELIVERED));
    }

    @Test
    void theDriverDeliversEvenAfterThePermitHasEnded() {
        HeldCredential lapsed = papers.credential(FIRST, 5, CredentialStatus.EXPIRED, false);
        HeldCredential ofCancelled = papers.credential(FIRST, 5, CredentialStatus.REVOKED, false);

        assertThat(onTheRoad(papers.expired(), lapsed, List.of(lapsed)).carryOn(TransferType.DELIVERY))
                .isEqualTo(session);
        assertThat(onTheRoad(papers.cancelled(), ofCancelled, List.of(ofCancelled))
                        .carryOn(TransferType.DELIVERY))
                .isEqualTo(session);
    }

    @Test
    void theDriversLaterCredentialsCarryOnAndNoOthers() {
        HeldCredential earlier = papers.reissuedTo(FIRST).credential(FIRST, 4, CredentialStatus.REVOKED, true);
        HeldCredential later = papers.reissuedTo(FIRST).credential(FIRST, 6, CredentialStatus.ACTIVE, false);
        HeldCredential colleagues = papers.credential(SECOND, 7, CredentialStatus.ACTIVE, false);
        List<HeldCredential> issued = List.of(earlier, driver, later, colleagues);

        assertThat(delivering(onTheRoad(papers, driver, issued))).isNull();
        assertThat(delivering(onTheRoad(papers, later, issued))).isNull();
        assertThat(delivering(onTheRoad(papers, earlier, issued))).isEqualTo(ErrorCode.NOT_CURRENT_CUSTODIAN);
        assertThat(delivering(onTheRoad(papers, colleagues, issued))).isEqualTo(ErrorCode.NOT_CURRENT_CUSTODIAN);
    }

    @Test
    void aDirectRevocationStopsTheDriversOlderCredentialToo() {
        HeldCredential revoked = papers.reissuedTo(FIRST).credential(FIRST, 6, CredentialStatus.REVOKED, true);

        assertThat(delivering(onTheRoad(papers, driver, List.of(driver, revoked))))
                .isEqualTo(ErrorCode.CREDENTIAL_NOT_ACTIVE);
    }

    @Test
    void theStepMustBePermitted() {
        assertThat(delivering(onTheRoad(Papers.permitting(TransferType.PICKUP), driver, List.of(driver))))
                .isEqualTo(ErrorCode.ACTION_NOT_PERMITTED);
    }

    @Test
    void withoutAnOpenSessionAJourneyHasEndedOrNotBegun() {
        HeldCredential relief = nextLeg.credential(FIRST);
        List<Session> past = List.of(session.after(TransferType.DELIVERY, relief.id()));
        Papers fresh = Papers.issued();

        assertThat(delivering(new TransferRules(papers.permit(), driver, past, null)))
                .isEqualTo(ErrorCode.SESSION_ALREADY_CLOSED);
        assertThat(delivering(new TransferRules(nextLeg.permit(), relief, past, null)))
                .isEqualTo(ErrorCode.SESSION_ALREADY_CLOSED);
        assertThat(delivering(new TransferRules(fresh.permit(), fresh.credential(FIRST), past, null)))
                .isEqualTo(ErrorCode.INVALID_TRANSFER_SEQUENCE);
    }

    @Test
    void aHandoffGoesToAnotherPermitForTheSameVehicle() {
        TransferRules rules = onTheRoad(papers, driver, List.of(driver));
        UUID next = nextLeg.permit().id();

        assertThat(rules.nextLeg(credentialFor(VIN, next))).isEqualTo(next);
        assertThat(List.of(credentialFor(OTHER_VIN, next), credentialFor(null, null), papers.credential(SECOND)))
                .extracting(recipient -> refusalCode(() -> rules.nextLeg(recipient)))
                .containsOnly(ErrorCode.INVALID_HANDOFF_RECIPIENT);
    }

    @Test
    void theRecipientMustBeActiveAndEntitled() {
        HeldCredential revoked = nextLeg.credential(FIRST, 1, CredentialStatus.REVOKED, true);

        assertThat(takingOver(nextLeg, nextLeg.credential(FIRST), driveway())).isNull();
        assertThat(takingOver(nextLeg, revoked, driveway())).isEqualTo(ErrorCode.INVALID_HANDOFF_RECIPIENT);
        assertThat(takingOver(nextLeg.assignedTo(SECOND), nextLeg.credential(FIRST), driveway()))
                .isEqualTo(ErrorCode.INVALID_HANDOFF_RECIPIENT);
    }

    @Test
    void aHandoffDoesNotStandInForAnotherKeepersRelease() {
        assertThat(takingOver(nextLeg, nextLeg.credential(FIRST), place(auction(YARD))))
                .isEqualTo(ErrorCode.INVALID_HANDOFF_RECIPIENT);
        assertThat(takingOver(nextLeg, nextLeg.credential(FIRST), place(auction(CARRIER))))
                .isNull();
    }

    @Test
    void aHandoffDoesNotPassThroughAFacilitysHold() {
        Standing held = new Desk().holds("Stolen").nearbyStandingFor(CARRIER);

        assertThat(refusalCode(() -> TransferRules.requireMayTakeOver(
                        nextLeg.permit(), nextLeg.credential(FIRST), driveway(), held)))
                .isEqualTo(ErrorCode.INVALID_HANDOFF_RECIPIENT);
    }

    private TransferRules onTheRoad(Papers under, HeldCredential reporting, List<HeldCredential> issued) {
        return new TransferRules(under.permit(), reporting, List.of(session), Custodian.of(session, driver, issued));
    }

    private static @Nullable ErrorCode delivering(TransferRules rules) {
        return refusalCode(() -> rules.carryOn(TransferType.DELIVERY));
    }

    private static @Nullable ErrorCode takingOver(Papers next, HeldCredential recipient, Place origin) {
        return refusalCode(() ->
                TransferRules.requireMayTakeOver(next.permit(), recipient, origin, new Desk().standingFor(CARRIER)));
    }

    private static HeldCredential credentialFor(@Nullable Vin vin, @Nullable UUID permitId) {
        return new HeldCredential(
                UUID.randomUUID(),
                1,
                CARRIER,
                SECOND,
                vin,
                permitId,
                CredentialStatus.ACTIVE,
                NOON,
                NOON.plusDays(1),
                null,
                null,
                false);
    }
}
