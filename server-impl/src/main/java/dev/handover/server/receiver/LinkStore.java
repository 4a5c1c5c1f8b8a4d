package dev.handover.server.receiver;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handover.api.model.DestinationChange;
import dev.handover.server.access.Author;
import dev.handover.server.access.ClientId;
import dev.handover.server.access.KeyWithdrawn;
import dev.handover.server.access.SecretRotated;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.Permits;
import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.database.Restored;
import dev.handover.server.platform.query.Rows;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Receivers' links. A vehicle's lock guards its rows here. */
@Component
final class LinkStore {
    private final JdbcClient jdbc;
    private final Clock clock;

    LinkStore(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    void add(String secret, Author maker, @Nullable String sentTo, List<Permit> permits, OffsetDateTime expiresAt) {
        jdbc.sql("""
                with link as (
                    insert into receiver_link (id, secret_hash, client_id, destination, author, sent_to, expires_at)
                    values (:id, :hash, :client, :destination, cast(:author as json), :sentTo, :expiresAt))
                insert into receiver_link_vehicle (link_id, permit_id, place)
                select :id, permit_id, place from unnest(:permits) with ordinality as given (permit_id, place)""")
                .param("id", UUID.randomUUID())
                .param("hash", hash(secret))
                .param("client", maker.clientId())
                .param("destination", permits.get(0).terms().destination())
                .param("author", maker.toJson())
                .param("sentTo", sentTo)
                .param("expiresAt", expiresAt)
                .param("permits", idsOf(permits))
                .update();
    }

    IssuedLink get(String secret) {
        return jdbc.sql("select * from receiver_link where secret_hash = :hash and expires_at > :now")
                .param("hash", hash(secret))
                .param("now", OffsetDateTime.now(clock))
                .query((row, n) -> new IssuedLink(
                        Rows.uuid(row, "id"),
                        new ClientId(row.getString("client_id")),
                        row.getString("destination"),
                        Author.read(row, "author"),
                        row.getString("sent_to"),
                        List.of()))
                .optional()
                .map(link -> new IssuedLink(
                        link.id(),
                        link.clientId(),
                        link.destination(),
                        link.maker(),
                        link.sentTo(),
                        vehiclesOf(link.id())))
                .filter(link -> !link.vehicles().isEmpty())
                .orElseThrow(IssuedLink::notFound);
    }

    void countWord(IssuedLink link, Permit permit) {
        jdbc.sql("update receiver_link_vehicle set words = words + 1 where link_id = :link and permit_id = :permit")
                .param("link", link.id())
                .param("permit", permit.id())
                .update();
    }

    void withdrawFrom(List<Permit> permits) {
        jdbc.sql("delete from receiver_link_vehicle where permit_id = any(:permits)")
                .param("permits", idsOf(permits))
                .update();
    }

    /** For good, so that a change back does not revive a link. */
    @EventListener
    void endFor(Permits.Redirected change) {
        jdbc.sql(
                        "update receiver_link_vehicle set redirected_at = :at, reason = :reason where permit_id = :permit and redirected_at is null")
                .param("permit", change.permitId())
                .param("at", change.at())
                .param("reason", change.reason())
                .update();
    }

    /** A link that a thief made with the old secret looks like any other. The vehicles' rows stay, as their locks are not held. */
    @EventListener
    void endAllOf(SecretRotated rotated) {
        jdbc.sql("update receiver_link set expires_at = '-infinity' where client_id = :client and isfinite(expires_at)")
                .param("client", rotated.clientId())
                .update();
    }

    /** A key whose invitations are in doubt made links that are too. */
    @EventListener
    void endThoseOf(KeyWithdrawn withdrawn) {
        if (!withdrawn.voidInvitations()) return;
        jdbc.sql(
                        "update receiver_link set expires_at = '-infinity' where client_id = :client and author ->> 'id' = :key")
                .param("client", withdrawn.clientId())
                .param("key", withdrawn.keyId())
                .update();
    }

    /** Any of them may have been ended after the backup. */
    @EventListener(Restored.class)
    void endAll() {
        jdbc.sql("update receiver_link set expires_at = '-infinity' where expires_at > :now")
                .param("now", OffsetDateTime.now(clock))
                .update();
    }

    private List<IssuedLink.Vehicle> vehiclesOf(UUID linkId) {
        return jdbc.sql("select * from receiver_link_vehicle where link_id = :link order by place")
                .param("link", linkId)
                .query((row, n) -> {
                    OffsetDateTime at = row.getObject("redirected_at", OffsetDateTime.class);
                    return new IssuedLink.Vehicle(
                            Rows.uuid(row, "permit_id"),
                            row.getInt("words"),
                            at == null ? null : new DestinationChange(at).reason(row.getString("reason")));
                })
                .list();
    }

    private static UUID[] idsOf(List<Permit> permits) {
        return permits.stream().map(Permit::id).toArray(UUID[]::new);
    }

    private static byte[] hash(String secret) {
        return Crypto.sha256(secret.getBytes(UTF_8));
    }
}
