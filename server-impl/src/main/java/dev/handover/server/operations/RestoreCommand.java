package dev.handover.server.operations;

import dev.handover.server.platform.MasterKey;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.StartupFailure;
import dev.handover.server.platform.TextFiles;
import dev.handover.server.platform.database.DataFolder;
import dev.handover.server.platform.database.Database;
import dev.handover.server.platform.database.MasterKeys;
import dev.handover.server.platform.database.Restore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.core.JacksonException;

@Command(
        name = "restore",
        description =
                "Fill an empty data folder, or the empty database of HANDOVER_DATABASE_URL, from a backup. Unless it is a move, that withdraws all clearances and voids the phones of active permits.")
public final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The backup.")
    private Path file = Path.of("");

    @Option(
            names = "--master-key-file",
            paramLabel = "FILE",
            description = "The backup's master key, to be copied into the data folder. Default: HANDOVER_MASTER_KEY.")
    private @Nullable Path keyFile;

    @Option(
            names = "--move",
            description =
                    "Nothing happened after the backup, as the server was stopped before it. Clearances, phones and sessions then stay good.")
    private boolean move;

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
            try (Database database = Database.openOrCreate(settings)) {
                restore.into(database, jdbc -> {
                    if (!move)
                        new RestorationStore(jdbc)
                                .add(restore.takenAt(), Clock.systemUTC().instant());
                });
                if (keyFile != null && database.isEmbedded())
                    new DataFolder(settings.dataDir()).save(MasterKeys.FILE, key.encoded());
                System.out.println(report(restore, new RestorationStore(JdbcClient.create(database.unpooled()))));
            }
        } catch (NoSuchFileException e) {
            throw new StartupFailure("There is no file " + e.getFile() + ".", e);
        } catch (IOException | SQLException | JacksonException e) {
            throw new StartupFailure("Nothing was restored from " + file + ": " + e.getMessage(), e);
        }
        return 0;
    }

    private String report(Restore restore, RestorationStore restorations) {
        String restored = "Restored %s, taken at %s. Secrets, that of admin too, are as they were then."
                .formatted(file, restore.takenAt().toInstant().truncatedTo(ChronoUnit.SECONDS));
        if (restorations.unsecured().isEmpty())
            return restored
                    + " As this is a move, all clearances and phones stay good. Never start the old server again.";
        RestorationStore.AtStake atStake = restorations.atStake();
        return """
                %s
                Whatever was cancelled, held or released after that is undone. So before it takes a request, the server
                  - withdraws all clearances (%d), which yards must give again;
                  - voids the phones of active permits (%d) and all invitations, so drivers must be invited again;
                  - ends sessions and the links of people, tablets and receivers.
                Read docs/backups.md before the gates reopen. If nothing happened after the backup, restore it with --move instead.""".formatted(restored, atStake.clearances(), atStake.phones());
    }
}
