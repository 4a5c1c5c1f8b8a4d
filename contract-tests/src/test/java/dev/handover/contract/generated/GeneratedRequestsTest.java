package dev.handover.contract.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestServer;
import dev.handover.server.platform.spec.Contract;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** Sends every operation requests that are generated from its schemas. {@code -Dseed=N} tries other mixtures, and
 * {@code -Doperations=REGEX} only some operations. */
@Tag("long")
class GeneratedRequestsTest {
    private static final long SEED = Long.getLong("seed", 1);

    /** A server of its own, since these requests put facilities anywhere on earth and rotate the issuer's key. */
    private static TestServer server;

    private static Receiver receiver;

    @BeforeAll
    static void start() {
        server = TestServer.start(TestServer.messaging());
        receiver = new Receiver();
        receiver.answer(200, "{}");
    }

    @AfterAll
    static void stop() {
        server.close();
        receiver.close();
    }

    @TestFactory
    Stream<DynamicTest> everyAnswerIsDeclaredAndBadInputIsNamed() {
        var valid = new ValidValues(receiver.origin() + "/");
        return Contract.INSTANCE.operations().stream()
                .filter(operation -> operation.id().matches(System.getProperty("operations", ".*")))
                .map(operation -> dynamicTest(operation.id(), () -> {
                    List<String> faults = new Trial(server, operation, valid).run(SEED);

                    assertThat(faults)
                            .withFailMessage(() -> "\n" + String.join("\n", faults))
                            .isEmpty();
                }));
    }
}
