package dev.handover.server.yard;

import static dev.handover.server.Cast.CARRIER;
import static dev.handover.server.Cast.NOON;
import static dev.handover.server.Cast.RIVAL;
import static dev.handover.server.Cast.VIN;
import static dev.handover.server.Cast.YARD;
import static dev.handover.server.site.Lots.auction;
import static dev.handover.server.site.Lots.driveway;
import static dev.handover.server.site.Lots.lot;
import static dev.handover.server.site.Lots.place;
import static dev.handover.server.site.Lots.point;
import static dev.handover.server.site.Lots.written;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.api.model.Facility;
import dev.handover.server.access.ClientId;
import dev.handover.server.site.Lots;
import dev.handover.server.site.Place;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Which of the words about a vehicle binds whom, and where. */
class WordsTest {
    private static final Place AUCTION = place(auction(YARD));
    private static final Place ORPHANED = place(auction(null));
    private static final Place NEAR_MISS = place(written(Lots.MISTYPED), auction(YARD));

    private final List<KeptWord> said = new ArrayList<>();

    @Test
    void atAnOperatedFacilityOnlyTheOperatorsWordCounts() {
        says(CARRIER, AUCTION, new Desk().clears(CARRIER));
        assertThat(standing(AUCTION, CARRIER).isReleasable()).isFalse();

        says(null, AUCTION, new Desk().holds("Stolen"));
        assertThat(standing(AUCTION, CARRIER).blockers()).containsExactly("Stolen");
        assertThat(standing(AUCTION, CARRIER).isNearby()).isFalse();
        assertThat(standing(AUCTION, YARD).isKeepers()).isTrue();
    }

    @Test
    void aFacilitysHoldBindsEveryoneWhileItHasNoOperator() {
        says(null, AUCTION, new Desk().holds("Stolen").losesItsOperator());
        says(CARRIER, ORPHANED, new Desk().at("11:00").clears(CARRIER));

        assertThat(standing(ORPHANED, CARRIER).isHold()).isTrue();
        assertThat(standing(ORPHANED, YARD).isHold()).isTrue();
        assertThat(standing(ORPHANED, YARD).isKeepers()).isFalse();
    }

    @Test
    void aPrivateWordBindsOnlyItsClientAndOnlyThere() {
        KeptWord hold = says(CARRIER, driveway(), new Desk().holds("Unpaid"));

        assertThat(standing(driveway(), CARRIER).word()).isEqualTo(hold.word());
        assertThat(standing(driveway(), RIVAL).word()).isEqualTo(Word.NONE);
        assertThat(standing(place(point(0)), CARRIER).word()).isEqualTo(Word.NONE);
    }

    @Test
    void aFacilitysHoldDoesNotReachAnotherFacilityOrAStranger() {
        says(null, AUCTION, new Desk().holds("Stolen"));
        Facility neighbour = lot("Neighbour", Lots.MISTYPED, 400, 50).operatorClientId(YARD.value());

        assertThat(standing(place(neighbour), CARRIER).isHold()).isFalse();
        assertThat(standing(driveway(), CARRIER).isHold()).isFalse();
    }

    @Test
    void aCarrierCannotClearItsWayPastAHoldFromANearMiss() {
        says(null, AUCTION, new Desk().holds("Stolen"));
        says(CARRIER, NEAR_MISS, new Desk().at("11:00").clears(CARRIER));

        assertThat(standing(NEAR_MISS, CARRIER).isHold()).isTrue();
        assertThat(standing(NEAR_MISS, CARRIER).isNearby()).isTrue();
        assertThat(standing(NEAR_MISS, CARRIER).blockers()).isEmpty();
    }

    @Test
    void norPastAClearanceForAnotherClient() {
        says(null, AUCTION, new Desk().clears(RIVAL));
        says(CARRIER, NEAR_MISS, new Desk().clears(CARRIER));

        assertThat(standing(NEAR_MISS, CARRIER).isForAnother()).isTrue();
    }

    @Test
    void aFacilitysClearanceDoesNotClearANearMiss() {
        says(null, AUCTION, new Desk().clears(CARRIER));
        assertThat(standing(NEAR_MISS, CARRIER).isReleasable()).isFalse();

        says(CARRIER, NEAR_MISS, new Desk().clears(CARRIER));
        assertThat(standing(NEAR_MISS, CARRIER).isReleasable()).isTrue();
    }

    @Test
    void aHoldAtAnyFacilityThatIsResembledBinds() {
        Facility sameZip = lot("Same ZIP", "7 Oak St, Fort Wayne, IN 46808", 5000, 50);
        says(null, AUCTION, new Desk().clears(RIVAL));
        says(null, place(sameZip), new Desk().holds("Stolen"));

        assertThat(standing(place(written(Lots.MISTYPED), auction(YARD), sameZip), CARRIER)
                        .isHold())
                .isTrue();
    }

    @Test
    void aDisplacedHoldBindsWithoutItsBlockersAndAfterTheKeepersOwn() {
        KeptWord held = says(null, AUCTION, new Desk().holds("Stolen"));
        Place faraway = place(point(9000));
        assertThat(words().heldElsewhere(AUCTION)).isEmpty();
        assertThat(words().heldElsewhere(faraway)).containsExactly(held);

        Standing displaced = words().standing(faraway, CARRIER, List.of(held));

        assertThat(displaced.isOthersHold()).isTrue();
        assertThat(displaced.blockers()).isEmpty();
        says(CARRIER, faraway, new Desk().holds("Flat tyre"));
        assertThat(words().standing(faraway, CARRIER, List.of(held)).blockers()).containsExactly("Flat tyre");
    }

    @Test
    void amongPrivateWordsNearOnePlaceAHoldStandsFirstAndThenTheNewest() {
        Place between = place(point(0));
        KeptWord older =
                says(CARRIER, place(point(-100)), new Desk().at("09:00").clears(RIVAL));
        KeptWord newer = says(CARRIER, place(point(100)), new Desk().at("10:00").clears(CARRIER));
        assertThat(words().keptFor(between, CARRIER)).isEqualTo(newer.shadowing(List.of(older.id())));

        says(CARRIER, place(point(140)), new Desk().at("08:00").holds("Unpaid"));
        assertThat(standing(between, CARRIER).isHold()).isTrue();
    }

    @Test
    void theVersionFollowsEveryWordThatTheClientCouldLiftFromThere() {
        says(null, AUCTION, new Desk().holds("Title").holds("Stolen"));
        says(YARD, NEAR_MISS, new Desk().holds("Title"));

        assertThat(words().version(AUCTION, YARD)).isEqualTo(2);
        assertThat(words().version(ORPHANED, CARRIER)).isEqualTo(2);
        assertThat(words().version(NEAR_MISS, YARD)).isEqualTo(3);
        assertThat(words().version(NEAR_MISS, CARRIER)).isZero();
    }

    /** @param client null for the facility's own word */
    private KeptWord says(@Nullable ClientId client, Place place, Desk desk) {
        KeptWord kept = KeptWord.blank(VIN, client, place.site()).saying(desk.word());
        said.add(kept);
        return kept;
    }

    private Words words() {
        return new Words(VIN, said, NOON);
    }

    private Standing standing(Place place, ClientId client) {
        return words().standing(place, client, List.of());
    }
}
