package dev.handover.server.yard;

import static dev.handover.server.Cast.CARRIER;
import static dev.handover.server.Cast.RIVAL;
import static dev.handover.server.Cast.YARD;
import static dev.handover.server.Cast.at;
import static dev.handover.server.Cast.refusal;
import static dev.handover.server.Cast.refusalCode;
import static dev.handover.server.yard.Desk.ANYONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.ReleasabilitySource;
import dev.handover.api.model.ReleasabilityStatus;
import dev.handover.server.platform.Refusal;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a word lets one client do and see. */
class StandingTest {
    private final Desk desk = new Desk();

    @Test
    void aHoldRefusesWithItsBlockers() {
        Refusal refusal = refusal(desk.holds("Stolen").standingFor(CARRIER)::requireReleasable);

        assertThat(refusal.code()).isEqualTo(ErrorCode.VEHICLE_NOT_RELEASABLE);
        assertThat(refusal.problem().getBlockers()).containsExactly("Stolen");
        assertThat(refusal).hasMessage("The vehicle is on hold.");
    }

    @Test
    void aNearMissGetsTheSameRefusalWithoutTheBlockers() {
        Refusal refusal = refusal(desk.holds("Stolen").nearbyStandingFor(CARRIER)::requireReleasable);

        assertThat(refusal.code()).isEqualTo(ErrorCode.VEHICLE_NOT_RELEASABLE);
        assertThat(refusal.problem().getBlockers()).isEmpty();
        assertThat(refusal).hasMessageContaining("resembles");
        assertThat(desk.nearbyStandingFor(YARD).blockers()).containsExactly("Stolen");
    }

    @Test
    void aClearanceForAnotherClientRefuses() {
        assertThat(refusalCode(desk.clears(RIVAL).standingFor(CARRIER)::requireReleasable))
                .isEqualTo(ErrorCode.CLEARED_FOR_ANOTHER_CLIENT);
    }

    @Test
    void aMissingClearanceSaysWhyItIsMissing() {
        assertThat(whyNot(new Desk())).hasMessageContaining("has not cleared");
        assertThat(whyNot(new Desk().clears(ANYONE).revokes(CARRIER))).hasMessageContaining("revoked");
        assertThat(whyNot(new Desk().clears(ANYONE).releases(RIVAL))).hasMessageContaining("used by a release");
    }

    @Test
    void theStatusComesWithItsSource() {
        assertShown(desk, ReleasabilityStatus.UNKNOWN, ReleasabilitySource.NONE);
        assertShown(desk.urlSaysNo("Title"), ReleasabilityStatus.NOT_RELEASABLE, ReleasabilitySource.CHECK_URL);
        assertShown(desk.clears(CARRIER), ReleasabilityStatus.RELEASABLE, ReleasabilitySource.API);
        assertShown(desk.releases(CARRIER), ReleasabilityStatus.UNKNOWN, ReleasabilitySource.API);
    }

    @Test
    void theSecondSaleOfACarIsHiddenFromTheFirstCarrier() {
        desk.clears(CARRIER).releases(CARRIER).clears(RIVAL);

        assertThat(desk.standingFor(CARRIER).releaseId(true)).isNull();
        assertThat(desk.standingFor(CARRIER).visibleClearance()).isEmpty();
        assertThat(desk.standingFor(RIVAL).releaseId(false)).isEqualTo("SALE-REF");
        assertThat(desk.standingFor(YARD).releaseId(false)).isEqualTo("SALE-REF");
        assertThat(desk.standingFor(YARD).visibleClearance()).isPresent();
    }

    @Test
    void underAClearanceForAnyoneTheReferenceNeedsAPermitThatMayCollect() {
        desk.clears(ANYONE).revokes(RIVAL);

        assertThat(desk.standingFor(CARRIER).releaseId(true)).isEqualTo("SALE-REF");
        assertThat(desk.standingFor(CARRIER).releaseId(false)).isNull();
        assertThat(desk.standingFor(RIVAL).releaseId(true)).isNull();
    }

    @Test
    void aHoldsReferenceIsTheKeepersAlone() {
        desk.holds("Title");

        assertThat(desk.standingFor(YARD).releaseId(false)).isEqualTo("HOLD-REF");
        assertThat(desk.standingFor(CARRIER).releaseId(true)).isNull();
    }

    @Test
    void aReleaseNamesTheClearanceThatItUses() {
        Report clearance = desk.clearance(CARRIER, null);

        assertThat(desk.then(Word.NONE.take(clearance)).standingFor(CARRIER).clearanceId())
                .isEqualTo(clearance.id());
    }

