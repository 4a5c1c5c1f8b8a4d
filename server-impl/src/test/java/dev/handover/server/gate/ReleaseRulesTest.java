package dev.handover.server.gate;

import static dev.handover.server.Cast.CARRIER;
import static dev.handover.server.Cast.OTHER_VIN;
import static dev.handover.server.Cast.RIVAL;
import static dev.handover.server.Cast.VIN;
import static dev.handover.server.Cast.YARD;
import static dev.handover.server.Cast.at;
import static dev.handover.server.Cast.refusalCode;
import static dev.handover.server.permit.Papers.FIRST;
import static dev.handover.server.permit.Papers.SECOND;
import static dev.handover.server.site.Lots.auction;
import static dev.handover.server.site.Lots.north;
import static dev.handover.server.site.Lots.place;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.LicenceResult;
import dev.handover.api.model.TransferType;
import dev.handover.api.model.VerifiedDriver;
import dev.handover.server.journey.Doubts;
import dev.handover.server.licence.LicenceFinding;
import dev.handover.server.permit.Offer;
import dev.handover.server.permit.Papers;
import dev.handover.server.site.Lots;
import dev.handover.server.site.Place;
import dev.handover.server.yard.Desk;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each test starts from a release that would pass, and changes one thing. */
class ReleaseRulesTest {
    private final Desk desk = new Desk().clears(CARRIER);
    private Papers papers = Papers.issued();
    private Place place = place(auction(YARD));
    private boolean ownerDisabled;
    private List<VerifiedDriver> approvals = List.of();
    private List<String> offlineDrivers = List.of();
    private List<LicenceFinding> licences = List.of();
    private boolean overridden;
    private OffsetDateTime now = at("12:00");

    @Test
    void theKeeperReleasesAClearedVehicleToTheDriverThatItNames() {
        assertThat(releaseTo(SECOND)).isEqualTo(papers.offer(SECOND));
    }

    @Test
    void theDriverNeedsNamingOnlyIfSeveralCouldCollect() {
        assertThat(refusalCode(() -> rules().decide(YARD, VIN, null))).isEqualTo(ErrorCode.HOLDER_REQUIRED);

        papers = papers.assignedTo(SECOND);
        assertThat(rules().decide(YARD, VIN, null)).isEqualTo(papers.offer(SECOND));
        assertThat(refusal()).isEqualTo(ErrorCode.HOLDER_NOT_AUTHORIZED);
    }

    @Test
    void aCarrierCannotReleaseToItselfAtAYard() {
        assertThat(refusalCode(() -> rules().decide(CARRIER, VIN, offer -> true)))
                .isEqualTo(ErrorCode.NOT_SITE_KEEPER);
    }

    @Test
    void thePermitMustBeForTheVehicleAtTheGate() {
        assertThat(refusalCode(() -> rules().decide(YARD, OTHER_VIN, offer -> true)))
                .isEqualTo(ErrorCode.VIN_MISMATCH);
    }

    @Test
    void theVehicleMustBeClearedForThisClient() {
        desk.holds("Stolen");
        assertThat(refusal()).isEqualTo(ErrorCode.VEHICLE_NOT_RELEASABLE);

        desk.clears(RIVAL);
        assertThat(refusal()).isEqualTo(ErrorCode.CLEARED_FOR_ANOTHER_CLIENT);
    }

    @Test
    void thePermitMustBeActiveAndAllowAPickup() {
        papers = Papers.issued().cancelled();
        assertThat(refusal()).isEqualTo(ErrorCode.AUTHORIZATION_NOT_ACTIVE);

        papers = Papers.permitting(TransferType.DELIVERY);
        assertThat(refusal()).isEqualTo(ErrorCode.ACTION_NOT_PERMITTED);
    }

    @Test
    void aDisabledClientsDriverGetsNothing() {
        ownerDisabled = true;

        assertThat(refusal()).isEqualTo(ErrorCode.HOLDER_NOT_AUTHORIZED);
    }

    @Test
    void aPermitReleasesOnceEvenIfThatWasVoided() {
        papers = papers.releasedTo(FIRST);
        assertThat(refusal()).isEqualTo(ErrorCode.VEHICLE_ALREADY_RELEASED);

        papers = papers.voided();
        assertThat(refusal()).isEqualTo(ErrorCode.VEHICLE_ALREADY_RELEASED);
    }

