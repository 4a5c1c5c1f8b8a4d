package dev.handover.server.stage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import dev.handover.server.platform.Refusal;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;

/**
 * Plays one verifier's interactions in turn, each in a scene of its own. Pact does not say where an interaction begins,
 * and its teardown calls are optional, so a scene also ends with its request, its message, or a state that fails.
 */
final class Stage implements AutoCloseable {
    private static final Pattern BEARER = Pattern.compile("(?i)Bearer .*");
    private static final Pattern MEANT_TO_FAIL =
            Pattern.compile("(?i).*[-_. ](bad|invalid|expired|wrong)(token)?([-_. ].*)?");

    /** These describe one connection, and are not passed on in either direction. */
    private static final Pattern OF_THE_CONNECTION = Pattern.compile(
            "(?i)connection|content-length|date|expect|host|http2-settings|keep-alive|te|transfer-encoding|upgrade");

    private final Backstage backstage;
    private final Actor admin;
    private final StageReceiver receiver = new StageReceiver();
    private @Nullable Scene scene;

    Stage(Backstage backstage) {
        this.backstage = backstage;
        admin = new Actor(backstage, "admin", backstage.adminSecret());
        try {
            admin.patch("/v1/admin/clients/admin", Map.of("rateLimitPerSecond", 0));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Returns the scene's values, for the pact's generators. */
    synchronized Map<String, Object> setUp(List<NamedState> states) {
        Scene present = scene();
        for (NamedState state : states) {
            try {
                present.bringAbout(state);
            } catch (Refusal refusal) {
                tearDown();
                throw Refusal.invalid(
                        "state",
                        "\"%s\" could not be brought about: %s"
                                .formatted(
                                        state.name(),
                                        String.valueOf(refusal.getMessage()).replaceFirst("\\.$", "")));
            }
        }
        return present.values();
    }

    /** Makes the request as the scene's caller, with the pact's ids for the scene's, and back again in the answer. */
    synchronized ResponseEntity<byte[]> play(String method, String target, HttpHeaders headers, byte[] body) {
        Scene present = scene();
        try {
            PactIds ids = present.ids();
            HttpHeaders sent = passedOn(headers.headerSet(), ids::toReal);
            String authorization = requireNonNullElse(headers.getFirst(HttpHeaders.AUTHORIZATION), "");
            if (BEARER.matcher(authorization).matches()
                    && !MEANT_TO_FAIL.matcher(authorization).matches()) {
                present.caller().ifPresent(caller -> sent.setBearerAuth(caller.token()));
            }
            // Latin-1 gives each byte a character, so a body in any encoding, or none, comes through unharmed.
            HttpResponse<byte[]> answer = Actor.exchange(
                    backstage,
                    method,
                    ids.toReal(target),
                    sent,
                    ids.toReal(new String(body, ISO_8859_1)).getBytes(ISO_8859_1));
            return ResponseEntity.status(answer.statusCode())
                    .headers(passedOn(answer.headers().map().entrySet(), ids::toPacts))
                    .body(ids.toPacts(new String(answer.body(), ISO_8859_1)).getBytes(ISO_8859_1));
        } finally {
            tearDown();
        }
    }

    synchronized EventMessage message(String description) {
        try {
            return scene().message(description);
        } finally {
            tearDown();
        }
    }

    synchronized void tearDown() {
        Scene ended = scene;
        scene = null;
        if (ended != null) ended.end();
        receiver.forget();
    }

    @Override
    public void close() {
        try (receiver) {
            backstage.discard().run();
        }
    }

    private Scene scene() {
        if (scene == null) scene = new Scene(backstage, admin, receiver);
        return scene;
    }

    private static HttpHeaders passedOn(Iterable<Map.Entry<String, List<String>>> headers, UnaryOperator<String> ids) {
        var kept = new HttpHeaders();
        for (var header : headers) {
            if (!OF_THE_CONNECTION.matcher(header.getKey()).matches())
                kept.put(header.getKey(), header.getValue().stream().map(ids).toList());
        }
        return kept;
    }
}