    @Test
    void afterAReleaseTheCheckUrlHasNoSayInThePickup() {
        released().urlSaysNo("Not on lot");

        assertThat(desk.standingFor(CARRIER).admitPickupAfterRelease(null, true))
                .isFalse();
        assertThat(desk.losesItsUrl().standingFor(CARRIER).admitPickupAfterRelease(null, true))
                .isFalse();
    }

    @Test
    void theKeepersLaterHoldStopsAPickupUnlessThatCameFirst() {
        Standing standing = released().at("10:00").holds("Stolen").standingFor(CARRIER);

        assertThat(standing.admitPickupAfterRelease(at("09:59"), true)).isTrue();
        assertThat(refusalCode(() -> standing.admitPickupAfterRelease(at("10:00"), true)))
                .isEqualTo(ErrorCode.VEHICLE_NOT_RELEASABLE);
        assertThat(blockersShownAtPickup(true)).containsExactly("Stolen");
    }

    @Test
    void aHoldThatIsDatedBeforeTheReleaseStopsAPickupOnlyFromItsArrival() {
        released().at("10:00").dated("06:00").holds("Title");
        Standing standing = desk.at("11:00").dated("06:00").holds("Title").standingFor(CARRIER);

        assertThat(standing.admitPickupAfterRelease(at("09:59"), true)).isTrue();
        assertThat(refusalCode(() -> standing.admitPickupAfterRelease(at("10:00"), true)))
                .isEqualTo(ErrorCode.VEHICLE_NOT_RELEASABLE);
    }

    @Test
    void aHoldCountsFromTheEarliestOfAnUnbrokenRun() {
        released().at("10:00").holds("Title").dated("09:00").holds("Lien");
        Standing standing = desk.at("11:00").holds("Stolen").standingFor(CARRIER);

        assertThat(refusalCode(() -> standing.admitPickupAfterRelease(at("09:30"), true)))
                .isEqualTo(ErrorCode.VEHICLE_NOT_RELEASABLE);
        assertThat(standing.admitPickupAfterRelease(at("08:30"), true)).isTrue();
    }

    @Test
    void aFormerCarrierIsNotShownTheBlockersOfLaterBusiness() {
        released().holds("Title").clears(CARRIER).holds("Keys");
        assertThat(blockersShownAtPickup(true)).containsExactly("Keys");
        assertThat(blockersShownAtPickup(false)).as("its permit has run out").isEmpty();

        desk.clears(RIVAL).holds("The next buyer has not paid");
        assertThat(blockersShownAtPickup(true)).isEmpty();

        desk.clears(CARRIER).holds("Lien");
        assertThat(blockersShownAtPickup(true)).isEmpty();
    }

    @Test
    void aFreshClearanceForAnyoneIsLaterBusinessToo() {
        released().clears(ANYONE).holds("The next buyer has not paid");

        assertThat(blockersShownAtPickup(true)).isEmpty();
    }

    @Test
    void noDateGetsAPickupPastTheWordOfAFacilityThatTheOriginResembles() {
        Standing held = new Desk().urlSaysNo("Stolen").nearbyStandingFor(CARRIER);
        Standing sold = new Desk().clears(RIVAL).nearbyStandingFor(CARRIER);

        assertThat(refusalCode(() -> held.admitPickupAfterRelease(at("01:00"), true)))
                .isEqualTo(ErrorCode.VEHICLE_NOT_RELEASABLE);
        assertThat(refusalCode(() -> sold.admitPickupAfterRelease(at("01:00"), true)))
                .isEqualTo(ErrorCode.CLEARED_FOR_ANOTHER_CLIENT);
    }

    private Desk released() {
        return desk.clears(CARRIER).releases(CARRIER);
    }

    private List<String> blockersShownAtPickup(boolean stillValid) {
        return refusal(() -> desk.standingFor(CARRIER).admitPickupAfterRelease(null, stillValid))
                .problem()
                .getBlockers();
    }

    private static Refusal whyNot(Desk desk) {
        return refusal(desk.standingFor(CARRIER)::requireReleasable);
    }

    private static void assertShown(Desk desk, ReleasabilityStatus status, ReleasabilitySource source) {
        assertThat(desk.standingFor(CARRIER).status()).isEqualTo(status);
        assertThat(desk.standingFor(CARRIER).source()).isEqualTo(source);
    }
}
