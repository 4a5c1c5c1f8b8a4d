package dev.handover.contract.pact;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.opentest4j.TestAbortedException;

/** What a build would report of some tests: the names of those that pass, and the messages of the rest. */
record Outcomes(List<String> passed, List<String> skipped, List<String> failed) {
    static Outcomes of(Stream<? extends DynamicNode> tests) {
        var outcomes = new Outcomes(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        tests.forEachOrdered(outcomes::run);
        return outcomes;
    }

    private void run(DynamicNode node) {
        if (node instanceof DynamicContainer container) {
            container.getChildren().forEachOrdered(this::run);
            return;
        }
        try {
            ((DynamicTest) node).getExecutable().execute();
            passed.add(node.getDisplayName());
        } catch (TestAbortedException e) {
            skipped.add(e.getMessage());
        } catch (Throwable e) {
            failed.add(e.toString());
        }
    }
}
