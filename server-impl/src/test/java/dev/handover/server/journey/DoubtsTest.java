package dev.handover.server.journey;

import static dev.handover.server.Cast.NOON;
import static dev.handover.server.Cast.YARD;
import static dev.handover.server.Cast.at;
import static dev.handover.server.site.Lots.auction;
import static dev.handover.server.site.Lots.driveway;
import static dev.handover.server.site.Lots.north;
import static dev.handover.server.site.Lots.place;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoubtsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12:01    |
            12:01:01 | It is dated in the future.
            05:59    |
            05:58:59 | It is dated before its authorization was created.
            """)
    void aStepBelongsBetweenItsPermitsCreationAndNowGiveOrTakeAMinute(String time, String warning) {
        assertThat(Doubts.NONE.dated(at(time), at("06:00"), NOON).warningsIfAny())
                .isEqualTo(warning == null ? null : List.of(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0     |
            2299  |
            2301  | It happened 2.0 km from the authorization's origin.
            45600 | It happened 45.3 km from the authorization's origin.
            """)
    void aStepBelongsWithinTwoKilometresOfTheFacilitysEdge(double metersFromCentre, String warning) {
        Doubts doubts = Doubts.NONE.at(north(metersFromCentre), place(auction(YARD)), "origin");

        assertThat(doubts.positionChecked()).isTrue();
        assertThat(doubts.warningsIfAny()).isEqualTo(warning == null ? null : List.of(warning));
    }

    @Test
    void aPlaceWithoutAPositionIsNotChecked() {
        assertThat(Doubts.NONE.at(north(0), driveway(), "destination")).isEqualTo(Doubts.NONE);
    }

    @Test
    void doubtsAddUp() {
        Doubts doubts =
                Doubts.NONE.dated(at("13:00"), at("06:00"), NOON).at(north(9000), place(auction(YARD)), "origin");

        assertThat(doubts.warnings()).hasSize(2);
    }
}
