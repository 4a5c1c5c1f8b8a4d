package dev.handover.server.yard;

import static dev.handover.server.Cast.CARRIER;
import static dev.handover.server.Cast.OTHER_YARD;
import static dev.handover.server.Cast.RIVAL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.server.Cast;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FileRulesTest {
    private final Desk desk = new Desk();

    static Stream<Arguments> actsOutsideAnImport() {
        return Stream.of(
                act("put on hold", desk -> desk.holds("Stolen")),
                act("put on hold", desk -> desk.dated("06:00").holds("Stolen")),
                act("cleared", desk -> desk.clears(RIVAL)),
                act("cleared", desk -> desk.clearsUntil(RIVAL, "07:30").at("08:00")),
                act("revoked", desk -> desk.revokes(CARRIER)),
                act("released", desk -> desk.releases(CARRIER)),
                act("taken back", Desk::withdraws),
                act("said no", desk -> desk.urlSaysNo("Lien")));
    }

    @ParameterizedTest
    @MethodSource("actsOutsideAnImport")
    void aClearanceReplacesNoActOutsideAnImport(String named, Consumer<Desk> act) {
        Desk afterAHold = new Desk();
        file(afterAHold, afterAHold.hold("Unpaid"), false);
        file(desk, desk.clearance(CARRIER, null), false);

        for (Desk each : List.of(desk, afterAHold)) {
            act.accept(each);
            assertThat(file(each, each.clearance(CARRIER, null), true)).contains(named);
            assertThat(each.letsGo(CARRIER)).isFalse();
        }
    }

    @Test
    void aFilesHoldOpensNoWayRoundAHoldARevocationOrARelease() {
        for (Desk each : List.of(
                new Desk().holds("Stolen"),
                new Desk().holdsFrom("next door", "Stolen"),
                new Desk().clears(CARRIER).revokes(CARRIER),
                new Desk().clears(CARRIER).releases(CARRIER),
                new Desk().urlSaysNo("Lien"))) {
            assertThat(file(each, each.hold("Unpaid"), false)).isEqualTo("applied");
            assertThat(file(each, each.clearance(CARRIER, null), true)).contains("by hand");
            assertThat(each.blockers()).contains("Unpaid");
        }
    }

    @Test
    void aHoldAppliesOverAnyClearanceAndIsLiftedOnlyWhenAsked() {
        desk.clears(RIVAL);

        assertThat(file(desk, desk.hold("Unpaid"), false)).isEqualTo("applied");
        assertThat(file(desk, desk.clearance(CARRIER, null), false)).contains("not told to lift");
        assertThat(file(desk, desk.clearance(CARRIER, null), true)).isEqualTo("applied");
        assertThat(desk.letsGo(CARRIER)).isTrue();
    }

    @Test
    void onlyWhatDiffersIsAChange() {
        assertThat(Stream.of(
                        file(desk, desk.clearance(CARRIER, null), false),
                        file(desk, desk.clearance(CARRIER, null), false),
                        file(desk, desk.clearance(CARRIER, Cast.at("18:00")), false),
                        file(desk, desk.hold("Title", "Lien"), false),
                        file(desk, desk.hold("Lien; Title"), false),
                        file(desk, desk.hold("Lien"), false)))
                .containsExactly("applied", "unchanged", "applied", "applied", "unchanged", "applied");
        assertThat(file(desk.holds("Title", "Lien"), desk.hold("Lien"), false)).isEqualTo("unchanged");
    }

    @Test
    void aLapsedRowAndTheCheckUrlsYesAreLeft() {
        assertThat(file(desk, desk.clearance(CARRIER, Cast.at("06:00")), false)).contains("has passed");
        assertThat(file(desk.urlSaysYes(RIVAL), desk.clearance(CARRIER, null), false))
                .contains("check URL");
    }

    @Test
    void theNoOfACheckUrlThatIsGoneIsNotLiftedWithAFilesHold() {
        for (Consumer<Desk> loss : List.<Consumer<Desk>>of(Desk::losesItsUrl, Desk::losesItsOperator)) {
            Desk each = new Desk().urlSaysNo("Stolen");
            file(each, each.hold("Unpaid"), false);

            loss.accept(each);

            assertThat(file(each, each.clearance(CARRIER, null), true)).contains("by hand");
            assertThat(each.blockers()).containsExactlyInAnyOrder("Stolen", "Unpaid");
        }
    }

    @Test
    void aClearanceDoesNotAnswerAHoldAtAnAddressThatOnlyLaterTurnsOutToBeHere() {
        Report elsewhere = desk.hold("Stolen");
        file(desk.at("08:00"), desk.clearance(CARRIER, null), false);

        assertThat(desk.then(desk.word().adopting(elsewhere)).blockers()).containsExactly("Stolen");
    }

    @Test
    void aFormerOperatorsClearanceIsNotInTheWay() {
        desk.clears(RIVAL).losesItsOperator();

        assertThat(file(desk, Report.clearance(Cast.clerkOf(OTHER_YARD), desk.now(), null, "ANY", null, null), false))
                .isEqualTo("applied");
    }

    private static String file(Desk desk, Report said, boolean liftHolds) {
        Report row = said.importedBy(UUID.randomUUID());
        if (FileRules.repeats(desk.word(), row)) return "unchanged";
        return FileRules.obstacleTo(desk.word(), row, liftHolds).orElseGet(() -> {
            desk.then(desk.word().take(row));
            return "applied";
        });
    }

    private static Arguments act(String named, Consumer<Desk> act) {
        return Arguments.of(named, act);
    }
}
