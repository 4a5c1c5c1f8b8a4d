package dev.handover.server.platform.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handover.api.model.ErrorCode;
import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Jobs;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Vault;
import dev.handover.server.platform.query.Pipeline;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.spec.Operation;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.web.util.ContentCachingResponseWrapper;
import tools.jackson.databind.cfg.JsonNodeFeature;

/** Remembers the first successful answer for each {@code Idempotency-Key}, encrypted since it may hold a secret. */
@Component
final class IdempotencyStore {
    private static final Duration KEPT = Duration.ofHours(24);
    private static final String PURPOSE = "idempotent answer";
    private static final List<String> KEPT_HEADERS =
            List.of(HttpHeaders.CONTENT_TYPE, HttpHeaders.LOCATION, HttpHeaders.ETAG);
    private static final int PRUNE_BATCH = 5000;

    /** Hashes of whose key it is and for what route, and of the body that came with it. */
    record HashedKey(UUID id, UUID fingerprint) {}

    record FirstAnswer(int status, Map<String, String> headers, String body) {
        void replay(HttpServletResponse response) throws IOException {
            response.setStatus(status);
            headers.forEach(response::setHeader);
            response.setHeader("Idempotent-Replayed", "true");
            response.getOutputStream().write(body.getBytes(UTF_8));
        }
    }

    private final Pipeline pipeline;
    private final JdbcClient jdbc;
    private final Vault vault;
    private final Clock clock;
    private final byte[] hashKey;

    IdempotencyStore(Pipeline pipeline, JdbcClient jdbc, Vault vault, Clock clock, Jobs jobs) {
        this.pipeline = pipeline;
        this.jdbc = jdbc;
        this.vault = vault;
        this.clock = clock;
        this.hashKey = vault.serviceSecret("idempotency hash key");
        jobs.drainEvery(Duration.ofMinutes(1), "prune idempotency keys", this::prune);
    }

    @Nullable
    HashedKey of(Operation operation, String keyId, CheckedRequest request) {
        String sent = request.getHeader("Idempotency-Key");
        if (sent == null || !operation.isIdempotent()) return null;
        String body = request.body().length == 0
                ? "{}"
                : Json.MAPPER
                        .writer()
                        .with(JsonNodeFeature.WRITE_PROPERTIES_SORTED)
                        .writeValueAsString(Json.MAPPER.readTree(request.body()));
        return new HashedKey(hash(keyId, request.getMethod(), request.getRequestURI(), sent), hash(body));
    }

    /** The answer is false if another request has the key. It waits for a twin that is about to commit. */
    BooleanSupplier record(HashedKey key, ContentCachingResponseWrapper response) {
        var headers = new HashMap<String, String>();
        for (String name : KEPT_HEADERS) {
            String value = response.getHeader(name);
            if (value != null) headers.put(name, value);
        }
        var answer =
                new FirstAnswer(response.getStatus(), headers, new String(response.getContentAsByteArray(), UTF_8));
        var now = OffsetDateTime.now(clock);
        var taken = pipeline.later(
                """
                        insert into idempotency_key (id, fingerprint, answer, expires_at)
                        values (:id, :fingerprint, :answer, :expiresAt)
                        on conflict (id) do update
                        set fingerprint = excluded.fingerprint, answer = excluded.answer, expires_at = excluded.expires_at
                        where idempotency_key.expires_at <= :now
                        returning true""",
                Map.of(
                        "id",
                        key.id(),
                        "fingerprint",
                        key.fingerprint(),
                        "answer",
                        vault.seal(PURPOSE, Json.MAPPER.writeValueAsBytes(answer)),
                        "expiresAt",
                        now.plus(KEPT),
                        "now",
                        now),
                (row, n) -> true);
        return () -> !taken.get().isEmpty();
    }

    Optional<FirstAnswer> firstAnswer(HashedKey key) {
        return jdbc.sql("select fingerprint, answer from idempotency_key where id = :id and expires_at > :now")
                .param("id", key.id())
                .param("now", OffsetDateTime.now(clock))
                .query((row, n) -> {
                    if (!key.fingerprint().equals(Rows.uuid(row, "fingerprint"))) {
                        throw new Refusal(
                                ErrorCode.IDEMPOTENCY_KEY_REUSED,
                                "This Idempotency-Key was used with another body. Use a new key for a new request.");
                    }
                    return Json.MAPPER.readValue(vault.open(PURPOSE, row.getBytes("answer")), FirstAnswer.class);
                })
                .optional();
    }

    private boolean prune() {
        return jdbc.sql("""
                        delete from idempotency_key where id in (
                            select id from idempotency_key where expires_at <= :now limit :batch for update skip locked)""")
                        .param("now", OffsetDateTime.now(clock))
                        .param("batch", PRUNE_BATCH)
                        .update()
                == PRUNE_BATCH;
    }

    private UUID hash(String... parts) {
        var bytes = ByteBuffer.wrap(Crypto.hmac(hashKey, parts));
        return new UUID(bytes.getLong(), bytes.getLong());
    }
}
