package dev.handover.server.journey;

import dev.handover.api.model.LedgerEntry;
import dev.handover.api.model.LedgerEntryType;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.permit.Offer;
import dev.handover.server.permit.Permit;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The driver who has a vehicle that has left, for an entry that says something of it and moves nothing.
 *
 * @param sessionId absent until its pickup is reported
 */
record Holding(
        Permit permit, HeldCredential custodian, @Nullable UUID sessionId) {
    LedgerEntry entry(LedgerEntryType type) {
        return new LedgerEntry()
                .vin(permit.vin().value())
                .transferType(type)
                .transferId(UUID.randomUUID())
                .authorizationId(permit.id())
                .sessionId(sessionId)
                .holderId(custodian.holderId())
                .fromCustodian(custodian.id())
                .toCustodian(custodian.id())
                .location(permit.terms().destination())
                .recordedBy(permit.clientId().value());
    }

    /** The names that every such entry has, to add others to. */
    Map<String, @Nullable String> names(String company) {
        var names = new HashMap<String, @Nullable String>();
        names.put("carrier", company);
        names.put(
                "driver",
                permit.roster().offerTo(custodian.holderId()).map(Offer::name).orElse(null));
        return names;
    }
}
