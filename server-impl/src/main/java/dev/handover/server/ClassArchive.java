package dev.handover.server;

import java.io.IOException;
import java.net.URL;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes the JVM's class-data archive, with which the launcher's later starts are much shorter. The launcher asks for it by
 * naming the list in which this JVM notes each class that it loads. Another JVM does the work, at the lowest priority.
 */
final class ClassArchive {
    private static final Logger LOG = LoggerFactory.getLogger(ClassArchive.class);

    /** The first requests of each kind load more classes. With a twentieth more, it is worth making again. */
    private static final double GROWTH = 1.05;

    private static final Duration PAUSE = Duration.ofSeconds(10);

    private final Path list;
    private final Path wholeLines;
    private final Path draft;
    private @Nullable Process maker;
    private boolean stopped;
    private long listed;

    private ClassArchive(Path list) {
        this.list = list;
        wholeLines = Path.of(list + ".whole");
        draft = Path.of(list + ".jsa");
    }

    static void makeIfAsked() {
        String list = System.getProperty("handover.class.list");
        if (list == null) return;
        var archive = new ClassArchive(Path.of(list));
        Runtime.getRuntime().addShutdownHook(new Thread(archive::stop, "class-archive-stop"));
        var thread = new Thread(archive::run, "class-archive");
        thread.setDaemon(true);
        thread.start();
    }

    private void run() {
        try {
            while (true) {
                Thread.sleep(PAUSE.toMillis());
                if (Files.size(list) >= listed * GROWTH) make();
            }
        } catch (IOException e) {
            if (!isStopped())
                LOG.info("Later starts will be no faster, as no class archive could be made: {}", e.toString());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void make() throws IOException, InterruptedException {
        int status = startMaker().waitFor();
        if (status != 0) throw new IOException("java -Xshare:dump ended with " + status);
        // The JVM would crash on an archive that a power cut has left with holes.
        try (var written = FileChannel.open(draft)) {
            written.force(true);
        }
        Files.move(draft, list.resolveSibling("classes.jsa"), StandardCopyOption.ATOMIC_MOVE);
        LOG.info("The class archive is ready, and later starts will be faster.");
    }

    private synchronized Process startMaker() throws IOException {
        if (stopped) throw new IOException("The server is stopping");
        String loaded = Files.readString(list);
        listed = loaded.length();
        Files.write(
                wholeLines,
                loaded.substring(0, loaded.lastIndexOf('\n') + 1)
                        .lines()
                        .filter(ClassArchive::isSafe)
                        .toList());
        var command = new ProcessBuilder(
                        "nice",
                        "-n",
                        "19",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xshare:dump",
                        "-XX:SharedClassListFile=" + wholeLines,
                        "-XX:SharedArchiveFile=" + draft,
                        "-cp",
                        System.getProperty("java.class.path"))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        command.environment().keySet().removeIf(name -> name.startsWith("HANDOVER_"));
        maker = command.start();
        return maker;
    }

    /**
     * Once a profiler or a flight recording has attached, Java 17 looks for the file of each archived class that it loads, and
     * crashes if there is none. So this leaves out the classes that the JVM generates, and those for one version of Java.
     */
    private static boolean isSafe(String line) {
        String[] words = line.split(" ", 3);
        if (words[0].startsWith("#")) return false;
        if (words[0].equals("@lambda-form-invoker")) return !words[1].equals("[SPECIES_RESOLVE]");
        URL file = ClassLoader.getSystemResource(words[words[0].equals("@lambda-proxy") ? 1 : 0] + ".class");
        return file != null && !file.getPath().contains("!/META-INF/versions/");
    }

    private synchronized boolean isStopped() {
        return stopped;
    }

    private synchronized void stop() {
        stopped = true;
        if (maker != null) maker.destroyForcibly().onExit().join();
        for (Path own : List.of(list, wholeLines, draft)) own.toFile().delete();
    }
}
