package dev.handover.server.platform.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.security.auth.module.UnixSystem;
import dev.handover.server.platform.StartupFailure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Runs the programs of one PostgreSQL, unpacked in {@code home}, for a data folder. */
record PostgresPrograms(Path home, int major, DataFolder folder) {
    void run(String program, String... arguments) {
        runUntil(() -> false, program, arguments);
    }

    /** Returns as soon as the work is {@code done}, which pg_ctl itself looks for only ten times a second. */
    void runUntil(BooleanSupplier done, String program, String... arguments) {
        // PostgreSQL refuses to run as root. In a user namespace of its own, root looks like nobody.
        boolean root = new UnixSystem().getUid() == 0;
        var command = new ArrayList<>(root ? List.of("unshare", "-U") : List.of());
        command.add(home.resolve("bin").resolve(program).toString());
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command)
                .directory(folder.resolve(".").toFile())
                .redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.matches("PG.*|HANDOVER_.*|LC_.*|LANG"));
        String output;
        try {
            // What these programs print fits into a pipe, so they never wait for a reader.
            Process process = builder.start();
            while (!process.waitFor(4, TimeUnit.MILLISECONDS)) {
                if (done.getAsBoolean()) {
                    // Left to run, it could go on to wait for the next PostgreSQL in this folder.
                    process.destroy();
                    return;
                }
            }
            if (process.exitValue() == 0) return;
            output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            output = e.toString();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            output = e.toString();
        }
        throw new StartupFailure(
                root && output.matches("(?s)(unshare:|.*program \"unshare\").*")
                        ? "As root, the embedded PostgreSQL needs user namespaces, which this machine does not allow ("
                                + output + "). Run as an ordinary user, or set HANDOVER_DATABASE_URL."
                        : "The embedded PostgreSQL failed (see " + folder.resolve("postgres.log") + "): " + output);
    }
}
