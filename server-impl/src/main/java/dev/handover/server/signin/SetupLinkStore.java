package dev.handover.server.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.database.Restored;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The links that an empty server has printed, one for each start of each node. It stores only their hashes. */
@Component
final class SetupLinkStore {
    private final JdbcClient jdbc;
    private final Clock clock;

    SetupLinkStore(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    void add(String code, Duration life) {
        jdbc.sql(
                        "insert into setup_link (code_hash, last_key_seq, expires_at) select :hash, max(seq), :expiresAt from access_key")
                .param("hash", Crypto.sha256(code.getBytes(UTF_8)))
                .param("expiresAt", OffsetDateTime.now(clock).plus(life))
                .update();
    }

    /** A link that was used after the backup would set the server up again. */
    @EventListener(Restored.class)
    void voidAll() {
        jdbc.sql("delete from setup_link").update();
    }

    /** A good code ends every link, its own too. */
    boolean useUp(String code) {
        return jdbc.sql("""
                delete from setup_link where exists (
                    select from setup_link where code_hash = :hash and expires_at > :now
                        and last_key_seq >= (select max(seq) from access_key))""")
                        .param("hash", Crypto.sha256(code.getBytes(UTF_8)))
                        .param("now", OffsetDateTime.now(clock))
                        .update()
                > 0;
    }
}
