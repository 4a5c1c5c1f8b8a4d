package dev.handover.sdk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.client.model.VehicleReleased;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Code that was written against the released SDK still compiles. */
class PublicApiTest {
    static final Path BASELINE = Path.of("baseline", "public-api.txt");
    static final Path CLASSES = Path.of("target", "classes");
    private static final String INTERNAL = "dev.handover.sdk.internal.";

    @Test
    void nothingThatWasReleasedIsGoneOrChanged() throws Exception {
        var current = new PublicApi(sdkClassesAndEventPayloads());
        if (Boolean.getBoolean("baseline.move")) {
            Files.createDirectories(BASELINE.getParent());
            Files.writeString(
                    BASELINE,
                    "# The released SDK and the models that it exposes. Only a release changes this file.\n"
                            + String.join("\n", current.lines()) + "\n");
        }
        List<String> released = Files.readAllLines(BASELINE);

        assertThat(released).contains(HandoverClient.class.getName(), VehicleReleased.class.getName());
        assertThat(current.broken(released))
                .as("Released, and now removed or changed. Add beside it instead")
                .isEmpty();
    }

    /** A signature that led there would make the machinery part of the next release's promise. */
    @Test
    void nothingPublicExposesTheInternalPackage() throws Exception {
        assertThat(new PublicApi(sdkClassesAndEventPayloads()).lines()).noneMatch(line -> line.startsWith(INTERNAL));
    }

    private static List<Class<?>> sdkClassesAndEventPayloads() throws IOException, ClassNotFoundException {
        List<Class<?>> classes = new ArrayList<>(EventTypes.PAYLOADS.values());
        try (Stream<Path> files = Files.walk(CLASSES)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                classes.add(Class.forName(CLASSES.relativize(file)
                        .toString()
                        .replace(File.separatorChar, '.')
                        .replaceAll("\\.class$", "")));
            }
        }
        classes.removeIf(type -> type.getName().startsWith(INTERNAL));
        return classes;
    }
}
