package dev.handover.server.platform.spec;

import java.util.List;
import org.springframework.web.util.pattern.PathPattern;
import tools.jackson.databind.JsonNode;

/** One operation of the OpenAPI document. */
public record Operation(String id, String method, PathPattern path, JsonNode definition) {
    public boolean isOpen() {
        return definition.get("security").isEmpty();
    }

    /** Any one of these will do. None means that any token will, but for one that only reads metrics. */
    public List<String> scopes() {
        return definition
                .get("security")
                .valueStream()
                .flatMap(alternative -> alternative.path("oauth2").valueStream())
                .map(JsonNode::asString)
                .toList();
    }

    /** Whether OAuth or OpenID4VC, rather than this API, sets its rules for input and errors. */
    public boolean followsOtherStandard() {
        return definition.has("x-standard");
    }

    /** Whether a success changes something in a caller's name. */
    public boolean isAudited() {
        return !isOpen() && !method.equals("GET") && !definition.has("x-read-only");
    }

    /** The flags by which a request asks to change nothing. */
    public List<String> readOnlyFlags() {
        return definition
                .path("parameters")
                .valueStream()
                .filter(parameter -> parameter.has("x-read-only"))
                .map(parameter -> parameter.get("name").asString())
                .toList();
    }

    public boolean auditsRefusals() {
        return definition.has("x-audit-refusals");
    }

    /** Members of a request whose values stay out of the audit, since they must be erasable. */
    public List<String> auditOmits() {
        return definition
                .path("x-audit-omits")
                .valueStream()
                .map(JsonNode::asString)
                .toList();
    }

    public boolean isIdempotent() {
        return definition
                .path("parameters")
                .valueStream()
                .anyMatch(parameter -> parameter.get("name").asString().equals("Idempotency-Key"));
    }

    /** The request body's schemas, by media type. */
    public JsonNode content() {
        return definition.path("requestBody").path("content");
    }

    public boolean needsBody() {
        return definition.path("requestBody").path("required").asBoolean(false);
    }

    /** The most bytes that its body may have if that is a file, and otherwise zero. */
    public int maxFileBytes() {
        return definition.path("requestBody").path("x-max-bytes").asInt(0);
    }

    public boolean takesAFile() {
        return maxFileBytes() > 0;
    }

    public boolean isMerge() {
        return content().has("application/merge-patch+json");
    }

    public boolean isForManagers() {
        return definition.has("x-managers-only");
    }

    /** Whether a paired tablet may call it without naming its facility. */
    public boolean suitsAnyFacility() {
        return definition.has("x-any-facility");
    }

    /** How the limit on an open route differs from the usual one. */
    public JsonNode callerLimit() {
        return definition.path("x-caller-limit");
    }
}
