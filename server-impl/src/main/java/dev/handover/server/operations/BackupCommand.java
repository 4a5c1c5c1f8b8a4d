package dev.handover.server.operations;

import dev.handover.server.platform.Settings;
import dev.handover.server.platform.StartupFailure;
import dev.handover.server.platform.database.Backup;
import dev.handover.server.platform.database.Database;
import dev.handover.server.platform.database.Manifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.util.UUID;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        description =
                "Write the database to a file, whether or not the server is running. The master key is not in it.")
public final class BackupCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A file that does not exist yet.")
    private Path file = Path.of("");

    @Override
    public Integer call() {
        if (Files.exists(file)) throw new StartupFailure(file + " exists. A backup never replaces a file.");
        try (Database database = Database.attach(new Settings(System.getenv()))) {
            Path draft = file.resolveSibling(".backup-" + UUID.randomUUID() + ".tmp");
            Manifest manifest = Backup.write(database, draft, file, Clock.systemUTC());
            System.out.printf(
                    "Wrote %s. Restoring it needs the master key with id %s: keep a copy of that key apart from it.%n",
                    file, manifest.masterKeyId());
        } catch (IOException | SQLException e) {
            throw new StartupFailure("The backup failed: " + e, e);
        }
        return 0;
    }
}
