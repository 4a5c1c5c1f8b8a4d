package dev.handover.contract.messages;

import static dev.handover.contract.support.Bodies.object;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.ServerProcess;
import dev.handover.contract.support.TestPostgres;
import dev.handover.contract.support.TestTwilio;
import dev.handover.server.platform.MasterKey;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** A server with a database and a log of its own, so that all of both can be searched. */
@Tag("long")
class KilledSenderTest {
    private static final String LICENCE = "K9876543210";

    @AutoClose
    private final TestTwilio twilio = new TestTwilio();

    private final String database = TestPostgres.newDatabase();

    @Test
    void aTextSurvivesAKillAndANewMasterKeyAndNoSecretIsLeftInTheClear() {
        var variables = new HashMap<>(twilio.variables());
        variables.put("HANDOVER_DATABASE_URL", database);
        variables.put("HANDOVER_MASTER_KEY", MasterKey.generate().encoded());
        var first = ServerProcess.start(variables);
        var driver = new TextedDriver(first, twilio);
        Answer licensed = driver.change("licence", object("state", "TX", "number", LICENCE))
                .expect(200);
        twilio.stall(true);
        Answer message = driver.invite().expect(202);
        twilio.awaitStalledRequest();

        first.kill();

        twilio.stall(false);
        String written = first.output() + everyRow();
        try (var second = ServerProcess.start(withNewMasterKey(first))) {
            driver.awaitStatus(message, "delivered");
            String link = driver.linkIn(1);
            twilio.refuseNext(driver.phone, 500, 20500);
            driver.open(link, false).expect(200);
            written += everyRow();
            driver.collect(link, driver.codeIn(2));

            assertThat(driver.change("licence", object("state", "Texas", "number", "k987-654-3210"))
                            .text("version"))
                    .as("the licence is the same one")
                    .isEqualTo(licensed.text("version"));
            written += second.output() + everyRow();
            assertThat(written).contains("Driver 417", "Twilio has a fault");
            for (String secret : List.of(link, driver.codeIn(2), driver.phone.substring(2), LICENCE)) {
                // Six digits also turn up inside ids and times.
                String plain = secret.length() == 6 ? "(?<![\\w.-])" + secret + "(?!\\w)" : Pattern.quote(secret);
                assertThat(Pattern.compile(plain + "|" + HexFormat.of().formatHex(secret.getBytes(UTF_8)))
                                .matcher(written)
                                .find())
                        .as("%s in the database or the log", secret)
                        .isFalse();
            }
        }
    }

    private static Map<String, String> withNewMasterKey(ServerProcess stopped) {
        String key = MasterKey.generate().encoded();
        var variables = new HashMap<>(stopped.variables());
        variables.put("HANDOVER_NEW_MASTER_KEY", key);
        var rotation = ServerProcess.launch(variables, "rotate-master-key");
        assertThat(rotation.awaitExit()).as(rotation::output).isZero();
        variables.put("HANDOVER_MASTER_KEY", key);
        return variables;
    }

    private String everyRow() {
        JdbcClient jdbc = JdbcClient.create(new DriverManagerDataSource(database));
        return jdbc
                .sql("select tablename from pg_tables where schemaname = 'public'")
                .query(String.class)
                .list()
                .stream()
                .flatMap(table ->
                        jdbc.sql("select cast(t as text) from " + table + " t").query(String.class).list().stream())
                .collect(Collectors.joining("\n"));
    }
}
