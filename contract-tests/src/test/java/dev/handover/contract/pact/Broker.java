package dev.handover.contract.pact;

import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import au.com.dius.pact.core.model.DefaultPactReader;
import au.com.dius.pact.core.model.Interaction;
import au.com.dius.pact.core.model.Pact;
import au.com.dius.pact.core.model.UnknownPactSource;
import au.com.dius.pact.core.pactbroker.ConsumerVersionSelectors;
import au.com.dius.pact.core.pactbroker.PactBrokerClient;
import au.com.dius.pact.core.pactbroker.PactBrokerClientConfig;
import au.com.dius.pact.core.pactbroker.PactBrokerResult;
import au.com.dius.pact.core.pactbroker.PactResponse;
import au.com.dius.pact.core.pactbroker.PublishConfiguration;
import au.com.dius.pact.core.pactbroker.TestResult;
import au.com.dius.pact.core.support.Auth;
import au.com.dius.pact.core.support.Result;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.springframework.core.NestedExceptionUtils;

/** The Pact Broker that the {@code PACT_*} variables name, through Pact's own client. */
final class Broker {
    static final String URL = "PACT_BROKER_BASE_URL";
    private static final String PUBLISH = "PACT_BROKER_PUBLISH_VERIFICATION_RESULTS";
    private static final String VERSION = "PACT_PROVIDER_VERSION";
    private static final String BRANCH = "PACT_PROVIDER_BRANCH";

    private final Map<String, String> variables;
    private final PactBrokerClient client;

    Broker(Map<String, String> variables) {
        this.variables = variables;
        if (publishes() && setting(VERSION).isEmpty())
            throw new AssertionError(PUBLISH + " needs " + VERSION + ", such as the commit's hash.");
        Map<String, Object> options = new HashMap<>();
        setting("PACT_BROKER_USERNAME")
                .ifPresent(user -> options.put(
                        "authentication",
                        new Auth.BasicAuthentication(user, variables.getOrDefault("PACT_BROKER_PASSWORD", ""))));
        setting("PACT_BROKER_TOKEN")
                .ifPresent(
                        token -> options.put("authentication", new Auth.BearerAuthentication(token, "Authorization")));
        client = new PactBrokerClient(setting(URL).orElseThrow(), options, new PactBrokerClientConfig());
    }

    /** Off unless asked for, so that a developer's run never speaks for a version. */
    boolean publishes() {
        return setting(PUBLISH).filter("true"::equalsIgnoreCase).isPresent();
    }

    /** The SDK is released with the server, so its pact has the same version and branch. */
    void publish(Path pact) {
        var as = new PublishConfiguration(version(), List.of(), setting(BRANCH).orElse(null));
        require("take the SDK's pact", client.uploadPactFile(pact.toFile(), as));
    }

    /** Each pact's interactions, and then the publishing of its result. */
    List<DynamicContainer> tests(Verifier verifier) {
        return wanted().stream().map(listed -> tests(listed, verifier)).toList();
    }

    private List<PactBrokerResult> wanted() {
        // A broker's webhook starts a build for one pact.
        Optional<String> only = setting("PACT_URL");
        if (only.isPresent()) return List.of(new PactBrokerResult(only.get(), only.get(), client.getPactBrokerUrl()));
        var selectors = new ArrayList<ConsumerVersionSelectors>(List.of(
                ConsumerVersionSelectors.MainBranch.INSTANCE, ConsumerVersionSelectors.DeployedOrReleased.INSTANCE));
        if (setting(BRANCH).isPresent()) selectors.add(ConsumerVersionSelectors.MatchingBranch.INSTANCE);
        return require(
                "list the pacts",
                client.fetchConsumersWithSelectorsV2(
                        SdkPact.PROVIDER,
                        selectors,
                        List.of(),
                        setting(BRANCH).orElse(null),
                        true,
                        setting("PACT_INCLUDE_WIP_SINCE").orElse(null)));
    }

    private DynamicContainer tests(PactBrokerResult listed, Verifier verifier) {
        PactResponse fetched = client.fetchPact(listed.getSource(), false);
        Pact pact = DefaultPactReader.INSTANCE.pactFromJson(fetched.getPactFile(), UnknownPactSource.INSTANCE);
        var mismatches = new IdentityHashMap<Interaction, List<String>>();
        Stream<DynamicTest> verifying =
                new ConsumersPact(listed.getName(), pact, listed.getPending()).tests(verifier, mismatches::put);
        if (!publishes()) return dynamicContainer(listed.getName(), verifying);
        DynamicTest publishing = dynamicTest("its result is published", () -> {
            setting(BRANCH)
                    .ifPresent(branch -> require(
                            "take the branch",
                            client.publishProviderBranch(fetched.getLinks(), SdkPact.PROVIDER, branch, version())));
            require(
                    "take the result",
                    client.publishVerificationResults(fetched.getLinks(), resultOf(pact, mismatches), version()));
        });
        return dynamicContainer(listed.getName(), Stream.concat(verifying, Stream.of(publishing)));
    }

    /** Being pending spares the build, but not the result: the consumer must not deploy what does not hold. */
    private static TestResult resultOf(Pact pact, IdentityHashMap<Interaction, List<String>> mismatches) {
        List<Map<String, Object>> details = new ArrayList<>();
        boolean holds = true;
        for (Interaction interaction : pact.getInteractions()) {
            String id = Objects.toString(interaction.getInteractionId(), interaction.getDescription());
            details.add(Map.of("interactionId", id));
            for (String mismatch : mismatches.getOrDefault(interaction, List.of("It was not verified."))) {
                details.add(Map.of("interactionId", id, "description", mismatch));
                holds = false;
            }
        }
        if (!holds) return new TestResult.Failed(details, "The pact does not hold.");
        return new TestResult.Ok(details.stream()
                .map(each -> each.get("interactionId").toString())
                .collect(Collectors.toSet()));
    }

    private String version() {
        return setting(VERSION).orElseThrow();
    }

    private Optional<String> setting(String name) {
        return Optional.ofNullable(variables.get(name)).map(String::strip).filter(value -> !value.isEmpty());
    }

    /** Some of the client's methods report a refusal as a successful {@code false}. */
    private static <T> T require(String task, Result<T, ?> result) {
        if (result instanceof Result.Ok && !Objects.equals(result.get(), false)) return result.get();
        if (result instanceof Result.Err && result.errorValue() instanceof Throwable failure) {
            throw new AssertionError(
                    "The broker did not " + task + ": " + NestedExceptionUtils.getMostSpecificCause(failure), failure);
        }
        throw new AssertionError("The broker did not " + task + ": " + result);
    }
}
