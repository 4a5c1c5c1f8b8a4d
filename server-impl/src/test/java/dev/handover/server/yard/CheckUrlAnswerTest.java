package dev.handover.server.yard;

import static dev.handover.server.Cast.CARRIER;
import static dev.handover.server.Cast.RIVAL;
import static dev.handover.server.yard.Desk.ANYONE;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the check URL's answers do to a word. */
class CheckUrlAnswerTest {
    private final Desk desk = new Desk().at("10:00");

    @Test
    void silenceWithdrawsAYesAndLeavesANo() {
        assertThat(desk.urlSaysYes(CARRIER).letsGo(CARRIER)).isTrue();
        assertThat(desk.urlIsSilent().letsGo(CARRIER)).isFalse();
        assertThat(desk.urlSaysNo("Stolen").urlIsSilent().blockers()).containsExactly("Stolen");
    }

    @Test
    void aFirstNoEndsAManualClearance() {
        assertThat(desk.clears(CARRIER).urlSaysNo("Stolen").isHeld()).isTrue();
    }

    @Test
    void theKeeperMayClearInSpiteOfTheNoThatItSawButOfNoOther() {
        desk.urlSaysNo("Title", "Keys").clears(CARRIER);

        assertThat(desk.urlSaysNo("Keys", "Title").letsGo(CARRIER)).isTrue();
        assertThat(desk.urlSaysNo("Keys", "Title", "Stolen").isHeld()).isTrue();
    }

    @Test
    void aNoThatComesBackAfterAYesIsNew() {
        desk.urlSaysNo("Title").clears(CARRIER).urlSaysYes(CARRIER);

        assertThat(desk.urlSaysNo("Title").isHeld()).isTrue();
    }

    @Test
    void aNoStandsAgainWhenTheClearanceOverItEnds() {
        desk.urlSaysNo("Title").clearsUntil(CARRIER, "11:00");

        assertThat(desk.at("11:00").blockers()).containsExactly("Title");
    }

    @Test
    void theKeepersOwnHoldStandsWhateverTheUrlSaysUntilItIsWithdrawn() {
        desk.holds("Stolen").urlSaysNo("Title").urlSaysYes(CARRIER);

        assertThat(desk.blockers()).containsExactly("Stolen");
        assertThat(desk.withdraws().letsGo(CARRIER)).isTrue();
    }

    @Test
    void aYesThatWasOnItsWayDoesNotLiftANoThatCameMeanwhile() {
        int askedAt = desk.word().version();
        desk.urlSaysNo("Stolen");

        desk.then(desk.word().answered(desk.clearance(CARRIER, null), askedAt, desk.now()));

        assertThat(desk.isHeld()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "09:00,   09:01,   true",
        "09:00,   09:00,   false",
        "09:00,   08:00,   false",
        "09:00,   10:00+2, false",
        "10:05,   10:04,   false",
        "10:05,   10:06,   true",
        "10:00+9, 10:06,   true"
    })
    void aDatedYesLiftsANoOnlyIfItIsDatedLater(String no, String yes, boolean lifts) {
        desk.dated(no).urlSaysNo("Title").at("10:10").dated(yes).urlSaysYes(CARRIER);

        assertThat(desk.letsGo(CARRIER)).isEqualTo(lifts);
    }

    @Test
    void aYesMustBeLaterThanTheLatestDateOfARepeatedNo() {
        desk.dated("08:00").urlSaysNo("Title").dated("09:30").urlSaysNo("Title");
        desk.dated("07:00").urlSaysNo("Title");

        assertThat(desk.word().version()).isOne();
        assertThat(desk.dated("09:00").urlSaysYes(CARRIER).isHeld()).isTrue();
        assertThat(desk.dated("09:45").urlSaysYes(CARRIER).isHeld()).isFalse();
    }

    @Test
    void aDatedClearanceMustBeLaterThanTheUrlsNoAsSentAndAsItArrived() {
        assertThat(desk.dated("09:00")
                        .urlSaysNo("Title")
                        .dated("09:30")
                        .clears(CARRIER)
                        .isHeld())
                .isTrue();
        assertThat(desk.dated("10:05")
                        .urlSaysNo("Stolen")
                        .dated("10:04")
                        .clears(CARRIER)
                        .isHeld())
                .isTrue();
    }

    @Test
    void aFastClocksYesDoesNotLiftTheNoThatFollowedIt() {
        desk.dated("10:02").urlSaysYes(CARRIER).urlSaysNo("Stolen");

        assertThat(desk.at("10:05").dated("10:02").urlSaysYes(CARRIER).isHeld()).isTrue();
    }

    @Test
    void askingAgainRaisesTheVersionOnlyIfWhatStandsHasChanged() {
        assertThat(desk.urlIsSilent().word().version()).isZero();
        assertThat(desk.urlSaysYes(CARRIER).urlSaysYes(CARRIER).word().version())
                .isEqualTo(1);
        assertThat(desk.urlSaysYes(RIVAL).word().version()).isEqualTo(2);
        assertThat(desk.urlIsSilent().word().version()).isEqualTo(3);
        assertThat(desk.urlSaysNo("Title").urlSaysNo("Title").word().version()).isEqualTo(4);
    }

