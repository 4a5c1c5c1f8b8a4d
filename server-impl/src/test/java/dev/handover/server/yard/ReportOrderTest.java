package dev.handover.server.yard;

import static dev.handover.server.Cast.CARRIER;
import static dev.handover.server.Cast.RIVAL;
import static dev.handover.server.Cast.YARD;
import static dev.handover.server.Cast.at;
import static dev.handover.server.yard.Desk.ANYONE;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reports that are late, resent, or dated by a wrong clock. Each is written as "ARRIVAL hold|clear [DATE]". */
class ReportOrderTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a fast yard resends its clearance        | 10:00 clear 10:02, 10:01 hold 10:03, 10:05 clear 10:02
            the same, after a clerk's hold           | 10:00 clear 10:02, 10:01 hold, 10:05 clear 10:02
            the same, resent before its date         | 10:00 clear 10:02, 10:01 hold, 10:01:30 clear 10:02
            late reports do not rewind the order     | 10:00 hold 10:00, 10:05 hold 08:00, 10:06 clear 09:00
            the server's clock steps back            | 10:00 clear, 09:50 hold
            and a clearance is resent after the step | 10:00 clear 10:00, 09:50 hold, 10:01 clear 10:00
            a hold detected before a clerk cleared   | 10:00 clear, 10:01 hold 09:59
            a hold with the clearance's own date     | 10:00 clear 09:00, 10:01 hold 09:00
            a clearance with the hold's own date     | 10:00 hold 09:00, 10:01 clear 09:00
            an undated hold counts from its arrival  | 10:00 hold, 10:05 clear 09:59
            dates are compared as sent               | 10:00 hold 10:05, 10:10 clear 10:04
            a clearance from the future is no shield | 10:00 clear 10:02, 10:05 hold 10:01
            nor does resending it make it one        | 10:00 clear 10:02, 10:04 clear 10:02, 10:05 hold 10:01
            a date over a day ahead lifts nothing    | 10:00 hold, 10:01 clear 10:02+1
            nor does it once its day has come        | 10:00 hold, 10:01 clear 10:00+2, 10:00+3 clear 10:00+2
            nor if it cleared before the hold        | 10:00 clear 10:00+2, 10:01 hold, 10:00+3 clear 10:00+2
            a hold over a day ahead binds at once    | 10:00 clear 10:00, 10:01 hold 10:00+9
            """)
    void held(String story, String reports) {
        Desk desk = after(reports);

        assertThat(desk.isHeld()).isTrue();
        assertThat(desk.letsGo(CARRIER)).isFalse();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            an undated clearance always applies      | 10:00 hold 23:00, 10:01 clear
            even after the clock stepped back        | 10:00 hold, 09:50 clear
            a clearance dated later than everything  | 10:00 hold 09:00, 10:01 hold 08:00, 10:02 clear 09:00:01
            a fast yard's later clearance            | 10:00 hold 10:02, 10:01 clear 10:03
            a clearance exactly a day ahead          | 10:00 hold, 10:01 clear 10:01+1
            a hold older than the standing clearance | 10:00 clear 09:30, 10:01 hold 09:00
            the same, with the clearance resent      | 10:00 clear 09:30, 10:01 clear 09:30, 10:02 hold 09:00
            a far hold counts as its arrival         | 10:00 hold 10:00+9, 10:02 clear 10:01
            a far clearance holds up no later one    | 10:00 clear 10:00+9, 10:01 hold, 10:03 clear 10:02
            """)
    void cleared(String story, String reports) {
        assertThat(after(reports).letsGo(CARRIER)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10:00 clear 09:30, 10:01 hold 09:00 | a clearance with a later date stands
            10:00 hold, 10:01 clear 09:00       | not dated later
            10:00 clear, 10:01 clear 09:00      | not dated later
            10:00 hold, 10:01 clear 10:00+2     | over a day ahead
            """)
    void aReportWithoutEffectSaysWhyAndLeavesTheVersion(String reports, String why) {
        Desk desk = after(reports);

        assertThat(desk.warning().orElseThrow()).contains(why);
        assertThat(desk.word().version()).isOne();
    }

    @Test
    void aClearanceThatAReleaseUsedDoesNotCountWhenResent() {
        Desk desk = after("10:00 clear 09:00").at("10:30").releases(CARRIER);

        assertThat(desk.dated("09:00").clears(CARRIER).letsGo(CARRIER)).isFalse();
        assertThat(desk.warning().orElseThrow()).contains("released since");
        assertThat(desk.at("11:00").dated("10:45").clears(CARRIER).letsGo(CARRIER))
                .isTrue();
    }

    @Test
    void aWithdrawnClearanceDoesNotCountWhenResent() {
        Desk desk = after("10:00 clear 09:00").withdraws();

        assertThat(desk.dated("09:00").clears(CARRIER).letsGo(CARRIER)).isFalse();
    }

    @Test
    void aClearanceResentWithAnotherCollectorCorrectsIt() {
        Desk desk = after("10:00 clear 10:02").dated("10:02").clears(RIVAL);

        assertThat(desk.warning()).isEmpty();
        assertThat(desk.letsGo(RIVAL)).isTrue();
        assertThat(desk.letsGo(CARRIER)).isFalse();
    }

    @Test
    void aResentClearanceIsNotTheNewerOneThatARevokedClientNeeds() {
        Desk desk = new Desk().at("10:00").dated("09:00").clears(ANYONE).revokes(CARRIER);

        desk.dated("09:00").clears(ANYONE);

        assertThat(desk.letsGo(CARRIER)).isFalse();
        assertThat(desk.letsGo(RIVAL)).isTrue();
    }

    @Test
    void aLapsedClearanceDoesNotOutrankALateHold() {
        Desk desk = new Desk().at("10:00").dated("09:30").clearsUntil(CARRIER, "11:00");

        assertThat(desk.at("11:30").dated("09:00").holds("Title").isHeld()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"10:00 hold 09:00, 09:00", "10:00 hold 10:05, 10:00", "10:00 hold, 10:00"})
    void theDateShownIsNeverInTheFuture(String report, String shown) {
        assertThat(after(report).standingFor(YARD).lastSaid().map(Report::detectedAt))
                .contains(at(shown));
    }

    private static Desk after(String reports) {
        var desk = new Desk();
        for (String report : reports.split(", ", -1)) {
            String[] words = report.split(" ", -1);
            desk.at(words[0]);
            if (words.length > 2) desk.dated(words[2]);
            if (words[1].equals("hold")) desk.holds("Title");
            else desk.clears(CARRIER);
        }
        return desk;
    }
}
