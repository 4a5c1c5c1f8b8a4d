package dev.handover.server.user;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handover.server.access.KeyWithdrawn;
import dev.handover.server.access.SecretRotated;
import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.database.Restored;
import dev.handover.server.platform.query.Rows;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The links at which people make passkeys. It takes their codes and stores only hashes. */
@Component
final class UserInvitationStore {
    private final JdbcClient jdbc;
    private final Clock clock;

    UserInvitationStore(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** @param sessionId the session that it ends with, if any */
    void replace(Member member, String code, String madeBy, @Nullable UUID sessionId, Duration life) {
        jdbc.sql("""
                insert into user_invitation (user_id, code_hash, made_by, session_id, expires_at)
                values (:user, :hash, :madeBy, :session, :expiresAt)
                on conflict (user_id) do update
                set code_hash = :hash, made_by = :madeBy, session_id = excluded.session_id, expires_at = :expiresAt""")
                .param("user", member.keyId())
                .param("hash", hash(code))
                .param("madeBy", madeBy)
                .param("session", sessionId)
                .param("expiresAt", OffsetDateTime.now(clock).plus(life))
                .update();
    }

    /** The id of the person whom a code still invites. */
    Optional<String> invitedBy(String code) {
        return jdbc.sql("select user_id from user_invitation where code_hash = :hash and expires_at > :now")
                .param("hash", hash(code))
                .param("now", OffsetDateTime.now(clock))
                .query(String.class)
                .optional();
    }

    /** False if it was used or withdrawn in the meantime. */
    boolean useUp(String code) {
        return jdbc.sql("delete from user_invitation where code_hash = :hash")
                        .param("hash", hash(code))
                        .update()
                == 1;
    }

    Optional<OffsetDateTime> waitingUntil(Member member) {
        return jdbc.sql("select expires_at from user_invitation where user_id = :user and expires_at > :now")
                .param("user", member.keyId())
                .param("now", OffsetDateTime.now(clock))
                .query((row, n) -> Rows.time(row, "expires_at"))
                .optional();
    }

    @EventListener
    void voidThoseMadeBy(KeyWithdrawn withdrawn) {
        jdbc.sql("delete from user_invitation where made_by = :key")
                .param("key", withdrawn.keyId())
                .update();
    }

    /** Those to the client's people, and those that it made for others' as {@code admin} does. */
    @EventListener
    void voidAll(SecretRotated rotated) {
        jdbc.sql("delete from user_invitation using access_key where id in (user_id, made_by) and client_id = :client")
                .param("client", rotated.clientId())
                .update();
    }

    /** A link that was used after the backup would make a second passkey. */
    @EventListener(Restored.class)
    void voidAfterRestore() {
        jdbc.sql("delete from user_invitation").update();
    }

    private static byte[] hash(String code) {
        return Crypto.sha256(code.getBytes(UTF_8));
    }
}
