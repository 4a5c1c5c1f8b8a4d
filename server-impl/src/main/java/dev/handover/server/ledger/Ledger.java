package dev.handover.server.ledger;

import dev.handover.api.model.ChainVerification;
import dev.handover.api.model.CustodyHistory;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.LedgerEntry;
import dev.handover.api.model.LedgerKeySet;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.query.Page;
import dev.handover.server.platform.query.Paging;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.query.Where;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;

/** The chains, one per client and vehicle. */
@Component
public final class Ledger {
    private static final String ENTRIES = "select seq, entry from ledger_entry";

    private final JdbcClient jdbc;
    private final Paging paging;
    private final HeadSigner signer;
    private final Clock clock;

    Ledger(JdbcClient jdbc, Paging paging, HeadSigner signer, Clock clock) {
        this.jdbc = jdbc;
        this.paging = paging;
        this.signer = signer;
        this.clock = clock;
    }

    /** Completes the entry with its times, place and hashes, and stores it. The caller holds the vehicle's lock. */
    public LedgerEntry append(String clientId, LedgerEntry entry, OffsetDateTime happenedAt) {
        String vin = entry.getVin();
        var head = storedHead(clientId, vin)
                .map(signed -> signer.open(signed, clientId, vin).orElseThrow(Ledger::broken));
        int sequence = head.map(HeadSigner.Head::length).orElse(0) + 1;
        if (lastSequence(clientId, vin) >= sequence) throw broken();
        entry.sequence(sequence)
                .previousHash(head.map(HeadSigner.Head::lastHash).orElse(null))
                .timestamp(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(happenedAt))
                .recordedAt(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(OffsetDateTime.now(clock)));
        entry.eventHash(Chain.hashOf(Json.MAPPER.valueToTree(entry)));
        jdbc.sql("""
                with entry as (insert into ledger_entry (client_id, vin, seq, entry) values (:client, :vin, :seq, cast(:entry as json)))
                insert into ledger_head (client_id, vin, signed_head) values (:client, :vin, :head)
                on conflict (client_id, vin) do update set signed_head = excluded.signed_head""")
                .param("client", clientId)
                .param("vin", vin)
                .param("seq", sequence)
                .param("entry", Json.MAPPER.writeValueAsString(entry))
                .param("head", signer.sign(new HeadSigner.Head(vin, clientId, sequence, entry.getEventHash())))
                .update();
        return entry;
    }

    /** The head comes from the statement that reads the page, so an entry added meanwhile is in both or neither. */
    public CustodyHistory history(String clientId, String vin, @Nullable Integer limit, @Nullable String nextToken) {
        var head = new AtomicReference<String>();
        Page<LedgerEntry> page = paging.oldestFirst(
                "select seq, entry, signed_head from ledger_entry left join ledger_head using (client_id, vin)",
                chain(clientId, vin),
                limit,
                nextToken,
                (row, n) -> {
                    head.set(row.getString("signed_head"));
                    return parse(row.getString("entry"));
                });
        String signedHead = Optional.ofNullable(head.get())
                .or(() -> storedHead(clientId, vin))
                .orElseThrow(() -> page.items().isEmpty() ? notFound() : broken());
        return new CustodyHistory(vin, page.items(), signedHead).nextToken(page.nextToken());
    }

    public ChainVerification verify(String clientId, String vin) {
        return jdbc.sql("""
                select array(select cast(entry as text) from ledger_entry where client_id = :client and vin = :vin order by seq) as entries,
                    (select signed_head from ledger_head where client_id = :client and vin = :vin)""")
                .param("client", clientId)
                .param("vin", vin)
                .query((row, n) -> {
                    List<String> entries = Rows.texts(row, "entries");
                    var head = Optional.ofNullable(row.getString("signed_head"));
                    if (entries.isEmpty() && head.isEmpty()) throw notFound();
                    var firstBad =
                            Chain.firstBadSequence(entries, head.flatMap(signed -> signer.open(signed, clientId, vin)));
                    return new ChainVerification(vin, firstBad.isEmpty(), entries.size(), firstBad.orElse(null));
                })
                .single();
    }

    /** The latest release, or the latest entry that is not one. */
    public Optional<LedgerEntry> latest(String clientId, String vin, boolean release) {
        Where where = chain(clientId, vin).andEqual("(entry ->> 'transferType' = 'RELEASE')", release);
        return paging.newestFirst(ENTRIES, where, 1, null, (row, n) -> parse(row.getString("entry"))).items().stream()
                .findFirst();
    }

    public LedgerKeySet publicKeys() {
        return signer.publicKeys();
    }

    public static Refusal notFound() {
        return new Refusal(ErrorCode.CHAIN_NOT_FOUND, "The client has no ledger entries for this VIN.");
    }

    private static Where chain(String clientId, String vin) {
        return new Where().andEqual("client_id", clientId).andEqual("vin", vin);
    }

    private Optional<String> storedHead(String clientId, String vin) {
        Where where = chain(clientId, vin);
        return jdbc.sql("select signed_head from ledger_head" + where.sql())
                .params(where.parameters())
                .query(String.class)
                .optional();
    }

    private int lastSequence(String clientId, String vin) {
        Where where = chain(clientId, vin);
        return jdbc.sql("select coalesce(max(seq), 0) from ledger_entry" + where.sql())
                .params(where.parameters())
                .query(Integer.class)
                .single();
    }

    private static LedgerEntry parse(String stored) {
        try {
            return Json.MAPPER.readValue(stored, LedgerEntry.class);
        } catch (JacksonException damaged) {
            throw broken();
        }
    }

    private static Refusal broken() {
        return new Refusal(
                ErrorCode.CHAIN_BROKEN,
                "The vehicle's chain was changed in the database. An administrator must restore it from a backup.");
    }
}
