package dev.handover.server.yard;

import static dev.handover.server.Cast.CARRIER;
import static dev.handover.server.Cast.OTHER_YARD;
import static dev.handover.server.Cast.RIVAL;
import static dev.handover.server.Cast.at;
import static dev.handover.server.Cast.clerkOf;
import static dev.handover.server.yard.Desk.ANYONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.api.model.ReleasabilityStatus;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the keeper's own acts do to its word. */
class WordTest {
    private final Desk desk = new Desk();

    @Test
    void whereNothingWasSaidNothingLeaves() {
        assertThat(status()).isEqualTo(ReleasabilityStatus.UNKNOWN);
        assertThat(desk.word().version()).isZero();
        assertThat(desk.letsGo(CARRIER)).isFalse();
    }

    @Test
    void everyChangeRaisesTheVersionSoThatAStaleClearanceIsCaught() {
        List<UnaryOperator<Desk>> changes = List.of(
                yard -> yard.holds("Title"),
                yard -> yard.holds("Title"),
                Desk::withdraws,
                yard -> yard.clears(ANYONE),
                yard -> yard.revokes(RIVAL),
                yard -> yard.releases(CARRIER),
                yard -> yard.urlSaysNo("Stolen"),
                Desk::losesItsUrl,
                yard -> yard.clears(CARRIER),
                Desk::losesItsOperator);

        assertThat(changes.stream().map(change -> change.apply(desk).word().version()))
                .containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
    }

    @Test
    void theNoOfACheckUrlThatIsGoneIsNotLiftedWithANearMissesHold() {
        desk.urlSaysNo("Stolen").holdsFrom("next door", "Unpaid").losesItsUrl();

        assertThat(desk.word().isHeldOnlyFrom("next door")).isFalse();
        assertThat(desk.blockers()).containsExactlyInAnyOrder("Stolen", "Unpaid");
    }

    @Test
    void aRestoreEndsEveryYesAndNoHold() {
        desk.urlSaysYes(ANYONE).clears(CARRIER).isRestored();
        assertThat(status()).isEqualTo(ReleasabilityStatus.UNKNOWN);

        desk.urlSaysNo("Stolen").clears(CARRIER).isRestored();
        assertThat(desk.blockers()).containsExactly("Stolen");

        desk.holds("Title").isRestored();
        assertThat(desk.blockers()).containsExactly("Title", "Stolen");
    }

    @Test
    void afterARestoreOnlyAClearanceThatIsNewerCounts() {
        desk.at("10:00").holds("Title").at("12:00").isRestored();

        assertThat(desk.dated("11:00").clears(CARRIER).letsGo(CARRIER)).isFalse();
        assertThat(desk.at("12:30").dated("12:10").clears(CARRIER).letsGo(CARRIER))
                .isTrue();
    }

    @Test
    void aClearanceEndsAtItsValidUntil() {
        desk.clearsUntil(CARRIER, "11:00").at("10:59:59");
        assertThat(status()).isEqualTo(ReleasabilityStatus.RELEASABLE);

        desk.at("11:00");
        assertThat(status()).isEqualTo(ReleasabilityStatus.UNKNOWN);
    }

    @Test
    void aReleaseUsesUpTheClearance() {
        desk.clears(ANYONE).releases(CARRIER);

        assertThat(status()).isEqualTo(ReleasabilityStatus.UNKNOWN);
    }

    @Test
    void withdrawingAHoldClearsNothingAndWithdrawingAgainChangesNothing() {
        Word withdrawn = desk.clears(CARRIER).holds("Title").withdraws().word();

        assertThat(status()).isEqualTo(ReleasabilityStatus.UNKNOWN);
        assertThat(desk.withdraws().word()).isEqualTo(withdrawn);
    }

    @Test
    void aNewerHoldReplacesTheBlockersAndALateOneAddsItsOwn() {
        desk.at("10:00").dated("09:00").holds("Title").dated("09:30").holds("Stolen", "Lien");
        assertThat(desk.blockers()).containsExactly("Stolen", "Lien");

        desk.dated("08:00").holds("Lien", "Unpaid").dated("09:15").holds("Keys");
        assertThat(desk.blockers()).containsExactly("Stolen", "Lien", "Unpaid", "Keys");
    }

    @Test
    void anUndatedHoldIsNeverLate() {
        desk.at("10:00").dated("10:30").holds("Title").holds("Stolen");

        assertThat(desk.blockers()).containsExactly("Stolen");
    }

