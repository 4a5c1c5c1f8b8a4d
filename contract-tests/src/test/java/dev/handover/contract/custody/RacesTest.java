package dev.handover.contract.custody;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.BOB;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.drivers;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.Bodies.permit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Race;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RacesTest {
    private static final int ROUNDS = 5;

    private final TestServer server = TestServer.shared();
    private final Api client = server.newRosterClient();

    @Test
    void ofFiftyCreatesOneWinsAndNoStrangerLearnsAnything() {
        List<Api> clients = List.of(client, server.newClient());
        clients.forEach(Api::token);
        String vin = anyVin();
        List<String> spellings = List.of(
                "77 North Quay Road, Tacoma, WA 98421",
                "77 N Quay Rd Tacoma WA",
                "Example Motors, 77 N. Quay Rd #2, Tacoma, Washington 98421");

        List<Answer> answers =
                Race.of(50, i -> clients.get(i % 2).post("/v1/authorizations", permit(vin, spellings.get(i % 3))));

        assertThat(answers).filteredOn(answer -> answer.status() == 201).hasSize(1);
        int winner = IntStream.range(0, 50)
                .filter(i -> answers.get(i).status() == 201)
                .findFirst()
                .orElseThrow();
        String id = answers.get(winner).text("authorizationId");
        for (int i = 0; i < 50; i++) {
            if (i == winner) continue;
            Answer lost = answers.get(i).expect(409, "DUPLICATE_AUTHORIZATION");
            if (i % 2 == winner % 2) {
                assertThat(List.of(
                                lost.text("existingAuthorizationId"),
                                lost.text("existingAuthorization/authorizationId"),
                                lost.header("Location")))
                        .allMatch(text -> text.endsWith(id));
            } else {
                assertThat(lost.json().propertyNames())
                        .containsOnly(
                                "status", "title", "code", "message", "correlationId", "details", "effectiveScope");
                assertThat(lost.body() + lost.headers())
                        .doesNotContain(id, clients.get(winner % 2).clientId(), "location");
            }
        }
    }

    @Test
    void ofTwentyRosterChangesOnOneVersionOneWins() {
        var permit = TestPermit.anywhere(client, ALICE);
        Api onVersionOne = permit.current();

        List<Answer> answers = Race.of(
                20, i -> onVersionOne.patch(permit.path() + "/drivers", object("add", drivers("driver-number-" + i))));

        assertThat(answers).filteredOn(answer -> answer.status() == 200).hasSize(1);
        assertThat(answers)
                .filteredOn(answer -> answer.code().equals("STALE_ETAG"))
                .hasSize(19);
        assertThat(permit.get().at("authorizedDrivers")).hasSize(2);
    }

    @RepeatedTest(ROUNDS)
    void releaseAgainstCancel() {
        var permit = cleared(client, ALICE);

        List<Answer> answers = Race.between(() -> permit.releaseBy(client, ALICE), permit::cancel);

        boolean released = answers.get(0).status() == 201;
        assertThat(codes(answers))
                .isEqualTo(
                        released
                                ? List.of("", "AUTHORIZATION_NOT_CANCELLABLE")
                                : List.of("AUTHORIZATION_NOT_ACTIVE", ""));
        assertThat(permit.status()).isEqualTo(released ? "RELEASED" : "CANCELLED");
        assertThat(server.eventsOf(client, "custody.vehicle.released")).hasSize(released ? 1 : 0);
        assertThat(server.eventsOf(client, "custody.authorization.cancelled")).hasSize(released ? 0 : 1);
    }

    @RepeatedTest(ROUNDS)
    void releaseAgainstRelease() {
        var permit = cleared(client, ALICE, BOB);

        List<Answer> answers = Race.between(() -> permit.releaseBy(client, ALICE), () -> permit.releaseBy(client, BOB));

        assertThat(codes(answers)).containsExactlyInAnyOrder("", "VEHICLE_ALREADY_RELEASED");
        assertThat(permit.entries().each("status")).containsExactlyInAnyOrder("ACCEPTED", "EXPIRED");
        assertThat(client.get("/v1/transfers/history/" + permit.vin()).each("transferType"))
                .containsExactly("RELEASE");
    }

    @RepeatedTest(ROUNDS)
    void acceptAgainstAssign() {
        var permit = cleared(client, ALICE, BOB);
        String bobsOffer = permit.entryOf(BOB);
        Api onVersionOne = permit.current();

        List<Answer> answers = Race.between(
                () -> client.post(bobsOffer + "/accept"),
                () -> onVersionOne.put(permit.path() + "/assign", object("personIdentityKey", ALICE)));

        JsonNode revoked = answers.get(1).expect(200).at("revokedCredentialIds");
        if (answers.get(0).status() == 200)
            assertThat(revoked).containsExactly(answers.get(0).at("credentialId"));
        else assertThat(revoked).isEmpty();
        permit.releaseBy(client, BOB).expect(409, "HOLDER_NOT_AUTHORIZED");
    }

    @RepeatedTest(ROUNDS)
    void twoFirstAccepts() {
        Api competing = server.newRosterClient("firstAcceptCancelsOthers", true);
        var permit = cleared(competing, ALICE, BOB);
        List<String> offers = List.of(permit.entryOf(ALICE), permit.entryOf(BOB));

        List<Answer> answers = Race.of(2, i -> competing.post(offers.get(i) + "/accept"));

        assertThat(codes(answers)).containsExactlyInAnyOrder("", "POOL_ENTRY_NOT_OPEN");
        assertThat(permit.get().text("assignedDriverPik"))
                .isEqualTo(answers.get(codes(answers).indexOf("")).text("personIdentityKey"));
        assertThat(server.eventsOf(competing, "credential.custody.issued")).hasSize(1);
    }

    @RepeatedTest(ROUNDS)
    void twoPickups() {
        var permit = cleared(client, ALICE, BOB);
        List<String> credentials = List.of(permit.accept(ALICE), permit.accept(BOB));

        List<Answer> answers = Race.of(2, i -> permit.transfer("PICKUP", credentials.get(i)));

        int winner = codes(answers).indexOf("");
        assertThat(codes(answers)).containsExactlyInAnyOrder("", "INVALID_TRANSFER_SEQUENCE");
        assertThat(client.get("/v1/transfers/status/" + permit.vin()).text("currentCustodian"))
                .isEqualTo(credentials.get(winner));
        assertThat(permit.credentialStatus(credentials.get(1 - winner))).isEqualTo("revoked");
    }

    private static TestPermit cleared(Api owner, String... drivers) {
        var permit = TestPermit.anywhere(owner, drivers);
        permit.clear();
        return permit;
    }

    private static List<String> codes(List<Answer> answers) {
        return answers.stream().map(Answer::code).toList();
    }
}
