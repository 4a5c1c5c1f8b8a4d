package dev.handover.server.operations;

import dev.handover.server.platform.MasterKey;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.StartupFailure;
import dev.handover.server.platform.Vault;
import dev.handover.server.platform.database.DataFolder;
import dev.handover.server.platform.database.Database;
import dev.handover.server.platform.database.MasterKeys;
import java.util.concurrent.Callable;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;
import picocli.CommandLine.Command;

@Command(
        name = "rotate-master-key",
        description =
                "Put the stored secrets under the key in HANDOVER_NEW_MASTER_KEY, or under a new one in the data folder. Stop every node first.")
public final class RotateMasterKeyCommand implements Callable<Integer> {
    private static final String NEW_KEY = "HANDOVER_NEW_MASTER_KEY";

    @Override
    public Integer call() {
        var settings = new Settings(System.getenv());
        boolean keptInFolder = settings.optional(MasterKeys.VARIABLE).isEmpty();
        MasterKey next = settings.optional(NEW_KEY)
                .map(text -> MasterKey.parse(text, NEW_KEY))
                .orElseGet(() -> {
                    if (keptInFolder) return MasterKey.generate();
                    throw new StartupFailure(
                            "Set " + NEW_KEY + " to the new key. Make one with: openssl rand -base64 32");
                });
        try (Database database = Database.openExisting(settings)) {
            database.requireKnownSchema();
            DataSource source = database.unpooled();
            var jdbc = JdbcClient.create(source);
            if (!Database.holdsData(jdbc))
                throw new StartupFailure("The database holds no data, and so no key to rotate.");
            // A running node could not read what others seal under the new key.
            if (jdbc.sql(
                            "select exists (select from pg_stat_activity where application_name = 'handover' and datname = current_database())")
                    .query(Boolean.class)
                    .single()) {
                throw new StartupFailure("A node is connected to the database. Stop every node first.");
            }
            MasterKey old = MasterKeys.find(settings, database);
            var vault = new Vault(jdbc, old);
            var folder = new DataFolder(settings.dataDir());
            String retired = MasterKeys.FILE + "." + old.id();
            if (keptInFolder) {
                folder.save(retired, old.encoded());
                folder.save(MasterKeys.NEXT_FILE, next.encoded());
            }
            new TransactionTemplate(new JdbcTransactionManager(source))
                    .executeWithoutResult(status -> vault.rotateTo(next));
            if (keptInFolder) folder.rename(MasterKeys.NEXT_FILE, MasterKeys.FILE);
            System.out.printf(
                    "The master key now has id %s. %s Keep the old key for as long as you keep older backups.%n",
                    next.id(),
                    keptInFolder
                            ? "It is in " + folder.resolve(MasterKeys.FILE) + ", and the old one in "
                                    + folder.resolve(retired) + "."
                            : "Set " + MasterKeys.VARIABLE + " to it on every node.");
        }
        return 0;
    }
}
