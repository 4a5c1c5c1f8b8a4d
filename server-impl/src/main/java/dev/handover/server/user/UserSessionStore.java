package dev.handover.server.user;

import dev.handover.api.model.UserSession;
import dev.handover.server.access.LiveSessions;
import dev.handover.server.platform.Ids;
import dev.handover.server.platform.database.Restored;
import dev.handover.server.platform.query.Rows;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** People's sessions. Each belongs to the passkey that began it. */
@Component
final class UserSessionStore implements LiveSessions {
    /** A long shift. */
    private static final Duration LIFE = Duration.ofHours(12);

    private static final int MOST_PER_PERSON = 20;

    private final JdbcClient jdbc;
    private final Clock clock;

    UserSessionStore(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    UserSession begin(Member member, UUID passkeyId, String device) {
        jdbc.sql("""
                delete from user_session where id in (
                    select user_session.id from user_session join passkey on passkey.id = passkey_id
                    where user_id = :user order by seq desc offset :kept)""")
                .param("user", member.keyId())
                .param("kept", MOST_PER_PERSON - 1)
                .update();
        var now = OffsetDateTime.now(clock);
        return jdbc.sql("""
                insert into user_session (id, passkey_id, device, created_at, expires_at)
                values (:id, :passkey, :device, :now, :expiresAt) returning *""")
                .param("id", UUID.randomUUID())
                .param("passkey", passkeyId)
                .param("device", device)
                .param("now", now)
                .param("expiresAt", now.plus(LIFE))
                .query(UserSessionStore::read)
                .single();
    }

    @Override
    public boolean isLive(UUID sessionId) {
        return find(sessionId.toString()).isPresent();
    }

    Optional<UserSession> find(String id) {
        return jdbc.sql("select * from user_session where id = any(:ids) and expires_at > :now")
                .param("ids", Ids.candidates(id))
                .param("now", OffsetDateTime.now(clock))
                .query(UserSessionStore::read)
                .optional();
    }

    List<UserSession> of(Member member) {
        return jdbc.sql("""
                select user_session.* from user_session join passkey on passkey.id = passkey_id
                where user_id = :user and expires_at > :now order by seq desc""")
                .param("user", member.keyId())
                .param("now", OffsetDateTime.now(clock))
                .query(UserSessionStore::read)
                .list();
    }

    void end(UUID id) {
        jdbc.sql("delete from user_session where id = :id").param("id", id).update();
    }

    /** One may have been ended after the backup, as its device was lost. */
    @EventListener(Restored.class)
    void endAll() {
        jdbc.sql("delete from user_session").update();
    }

    private static UserSession read(ResultSet row, int number) throws SQLException {
        return new UserSession()
                .id(Rows.uuid(row, "id"))
                .passkeyId(Rows.uuid(row, "passkey_id"))
                .device(row.getString("device"))
                .createdAt(Rows.time(row, "created_at"))
                .expiresAt(Rows.time(row, "expires_at"));
    }
}
