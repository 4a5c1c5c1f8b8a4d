package dev.handover.contract.pact;

import static dev.handover.contract.support.Bodies.object;
import static java.nio.charset.StandardCharsets.UTF_8;

import au.com.dius.pact.core.model.Interaction;
import au.com.dius.pact.core.model.ProviderState;
import au.com.dius.pact.core.model.V4Interaction;
import au.com.dius.pact.core.model.generators.GeneratorTestMode;
import au.com.dius.pact.provider.ConsumerInfo;
import au.com.dius.pact.provider.MessageAndMetadata;
import au.com.dius.pact.provider.ProviderClient;
import au.com.dius.pact.provider.ProviderInfo;
import au.com.dius.pact.provider.ProviderVerifier;
import au.com.dius.pact.provider.VerificationFailureType;
import au.com.dius.pact.provider.VerificationResult;
import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Bodies;
import dev.handover.server.stage.ProviderStates;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import tools.jackson.core.type.TypeReference;

/** Has a stage bring an interaction's states about, as a partner's verifier does, and Pact compare what then happens. */
final class Verifier implements AutoCloseable {
    private static final TypeReference<Map<String, Object>> MEMBERS = new TypeReference<>() {};

    private final TestStage stage = new TestStage();

    /** Pact's own client would repeat a request after a 503, and compare the second answer. */
    private final CloseableHttpClient http = HttpClients.custom()
            .disableAutomaticRetries()
            .disableRedirectHandling()
            .build();

    List<String> mismatches(Interaction interaction) {
        var states = new ArrayList<>(interaction.getProviderStates());
        if (interaction.isAsynchronousMessage()) states.add(0, new ProviderState(ProviderStates.LISTENING));
        if (states.isEmpty()) states.add(new ProviderState(""));
        try {
            Map<String, Object> context = new HashMap<>();
            for (ProviderState state : states) {
                Answer values = stage.setUp(state.getName(), state.getParams());
                if (values.status() != 200) return List.of(values.text("message"));
                context.put("providerState", Bodies.JSON.convertValue(values.json(), MEMBERS));
            }
            var verifier = new ProviderVerifier();
            verifier.setReporters(List.of());
            return interaction.isAsynchronousMessage()
                    ? message(verifier, interaction, context)
                    : call(verifier, interaction, context);
        } finally {
            stage.tearDown();
        }
    }

    @Override
    public void close() throws IOException {
        try (stage) {
            http.close();
        }
    }

    private List<String> call(ProviderVerifier verifier, Interaction interaction, Map<String, Object> context) {
        URI url = stage.url();
        var provider = new ProviderInfo(SdkPact.PROVIDER, url.getScheme(), url.getHost(), url.getPort(), url.getPath());
        return failures(verifier.verifyResponseFromProvider(
                provider,
                interaction.asSynchronousRequestResponse(),
                interaction.getDescription(),
                new HashMap<>(),
                new ProviderClient(provider, info -> http),
                context,
                false));
    }

    /** The message is the first webhook of the pact's {@code type} that the relay delivered, with its headers as metadata. */
    private List<String> message(ProviderVerifier verifier, Interaction interaction, Map<String, Object> context) {
        V4Interaction.AsynchronousMessage expected =
                interaction.asV4Interaction().asAsynchronousMessage();
        var contents = expected.getContents();
        contents.setContents(expected.getGenerators()
                .applyBodyGenerators(
                        contents.getContents(), contents.getContentType(), context, GeneratorTestMode.Provider));
        String type =
                Bodies.JSON.readTree(expected.contentsAsBytes()).path("type").asString(interaction.getDescription());
        Answer delivered = stage.anonymous().post("", object("description", type));
        if (delivered.status() != 200) return List.of(delivered.text("message"));

        Map<String, Object> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        headers.putAll(
                Bodies.JSON.readValue(Base64.getDecoder().decode(delivered.header("Pact-Message-Metadata")), MEMBERS));
        Map<String, Object> metadata = new HashMap<>(headers);
        expected.getMetadata().keySet().stream()
                .filter(headers::containsKey)
                .forEach(name -> metadata.put(name, headers.get(name)));
        verifier.setResponseFactory(
                description -> new MessageAndMetadata(delivered.body().getBytes(UTF_8), metadata));
        return failures(verifier.verifyResponseByFactory(
                new ProviderInfo(SdkPact.PROVIDER),
                new ConsumerInfo("consumer"),
                expected,
                interaction.getDescription(),
                new HashMap<>(),
                false));
    }

    private static List<String> failures(VerificationResult result) {
        if (!(result instanceof VerificationResult.Failed failed)) return List.of();
        return Stream.concat(
                        Stream.of(failed.getDescription()),
                        failed.getFailures().values().stream()
                                .flatMap(List::stream)
                                .map(VerificationFailureType::description))
                .toList();
    }
}
