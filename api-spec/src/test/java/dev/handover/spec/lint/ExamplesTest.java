package dev.handover.spec.lint;

import static dev.handover.spec.Edit.remove;
import static dev.handover.spec.Edit.set;

import dev.handover.spec.Node;
import dev.handover.spec.Spec;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The examples of schemas and of error codes are valid, and each member that an error can have is shown by some code. */
class ExamplesTest extends LintRule {
    private static final String PROBLEM = "schemas/errors.yaml#/Problem";

    @Override
    void check(Spec spec, Findings findings) {
        var examples = new ExampleCheck(spec, findings);
        for (Node schema : spec.schemas()) {
            if (schema.has("example")) {
                examples.validate(schema.child("example"), schema);
            }
        }

        Node members = spec.at(PROBLEM).get("properties");
        Set<String> shown = new HashSet<>(spec.at(PROBLEM).texts("required"));
        // A load adds this to whatever code its first refused vehicle has, so it is no code's own.
        shown.add("vehicles");
        for (Node code : spec.errorCodes().children()) {
            for (Node member : code.get("example").children()) {
                shown.add(member.name());
                Node value = member.has("x-answer-of")
                        ? StoryTest.answers().get(member.text("x-answer-of")).get("body")
                        : member;
                findings.require(members.has(member.name()), member, "is not a member of Problem");
                findings.require(value.exists(), member, "names no recorded step of the story");
                if (members.has(member.name()) && value.exists()) {
                    examples.validate(value, members.get(member.name()));
                }
            }
        }
        for (Node member : members.children()) {
            findings.require(
                    shown.contains(member.name()),
                    member,
                    "is in no error's example. Under x-codes, give each code that sends it `example: {%s: …}`"
                            .formatted(member.name()));
        }
    }

    @Override
    List<BadSample> badSamples() {
        String stale = "schemas/errors.yaml#/ErrorCode/x-codes/STALE_ETAG/example";
        return List.of(
                new BadSample("vin/example", set(PERMIT + "/properties/vin/example", "1FTFW1E50NFA1O234")),
                new BadSample("date-time", set(PERMIT + "/properties/createdAt/example", "'2027-03-04'")),
                new BadSample("Limit/schema/example", set("paths/common.yaml#/Limit/schema/example", "101")),
                new BadSample("colour: is not a declared field", set(REQUEST + "/example/colour", "red")),
                new BadSample("example/currentVersion", set(stale + "/currentVersion", "two")),
                new BadSample("version: is not a member of Problem", set(stale + "/version", "2")),
                new BadSample("names no recorded step", set(stale + "/currentVersion", "{x-answer-of: nothing}")),
                new BadSample(
                        "blockers: is in no error's example",
                        remove("schemas/errors.yaml#/ErrorCode/x-codes/VEHICLE_NOT_RELEASABLE/example")));
    }
}
