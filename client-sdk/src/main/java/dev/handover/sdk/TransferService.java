package dev.handover.sdk;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.handover.client.api.TransfersApi;
import dev.handover.client.model.ChainVerification;
import dev.handover.client.model.CreateTransferRequest;
import dev.handover.client.model.CustodyHistory;
import dev.handover.client.model.CustodyStatus;
import dev.handover.client.model.LedgerEntry;
import dev.handover.client.model.LedgerKeySet;
import dev.handover.client.model.LedgerName;
import dev.handover.client.model.Transfer;
import dev.handover.sdk.internal.Json;
import dev.handover.sdk.internal.Transport;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A vehicle's journey, and the client's own hash chain that records it. */
public final class TransferService {
    private static final int LARGEST_PAGE = 100;

    private final Transport transport;

    TransferService(Transport transport) {
        this.transport = transport;
    }

    /** Records a pickup, checkpoint, handoff or delivery. */
    public Transfer create(CreateTransferRequest request) {
        return transport.call(TransfersApi.class, api -> api.createTransfer(request, transport.idempotencyKey()));
    }

    /** Who has the vehicle now. */
    public CustodyStatus status(String vin) {
        return transport.call(TransfersApi.class, api -> api.getCustodyStatus(vin));
    }

    /** The chain's entries, oldest first. To check their hashes yourself, use {@link #export}. */
    public Pager<LedgerEntry> history(String vin) {
        return new Pager<>((limit, next) -> {
            var page = transport.call(TransfersApi.class, api -> api.getCustodyHistory(vin, limit, next, null));
            return new Page<>(page.getItems(), page.getNextToken());
        });
    }

    /** The names that the entries commit to, oldest first, but for any that were erased. A page's size counts entries. */
    public Pager<LedgerName> names(String vin) {
        return new Pager<>((limit, next) -> {
            var page = transport.call(TransfersApi.class, api -> api.getCustodyHistory(vin, limit, next, true));
            return new Page<>(requireNonNullElse(page.getNames(), List.of()), page.getNextToken());
        });
    }

    /**
     * The whole chain as one JSON document, {@code {vin, items, signedHead}}. Entries keep every member that the
     * server sent, even those of a later release, so their hashes hold.
     */
    public String export(String vin) {
        return export(vin, null);
    }

    /** The {@link #export} with {@code names}: each name that an entry commits to, and the salt that proves it. */
    public String exportWithNames(String vin) {
        return export(vin, true);
    }

    private String export(String vin, @Nullable Boolean includeNames) {
        ArrayNode entries = Json.MAPPER.createArrayNode();
        ArrayNode names = Json.MAPPER.createArrayNode();
        String nextToken = null;
        ObjectNode page;
        do {
            String next = nextToken;
            page = (ObjectNode) transport.callForJson(
                    TransfersApi.class, api -> api.getCustodyHistory(vin, LARGEST_PAGE, next, includeNames));
            page.path(CustodyHistory.JSON_PROPERTY_ITEMS).forEach(entries::add);
            page.path(CustodyHistory.JSON_PROPERTY_NAMES).forEach(names::add);
            nextToken = page.path(CustodyHistory.JSON_PROPERTY_NEXT_TOKEN).textValue();
        } while (nextToken != null);
        if (includeNames != null) page.set(CustodyHistory.JSON_PROPERTY_NAMES, names);
        // Only the last page's head covers entries that were added while the earlier pages were read.
        return page.set(CustodyHistory.JSON_PROPERTY_ITEMS, entries).toString();
    }

    /** Has the server check the chain against its hashes and its signed head. */
    public ChainVerification verify(String vin) {
        return transport.call(TransfersApi.class, api -> api.verifyChain(vin));
    }

    /** The public keys that sign chain heads. It does not sign in. */
    public LedgerKeySet keys() {
        return transport.anonymous().call(TransfersApi.class, TransfersApi::getLedgerKeys);
    }
}
