package dev.handover.server.platform.http;

import static java.util.Objects.requireNonNull;

import dev.handover.server.platform.Json;
import dev.handover.server.platform.Transactions;
import dev.handover.server.platform.spec.Operation;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.RequestPath;
import org.springframework.stereotype.Component;
import org.springframework.web.util.ContentCachingResponseWrapper;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Runs a checked request in one transaction, with its idempotency record and its audit entry. */
@Component
final class Execution {
    static final String ADMITTED = Execution.class.getName();

    /** The statuses that judge a request, rather than find it malformed or the server busy. */
    private static final Set<Integer> REFUSALS = Set.of(403, 404, 409);

    private final Auditor auditor;
    private final Transactions transactions;
    private final IdempotencyStore idempotency;

    Execution(Auditor auditor, Transactions transactions, IdempotencyStore idempotency) {
        this.auditor = auditor;
        this.transactions = transactions;
        this.idempotency = idempotency;
    }

    /** @param keyId the id of the caller's key, which is empty on an open route */
    void run(
            Operation operation,
            String keyId,
            CheckedRequest request,
            ContentCachingResponseWrapper answer,
            FilterChain chain)
            throws ServletException, IOException {
        execute(
                operation,
                request,
                operation.takesAFile() ? null : idempotency.of(operation, keyId, request),
                answer,
                chain);
    }

    /**
     * A repeated request is not looked for first. It runs, and is then either refused or finds its key taken and is
     * rolled back. Either way it gets the first answer, and the usual case costs a single statement.
     */
    private void execute(
            Operation operation,
            CheckedRequest request,
            IdempotencyStore.@Nullable HashedKey key,
            ContentCachingResponseWrapper answer,
            FilterChain chain)
            throws ServletException, IOException {
        request.setAttribute(ADMITTED, operation);
        boolean audited = operation.isAudited()
                && operation.readOnlyFlags().stream().noneMatch(flag -> "true".equals(request.getParameter(flag)));
        try (var transaction = transactions.beginRequest()) {
            chain.doFilter(request, answer);
            boolean succeeded = answer.getStatus() < 300;
            BooleanSupplier isFirst =
                    succeeded && key != null ? transactions.write(() -> idempotency.record(key, answer)) : () -> true;
            boolean keeps = succeeded || (answer.getStatus() != 500 && transaction.hasWork());
            if (keeps && audited) transactions.run(() -> auditor.changed(call(operation, request, answer)));
            if (keeps && transaction.commitIf(isFirst) && succeeded) return;
        }
        // A caller who may not make the request must not be handed its answer either.
        if (key != null && answer.getStatus() != 403) {
            var first = idempotency.firstAnswer(key);
            if (first.isPresent()) {
                Problems.clear(answer);
                first.get().replay(answer);
            } else if (answer.getStatus() < 300) {
                throw Problems.unavailable("The Idempotency-Key expired during the request.");
            }
        }
        if (operation.auditsRefusals() && REFUSALS.contains(answer.getStatus()))
            transactions.run(() -> auditor.refused(call(operation, request, answer)));
    }

    private static Auditor.Served call(
            Operation operation, CheckedRequest request, ContentCachingResponseWrapper answer) {
        ObjectNode named = !operation.takesAFile() && Json.MAPPER.readTree(request.body()) instanceof ObjectNode body
                ? body
                : Json.MAPPER.createObjectNode();
        request.getParameterMap().forEach((name, values) -> named.put(name, values[0]));
        requireNonNull(operation.path().matchAndExtract(RequestPath.parse(request.getRequestURI(), "")))
                .getUriVariables()
                .forEach(named::put);
        return new Auditor.Served(operation, named, withoutRecords(answer.getContentInputStream()));
    }

    /** An answer's members, but for the objects in its lists, of which there may be many thousands. */
    private static JsonNode withoutRecords(InputStream answer) {
        ObjectNode members = Json.MAPPER.createObjectNode();
        try (JsonParser parser = Json.MAPPER.createParser(answer)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) return members;
            for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                if (parser.nextToken() != JsonToken.START_ARRAY) {
                    members.set(name, parser.<JsonNode>readValueAsTree());
                    continue;
                }
                ArrayNode values = members.putArray(name);
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    if (parser.currentToken().isScalarValue()) values.add(parser.<JsonNode>readValueAsTree());
                    else parser.skipChildren();
                }
            }
        }
        return members;
    }
}
