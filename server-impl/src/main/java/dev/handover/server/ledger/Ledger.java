package dev.handover.server.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.ChainVerification;
import dev.handover.api.model.CustodyHistory;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.LedgerEntry;
import dev.handover.api.model.LedgerEntryType;
import dev.handover.api.model.LedgerKeySet;
import dev.handover.api.model.LedgerName;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.query.Page;
import dev.handover.server.vehicle.Vin;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.node.ObjectNode;

/** The chains, one per client and vehicle. */
@Component
public final class Ledger {

    private final LedgerStore store;
    private final HeadSigner signer;
    private final Clock clock;

    Ledger(LedgerStore store, HeadSigner signer, Clock clock) {
        this.store = store;
        this.signer = signer;
        this.clock = clock;
    }

    /**
     * Completes the entry with its times, place and hashes, and stores it. The caller holds the vehicle's lock.
     *
     * @param names by role. One that is null is left out.
     */
    public LedgerEntry append(
            ClientId clientId, LedgerEntry entry, OffsetDateTime happenedAt, Map<String, @Nullable String> names) {
        Vin vin = new Vin(entry.getVin());
        LedgerStore.End end = store.end(clientId, vin);
        var head = end.signedHead()
                .map(signed -> signer.open(signed, clientId, vin).orElseThrow(Ledger::broken));
        int sequence = head.map(HeadSigner.Head::length).orElse(0) + 1;
        if (end.lastSequence() >= sequence) throw broken();
        entry.sequence(sequence)
                .previousHash(head.map(HeadSigner.Head::lastHash).orElse(null))
                .timestamp(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(happenedAt))
                .recordedAt(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(OffsetDateTime.now(clock)));
        var salted = new ArrayList<LedgerName>();
        new TreeMap<>(names).forEach((role, name) -> {
            if (name != null) salted.add(SaltedNames.salt(sequence, role, name));
        });
        salted.forEach(name -> entry.putNameHashesItem(name.getRole(), SaltedNames.hashOf(name)));
        entry.eventHash(Chain.hashOf(Json.MAPPER.valueToTree(entry)));
        store.add(
                clientId,
                vin,
                sequence,
                Json.MAPPER.writeValueAsString(entry),
                salted,
                signer.sign(new HeadSigner.Head(vin.value(), clientId.value(), sequence, entry.getEventHash())));
        return entry;
    }

    public CustodyHistory history(ClientId clientId, Vin vin, @Nullable Integer limit, @Nullable String nextToken) {
        Page<LedgerStore.Row> page = store.page(clientId, vin, limit, nextToken);
        List<LedgerEntry> entries = page.map(row -> parse(row.entry()));
        String signedHead = page.items().stream()
                .findFirst()
                .map(LedgerStore.Row::signedHead)
                .or(() -> store.end(clientId, vin).signedHead())
                .orElseThrow(() -> entries.isEmpty() ? notFound() : broken());
        return new CustodyHistory(vin.value(), entries, signedHead).nextToken(page.nextToken());
    }

    /** The names behind the entries. One that does not fit its hash counts as erased. */
    public List<LedgerName> namesIn(ClientId clientId, Vin vin, List<LedgerEntry> entries) {
        var committed = new HashMap<Integer, Map<String, String>>();
        entries.forEach(
                entry -> committed.put(entry.getSequence(), requireNonNullElse(entry.getNameHashes(), Map.of())));
        return store.names(clientId, vin, committed.keySet()).stream()
                .filter(name -> SaltedNames.hashOf(name)
                        .equals(requireNonNull(committed.get(name.getSequence()))
                                .get(name.getRole())))
                .toList();
    }

    public ChainVerification verify(ClientId clientId, Vin vin) {
        LedgerStore.Whole chain = store.whole(clientId, vin);
        if (chain.entries().isEmpty() && chain.signedHead().isEmpty()) throw notFound();
        var firstBad = firstBadSequence(chain, clientId, vin);
        return new ChainVerification(
                vin.value(), firstBad.isEmpty(), chain.entries().size(), firstBad.orElse(null));
    }

    /**
     * The whole chain as it is stored, with its names: {@code {vin, items, signedHead, names}}. Where there is none, it has
     * no head. A chain that does not check is refused.
     */
    public ObjectNode export(ClientId clientId, Vin vin) {
        LedgerStore.Whole chain = store.whole(clientId, vin);
        boolean exists = !chain.entries().isEmpty() || chain.signedHead().isPresent();
        if (exists && firstBadSequence(chain, clientId, vin).isPresent()) throw broken();
        ObjectNode export = Json.MAPPER.createObjectNode().put("vin", vin.value());
        export.putArray("items")
                .addAll(chain.entries().stream().map(Json.MAPPER::readTree).toList());
        chain.signedHead().ifPresent(head -> export.put("signedHead", head));
        return export.set(
                "names",
                Json.MAPPER.valueToTree(namesIn(
                        clientId,
                        vin,
                        chain.entries().stream().map(Ledger::parse).toList())));
    }

    /** Signs all of an export, whatever was added to it, and writes it in the one form that RFC 8785 allows. */
    public byte[] seal(ObjectNode export) {
        return Chain.canonical(export.deepCopy().put("seal", signer.seal(Chain.hashOf(export))));
    }

    private Optional<Integer> firstBadSequence(LedgerStore.Whole chain, ClientId clientId, Vin vin) {
        return Chain.firstBadSequence(
                chain.entries(), chain.signedHead().flatMap(signed -> signer.open(signed, clientId, vin)));
    }

    /** The latest entry of any of these types. */
    public Optional<LedgerEntry> latest(ClientId clientId, Vin vin, Collection<LedgerEntryType> types) {
        return store.latest(clientId, vin, types).map(Ledger::parse);
    }

    public LedgerKeySet publicKeys() {
        return signer.publicKeys();
    }

    public static Refusal notFound() {
        return new Refusal(ErrorCode.CHAIN_NOT_FOUND, "The client has no ledger entries for this VIN.");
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
