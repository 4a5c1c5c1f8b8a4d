package dev.handover.server.messaging;

import dev.handover.api.model.Message;
import dev.handover.api.model.MessageChannel;
import dev.handover.api.model.MessageFailure;
import dev.handover.api.model.MessagePurpose;
import dev.handover.api.model.MessageStatus;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.ClockWatch;
import dev.handover.server.platform.Ids;
import dev.handover.server.platform.Jobs;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Vault;
import dev.handover.server.platform.database.Restored;
import dev.handover.server.platform.query.Page;
import dev.handover.server.platform.query.Paging;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.query.Where;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The outbox and its log. A row is due when it is to be tried, or its provider is to be asked about it. */
@Component
final class MessageStore {
    /** A message that this node may work on until its lease ends. The letter is gone once a provider has it. */
    record Claim(
            UUID id,
            int turn,
            @Nullable Letter letter,
            @Nullable String reference,
            OffsetDateTime createdAt,
            OffsetDateTime usefulUntil) {}

    private static final Duration KEPT = Duration.ofDays(30);
    private static final String CANCEL =
            "update message set status = 'cancelled', sealed_letter = null, due_at = null, updated_at = :now where status = 'queued' and ";

    private final JdbcClient jdbc;
    private final Paging paging;
    private final Vault vault;
    private final Clock clock;

    MessageStore(JdbcClient jdbc, Paging paging, Vault vault, Clock clock, Jobs jobs) {
        this.jdbc = jdbc;
        this.paging = paging;
        this.vault = vault;
        this.clock = clock;
        jobs.every(Duration.ofHours(1), "prune messages", this::prune);
        jobs.every(Duration.ofMinutes(1), "give up on late messages", this::giveUpOnTheLate);
    }

    Message add(
            ClientId sender,
            MessagePurpose purpose,
            UUID about,
            Recipient to,
            Letter letter,
            OffsetDateTime usefulUntil) {
        UUID id = UUID.randomUUID();
        return jdbc.sql("""
                insert into message (id, client_id, purpose, about, channel, recipient, driver_id, sealed_letter, status,
                    due_at, useful_until, created_at, updated_at)
                values (:id, :client, :purpose, :about, :channel, :recipient, :driver, :letter, 'queued',
                    :now, :usefulUntil, :now, :now)
                returning *""")
                .param("id", id)
                .param("client", sender)
                .param("purpose", purpose.getValue())
                .param("about", about)
                .param("channel", to.channel().getValue())
                .param("recipient", to.masked())
                .param("driver", to.driverId())
                .param("letter", vault.seal(sealedAs(id), Json.MAPPER.writeValueAsBytes(letter)))
                .param("now", now())
                .param("usefulUntil", usefulUntil)
                .query(MessageStore::read)
                .single();
    }

    /**
     * When the client's nth newest message was made. Its other senders wait for this transaction, so none counts too few.
     * Those from the future, as a clock that was set back leaves them, do not count.
     */
    Optional<OffsetDateTime> nthNewestInTurn(ClientId sender, int n) {
        jdbc.sql("select pg_advisory_xact_lock(hashtextextended('messages of ' || :client, 0))")
                .param("client", sender)
                .query()
                .singleRow();
        return jdbc.sql("""
                select created_at from message where client_id = :client and created_at < :latest
                order by seq desc offset :newer limit 1""")
                .param("latest", now().plusMinutes(1))
                .param("client", sender)
                .param("newer", n - 1)
                .query((row, number) -> Rows.time(row, "created_at"))
                .optional();
    }

    /** A node that dies leaves its claim to lapse. Codes go first, as someone is waiting for each. */
    Optional<Claim> claim(MessageChannel channel, MessageStatus status, Duration lease) {
        return jdbc.sql("""
                update message
                set due_at = :leaseEnd, turn = turn + 1, attempts = attempts + cast(status = 'queued' as integer)
                where id = (
                    select id from message
                    where due_at <= :now and channel = :channel and status = :status
                      and (status <> 'queued' or useful_until > :now)
                    order by purpose <> 'code', due_at, seq limit 1 for update skip locked)
                returning *""")
                .param("now", now())
                .param("leaseEnd", now().plus(lease))
                .param("channel", channel.getValue())
                .param("status", status.getValue())
                .query((row, n) -> {
                    UUID id = Rows.uuid(row, "id");
                    byte[] sealed = row.getBytes("sealed_letter");
                    return new Claim(
                            id,
                            row.getInt("turn"),
                            sealed == null
                                    ? null
                                    : Json.MAPPER.readValue(vault.open(sealedAs(id), sealed), Letter.class),
                            row.getString("reference"),
                            Rows.time(row, "created_at"),
                            Rows.time(row, "useful_until"));
                })
                .optional();
    }

