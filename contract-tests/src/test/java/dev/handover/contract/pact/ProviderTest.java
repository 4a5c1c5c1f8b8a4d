package dev.handover.contract.pact;

import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** The real server keeps the SDK's pact, and each partner's, from the folder and from a broker. */
class ProviderTest {
    static final Path PARTNERS = Path.of("partner-pacts");

    @AutoClose
    final Verifier verifier = new Verifier();

    @TestFactory
    Stream<DynamicTest> theSdksPact() throws IOException {
        return ConsumersPact.in(SdkPact.write()).tests(verifier);
    }

    @TestFactory
    List<DynamicContainer> partnersPacts() throws IOException {
        try (Stream<Path> files = Files.walk(PARTNERS)) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".json"))
                    .sorted()
                    .map(file -> dynamicContainer(
                            file.toString(), ConsumersPact.in(file).tests(verifier)))
                    .toList();
        }
    }

    /** The SDK's pact is published first, so that it comes back among those to verify and gets its result. */
    @TestFactory
    @EnabledIfEnvironmentVariable(named = Broker.URL, matches = ".*\\S.*", disabledReason = "No broker is configured")
    List<DynamicContainer> theBrokersPacts() throws IOException {
        var broker = new Broker(System.getenv());
        if (broker.publishes()) broker.publish(SdkPact.write());
        return broker.tests(verifier);
    }
}
