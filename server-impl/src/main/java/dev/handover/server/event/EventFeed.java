package dev.handover.server.event;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handover.api.model.CloudEvent;
import dev.handover.api.model.EventPage;
import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import dev.handover.server.platform.Vault;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * A client's events in an order that never changes once it has been read. {@code seq} will not do, since a transaction
 * may commit after one that drew a higher number. So readers number the events that have committed, one at a time.
 */
@Component
final class EventFeed {
    static final String LATEST = "latest";
    private static final int NUMBERED_AT_ONCE = 1000;

    private final EventStore store;
    private final Transactions transactions;
    private final Vault vault;

    EventFeed(EventStore store, Transactions transactions, Vault vault) {
        this.store = store;
        this.transactions = transactions;
        this.vault = vault;
    }

    /** {@code field} is the parameter that {@code after} came in. Without {@code types}, all are read. */
    EventPage read(String clientId, String field, @Nullable String after, @Nullable List<String> types, int limit) {
        if (LATEST.equals(after)) {
            while (numberSome(clientId) == NUMBERED_AT_ONCE) {
                // Each batch commits by itself, so that no transaction grows with the client's history.
            }
            return new EventPage(List.of(), token(clientId, store.head(clientId)));
        }
        long from = after == null ? 0 : position(clientId, field, after);
        var events = new ArrayList<CloudEvent>();
        long readTo = from;
        // A page that is not full must mean that there is no more, however few events pass the filter.
        for (boolean caughtUp = false; ; caughtUp = numberSome(clientId) < NUMBERED_AT_ONCE) {
            long head = store.head(clientId);
            if (from > head) throw Refusal.invalid(field, "is ahead of the feed, which was restored from a backup");
            for (var row : store.numberedBetween(clientId, readTo, head, types, limit - events.size())) {
                events.add(row.getValue());
                readTo = row.getKey();
            }
            if (events.size() == limit) break;
            readTo = head;
            if (caughtUp) break;
        }
        return new EventPage(events, after != null && readTo == from ? after : token(clientId, readTo));
    }

    private int numberSome(String clientId) {
        // A poll that finds nothing new writes nothing.
        if (store.unnumbered(clientId, 1).isEmpty()) return 0;
        var numbered = new AtomicInteger();
        transactions.beforehand(() -> {
            long head = store.lockHead(clientId);
            Long[] seqs = store.unnumbered(clientId, NUMBERED_AT_ONCE).toArray(Long[]::new);
            store.number(clientId, head, seqs);
            numbered.set(seqs.length);
        });
        return numbered.get();
    }

    /** Sealed to the client, because a token from another feed or list would skip events without a sign. */
    private String token(String clientId, long position) {
        return Crypto.base64Url(vault.seal("feed of " + clientId, String.valueOf(position)));
    }

    private long position(String clientId, String field, String token) {
        Optional<byte[]> opened;
        try {
            opened = vault.tryOpen("feed of " + clientId, Base64.getUrlDecoder().decode(token));
        } catch (IllegalArgumentException notBase64) {
            opened = Optional.empty();
        }
        return opened.map(bytes -> Long.parseLong(new String(bytes, UTF_8)))
                .orElseThrow(() -> Refusal.invalid(field, "must be a nextToken of this client's feed, or " + LATEST));
    }
}
