package dev.handover.server.stage;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handover.server.access.Caller;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.http.Gatekeeper;
import dev.handover.server.platform.http.IncomingBody;
import dev.handover.server.platform.spec.Contract;
import dev.handover.server.platform.spec.Operation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.util.Base64;
import java.util.Collections;
import java.util.Map;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.PathContainer;
import org.springframework.http.server.RequestPath;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** The routes that Pact's verifiers call. Their shapes are Pact's, and only a sandbox has them, so the spec does not. */
@RestController
@RequestMapping(Stages.PATH)
class StageController {
    private static final String STATES = "/provider-states";

    /** Whoever may ask who they are may open a stage. */
    private static final Operation SIGNED_IN =
            Contract.INSTANCE.find("GET", PathContainer.parsePath("/v1/me")).orElseThrow();

    private final Stages stages;
    private final Gatekeeper gatekeeper;

    StageController(Stages stages, Gatekeeper gatekeeper) {
        this.stages = stages;
        this.gatekeeper = gatekeeper;
    }

    @PostMapping
    ResponseEntity<Map<String, String>> openStage(HttpServletRequest request) {
        gatekeeper.admit(request, SIGNED_IN);
        URI url = stages.open(Caller.current().clientId());
        return ResponseEntity.created(url)
                .cacheControl(CacheControl.noStore())
                .body(Map.of("url", url.toString(), "providerStatesUrl", url + STATES));
    }

    @DeleteMapping("/{key}")
    ResponseEntity<Void> closeStage(@PathVariable String key) {
        stages.close(key);
        return ResponseEntity.noContent().build();
    }

    @PostMapping("/{key}" + STATES)
    Map<String, Object> changeState(@PathVariable String key, HttpServletRequest request) throws IOException {
        Stage stage = stages.get(key);
        JsonNode change = json(request);
        if (change.path("action").asString("").equals("teardown")) {
            stage.tearDown();
            return Map.of();
        }
        JsonNode state = change.path("state");
        if (!state.isString() && !state.isNull())
            throw Refusal.invalid("state", "must be the name of a provider state");
        JsonNode parameters = change.path("params");
        if (!parameters.isObject() && change.hasNonNull("params")) throw Refusal.invalid("params", "must be an object");
        return stage.setUp(NamedState.allIn(state.isNull() ? "" : state.asString(), parameters));
    }

    /** A verifier asks for a message at the provider's base URL. */
    @PostMapping({"/{key}", "/{key}/"})
    ResponseEntity<byte[]> produceMessage(@PathVariable String key, HttpServletRequest request) throws IOException {
        Stage stage = stages.get(key);
        EventMessage message = stage.message(json(request).path("description").asString(""));
        String metadata = Json.MAPPER.writeValueAsString(message.metadata());
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_JSON)
                .header("Pact-Message-Metadata", Base64.getEncoder().encodeToString(metadata.getBytes(UTF_8)))
                .body(message.body().getBytes(UTF_8));
    }

    @RequestMapping("/{key}/**")
    void playRequest(@PathVariable String key, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Stage stage = stages.get(key);
        // The first three segments, each after its slash, are the stage's.
        String path = RequestPath.parse(request.getRequestURI(), request.getContextPath())
                .pathWithinApplication()
                .subPath(6)
                .value();
        var headers = new HttpHeaders();
        for (String name : Collections.list(request.getHeaderNames()))
            headers.put(name, Collections.list(request.getHeaders(name)));
        String query = request.getQueryString();

        ResponseEntity<byte[]> answer = stage.play(
                request.getMethod(), query == null ? path : path + "?" + query, headers, IncomingBody.of(request));

        response.setStatus(answer.getStatusCode().value());
        answer.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
        if (answer.getBody() != null) response.getOutputStream().write(answer.getBody());
    }

    private static JsonNode json(HttpServletRequest request) {
        try {
            return Json.MAPPER.readTree(IncomingBody.of(request));
        } catch (JacksonException e) {
            throw Refusal.invalid("body", "is not valid JSON");
        }
    }
}
