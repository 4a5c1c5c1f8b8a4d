package dev.handover.spec.lint;

import static dev.handover.spec.Edit.append;
import static dev.handover.spec.Edit.remove;
import static dev.handover.spec.Edit.set;

import dev.handover.spec.Node;
import dev.handover.spec.Operation;
import dev.handover.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** An operation declares the errors that the server's pipeline can give before the operation's own code runs. */
class CommonErrorsTest extends LintRule {
    @Override
    void check(Spec spec, Findings findings) {
        for (Operation operation : spec.operations()) {
            Set<String> declared = operation.responses().stream()
                    .flatMap(response -> response.resolved().texts("x-error-codes").stream())
                    .collect(Collectors.toSet());
            possibleIn(operation)
                    .forEach(code -> findings.require(declared.contains(code), operation.node(), "can answer " + code));
        }
    }

    private static List<String> possibleIn(Operation operation) {
        List<String> codes = new ArrayList<>();
        boolean hasBody = operation.node().has("requestBody");
        if (hasBody) {
            codes.add("PAYLOAD_TOO_LARGE");
        }
        if (!operation.node().get("x-caller-limit").text("counts").equals("nothing")) {
            codes.add("RATE_LIMIT_EXCEEDED");
        }
        if (operation.node().has("x-managers-only")) {
            codes.add("MANAGER_REQUIRED");
        }
        if (operation.followsStandard()) {
            return codes;
        }
        codes.add("VALIDATION_ERROR");
        if (hasBody) {
            codes.add("UNSUPPORTED_MEDIA_TYPE");
        }
        List<Node> ways = operation.node().get("security").children();
        if (!ways.isEmpty()) {
            codes.addAll(List.of("UNAUTHENTICATED", "INSUFFICIENT_SCOPE", "SERVICE_UNAVAILABLE"));
        }
        for (Node parameter : operation.parameters()) {
            switch (parameter.text("name")) {
                case "Idempotency-Key" -> codes.add("IDEMPOTENCY_KEY_REUSED");
                case "If-Match" -> codes.add("STALE_ETAG");
                default -> {}
            }
        }
        return codes;
    }

    @Override
    List<BadSample> badSamples() {
        return List.of(
                new BadSample("can answer VALIDATION_ERROR", remove(READ + "/responses/400")),
                new BadSample("can answer UNAUTHENTICATED", remove(READ + "/responses/401")),
                new BadSample("can answer INSUFFICIENT_SCOPE", remove(READ + "/responses/403")),
                new BadSample("can answer RATE_LIMIT_EXCEEDED", remove("paths/access.yaml#/token/post/responses/429")),
                new BadSample("can answer MANAGER_REQUIRED", set(READ + "/x-managers-only", "true")),
                new BadSample("can answer PAYLOAD_TOO_LARGE", remove(CREATE + "/responses/413")),
                new BadSample("can answer IDEMPOTENCY_KEY_REUSED", remove(CREATE + "/responses/422")),
                new BadSample("can answer STALE_ETAG", append(READ + "/parameters", "$ref: common.yaml#/IfMatch")));
    }
}