    @Test
    void afterTheJourneyOnlyAnOwnerThatKeepsTheSiteMayRecordTheRelease() {
        papers = papers.assignedTo(FIRST).delivered();
        assertThat(refusal()).isEqualTo(ErrorCode.VEHICLE_ALREADY_RELEASED);

        place = Lots.driveway();
        assertThat(rules().decide(CARRIER, VIN, null)).isEqualTo(papers.offer(FIRST));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # approved,    at,       now,   refusal
            first driver,  11:45:01, 12:00,
            first driver,  11:45,    12:00, VERIFICATION_REQUIRED
            second driver, 11:59,    12:00, VERIFICATION_REQUIRED
            # The offer dates from 06:00, so this approval was of an earlier one.
            first driver,  05:59,    06:05, VERIFICATION_REQUIRED
            """)
    void aProtectedFacilityNeedsThisDriverApprovedInTheLastFifteenMinutes(
            String approved, String time, String releasedAt, ErrorCode refusal) {
        place = place(auction(YARD).requireVerification(true));
        approvals = List.of(new VerifiedDriver().holderId(approved).verifiedAt(at(time)));
        now = at(releasedAt);

        assertThat(refusal()).isEqualTo(refusal);
    }

    @Test
    void theRecordListsOnlyTheChecksThatPassed() {
        approvals = List.of(new VerifiedDriver().holderId(FIRST).verifiedAt(at("11:59")));
        Doubts atTheGate = Doubts.NONE.at(north(0), place, "origin");
        Doubts farAway = Doubts.NONE.at(north(9000), place, "origin");

        assertThat(rules().checks(papers.offer(FIRST), atTheGate))
                .containsExactly("AUTHORIZATION", "CLEARANCE", "DRIVER", "PHONE", "POSITION");
        assertThat(rules().checks(papers.offer(SECOND), farAway))
                .containsExactly("AUTHORIZATION", "CLEARANCE", "DRIVER");
        assertThat(rules().checks(papers.offer(FIRST), Doubts.NONE)).doesNotContain("POSITION");

        offlineDrivers = List.of(FIRST, SECOND);
        assertThat(rules().checks(papers.offer(FIRST), Doubts.NONE)).endsWith("PHONE", "OFFLINE_CODE");
        assertThat(rules().checks(papers.offer(SECOND), Doubts.NONE)).endsWith("DRIVER");
    }

    @Test
    void anOverrideStandsInForThePhoneOnlyWhereItIsAllowed() {
        overridden = true;
        assertThat(refusal()).isEqualTo(ErrorCode.OVERRIDE_NOT_ALLOWED);

        place = place(auction(YARD).requireVerification(true).allowOverride(true));
        assertThat(refusal()).isNull();
        assertThat(rules().checks(papers.offer(FIRST), Doubts.NONE)).doesNotContain("PHONE");

        overridden = false;
        assertThat(refusal()).isEqualTo(ErrorCode.VERIFICATION_REQUIRED);
    }

    @Test
    void anOverrideOverridesNothingElse() {
        overridden = true;
        place = place(auction(YARD).allowOverride(true).requireLicence(true));
        assertThat(refusal()).isEqualTo(ErrorCode.LICENCE_REQUIRED);

        papers = papers.assignedTo(SECOND);
        assertThat(refusal()).isEqualTo(ErrorCode.HOLDER_NOT_AUTHORIZED);

        desk.holds("Stolen");
        assertThat(refusal()).isEqualTo(ErrorCode.VEHICLE_NOT_RELEASABLE);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # scanned,     result,   at,       refusal
            first driver,  MATCH,    11:45:01,
            first driver,  MATCH,    11:45,    LICENCE_REQUIRED
            second driver, MATCH,    11:59,    LICENCE_REQUIRED
            first driver,  MISMATCH, 11:59,    LICENCE_REQUIRED
            first driver,  EXPIRED,  11:59,    LICENCE_REQUIRED
            """)
    void aFacilityCanNeedThisDriversLicenceMatchedInTheLastFifteenMinutes(
            String scanned, LicenceResult result, String time, ErrorCode refusal) {
        place = place(auction(YARD).requireLicence(true));
        licences = List.of(new LicenceFinding(scanned, result, at(time), false));

        assertThat(refusal()).isEqualTo(refusal);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # result, new on file, passed, warning
            MATCH,    false,       true,   ''
            MATCH,    true,        true,   .*under a day.*
            MISMATCH, false,       false,  .*not the one on file.*
            EXPIRED,  false,       false,  .*has expired.*
            """)
    void aLicenceThatIsNotRequiredStillLeavesItsMark(
            LicenceResult result, boolean newOnFile, boolean passed, String warning) {
        licences = List.of(new LicenceFinding(FIRST, result, at("11:59"), newOnFile));

        Offer offer = releaseTo(FIRST);

        assertThat(rules().checks(offer, Doubts.NONE).contains("LICENCE")).isEqualTo(passed);
        assertThat(String.join("", rules().warnings(offer, Doubts.NONE))).matches(warning);
    }

    private @Nullable ErrorCode refusal() {
        return refusalCode(() -> releaseTo(FIRST));
    }

    private Offer releaseTo(String driver) {
        return rules().decide(YARD, VIN, offer -> offer.holderId().equals(driver));
    }

    private ReleaseRules rules() {
        List<Offer> eligible = papers.permit().roster().drivers().stream()
                .filter(papers.permit()::entitles)
                .toList();
        return new ReleaseRules(
                papers.permit(),
                place,
                desk.standingFor(CARRIER),
                ownerDisabled,
                eligible,
                approvals,
                offlineDrivers,
                licences,
                overridden,
                now);
    }
}
