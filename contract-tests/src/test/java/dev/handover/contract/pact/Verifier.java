package dev.handover.contract.pact;

import au.com.dius.pact.core.model.Interaction;
import au.com.dius.pact.core.model.V4Interaction;
import au.com.dius.pact.core.model.generators.GeneratorTestMode;
import au.com.dius.pact.provider.ConsumerInfo;
import au.com.dius.pact.provider.MessageAndMetadata;
import au.com.dius.pact.provider.ProviderClient;
import au.com.dius.pact.provider.ProviderInfo;
import au.com.dius.pact.provider.ProviderVerifier;
import au.com.dius.pact.provider.VerificationFailureType;
import au.com.dius.pact.provider.VerificationResult;
import dev.handover.contract.pact.state.ProviderStates;
import dev.handover.contract.pact.state.Scene;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.Receiver;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.core5.http.HttpRequest;

/** Brings an interaction's states about on the real server, and has Pact compare what the server then does. */
final class Verifier {
    private Verifier() {}

    static List<String> mismatches(Interaction interaction) throws IOException {
        try (var scene = new Scene(Examples.VALUES)) {
            if (interaction.isAsynchronousMessage()) scene.listen();
            interaction
                    .getProviderStates()
                    .forEach(state -> ProviderStates.apply(state.getName(), state.getParams(), scene));
            Map<String, Object> context = new HashMap<>(Map.of("providerState", scene.values()));
            var verifier = new ProviderVerifier();
            verifier.setReporters(List.of());
            var result = interaction.isAsynchronousMessage()
                    ? message(verifier, interaction, scene, context)
                    : call(verifier, interaction, scene, context);
            if (!(result instanceof VerificationResult.Failed failed)) return List.of();
            return Stream.concat(
                            Stream.of(failed.getDescription()),
                            failed.getFailures().values().stream()
                                    .flatMap(List::stream)
                                    .map(VerificationFailureType::description))
                    .toList();
        } catch (AssertionError e) {
            return List.of("Its states could not be brought about: " + e.getMessage());
        }
    }

    private static VerificationResult call(
            ProviderVerifier verifier, Interaction interaction, Scene scene, Map<String, Object> context)
            throws IOException {
        URI url = scene.server.url();
        var provider = new ProviderInfo(SdkPact.PROVIDER, url.getScheme(), url.getHost(), url.getPort());
        Consumer<HttpRequest> signIn = request -> {
            String header = request.containsHeader("Authorization")
                    ? request.getFirstHeader("Authorization").getValue()
                    : "";
            if (header.regionMatches(true, 0, "Bearer ", 0, 7))
                request.setHeader("Authorization", "Bearer " + scene.caller().token());
        };
        provider.setRequestFilter(signIn);
        // Pact's own client would repeat a request after a 503, and compare the second answer.
        try (var http = HttpClients.custom()
                .disableAutomaticRetries()
                .disableRedirectHandling()
                .build()) {
            var client = new ProviderClient(provider, info -> http);
            return verifier.verifyResponseFromProvider(
                    provider,
                    interaction.asSynchronousRequestResponse(),
                    interaction.getDescription(),
                    new HashMap<>(),
                    client,
                    context,
                    false);
        }
    }

    /** The message is the first webhook of the pact's {@code type} that the relay delivered, with its headers as metadata. */
    private static VerificationResult message(
            ProviderVerifier verifier, Interaction interaction, Scene scene, Map<String, Object> context) {
        V4Interaction.AsynchronousMessage expected =
                interaction.asV4Interaction().asAsynchronousMessage();
        var contents = expected.getContents();
        contents.setContents(expected.getGenerators()
                .applyBodyGenerators(
                        contents.getContents(), contents.getContentType(), context, GeneratorTestMode.Provider));
        Receiver.Request delivered = scene.delivered(
                Bodies.JSON.readTree(expected.contentsAsBytes()).path("type").asString(""));
        Map<String, Object> metadata =
                new HashMap<>(Map.of("contentType", delivered.headers().getFirst("Content-Type")));
        expected.getMetadata().keySet().stream()
                .filter(delivered.headers()::containsKey)
                .forEach(name -> metadata.put(name, delivered.headers().getFirst(name)));
        verifier.setResponseFactory(description -> new MessageAndMetadata(delivered.body(), metadata));
        return verifier.verifyResponseByFactory(
                new ProviderInfo(SdkPact.PROVIDER),
                new ConsumerInfo("consumer"),
                expected,
                interaction.getDescription(),
                new HashMap<>(),
                false);
    }
}
