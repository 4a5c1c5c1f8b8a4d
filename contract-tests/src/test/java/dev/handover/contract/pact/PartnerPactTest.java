package dev.handover.contract.pact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.handover.server.stage.ProviderStates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A partner's pact that the server does not keep fails, and says why. Each case is one edit of the example. */
class PartnerPactTest {
    static final Path EXAMPLE = Path.of("src", "test", "resources", "example-partner-pact.json");

    @AutoClose
    final Verifier verifier = new Verifier();

    @TempDir
    Path folder;

    @Test
    void theExampleHoldsEvenWithAByteOrderMarkAndCrLf() throws IOException {
        verify("\uFEFF" + Files.readString(EXAMPLE).replace("\n", "\r\n"));
    }

    @Test
    void olderVersionsOfThePactFormatAreVerifiedToo() throws IOException {
        String version2 = """
                {"consumer": {"name": "old"}, "provider": {"name": "handover"},
                 "metadata": {"pactSpecification": {"version": "2.0.0"}},
                 "interactions": [{"description": "who calls", "providerState": "a gate key is calling",
                   "request": {"method": "GET", "path": "/v1/me", "headers": {"authorization": "Bearer any"}},
                   "response": {"status": 200, "body": {"scopes": ["gate"]}}}]}
                """;
        String version3 = """
                {"consumer": {"name": "old"}, "provider": {"name": "handover"},
                 "metadata": {"pactSpecification": {"version": "3.0.0"}},
                 "messages": [{"description": "a hold", "providerStates": [{"name": "the vehicle is on hold"}],
                   "metaData": {"contentType": "application/json"},
                   "contents": {"type": "custody.releasability.updated", "data": {"blockers": ["Title pending"]}}}]}
                """;

        for (String pact : List.of(version2, version3)) {
            verify(pact);
            assertThatExceptionOfType(AssertionError.class)
                    .isThrownBy(() -> verify(pact.replace("[\"", "[\"not ")))
                    .withMessageContaining("not ");
        }
    }

    @Test
    void aVersion2PactFetchesAPermitByItsOwnIdAndHasABadTokenRefused() throws IOException {
        verify("""
                {"consumer": {"name": "old"}, "provider": {"name": "handover"},
                 "metadata": {"pactSpecification": {"version": "2.0.0"}},
                 "interactions": [
                  {"description": "a permit", "providerState": "an authorization with id $ID",
                   "request": {"method": "GET", "path": "/v1/authorizations/$ID", "headers": {"Authorization": "Bearer any"}},
                   "response": {"status": 200, "body": {"authorizationId": "$ID"}}},
                  {"description": "a bad token",
                   "request": {"method": "GET", "path": "/v1/me", "headers": {"Authorization": "Bearer bad-token"}},
                   "response": {"status": 401}}]}
                """.replace("$ID", "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"));
    }

    @Test
    void aPendingInteractionThatDoesNotHoldIsSkippedAndSparesNoOther() throws IOException {
        Outcomes outcomes = outcomesOf(Files.readString(EXAMPLE)
                .replace("\"type\": \"Synchronous/HTTP\",", "\"type\": \"Synchronous/HTTP\", \"pending\": true,")
                .replace("makeModel", "vehicleName")
                .replace("gate_pass", "by_hand"));

        assertThat(outcomes.skipped()).singleElement().asString().contains("is pending", "vehicleName");
        assertThat(outcomes.failed()).singleElement().asString().contains("by_hand");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "makeModel"              | "vehicleName"            | vehicleName
            "status": "PENDING"      | "status": "OPEN"         | OPEN
            "status": 200            | "status": 201            | 201
            "releaseMethod"          | "gateNumber"             | gateNumber
            "gate_pass"              | "by_hand"                | by_hand
            custody.vehicle.released | custody.session.started  | the events that the states caused
            the vehicle is cleared   | the vehicle is washed    | There is no such state
            "name": "handover"       | "name": "billing"        | the provider in
            "consumer": {            | "consumer" {             | is not a pact
            """)
    void aPactThatDoesNotHoldFails(String before, String after, String named) throws IOException {
        String pact = Files.readString(EXAMPLE).replace(before, after);

        assertThatExceptionOfType(AssertionError.class)
                .isThrownBy(() -> verify(pact))
                .withMessageContaining(named);
    }

    @Test
    void theManualListsExactlyTheStatesAndTheirValues() throws IOException {
        String manual = Files.readString(Path.of("..", "docs", "contract-tests.md"));
        String states = manual.substring(manual.indexOf("## Provider states"), manual.indexOf("## Coverage"));

        assertThat(Pattern.compile("^\\| `(.+?)` \\|", Pattern.MULTILINE)
                        .matcher(states)
                        .results()
                        .map(row -> row.group(1)))
                .containsExactlyInAnyOrderElementsOf(ProviderStates.names());
        assertThat(states)
                .contains(Examples.VALUES.keySet().stream()
                        .map(name -> "`" + name + "`")
                        .toList());
    }

    private void verify(String pact) throws IOException {
        Outcomes outcomes = outcomesOf(pact);
        assertThat(outcomes.failed()).isEmpty();
        assertThat(outcomes.skipped()).isEmpty();
    }

    private Outcomes outcomesOf(String pact) throws IOException {
        Path file = Files.writeString(folder.resolve("partner.json"), pact);
        return Outcomes.of(ConsumersPact.in(file).tests(verifier));
    }
}
