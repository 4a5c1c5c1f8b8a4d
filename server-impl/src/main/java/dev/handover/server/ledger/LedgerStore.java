package dev.handover.server.ledger;

import dev.handover.api.model.LedgerEntryType;
import dev.handover.api.model.LedgerName;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.query.Page;
import dev.handover.server.platform.query.Paging;
import dev.handover.server.platform.query.Pipeline;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.query.Where;
import dev.handover.server.vehicle.Vin;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The entries and heads as they are stored, whether or not they check. */
@Component
final class LedgerStore {
    record Row(String entry, @Nullable String signedHead) {}

    record End(int lastSequence, Optional<String> signedHead) {}

    record Whole(List<String> entries, Optional<String> signedHead) {}

    private final Pipeline pipeline;
    private final JdbcClient jdbc;
    private final Paging paging;

    LedgerStore(Pipeline pipeline, JdbcClient jdbc, Paging paging) {
        this.pipeline = pipeline;
        this.jdbc = jdbc;
        this.paging = paging;
    }

    void add(ClientId clientId, Vin vin, int sequence, String entry, List<LedgerName> names, String signedHead) {
        pipeline.queue("""
                with entry as (insert into ledger_entry (client_id, vin, seq, entry) values (:client, :vin, :seq, cast(:entry as json))),
                named as (
                    insert into ledger_name (client_id, vin, seq, role, name, salt)
                    select :client, :vin, :seq, role, name, salt
                    from json_to_recordset(cast(:names as json)) as given (role text, name text, salt text))
                insert into ledger_head (client_id, vin, signed_head) values (:client, :vin, :head)
                on conflict (client_id, vin) do update set signed_head = excluded.signed_head""")
                .param("client", clientId)
                .param("vin", vin)
                .param("seq", sequence)
                .param("entry", entry)
                .param("names", Json.MAPPER.writeValueAsString(names))
                .param("head", signedHead)
                .update();
    }

    /** The head comes from the statement that reads the page, so an entry added meanwhile is in both or neither. */
    Page<Row> page(ClientId clientId, Vin vin, @Nullable Integer limit, @Nullable String nextToken) {
        return paging.oldestFirst(
                "select seq, entry, signed_head from ledger_entry left join ledger_head using (client_id, vin)",
                chain(clientId, vin),
                limit,
                nextToken,
                (row, n) -> new Row(row.getString("entry"), row.getString("signed_head")));
    }

    List<LedgerName> names(ClientId clientId, Vin vin, Set<Integer> sequences) {
        return jdbc.sql(
                        "select * from ledger_name where client_id = :client and vin = :vin and seq = any(:seqs) order by seq, role")
                .param("client", clientId)
                .param("vin", vin)
                .param("seqs", sequences.toArray(Integer[]::new))
                .query((row, n) -> new LedgerName(
                        row.getInt("seq"), row.getString("role"), row.getString("name"), row.getString("salt")))
                .list();
    }

    Whole whole(ClientId clientId, Vin vin) {
        return jdbc.sql("""
                select array(select cast(entry as text) from ledger_entry where client_id = :client and vin = :vin order by seq) as entries,
                    (select signed_head from ledger_head where client_id = :client and vin = :vin)""")
                .param("client", clientId)
                .param("vin", vin)
                .query((row, n) ->
                        new Whole(Rows.texts(row, "entries"), Optional.ofNullable(row.getString("signed_head"))))
                .single();
    }

    Optional<String> latest(ClientId clientId, Vin vin, Collection<LedgerEntryType> types) {
        Where where = chain(clientId, vin)
                .and("entry ->> 'transferType' = any(:types)")
                .param("types", Rows.names(types));
        return paging
                .newestFirst("select seq, entry from ledger_entry", where, 1, null, (row, n) -> row.getString("entry"))
                .items()
                .stream()
                .findFirst();
    }

    End end(ClientId clientId, Vin vin) {
        return jdbc.sql("""
                        select (select coalesce(max(seq), 0) from ledger_entry where client_id = :client and vin = :vin) as last,
                            (select signed_head from ledger_head where client_id = :client and vin = :vin)""")
                .param("client", clientId)
                .param("vin", vin)
                .query((row, n) -> new End(row.getInt("last"), Optional.ofNullable(row.getString("signed_head"))))
                .single();
    }

    private static Where chain(ClientId clientId, Vin vin) {
        return new Where().andEqual("client_id", clientId).andEqual("vin", vin);
    }
}
