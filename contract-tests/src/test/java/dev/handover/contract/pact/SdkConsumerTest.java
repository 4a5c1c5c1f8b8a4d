package dev.handover.contract.pact;

import static au.com.dius.pact.consumer.ConsumerPactRunnerKt.runConsumerTest;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import au.com.dius.pact.consumer.PactVerificationResult;
import au.com.dius.pact.consumer.model.MockProviderConfig;
import au.com.dius.pact.core.model.PactSpecVersion;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.Node;
import dev.handover.sdk.Event;
import dev.handover.sdk.HandoverClient;
import dev.handover.sdk.Page;
import dev.handover.sdk.WebhookSigner;
import dev.handover.sdk.WebhookVerifier;
import dev.handover.sdk.error.HandoverException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Against Pact's mock server, the SDK makes each request of its pact and reads all of each answer and event. */
class SdkConsumerTest {
    @TempDir
    static Path fragments;

    @AutoClose("shutdownNow")
    final ExecutorService threads = Executors.newFixedThreadPool(8);

    /** Pact sleeps after each run of its mock server, so the runs overlap. */
    @TestFactory
    List<DynamicTest> calls() {
        return SdkPact.calls().stream()
                .map(interaction -> {
                    Future<PactVerificationResult> run = threads.submit(() -> againstTheMock(interaction));
                    return dynamicTest(
                            interaction.description(),
                            () -> assertThat(run.get())
                                    .as(
                                            "%s: %s",
                                            interaction.description(), run.get().getDescription())
                                    .isInstanceOf(PactVerificationResult.Ok.class));
                })
                .toList();
    }

    @TestFactory
    Stream<DynamicTest> events() {
        return SdkPact.messages().stream()
                .map(interaction -> dynamicTest(interaction.description(), () -> {
                    byte[] body = SdkPact.of(interaction)
                            .getInteractions()
                            .get(0)
                            .asAsynchronousMessage()
                            .contentsAsBytes();

                    Event event = new WebhookVerifier("secret").verify(body, new WebhookSigner("secret").sign(body));

                    assertThat(event.type()).isEqualTo(interaction.type());
                    assertThat(event.data()).isNotInstanceOf(Map.class);
                    Models.assertHolds(event.data(), Bodies.JSON.readTree(body).get("data"));
                }));
    }

    private static PactVerificationResult againstTheMock(HttpInteraction interaction) {
        return runConsumerTest(
                SdkPact.of(interaction), MockProviderConfig.createDefault(PactSpecVersion.V4), (mock, context) -> {
                    context.setPactFolder(
                            Files.createTempDirectory(fragments, "pact").toString());
                    play(interaction, mock.getUrl());
                    return null;
                });
    }

    private static void play(HttpInteraction interaction, String url) {
        var builder = HandoverClient.builder().baseUrl(url).maxRetries(0);
        boolean signsIn = interaction.call().operation().id().equals("createToken");
        var sdk = (signsIn ? builder.credentials("admin", Node.ADMIN_SECRET) : builder.accessTokens(() -> "token"))
                .build();
        JsonNode answer = interaction.json().at("/response/body/content");
        if (!interaction.code().isEmpty()) {
            var refusal = catchThrowableOfType(
                    HandoverException.class, () -> interaction.call().use().apply(sdk));
            assertThat(refusal).isNotNull();
            assertThat(refusal.code()).isEqualTo(interaction.code());
            Models.assertHolds(refusal.problem(), answer);
            return;
        }
        Object result = interaction.call().use().apply(sdk);
        if (signsIn) assertThat(result).isEqualTo(answer.get("access_token").asString());
        else if (answer.isString()) assertThat(result).isEqualTo(answer.asString());
        else if (result instanceof Page<?> page) Models.assertHolds(page.items(), answer.get("items"));
        else if (!answer.isMissingNode()) Models.assertHolds(result, answer);
    }
}
