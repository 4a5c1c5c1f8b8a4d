package dev.handover.server.gate;

import static dev.handover.server.Cast.CARRIER;
import static dev.handover.server.Cast.NOON;
import static dev.handover.server.Cast.OTHER_YARD;
import static dev.handover.server.Cast.YARD;
import static dev.handover.server.Cast.clerkOf;
import static dev.handover.server.Cast.refusalCode;
import static dev.handover.server.site.Lots.auction;
import static dev.handover.server.site.Lots.driveway;
import static dev.handover.server.site.Lots.place;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.api.model.ErrorCode;
import dev.handover.server.access.ClientId;
import dev.handover.server.journey.Progress;
import dev.handover.server.permit.Papers;
import dev.handover.server.release.GateLog;
import dev.handover.server.release.ReleaseRecord;
import dev.handover.server.site.Lots;
import dev.handover.server.site.Place;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VoidRulesTest {
    private static final ClientId ADMIN = new ClientId("admin");
    private static final Place AUCTION = place(auction(YARD));
    private static final Place ORPHANED = place(auction(null));

    private final GateLog log = new GateLog();

    @ParameterizedTest
    @CsvSource(textBlock = """
            # operator now, caller, progress,      refusal
            yard,       yard,       NOT_PICKED_UP,
            yard,       admin,      NOT_PICKED_UP,
            yard,       carrier,    NOT_PICKED_UP, NOT_SITE_KEEPER
            yard,       rival,      NOT_PICKED_UP, RELEASE_NOT_FOUND
            yard,       yard,       PICKED_UP,     RELEASE_NOT_VOIDABLE
            yard,       admin,      PICKED_UP,
            yard,       yard,       DELIVERED,     RELEASE_NOT_VOIDABLE
            yard,       admin,      DELIVERED,     RELEASE_NOT_VOIDABLE
            yard,       rival,      DELIVERED,     RELEASE_NOT_FOUND
            other-yard, other-yard, NOT_PICKED_UP,
            other-yard, yard,       NOT_PICKED_UP, NOT_SITE_KEEPER
            ,           yard,       NOT_PICKED_UP, NOT_SITE_KEEPER
            ,           carrier,    NOT_PICKED_UP, NOT_SITE_KEEPER
            ,           admin,      NOT_PICKED_UP,
            """)
    void whoMayVoidAYardsRelease(String operator, String caller, Progress progress, ErrorCode refusal) {
        ReleaseRecord release = log.release(Papers.issued(), AUCTION);
        Place now = place(auction(null).operatorClientId(operator));

        assertThat(voiding(release, now, new ClientId(caller), progress)).isEqualTo(refusal);
    }

    @Test
    void aClientMayVoidItsReleaseToItselfUntilTheSiteHasAnOperator() {
        ReleaseRecord release = log.release(Papers.issued(), ORPHANED);

        assertThat(voiding(release, ORPHANED, CARRIER, Progress.NOT_PICKED_UP)).isNull();
        assertThat(voiding(release, AUCTION, CARRIER, Progress.NOT_PICKED_UP)).isEqualTo(ErrorCode.NOT_SITE_KEEPER);
    }

    @Test
    void aReleaseIsVoidedOnlyOnce() {
        ReleaseRecord voided =
                log.release(Papers.issued(), AUCTION).with(new ReleaseRecord.Voiding(clerkOf(YARD), NOON, "Wrong car"));

        assertThat(voiding(voided, AUCTION, ADMIN, Progress.NOT_PICKED_UP)).isEqualTo(ErrorCode.RELEASE_NOT_VOIDABLE);
    }

    @Test
    void onlyTheNewestReleaseThereCanBeVoided() {
        ReleaseRecord older = log.release(Papers.issued(), AUCTION);
        ReleaseRecord newer = log.release(Papers.issued(), place(auction(OTHER_YARD)));

        assertThat(voiding(older, AUCTION, ADMIN, Progress.NOT_PICKED_UP)).isEqualTo(ErrorCode.RELEASE_NOT_VOIDABLE);
        assertThat(voiding(newer, AUCTION, YARD, Progress.NOT_PICKED_UP)).isNull();
    }

    @Test
    void aClientsOwnNewerReleaseOvertakesItsOlderOne() {
        ReleaseRecord older = log.release(Papers.issued(), driveway());
        log.release(Papers.issued(), driveway());

        assertThat(voiding(older, driveway(), CARRIER, Progress.NOT_PICKED_UP))
                .isEqualTo(ErrorCode.RELEASE_NOT_VOIDABLE);
    }

    @Test
    void aReleaseElsewhereOrACarriersToItselfDoesNotOvertakeAYards() {
        ReleaseRecord release = log.release(Papers.issued(), AUCTION);
        log.release(
                Papers.issued(),
                place(Lots.lot("Neighbour", Lots.ELSEWHERE, 9000, 50).operatorClientId(YARD.value())));
        log.release(Papers.issued(), ORPHANED);

        assertThat(voiding(release, AUCTION, YARD, Progress.NOT_PICKED_UP)).isNull();
    }

    private @Nullable ErrorCode voiding(ReleaseRecord release, Place place, ClientId caller, Progress progress) {
        return refusalCode(
                () -> new VoidRules(release, place, log.all(), progress).require(caller, caller.equals(ADMIN)));
    }
}