    @Test
    void theSameYesIsTheSameClearanceUntilItsValidityChanges() {
        Word first = desk.urlSaysYesUntil(CARRIER, "11:00").word();

        assertThat(desk.urlSaysYesUntil(CARRIER, "11:00").word()).isEqualTo(first);
        assertThat(desk.urlSaysYesUntil(CARRIER, "10:30").at("10:45").letsGo(CARRIER))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({", false", "09:00, false", "10:30, true", "11:30, false"})
    void afterAReleaseOnlyAYesDatedSinceThenCounts(String date, boolean counts) {
        desk.urlSaysYes(ANYONE).releases(CARRIER).at("11:00");

        if (date != null) desk.dated(date);

        assertThat(desk.urlSaysYes(ANYONE).letsGo(RIVAL)).isEqualTo(counts);
    }

    @Test
    void laterClearancesDoNotBringAUsedYesBack() {
        desk.urlSaysYes(ANYONE).releases(CARRIER).clears(RIVAL).clears(RIVAL).withdraws();

        assertThat(desk.urlSaysYes(ANYONE).letsGo(CARRIER)).isFalse();
    }

    @Test
    void aFastClocksYesIsUsedUpByItsReleaseLikeAnyOther() {
        desk.dated("09:00").urlSaysYes(ANYONE).dated("10:02").urlSaysYes(ANYONE).releases(CARRIER);

        assertThat(desk.at("10:05").dated("10:02").urlSaysYes(ANYONE).letsGo(RIVAL))
                .isFalse();
        assertThat(desk.dated("10:04").urlSaysYes(ANYONE).letsGo(RIVAL)).isTrue();
    }

    @Test
    void aRevokedClientNeedsAYesDatedSinceTheRevocation() {
        int revoked = desk.urlSaysYes(ANYONE).revokes(CARRIER).word().version();

        assertThat(desk.at("11:00").urlSaysYes(ANYONE).letsGo(CARRIER)).isFalse();
        assertThat(desk.dated("09:00").urlSaysYes(ANYONE).letsGo(CARRIER)).isFalse();
        assertThat(desk.dated("10:30").urlSaysYes(ANYONE).letsGo(CARRIER)).isTrue();
        assertThat(desk.word().version()).isEqualTo(revoked + 1);
    }

    @Test
    void aFastClocksYesIsNotNewerThanTheRevocationThatFollowedIt() {
        desk.dated("10:02").urlSaysYes(CARRIER).revokes(CARRIER);

        assertThat(desk.at("10:05").dated("10:02").urlSaysYes(CARRIER).letsGo(CARRIER))
                .isFalse();
    }

    @Test
    void aYesForTheTrueCarrierDoesNotGiveARevokedOneItsClearanceBack() {
        desk.clears(RIVAL).revokes(RIVAL).at("11:00").dated("10:30").urlSaysYes(CARRIER);

        assertThat(desk.letsGo(RIVAL)).isFalse();
        assertThat(desk.letsGo(CARRIER)).isTrue();
    }

    @Test
    void aYesForAnyoneDoesNotBringBackTheClearanceThatNamedARevokedClient() {
        desk.clears(RIVAL).revokes(RIVAL).at("11:00").dated("10:30").urlSaysYes(ANYONE);

        assertThat(desk.letsGo(CARRIER)).isTrue();
    }

    @Test
    void aClearanceForTheTrueCarrierDoesNotGiveARevokedOneTheOldYesBack() {
        desk.urlSaysYes(ANYONE).revokes(RIVAL).clearsUntil(CARRIER, "11:00");

        assertThat(desk.at("11:00").urlSaysYes(ANYONE).letsGo(RIVAL)).isFalse();
    }

    @Test
    void whenTheUrlGoesItsYesGoesAndItsHoldStays() {
        assertThat(new Desk().urlSaysYes(CARRIER).losesItsUrl().letsGo(CARRIER)).isFalse();
        assertThat(new Desk().urlSaysYes(CARRIER).losesItsOperator().letsGo(CARRIER))
                .isFalse();
        assertThat(new Desk().urlSaysNo("Stolen").losesItsUrl().blockers()).containsExactly("Stolen");
        assertThat(new Desk().urlSaysNo("Stolen").losesItsOperator().blockers()).containsExactly("Stolen");
    }

    @Test
    void whenTheUrlGoesTheKeepersOwnWordStays() {
        assertThat(new Desk().urlSaysNo("Title").clears(CARRIER).losesItsUrl().letsGo(CARRIER))
                .isTrue();
        assertThat(new Desk().urlSaysYes(CARRIER).holds("Stolen").losesItsUrl().isHeld())
                .isTrue();
    }
}
