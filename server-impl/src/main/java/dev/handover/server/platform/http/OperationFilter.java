package dev.handover.server.platform.http;

import static java.util.Objects.requireNonNull;

import dev.handover.server.platform.Json;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.Transactions;
import dev.handover.server.platform.spec.Contract;
import dev.handover.server.platform.spec.Operation;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.RequestPath;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.util.ContentCachingResponseWrapper;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Applies the spec's rules to each of its operations, so that no controller can forget one. */
@Component
@Order(0)
final class OperationFilter extends OncePerRequestFilter {
    static final String ADMITTED = OperationFilter.class.getName();
    /** Fewer than the server has threads, so that some are always free to turn callers away. */
    private static final int MAX_IN_FLIGHT = 128;

    /** Room for the files being served, in shares of which the largest file takes {@link #SHARES_OF_A_FILE}. */
    private static final int UPLOAD_SHARES = 24;

    private static final int SHARES_OF_A_FILE = 8;

    /** The statuses that judge a request, rather than find it malformed or the server busy. */
    private static final Set<Integer> REFUSALS = Set.of(403, 404, 409);

    private static final Logger LOG = LoggerFactory.getLogger("dev.handover.requests");

    private final Auditor auditor;
    private final Semaphore inFlight = new Semaphore(MAX_IN_FLIGHT);
    private final Semaphore uploads = new Semaphore(UPLOAD_SHARES);
    private final Gatekeeper gatekeeper;
    private final RequestValidator validator;
    private final Transactions transactions;
    private final IdempotencyStore idempotency;
    private final MeterRegistry meters;
    private final String pathPrefix;

    OperationFilter(
            Auditor auditor,
            Gatekeeper gatekeeper,
            RequestValidator validator,
            Transactions transactions,
            IdempotencyStore idempotency,
            MeterRegistry meters,
            Settings settings) {
        this.auditor = auditor;
        this.gatekeeper = gatekeeper;
        this.validator = validator;
        this.transactions = transactions;
        this.idempotency = idempotency;
        this.meters = meters;
        this.pathPrefix = settings.publicUrl().getRawPath();
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        var path = RequestPath.parse(request.getRequestURI(), "");
        Operation operation = Contract.INSTANCE.find(request.getMethod(), path).orElse(null);
        if (operation == null) {
            chain.doFilter(request, response);
            return;
        }
        var timer = Timer.start(meters);
        var answer = new ContentCachingResponseWrapper(response);
        try {
            if (operation.takesAFile()) serveUpload(operation, path, request, answer, chain);
            else serve(operation, path, request, answer, chain);
        } catch (RuntimeException | ServletException e) {
            clear(answer);
            Problems.write(Problems.refusalFor(e), answer);
        }
        if (!answer.containsHeader(HttpHeaders.CACHE_CONTROL)) answer.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        String location = answer.getHeader(HttpHeaders.LOCATION);
        // A proxy takes the prefix off on the way in, and the caller needs it to come back.
        if (location != null) answer.setHeader(HttpHeaders.LOCATION, pathPrefix + location);
        int status = answer.getStatus();
        long nanos = timer.stop(
                meters.timer("handover.requests", "operation", operation.id(), "status", String.valueOf(status)));
        LOG.info("{} answered {} in {} ms", operation.id(), status, nanos / 1_000_000);
        answer.copyBodyToResponse();
    }

    private void serve(
            Operation operation,
            RequestPath path,
            HttpServletRequest request,
            ContentCachingResponseWrapper answer,
            FilterChain chain)
            throws ServletException, IOException {
        // The body is read first, so that a slow sender holds no place among those being served.
        byte[] body = RequestBodies.read(request);
        // A probe must not mistake a busy server for a dead one.
        int places = operation.id().equals("getLiveness") ? 0 : 1;
        if (!inFlight.tryAcquire(places)) throw Problems.unavailable("The server is overloaded.");
        try {
            String keyId = admit(operation, request);
            CheckedRequest checked = validator.check(operation, path, request, body);
            execute(operation, checked, idempotency.of(operation, keyId, checked), answer, chain);
            if (operation.isOpen() && answer.getStatus() < 300) gatekeeper.strangerSucceeded(request, operation);
        } finally {
            inFlight.release(places);
        }
    }

    /** Returns the id of the caller's key, which is empty on an open route. */
    private String admit(Operation operation, HttpServletRequest request) {
        if (!operation.isOpen()) return gatekeeper.admit(request, operation);
        gatekeeper.admitStranger(request, operation);
        return "";
    }

    /** A file takes much memory, so it is read only from a known caller, and only while there is room for it. */
    private void serveUpload(
            Operation operation,
            RequestPath path,
            HttpServletRequest request,
            ContentCachingResponseWrapper answer,
            FilterChain chain)
            throws ServletException, IOException {
        admit(operation, request);
        int most = operation.maxFileBytes();
        long length = request.getContentLengthLong();
        int shares = length < 0 || length >= most ? SHARES_OF_A_FILE : (int) (length * SHARES_OF_A_FILE / most) + 1;
        if (!uploads.tryAcquire(shares)) throw Problems.unavailable("The server is busy with other files.");
        try {
            byte[] file = RequestBodies.readFile(request, most);
            execute(operation, validator.check(operation, path, request, file), null, answer, chain);
        } finally {
            uploads.release(shares);
        }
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
        request.setAttribute(ADMITTED, operation.id());
        boolean audited = operation.isAudited()
                && operation.readOnlyFlags().stream().noneMatch(flag -> "true".equals(request.getParameter(flag)));
        try (var transaction = transactions.beginRequest()) {
            chain.doFilter(request, answer);
            boolean succeeded = answer.getStatus() < 300;
            boolean keeps = succeeded
                    ? key == null || transactions.write(() -> idempotency.record(key, answer))
                    : answer.getStatus() != 500 && transaction.hasWork();
            if (keeps && audited) transactions.run(() -> auditor.changed(call(operation, request, answer)));
            if (keeps) transaction.commit();
            if (keeps && succeeded) return;
        }
        // A caller who may not make the request must not be handed its answer either.
        if (key != null && answer.getStatus() != 403) {
            var first = idempotency.firstAnswer(key);
            if (first.isPresent()) {
                clear(answer);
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

    private static void clear(ContentCachingResponseWrapper answer) {
        var kept = new HashMap<String, String>();
        for (String name : List.of(
                Correlation.HEADER,
                "X-Content-Type-Options",
                HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN,
                HttpHeaders.ACCESS_CONTROL_EXPOSE_HEADERS)) {
            if (answer.containsHeader(name)) kept.put(name, answer.getHeader(name));
        }
        answer.reset();
        kept.forEach(answer::setHeader);
    }
}
