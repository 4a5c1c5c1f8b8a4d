package dev.handover.server.platform.database;

import dev.handover.server.platform.Jobs;
import dev.handover.server.platform.MasterKey;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.Vault;
import dev.handover.server.platform.query.Pipeline;
import java.nio.file.Path;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.PlatformTransactionManager;

@Configuration(proxyBeanMethods = false)
class DatabaseConfiguration {
    private static final Logger LOG = LoggerFactory.getLogger(DatabaseConfiguration.class);

    @Bean
    ConnectionPool dataSource(Database database, Settings settings, Jobs jobs) {
        if (database.isEmbedded()) {
            jobs.every(Duration.ofSeconds(1), "watch the embedded PostgreSQL", database::revive);
            for (Path old : MajorUpgrade.retired(new DataFolder(settings.dataDir())))
                LOG.warn(
                        "{} is the database from before PostgreSQL's upgrade. Delete it once you have a new backup.",
                        old);
        }
        return new ConnectionPool(database.url(), settings.number("HANDOVER_DATABASE_CONNECTIONS", 20, 8, 500));
    }

    @Bean
    Pipeline pipeline(ConnectionPool pool) {
        return new Pipeline(pool);
    }

    @Bean
    JdbcClient jdbcClient(Pipeline pipeline) {
        return pipeline.client();
    }

    @Bean
    PlatformTransactionManager transactionManager(Pipeline pipeline) {
        return pipeline.transactionManager();
    }

    @Bean
    Vault vault(JdbcClient jdbc, MasterKey masterKey) {
        return new Vault(jdbc, masterKey);
    }
}
