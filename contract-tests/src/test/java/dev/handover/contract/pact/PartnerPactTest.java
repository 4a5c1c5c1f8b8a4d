package dev.handover.contract.pact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.handover.contract.pact.state.ProviderStates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A partner's pact that the server does not keep fails, and says why. Each case is one edit of the example. */
class PartnerPactTest {
    static final Path EXAMPLE = Path.of("src", "test", "resources", "example-partner-pact.json");

    @TempDir
    Path folder;

    @Test
    void theExampleHoldsEvenWithAByteOrderMarkAndCrLf() throws Throwable {
        verify("\uFEFF" + Files.readString(EXAMPLE).replace("\n", "\r\n"));
    }

    @Test
    void olderVersionsOfThePactFormatAreVerifiedToo() throws Throwable {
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "makeModel"              | "vehicleName"            | vehicleName
            "status": "PENDING"      | "status": "OPEN"         | OPEN
            "status": 200            | "status": 201            | 201
            "releaseMethod"          | "gateNumber"             | gateNumber
            "gate_pass"              | "by_hand"                | by_hand
            custody.vehicle.released | custody.session.started  | the events that the states caused
            the vehicle is cleared   | the vehicle is washed    | the provider states of docs/contract-tests.md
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

    private void verify(String pact) throws Throwable {
        for (DynamicTest interaction : ProviderTest.interactionsOf(
                        Files.writeString(folder.resolve("partner.json"), pact))
                .toList()) {
            interaction.getExecutable().execute();
        }
    }
}
