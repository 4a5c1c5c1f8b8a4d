package dev.handover.server.operations;

import dev.handover.server.platform.MasterKey;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.StartupFailure;
import dev.handover.server.platform.TextFiles;
import dev.handover.server.platform.database.DataFolder;
import dev.handover.server.platform.database.Database;
import dev.handover.server.platform.database.MasterKeys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.core.JacksonException;

@Command(
        name = "restore",
        description = "Fill an empty data folder, or the empty database of HANDOVER_DATABASE_URL, from a backup.")
public final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The backup.")
    private Path file = Path.of("");

    @Option(
            names = "--master-key-file",
            paramLabel = "FILE",
            description = "The backup's master key, to be copied into the data folder. Default: HANDOVER_MASTER_KEY.")
    private @Nullable Path keyFile;

    @Override
    public Integer call() {
        var settings = new Settings(System.getenv());
        try (var restore = new Restore(Files.newInputStream(file))) {
            MasterKey key = keyFile != null
                    ? MasterKey.parse(TextFiles.read(keyFile), keyFile.toString())
                    : MasterKeys.configured(settings)
                            .orElseThrow(() ->
                                    new StartupFailure("Give the backup's master key, with --master-key-file or in "
                                            + MasterKeys.VARIABLE + "."));
            restore.requireKey(key);
            try (Database database = Database.open(settings)) {
                restore.into(database);
                if (keyFile != null && database.isEmbedded())
                    new DataFolder(settings.dataDir()).save(MasterKeys.FILE, key.encoded());
            }
        } catch (NoSuchFileException e) {
            throw new StartupFailure("There is no file " + e.getFile() + ".", e);
        } catch (IOException | SQLException | JacksonException e) {
            throw new StartupFailure("Nothing was restored from " + file + ": " + e.getMessage(), e);
        }
        System.out.println(
                "Restored " + file
                        + ". Secrets, that of admin too, are as they were, and whatever was revoked, held or released after the backup is undone. Read docs/operations.md before the gates reopen.");
        return 0;
    }
}
