package dev.handover.server.receiver;

import dev.handover.api.model.Actor;
import dev.handover.api.model.AuditEntry;
import dev.handover.api.model.LedgerEntry;
import dev.handover.api.model.ReceiptVerdict;
import dev.handover.api.model.ReceiptsRequest;
import dev.handover.api.model.Scope;
import dev.handover.api.model.VehicleReceiptRequest;
import dev.handover.server.audit.Audit;
import dev.handover.server.journey.Receipts;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.Permits;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import dev.handover.server.vehicle.Vin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Takes what a receiver says through a link, all or none. */
@Component
final class ReceiverWords {
    private final LinkStore store;
    private final Permits permits;
    private final Receipts receipts;
    private final Audit audit;
    private final Transactions transactions;

    ReceiverWords(LinkStore store, Permits permits, Receipts receipts, Audit audit, Transactions transactions) {
        this.store = store;
        this.permits = permits;
        this.receipts = receipts;
        this.audit = audit;
        this.transactions = transactions;
    }

    void record(ReceiptsRequest request) {
        List<Permit> named = permitsNamed(
                request.getVehicles(), permits.get(store.get(request.getToken()).permitIds()));
        transactions.run(() -> {
            List<Permit> locked = permits.lockTogether(named);
            // Read again under the locks, as a change of destination may have come first.
            IssuedLink link = store.get(request.getToken());
            var signatory = new Receipts.Signatory(request.getName(), link.maker(), link.sentTo());
            for (int i = 0; i < locked.size(); i++) {
                Permit permit = locked.get(i);
                link.requireOpenFor(permit);
                receipts.record(permit, signatory, request.getVehicles().get(i)).ifPresent(entry -> {
                    store.countWord(link, permit);
                    audit.add(link.clientId(), Scope.CUSTODY, auditOf(link, entry));
                });
            }
        });
    }

    private static List<Permit> permitsNamed(List<VehicleReceiptRequest> words, List<Permit> ofLink) {
        Map<Vin, Permit> unnamed = new HashMap<>();
        ofLink.forEach(permit -> unnamed.put(permit.vin(), permit));
        var named = new ArrayList<Permit>();
        for (VehicleReceiptRequest word : words) {
            String field = "vehicles[" + named.size() + "].";
            Permit permit = unnamed.remove(Vin.parse(word.getVin()));
            if (permit == null)
                throw Refusal.invalid(field + "vin", "must be a vehicle of this link, and be named once");
            boolean disputes = word.getVerdict() == ReceiptVerdict.DISPUTED;
            boolean missing = Boolean.TRUE.equals(word.getMissing());
            if (missing && !disputes) throw Refusal.invalid(field + "missing", "belongs only in a dispute");
            if (disputes && !missing && word.getNotes() == null)
                throw Refusal.invalid(field + "notes", "must say what is wrong");
            named.add(permit);
        }
        return named;
    }

    private static AuditEntry auditOf(IssuedLink link, LedgerEntry entry) {
        return new AuditEntry()
                .actor(new Actor(link.id().toString(), "Receiver's link"))
                .operation("recordReceipts")
                .vin(entry.getVin())
                .putDetailsItem("authorizationId", entry.getAuthorizationId().toString())
                .putDetailsItem("transferId", entry.getTransferId().toString())
                .putDetailsItem("transferType", entry.getTransferType().getValue());
    }
}
