package dev.handover.spec.lint;

import static dev.handover.spec.Edit.remove;
import static dev.handover.spec.Edit.set;

import dev.handover.spec.Node;
import dev.handover.spec.Operation;
import dev.handover.spec.Spec;
import java.util.List;

/** A path has operations, each of which can succeed. */
class PathsTest extends LintRule {

    @Override
    void check(Spec spec, Findings findings) {
        for (Node path : spec.openApi().get("paths").children()) {
            Node item = path.resolved();
            findings.require(Operation.METHODS.stream().anyMatch(item::has), item, "has no operation");
            // The generator orders arguments differently when they are inherited from the path.
            findings.require(!item.has("parameters"), item, "has parameters, which belong on each operation");
        }
        for (Operation operation : spec.operations()) {

            findings.require(
                    operation.responses().stream()
                            .anyMatch(response -> response.name().matches("[23]..")),
                    operation.node(),
                    "cannot succeed");
        }
    }

    @Override
    List<BadSample> badSamples() {
        return List.of(
                new BadSample("me: has no operation", set("paths/access.yaml#/me", "{}")),
                new BadSample("belong on each operation", set("paths/access.yaml#/me/parameters", "[]")),
                new BadSample("cannot succeed", remove(READ + "/responses/200")));
    }
}
