package dev.handover.contract.pact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import au.com.dius.pact.core.model.DefaultPactReader;
import au.com.dius.pact.core.model.Interaction;
import au.com.dius.pact.core.model.Pact;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * A pact to verify, from a file or a broker.
 *
 * @param pending whether a broker says that this provider has never yet kept it
 */
record ConsumersPact(String name, Pact pact, boolean pending) {
    static ConsumersPact in(Path file) {
        Pact pact;
        try {
            // An editor on Windows may have saved it with a byte-order mark.
            pact = DefaultPactReader.INSTANCE.loadPact(
                    new StringReader(Files.readString(file).replaceFirst("^\uFEFF", "")));
        } catch (IOException | RuntimeException e) {
            throw new AssertionError(file + " is not a pact: " + e.getMessage(), e);
        }
        assertThat(pact.getProvider().getName()).as("the provider in %s", file).isEqualToIgnoringCase(SdkPact.PROVIDER);
        assertThat(pact.getInteractions()).as("the interactions in %s", file).isNotEmpty();
        return new ConsumersPact(file.getFileName().toString(), pact, false);
    }

    Stream<DynamicTest> tests(Verifier verifier) {
        return tests(verifier, (interaction, mismatches) -> {});
    }

    /** A pending interaction is verified like any other, and is reported as skipped, with its mismatches, if it fails. */
    Stream<DynamicTest> tests(Verifier verifier, BiConsumer<Interaction, List<String>> onResult) {
        return pact.getInteractions().stream()
                .map(interaction -> dynamicTest(interaction.getDescription(), () -> {
                    List<String> mismatches = verifier.mismatches(interaction);
                    onResult.accept(interaction, mismatches);
                    String subject = name + ": " + interaction.getDescription();
                    if (isPending(interaction))
                        assumeTrue(mismatches.isEmpty(), subject + " is pending, and does not hold yet: " + mismatches);
                    assertThat(mismatches).as(subject).isEmpty();
                }));
    }

    private boolean isPending(Interaction interaction) {
        return pending || (interaction.isV4() && interaction.asV4Interaction().getPending());
    }
}
