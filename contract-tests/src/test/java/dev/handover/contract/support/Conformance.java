package dev.handover.contract.support;

import static java.util.Objects.requireNonNullElse;

import dev.handover.server.event.Event;
import dev.handover.server.event.EventSink;
import dev.handover.server.platform.spec.Contract;
import dev.handover.server.platform.spec.Operation;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.MediaType;
import org.springframework.http.server.RequestPath;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.util.ContentCachingResponseWrapper;
import tools.jackson.databind.JsonNode;

/** Sits in a {@link TestServer}, checks each response and event against the spec, and records what it has seen. */
@Order(Ordered.HIGHEST_PRECEDENCE + 1)
public final class Conformance extends OncePerRequestFilter implements EventSink {
    /** The operations that have succeeded in this JVM. */
    public static final Set<String> OPERATIONS = ConcurrentHashMap.newKeySet();

    public static final Set<String> ERROR_CODES = ConcurrentHashMap.newKeySet();
    public static final Set<String> EVENT_TYPES = ConcurrentHashMap.newKeySet();

    private static final Queue<String> FAULTS = new ConcurrentLinkedQueue<>();

    /** The breaches of the spec since the last call. A test that provokes one on purpose takes it from here. */
    public static List<String> takeFaults() {
        var taken = new ArrayList<String>();
        for (String fault = FAULTS.poll(); fault != null; fault = FAULTS.poll()) taken.add(fault);
        return taken;
    }

    @Override
    public Consumer<List<Event>> readyFor(List<String> clientIds) {
        return this::check;
    }

    private void check(List<Event> events) {
        for (Event event : events) {
            if (!event.isSample()) EVENT_TYPES.add(event.type());
            SpecSchemas.faultsOfEvent(Bodies.JSON.readTree(event.body()))
                    .forEach(fault -> FAULTS.add(event.type() + ": " + fault));
        }
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        var answer = new ContentCachingResponseWrapper(response);
        chain.doFilter(request, answer);
        String type = requireNonNullElse(answer.getContentType(), "").replaceFirst(";.*", "");
        JsonNode body = type.endsWith("json")
                ? Bodies.JSON.readTree(answer.getContentAsByteArray())
                : Bodies.JSON.missingNode();
        if (type.equals(MediaType.APPLICATION_PROBLEM_JSON_VALUE))
            ERROR_CODES.add(body.path("code").asString());
        Contract.INSTANCE
                .find(request.getMethod(), RequestPath.parse(request.getRequestURI(), ""))
                .ifPresent(operation -> {
                    if (answer.getStatus() < 300) OPERATIONS.add(operation.id());
                    faults(operation, answer, type, body)
                            .forEach(fault ->
                                    FAULTS.add(operation.id() + " answered " + answer.getStatus() + ": " + fault));
                });
        answer.copyBodyToResponse();
    }

    private static List<String> faults(
            Operation operation, ContentCachingResponseWrapper answer, String type, JsonNode body) {
        JsonNode declared = operation.definition().at("/responses/" + answer.getStatus());
        if (declared.isMissingNode() || answer.getStatus() == 500)
            return List.of("the status is not declared: " + body);
        if (!declared.has("content")) return answer.getContentSize() == 0 ? List.of() : List.of("no body is declared");
        if (!declared.get("content").has(type)) return List.of("the content type \"" + type + "\" is not declared");
        if (body.isMissingNode()) return List.of();
        var faults = new ArrayList<>(
                SpecSchemas.faultsOf(body, declared.get("content").get(type).get("schema")));
        if (body.has("code") && declared.path("x-error-codes").valueStream().noneMatch(body.get("code")::equals)) {
            faults.add("the code " + body.get("code") + " is not declared");
        }
        if (type.equals(MediaType.APPLICATION_PROBLEM_JSON_VALUE)) faults.addAll(membersWithoutExample(body));
        for (String header : List.of("ETag", "Location", "Idempotent-Replayed")) {
            if (answer.containsHeader(header) && !declared.path("headers").has(header))
                faults.add("the header " + header + " is not declared");
        }
        return faults;
    }

    private static List<String> membersWithoutExample(JsonNode problem) {
        JsonNode schemas = Contract.INSTANCE.openApi().at("/components/schemas");
        String code = problem.path("code").asString();
        var members = new ArrayList<>(problem.propertyNames());
        schemas.at("/Problem/required").forEach(always -> members.remove(always.asString()));
        // A load adds this to whatever code its first refused vehicle has.
        members.remove("vehicles");
        members.removeAll(schemas.at("/ErrorCode/x-codes/" + code + "/example").propertyNames());
        return members.stream()
                .map(member -> "the example of " + code + " in schemas/errors.yaml lacks " + member)
                .toList();
    }
}
