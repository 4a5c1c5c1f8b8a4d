package dev.handover.server.journey;

import static dev.handover.server.Cast.CARRIER;
import static dev.handover.server.Cast.NOON;
import static dev.handover.server.Cast.YARD;
import static dev.handover.server.Cast.at;
import static dev.handover.server.Cast.refusal;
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
import dev.handover.server.release.GateLog;
import dev.handover.server.site.Place;
import dev.handover.server.yard.Desk;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Who may start a journey. */
class PickupRulesTest {
    private final Desk desk = new Desk().clears(CARRIER);
    private final GateLog log = new GateLog();
    private final List<Session> past = new ArrayList<>();
    private Papers papers = Papers.issued();
    private HeldCredential credential = papers.credential(FIRST);
    private Place place = place(auction(YARD));
    private OffsetDateTime now = NOON;
    private @Nullable Custodian custodian;

    @Test
    void atAYardAPickupNeedsThisPermitsRelease() {
        log.release(Papers.issued(), place);
        assertThat(refused()).isEqualTo(ErrorCode.RELEASE_REQUIRED);

        release();
        assertThat(pickUp(null)).isFalse();
    }

    @Test
    void aProtectedFacilityNeedsAReleaseEvenWithoutAnOperator() {
        place = place(auction(null).requireVerification(true));

        assertThat(refused()).isEqualTo(ErrorCode.RELEASE_REQUIRED);
    }

    @Test
    void elsewhereAClearanceIsEnoughAndNoDateGetsPastAHold() {
        place = driveway();
        assertThat(pickUp(null)).isFalse();

        desk.at("11:00").holds("Unpaid");
        assertThat(refusalCode(() -> pickUp(at("10:00")))).isEqualTo(ErrorCode.VEHICLE_NOT_RELEASABLE);
    }

    @ParameterizedTest
    @CsvSource({
        "true,  EXPIRED, ",
        "true,  REVOKED, CREDENTIAL_NOT_ACTIVE",
        "false, EXPIRED, CREDENTIAL_NOT_ACTIVE",
        "false, REVOKED, CREDENTIAL_NOT_ACTIVE"
    })
    void aReleasedVehiclesPickupMayBeReportedAfterThePermitRanOut(
            boolean released, CredentialStatus status, ErrorCode refusal) {
        place = driveway();
        if (released) release();
        now = at("12:00+30");
        credential = papers.credential(FIRST, 1, status, status == CredentialStatus.REVOKED);

        assertThat(refused()).isEqualTo(refusal);
    }

    @Test
    void onlyTheDriverWhoWasGivenTheVehiclePicksItUpWithTheCurrentCredential() {
        release();
        papers = papers.reissuedTo(FIRST);
        assertThat(refused()).isEqualTo(ErrorCode.HOLDER_NOT_AUTHORIZED);

        credential = papers.credential(SECOND);
        assertThat(refused()).isEqualTo(ErrorCode.HOLDER_NOT_AUTHORIZED);
    }

    @Test
    void thePermitMustAllowAPickup() {
        place = driveway();
        papers = Papers.permitting(TransferType.DELIVERY);
        credential = papers.credential(FIRST);

        assertThat(refused()).isEqualTo(ErrorCode.ACTION_NOT_PERMITTED);
    }

    @Test
    void aVoidStopsThePickup() {
        release();
        papers = papers.voided();

        assertThat(refused()).isEqualTo(ErrorCode.HOLDER_NOT_AUTHORIZED);
    }

    @Test
    void aNewerReleaseStopsThePickupOnlyIfItWasAtThatFacility() {
        release();
        log.release(Papers.issued(), driveway());
        assertThat(refused()).isNull();

        log.release(Papers.issued(), place);
        assertThat(refused()).isEqualTo(ErrorCode.VEHICLE_ALREADY_RELEASED);
    }