    /** It counts only under the newest claim. A message that was stopped meanwhile stays so, unless it did go out. */
    void record(Claim claim, SendResult result, @Nullable OffsetDateTime dueAt) {
        MessageFailure failure = result.failure();
        jdbc.sql("""
                update message
                set status = :status, reference = :reference, failure_code = :code, failure = :failure, due_at = :dueAt,
                    sealed_letter = case when :status = 'queued' then sealed_letter end,
                    updated_at = case when status = 'sent' and :status = 'sent' then updated_at else :now end
                where id = :id and turn = :turn and (due_at is not null or :status in ('sent', 'delivered'))""")
                .param("status", result.status().getValue())
                .param("reference", result.reference())
                .param("code", failure == null ? null : failure.getCode())
                .param("failure", failure == null ? null : failure.getMessage())
                .param("dueAt", dueAt)
                .param("now", now())
                .param("id", claim.id())
                .param("turn", claim.turn())
                .update();
    }

    void cancelAbout(UUID about, UUID driverId, List<MessagePurpose> purposes) {
        jdbc.sql(CANCEL + "about = :about and driver_id = :driver and purpose = any(:purposes)")
                .param("driver", driverId)
                .param("about", about)
                .param("purposes", Rows.names(purposes))
                .param("now", now())
                .update();
    }

    void cancelTo(UUID driverId) {
        jdbc.sql(CANCEL + "driver_id = :driver and purpose <> 'phone_changed'")
                .param("driver", driverId)
                .param("now", now())
                .update();
    }

    /** Their links and codes have ended. A warning to a former phone is still true. */
    @EventListener(Restored.class)
    void cancelAfterRestore() {
        jdbc.sql(CANCEL + "purpose <> 'phone_changed'").param("now", now()).update();
    }

    void eraseRecipient(UUID driverId) {
        jdbc.sql("update message set recipient = null where driver_id = :driver")
                .param("driver", driverId)
                .update();
    }

    Optional<Message> find(ClientId sender, String id) {
        return jdbc.sql("select * from message where client_id = :client and id = any(:ids)")
                .param("client", sender)
                .param("ids", Ids.candidates(id))
                .query(MessageStore::read)
                .optional();
    }

    Page<Message> list(
            ClientId sender,
            @Nullable UUID about,
            @Nullable MessageStatus status,
            @Nullable Integer limit,
            @Nullable String nextToken) {
        var where = new Where()
                .andEqual("client_id", sender)
                .andEqual("about", about)
                .andEqual("status", status == null ? null : status.getValue());
        return paging.newestFirst("select * from message", where, limit, nextToken, MessageStore::read);
    }

    @EventListener
    void moveWith(ClockWatch.SteppedBack step) {
        jdbc.sql("""
                update message set due_at = due_at - make_interval(secs => :seconds)
                where id in (select id from message where due_at > :now for update skip locked)""")
                .param("seconds", step.by().toSeconds())
                .param("now", now())
                .update();
    }

    /** Every node does it, so that it also ends what is queued for a channel that was switched off. */
    private void giveUpOnTheLate() {
        jdbc.sql("""
                update message
                set status = 'failed', sealed_letter = null, due_at = null, updated_at = :now,
                    failure_code = coalesce(failure_code, 'late'),
                    failure = concat_ws(' ', failure, 'It could not be sent while it was of use.')
                where id in (
                    select id from message where due_at is not null and status = 'queued' and useful_until <= :now
                    for update skip locked)""").param("now", now()).update();
    }

    private void prune() {
        jdbc.sql("delete from message where created_at < :cutoff")
                .param("cutoff", now().minus(KEPT))
                .update();
    }

    private OffsetDateTime now() {
        return OffsetDateTime.now(clock);
    }

    private static String sealedAs(UUID id) {
        return "message " + id;
    }

    private static Message read(ResultSet row, int number) throws SQLException {
        String failure = row.getString("failure");
        return new Message()
                .id(Rows.uuid(row, "id"))
                .purpose(MessagePurpose.fromValue(row.getString("purpose")))
                .about(Rows.uuid(row, "about"))
                .channel(MessageChannel.fromValue(row.getString("channel")))
                .to(row.getString("recipient"))
                .driverId(row.getObject("driver_id", UUID.class))
                .status(MessageStatus.fromValue(row.getString("status")))
                .attempts(row.getInt("attempts"))
                .failure(failure == null ? null : new MessageFailure(row.getString("failure_code"), failure))
                .createdAt(Rows.time(row, "created_at"))
                .updatedAt(Rows.time(row, "updated_at"));
    }
}
