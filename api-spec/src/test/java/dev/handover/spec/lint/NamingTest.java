package dev.handover.spec.lint;

import static dev.handover.spec.Edit.move;
import static dev.handover.spec.Edit.set;

import dev.handover.spec.Node;
import dev.handover.spec.Operation;
import dev.handover.spec.Spec;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Names have one form for each kind of thing, and those that become code are unique. */
class NamingTest extends LintRule {
    private static final String CAMEL = "[a-z][a-zA-Z0-9]*";
    private static final String PASCAL = "[A-Z][a-zA-Z0-9]*";
    private static final String PATH = "(/(\\.?[a-z0-9]+([-.][a-z0-9]+)*|\\{" + CAMEL + "}))+";

    @Override
    void check(Spec spec, Findings findings) {

        for (Operation operation : spec.operations()) {
            String id = operation.node().text("operationId");
            findings.require(id.matches(CAMEL), operation.node(), "needs a camelCase operationId");

            if (!operation.followsStandard()) {
                checkRoute(operation, findings);
            }
        }
        checkSchemas(spec, findings);
        Set<String> types = new HashSet<>();
        for (Node event : spec.events()) {
            String type = event.text("name");
            findings.require(type.matches("[a-z]+(\\.[a-z]+)+"), event, "needs a dotted lower-case name");
            findings.require(types.add(type), event, "repeats the event type " + type);
        }
        for (Node code : spec.errorCodes().children()) {
            findings.require(code.name().matches("[A-Z]+(_[A-Z]+)*"), code, "is not UPPER_SNAKE_CASE");
        }
    }

    private static void checkRoute(Operation operation, Findings findings) {
        findings.require(operation.path().matches(PATH), operation.node(), "needs a kebab-case path");
        for (Node parameter : operation.parameters()) {
            boolean header = parameter.text("in").equals("header");
            findings.require(
                    parameter.text("name").matches(header ? PASCAL + "(-" + PASCAL + ")*" : CAMEL),
                    parameter,
                    header ? "needs a Hyphenated-Pascal-Case name" : "needs a camelCase name");
        }
    }

    private static void checkSchemas(Spec spec, Findings findings) {
        Set<String> names = new HashSet<>();
        for (Node schema : spec.namedSchemas()) {
            findings.require(schema.name().matches(PASCAL), schema, "is not PascalCase");
            findings.require(names.add(schema.name()), schema, "repeats a schema name");
        }
        for (Node schema : OwnSchemas.of(spec)) {
            for (Node field : schema.child("properties").children()) {
                // A leading underscore marks what the sender adds to an event, such as _platform.
                findings.require(field.name().matches("_?" + CAMEL), field, "is not camelCase");
            }
        }
    }

    @Override
    List<BadSample> badSamples() {
        return List.of(
                new BadSample("camelCase operationId", set(CREATE + "/operationId", "create_authorization")),
                new BadSample(
                        "kebab-case path", move("openapi.yaml#/paths/~1v1~1me", "openapi.yaml#/paths/~1v1~1whoAmI")),
                new BadSample("camelCase name", set("paths/common.yaml#/NextToken/name", "next_token")),
                new BadSample("Hyphenated-Pascal-Case", set("paths/common.yaml#/IfMatch/name", "if_match")),
                new BadSample("not PascalCase", set("schemas/sites.yaml#/site_kind", "{type: string}")),
                new BadSample("repeats a schema name", set("schemas/sites.yaml#/Authorization", "{type: object}")),
                new BadSample(
                        "not camelCase", move(PERMIT + "/properties/makeModel", PERMIT + "/properties/make_model")),
                new BadSample("dotted lower-case", set(EVENT + "/name", "AuthorizationCreated")),
                new BadSample("repeats the event type", set(EVENT + "/name", "custody.vehicle.released")),
                new BadSample("UPPER_SNAKE_CASE", set("schemas/errors.yaml#/ErrorCode/x-codes/tooLate", "{}")));
    }
}
