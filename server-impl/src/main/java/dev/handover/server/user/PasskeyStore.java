package dev.handover.server.user;

import dev.handover.api.model.Passkey;
import dev.handover.server.access.SecretRotated;
import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Ids;
import dev.handover.server.platform.Jobs;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.query.Where;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** People's passkeys, and the challenges that wait for one to sign them. */
@Component
final class PasskeyStore {
    private static final Duration CHALLENGE_LIFE = Duration.ofMinutes(5);

    record Kept(Passkey shown, String userId, PasskeyKey key) {}

    private final JdbcClient jdbc;
    private final Clock clock;

    PasskeyStore(JdbcClient jdbc, Clock clock, Jobs jobs) {
        this.jdbc = jdbc;
        this.clock = clock;
        jobs.every(CHALLENGE_LIFE, "prune passkey challenges", this::pruneChallenges);
    }

    byte[] newChallenge() {
        byte[] challenge = Crypto.randomBytes(32);
        jdbc.sql("insert into passkey_challenge (challenge, expires_at) values (:challenge, :expiresAt)")
                .param("challenge", challenge)
                .param("expiresAt", OffsetDateTime.now(clock).plus(CHALLENGE_LIFE))
                .update();
        return challenge;
    }

    /** False unless this server made it, lately, and no one has used it. */
    boolean useUpChallenge(byte[] challenge) {
        return jdbc.sql("delete from passkey_challenge where challenge = :challenge and expires_at > :now")
                        .param("challenge", challenge)
                        .param("now", OffsetDateTime.now(clock))
                        .update()
                == 1;
    }

    /** Empty if someone has this credential id already. */
    Optional<UUID> add(Member member, PasskeyKey key, String device) {
        return jdbc.sql("""
                insert into passkey (id, user_id, credential_id, public_data, sign_count, device, created_at, last_used_at)
                values (:id, :user, :credential, :data, :count, :device, :now, :now)
                on conflict (credential_id) do nothing returning id""")
                .param("id", UUID.randomUUID())
                .param("user", member.keyId())
                .param("credential", decode(key.credentialId()))
                .param("data", decode(key.publicData()))
                .param("count", key.signCount())
                .param("device", device)
                .param("now", OffsetDateTime.now(clock))
                .query(UUID.class)
                .optional();
    }

    Optional<Kept> withCredentialId(byte[] credentialId) {
        return list(new Where().andEqual("credential_id", credentialId)).stream()
                .findFirst();
    }

    Optional<Kept> find(String id) {
        return list(new Where().andAnyOf("id", Ids.candidates(id))).stream().findFirst();
    }

    List<Kept> of(Member member) {
        return list(new Where().andEqual("user_id", member.keyId()));
    }

    void markUsed(UUID id, long signCount) {
        jdbc.sql("update passkey set sign_count = :count, last_used_at = :now where id = :id")
                .param("count", signCount)
                .param("now", OffsetDateTime.now(clock))
                .param("id", id)
                .update();
    }

    /** Its sessions go with it. */
    void delete(UUID id) {
        jdbc.sql("delete from passkey where id = :id").param("id", id).update();
    }

    void deleteAll(Member member) {
        jdbc.sql("delete from passkey where user_id = :user")
                .param("user", member.keyId())
                .update();
    }

    /** Whoever had the old secret could have invited anyone. */
    @EventListener
    void deleteAll(SecretRotated rotated) {
        jdbc.sql("delete from passkey using access_key where access_key.id = user_id and client_id = :client")
                .param("client", rotated.clientId())
                .update();
    }

    private List<Kept> list(Where where) {
        return jdbc.sql("select * from passkey" + where.sql() + " order by created_at, id")
                .params(where.parameters())
                .query((row, n) -> new Kept(
                        new Passkey()
                                .id(Rows.uuid(row, "id"))
                                .device(row.getString("device"))
                                .createdAt(Rows.time(row, "created_at"))
                                .lastUsedAt(Rows.time(row, "last_used_at")),
                        row.getString("user_id"),
                        new PasskeyKey(
                                Crypto.base64Url(row.getBytes("credential_id")),
                                Crypto.base64Url(row.getBytes("public_data")),
                                row.getLong("sign_count"))))
                .list();
    }

    private void pruneChallenges() {
        jdbc.sql("delete from passkey_challenge where expires_at <= :now")
                .param("now", OffsetDateTime.now(clock))
                .update();
    }

    private static byte[] decode(String base64Url) {
        return Base64.getUrlDecoder().decode(base64Url);
    }
}
