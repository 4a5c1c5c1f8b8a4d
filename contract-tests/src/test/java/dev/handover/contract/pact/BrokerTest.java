package dev.handover.contract.pact;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import tools.jackson.databind.JsonNode;

/** What the build tells a broker, and takes from it. The client is Pact's own, and the broker a stand-in. */
class BrokerTest {
    private static final String PUBLISH = "PACT_BROKER_PUBLISH_VERIFICATION_RESULTS";
    private static final String PACT = """
            {"consumer": {"name": "%s"}, "provider": {"name": "handover"},
             "metadata": {"pactSpecification": {"version": "3.0.0"}},
             "interactions": [{"description": "who calls", "providerStates": [{"name": "a gate key is calling"}],
               "request": {"method": "GET", "path": "/v1/me", "headers": {"Authorization": "Bearer any"}},
               "response": {"status": 200, "body": {"scopes": ["%s"]}}}]}
            """;

    @AutoClose
    final StandInBroker standIn;

    @AutoClose
    final Verifier verifier = new Verifier();

    final Map<String, String> variables = new HashMap<>();

    BrokerTest() throws IOException {
        standIn = new StandInBroker();
    }

    @BeforeEach
    void configureAsInCi() {
        standIn.hold(PACT.formatted("tablet", "gate"));
        variables.put(Broker.URL, standIn.url());
        variables.put("PACT_BROKER_TOKEN", StandInBroker.TOKEN);
        variables.put(PUBLISH, "true");
        variables.put("PACT_PROVIDER_VERSION", "4f2a9c1");
        variables.put("PACT_PROVIDER_BRANCH", "feature/gates");
    }

    @Test
    void aPactThatHoldsIsPublishedAsASuccessOfThisVersionAndBranch() {
        assertThat(build().passed()).containsExactly("who calls", "its result is published");

        assertThat(standIn.results.get("tablet").toString())
                .contains("\"success\":true", "\"providerApplicationVersion\":\"4f2a9c1\"");
        assertThat(standIn.branchVersions).containsExactly("feature/gates/versions/4f2a9c1");
        assertThat(standIn.queries.get(0).toString())
                .contains("mainBranch", "deployedOrReleased", "matchingBranch")
                .contains("\"providerVersionBranch\":\"feature/gates\"");
    }

    @Test
    void aBrokenPactFailsTheBuildUnlessItIsPendingAndBothArePublishedAsFailures() {
        standIn.hold(PACT.formatted("released", "yard"));
        standIn.hold(PACT.formatted("hopeful", "wash"));
        standIn.pending.add("hopeful");

        Outcomes build = build();

        assertThat(build.failed()).singleElement().asString().contains("released", "yard");
        assertThat(build.skipped()).singleElement().asString().contains("hopeful", "is pending", "wash");
        assertThat(standIn.results.get("tablet").get("success").asBoolean()).isTrue();
        assertThat(standIn.results.get("released").get("success").asBoolean()).isFalse();
        JsonNode hopeful = standIn.results.get("hopeful");
        assertThat(hopeful.get("success").asBoolean()).isFalse();
        assertThat(hopeful.get("testResults").toString()).contains("interaction-0", "wash");
    }

    @Test
    void aPublishedPactComesBackToBeVerified() {
        new Broker(variables).publish(PartnerPactTest.EXAMPLE);

        assertThat(standIn.publications.get(0).toString())
                .contains("\"pacticipantVersionNumber\":\"4f2a9c1\"", "\"branch\":\"feature/gates\"");
        assertThat(build().failed()).isEmpty();
        assertThat(standIn.results).containsOnlyKeys("tablet", "example-dispatch");
    }

    @Test
    void aDevelopersRunWithAPasswordPublishesNothing() {
        variables.keySet().removeIf(name -> !name.equals(Broker.URL));
        variables.put("PACT_BROKER_USERNAME", StandInBroker.USER);
        variables.put("PACT_BROKER_PASSWORD", StandInBroker.PASSWORD);

        assertThat(build().passed()).containsExactly("who calls");
        assertThat(standIn.results).isEmpty();
    }

    @Test
    void aWebhooksBuildVerifiesOnlyItsPact() {
        standIn.hold(PACT.formatted("changed", "gate"));
        variables.put("PACT_URL", standIn.urlOf("changed"));

        assertThat(build().failed()).isEmpty();
        assertThat(standIn.results).containsOnlyKeys("changed");
    }

    @Test
    void aBrokerThatRefusesFailsTheBuild() {
        standIn.readOnly = true;
        assertThat(build().failed()).singleElement().asString().contains("did not take the branch");
        variables.remove("PACT_PROVIDER_BRANCH");
        assertThat(build().failed()).singleElement().asString().contains("did not take the result");
        assertThatThrownBy(() -> new Broker(variables).publish(PartnerPactTest.EXAMPLE))
                .hasMessageContaining("did not take the SDK's pact");

        variables.put("PACT_BROKER_TOKEN", "another");
        assertThatThrownBy(this::build).hasMessageContaining("401");
        variables.remove("PACT_PROVIDER_VERSION");
        assertThatThrownBy(this::build).hasMessageContaining("needs PACT_PROVIDER_VERSION");
    }

    /** It needs Node, so {@code .ci/checks/pact-broker.sh} runs it. */
    @Test
    @EnabledIfEnvironmentVariable(named = "PACT_CLI_PROJECT", matches = ".+")
    void theManualsCanIDeployFollowsThePublishedResults() throws Exception {
        assertThat(canIDeploy()).as("before any result").startsWith("1 ");
        build();
        assertThat(canIDeploy()).startsWith("0 ").contains("yes");
        standIn.hold(PACT.formatted("released", "yard"));
        build();
        assertThat(canIDeploy()).startsWith("1 ").contains("1 of 2");
    }

    private Outcomes build() {
        return Outcomes.of(new Broker(variables).tests(verifier).stream());
    }

    /** Its exit code, and then what it printed. */
    private String canIDeploy() throws IOException, InterruptedException {
        String command = Pattern.compile("^.*pact-broker can-i-deploy(.*\\\\\\n)*.*", Pattern.MULTILINE)
                .matcher(Files.readString(Path.of("..", "docs", "contract-tests.md")))
                .results()
                .findFirst()
                .orElseThrow()
                .group();
        var shell = new ProcessBuilder("sh", "-c", command)
                .directory(new File(System.getenv("PACT_CLI_PROJECT")))
                .redirectErrorStream(true);
        shell.environment().putAll(variables);
        Process process = shell.start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        return process.waitFor() + " " + printed;
    }
}
