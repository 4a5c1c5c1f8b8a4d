package dev.handover.spec.lint;

import static dev.handover.spec.Edit.append;
import static dev.handover.spec.Edit.move;
import static dev.handover.spec.Edit.remove;
import static dev.handover.spec.Edit.set;

import dev.handover.spec.Node;
import dev.handover.spec.Operation;
import dev.handover.spec.Spec;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Each error code has a response, under the status that schemas/errors.yaml gives it. */
class ErrorCodesTest extends LintRule {
    @Override
    void check(Spec spec, Findings findings) {
        Set<String> declared = new HashSet<>();
        for (Operation operation : spec.operations()) {
            for (Node response : operation.responses()) {
                findings.require(response.name().matches("[2-5]\\d\\d"), response, "is not one exact status");
                boolean standardsOwn = operation.followsStandard()
                        && !response.resolved().get("content").has("application/problem+json");
                if (response.name().matches("[45]..") && !standardsOwn) {
                    declared.addAll(codesOf(response, findings));
                }
            }
        }
        spec.openApi()
                .get("x-server-responses")
                .children()
                .forEach(response -> declared.addAll(codesOf(response, findings)));

        Node catalog = spec.errorCodes();
        List<String> listed = catalog.parent().texts("enum");
        listed.forEach(code -> findings.require(catalog.has(code), catalog, "lacks " + code));
        for (Node code : catalog.children()) {
            findings.require(listed.contains(code.name()), code, "is not in the enum");
            findings.require(declared.contains(code.name()), code, "is in no response");
        }
    }

    private static List<String> codesOf(Node written, Findings findings) {
        Node response = written.resolved();
        Node body = response.get("content").get("application/problem+json").get("schema");
        findings.require(body.location().equals("schemas/errors.yaml#/Problem"), written, "is not a Problem");
        List<String> codes = response.texts("x-error-codes");
        findings.require(!codes.isEmpty(), written, "has no x-error-codes");
        for (String code : codes) {
            String status = written.spec().errorCodes().get(code).text("status");
            findings.require(
                    status.equals(written.name()),
                    written,
                    status.isEmpty() ? "lists the unknown code " + code : "lists " + code + ", a " + status);
            // Generated clients and /docs show the description, and not the extension.
            findings.require(
                    response.text("description").contains("`" + code + "`"), written, "does not describe " + code);
        }
        return codes;
    }

    @Override
    List<BadSample> badSamples() {
        String conflict = CREATE + "/responses/409";
        return List.of(
                new BadSample("has no x-error-codes", remove(conflict + "/x-error-codes")),
                new BadSample("lists STALE_ETAG, a 412", append(conflict + "/x-error-codes", "STALE_ETAG")),
                new BadSample("unknown code TOO_LATE", append(conflict + "/x-error-codes", "TOO_LATE")),
                new BadSample("does not describe DUPLICATE_KEY", set(conflict + "/description", "A conflict.")),
                new BadSample("is not a Problem", remove(conflict + "/content")),
                new BadSample("not one exact status", move(conflict, CREATE + "/responses/default")),
                new BadSample("POOL_FANOUT_FAILURE: is in no response", remove(CREATE + "/responses/503")),
                new BadSample("lacks TOO_LATE", append("schemas/errors.yaml#/ErrorCode/enum", "TOO_LATE")),
                new BadSample("is not in the enum", remove("schemas/errors.yaml#/ErrorCode/enum/0")));
    }
}