    @Test
    void addedBlockersStayWithinTheContractsFifty() {
        String[] fifty = IntStream.range(0, 50).mapToObj(i -> "Reason " + i).toArray(String[]::new);

        assertThat(desk.holds(fifty).dated("06:00").holds("Late").blockers()).containsExactly(fifty);
    }

    @Test
    void aHoldFromANearMissCanBeLiftedOnlyFromThatOrigin() {
        desk.clears(CARRIER).holdsFrom("Harvest Dr", "Title").holdsFrom("Harvest Dr", "Stolen");

        assertThat(desk.blockers()).containsExactly("Stolen");
        assertThat(desk.word().isHeldOnlyFrom("Harvest Dr")).isTrue();
        assertThat(desk.word().isHeldOnlyFrom("Harvest Ln")).isFalse();
    }

    @Test
    void aNearMissCannotTakeOverAnotherHoldAndThenLiftIt() {
        desk.holds("Stolen").holdsFrom("Harvest Dr", "Title").holdsFrom("Harvest Dr", "Keys");

        assertThat(desk.blockers()).containsExactly("Stolen", "Title", "Keys");
        assertThat(desk.word().isHeldOnlyFrom("Harvest Dr")).isFalse();
    }

    @Test
    void aHoldAtTheFacilityItselfPutsANearMissOutOfReach() {
        desk.holdsFrom("Harvest Dr", "Title").holds("Stolen");

        assertThat(desk.word().isHeldOnlyFrom("Harvest Dr")).isFalse();
    }

    @Test
    void aHoldOutlivesItsOperatorAndAClearanceDoesNot() {
        assertThat(new Desk().holds("Stolen").losesItsOperator().blockers()).containsExactly("Stolen");
        assertThat(new Desk().clears(CARRIER).losesItsOperator().letsGo(CARRIER))
                .isFalse();
        assertThat(new Desk().losesItsOperator().word()).isEqualTo(Word.NONE);
    }

    @Test
    void aRevokedClientNeedsANewerClearance() {
        desk.clears(CARRIER).revokes(CARRIER);
        assertThat(status()).isEqualTo(ReleasabilityStatus.UNKNOWN);

        assertThat(desk.clears(CARRIER).letsGo(CARRIER)).isTrue();
    }

    @Test
    void aClearanceForAnyoneStillServesThoseWhoWereNotRevoked() {
        desk.clears(ANYONE).revokes(CARRIER).revokes(OTHER_YARD);

        assertThat(desk.letsGo(CARRIER)).isFalse();
        assertThat(desk.letsGo(RIVAL)).isTrue();
        assertThat(desk.clears(ANYONE).letsGo(CARRIER)).isTrue();
    }

    @Test
    void aRevocationLeavesAHoldAndAnotherClientsClearance() {
        assertThat(new Desk().holds("Stolen").revokes(CARRIER).isHeld()).isTrue();
        assertThat(new Desk().clears(RIVAL).revokes(CARRIER).letsGo(RIVAL)).isTrue();
    }

    @Test
    void aHoldFromBeforeThePlaceWasTheFacilitysBindsThereUnlessItWasAnswered() {
        Report hold = new Desk().at("10:00").hold("Stolen");
        Report predecessors = Report.clearance(clerkOf(OTHER_YARD), at("11:00"), null, Report.ANY, null, null);

        assertThat(holdsAfterAdopting(Word.NONE, hold)).isTrue();
        assertThat(holdsAfterAdopting(Word.NONE.take(predecessors), hold)).isTrue();
        assertThat(holdsAfterAdopting(new Desk().at("09:00").clears(CARRIER).word(), hold))
                .isTrue();
        assertThat(holdsAfterAdopting(new Desk().at("09:00").releases(CARRIER).word(), hold))
                .isTrue();
        assertThat(holdsAfterAdopting(new Desk().at("11:00").clears(CARRIER).word(), hold))
                .isFalse();
        assertThat(holdsAfterAdopting(new Desk().at("11:00").releases(CARRIER).word(), hold))
                .isFalse();
    }

    private static boolean holdsAfterAdopting(Word word, Report hold) {
        return word.adopting(hold).holds(at("12:00"));
    }

    private ReleasabilityStatus status() {
        return desk.word().status(desk.now());
    }
}