    @Test
    void aLaterHoldFlagsAPickupFromBeforeItAndStopsAnyOther() {
        release();
        desk.at("11:00").holds("Stolen");

        assertThat(pickUp(at("10:00"))).isTrue();
        assertThat(refusal(() -> pickUp(null)).problem().getBlockers()).containsExactly("Stolen");
        now = at("12:00+30");
        assertThat(refusal(() -> pickUp(null)).problem().getBlockers()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"DELIVERED", "ABANDONED", "VOIDED"})
    void aPermitHasOneJourney(Session.State end) {
        release();
        past.add(sessionOf(Papers.issued()).endedAs(end));
        assertThat(refused()).isNull();

        past.add(sessionOf(papers).endedAs(end));
        assertThat(refused()).isEqualTo(ErrorCode.SESSION_ALREADY_CLOSED);
    }

    @Test
    void aVehicleIsPickedUpOnce() {
        release();
        onTheRoad(papers, credential);

        assertThat(refused()).isEqualTo(ErrorCode.INVALID_TRANSFER_SEQUENCE);
    }

    @Test
    void aNewerReleaseEndsATripWhoseDeliveryWasNeverReported() {
        Papers lastTrip = Papers.issued();
        log.release(lastTrip, place);
        onTheRoad(lastTrip, lastTrip.credential(FIRST));
        release();

        assertThat(refused()).isNull();
    }

    @Test
    void anOlderReleaseDoesNotEndANewerTrip() {
        release();
        Papers nextTrip = Papers.issued();
        log.release(nextTrip, driveway());
        onTheRoad(nextTrip, nextTrip.credential(FIRST));

        assertThat(refused()).isEqualTo(ErrorCode.INVALID_TRANSFER_SEQUENCE);
    }

    @Test
    void aReleaseRecordedAfterItsPickupDoesNotMakeThatTripTheNewerOne() {
        Papers lastTrip = Papers.issued();
        onTheRoad(lastTrip, lastTrip.credential(FIRST));
        release();
        log.release(lastTrip, driveway());

        assertThat(refused()).isNull();
    }

    @Test
    void theNextLegOfAHandoffDoesNotPickUpAgain() {
        onTheRoad(Papers.issued(), credential);
        release();

        assertThat(refused()).isEqualTo(ErrorCode.INVALID_TRANSFER_SEQUENCE);
    }

    @ParameterizedTest
    @CsvSource({"ACTIVE, INVALID_TRANSFER_SEQUENCE", "REVOKED, "})
    void withoutAReleaseOnlyATripThatNoOneCanFinishYields(CredentialStatus itsDriver, ErrorCode refusal) {
        place = driveway();
        Papers lastTrip = Papers.issued();
        onTheRoad(lastTrip, lastTrip.credential(FIRST, 1, itsDriver, itsDriver == CredentialStatus.REVOKED));

        assertThat(refused()).isEqualTo(refusal);
    }

    private void release() {
        papers = papers.releasedTo(FIRST);
        log.release(papers, place);
        desk.releases(CARRIER);
    }

    private void onTheRoad(Papers opener, HeldCredential driver) {
        Session session = Session.open(
                opener.permit().id(),
                driver.id(),
                NOON,
                TransferRules.releaseOf(opener.permit().id(), log.all()).isPresent());
        past.add(session);
        custodian = new Custodian(session, List.of(driver));
    }

    private static Session sessionOf(Papers opener) {
        return Session.open(opener.permit().id(), opener.credential(FIRST).id(), NOON, true);
    }

    private @Nullable ErrorCode refused() {
        return refusalCode(() -> pickUp(null));
    }

    /** Returns whether it is flagged as ahead of a hold. */
    private boolean pickUp(@Nullable OffsetDateTime happenedAt) {
        return new TransferRules(papers.permit(), credential, past, custodian)
                .pickUp(place, desk.standingFor(CARRIER), log.all(), happenedAt, now);
    }
}
