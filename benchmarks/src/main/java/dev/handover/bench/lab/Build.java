package dev.handover.bench.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;

/** A built Handover, which is started by its own launcher and so with the JVM options that it picks. */
public record Build(String name, Path launcher) {
    public static Build today() {
        return new Build("this build", checkout().resolve("handover"));
    }

    /** Builds it from the repository's history, unless that was done before. */
    public static Build released(String version) throws IOException, InterruptedException {
        Process script = new ProcessBuilder(
                        checkout().resolve(".ci/past-release.sh").toString(), version)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String folder = new String(script.getInputStream().readAllBytes(), UTF_8).strip();
        if (script.waitFor() != 0) throw new IOException("Release " + version + " could not be built");
        return new Build(version, Path.of(folder, "handover"));
    }

    private static Path checkout() {
        return Path.of(requireNonNull(System.getProperty("handover.home"), "Run ./handover bench"));
    }
}
