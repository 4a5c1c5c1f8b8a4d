package dev.handover.server.journey;

import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.LedgerEntry;
import dev.handover.api.model.LedgerEntryType;
import dev.handover.api.model.Receipt;
import dev.handover.api.model.ReceiptConfirmed;
import dev.handover.api.model.ReceiptDisputed;
import dev.handover.api.model.ReceiptVerdict;
import dev.handover.api.model.VehicleProgress;
import dev.handover.api.model.VehicleReceiptRequest;
import dev.handover.api.model.VehicleState;
import dev.handover.server.access.Author;
import dev.handover.server.event.EventLog;
import dev.handover.server.ledger.Ledger;
import dev.handover.server.permit.Permit;
import dev.handover.server.platform.Ids;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** Records the receiver's word. It neither needs nor replaces the driver's, whose phone may have had no signal since the gate. */
@Component
public final class Receipts {
    private static final int LONGEST_NAME = 200;
    private static final Set<VehicleState> LEFT = Set.of(
            VehicleState.RELEASED,
            VehicleState.IN_TRANSIT,
            VehicleState.DELIVERED,
            VehicleState.CONFIRMED,
            VehicleState.DISPUTED,
            VehicleState.ABANDONED);

    /**
     * Who speaks, as far as anyone can know.
     *
     * @param linkSentTo where the server sent the link. Without it, its maker had the link too.
     */
    public record Signatory(
            String name, Author linkMaker, @Nullable String linkSentTo) {}

    private final VehicleStates states;
    private final ProgressStore store;
    private final Journeys journeys;
    private final Ledger ledger;
    private final EventLog events;
    private final Clock clock;

    Receipts(
            VehicleStates states, ProgressStore store, Journeys journeys, Ledger ledger, EventLog events, Clock clock) {
        this.states = states;
        this.store = store;
        this.journeys = journeys;
        this.ledger = ledger;
        this.events = events;
        this.clock = clock;
    }

    public static boolean hasLeft(VehicleState state) {
        return LEFT.contains(state);
    }

    /** Takes a permit that the caller has locked. Empty if this very word stands already. */
    public Optional<LedgerEntry> record(Permit permit, Signatory by, VehicleReceiptRequest word) {
        VehicleProgress progress = states.atPresentDestination(List.of(permit)).get(0);
        Holding holding = journeys.holdingOf(permit)
                .filter(found -> hasLeft(progress.getState()))
                .orElseThrow(() -> new Refusal(
                        ErrorCode.VEHICLE_NOT_UNDER_WAY,
                        permit.vin().value() + " is not recorded as having left its site."));
        var now = OffsetDateTime.now(clock);
        Receipt receipt = new Receipt()
                .verdict(word.getVerdict())
                .missing(Boolean.TRUE.equals(word.getMissing()))
                .name(by.name())
                .notes(word.getNotes())
                .linkMadeBy(by.linkMaker().name())
                .linkSentTo(by.linkSentTo())
                .recordedAt(now);
        if (progress.getReceipt() != null
                && !isFarDeliveredSince(progress.getReceipt(), progress)
                && receipt.equals(progress.getReceipt().recordedAt(now))) return Optional.empty();
        store.save(permit.id(), receipt);

        boolean confirms = word.getVerdict() == ReceiptVerdict.CONFIRMED;
        Map<String, @Nullable String> names = holding.names(by.linkMaker().company());
        names.put("receiver", by.name());
        names.put("linkMaker", by.linkMaker().name());
        names.put(
                "linkSentTo",
                by.linkSentTo() == null
                        ? null
                        : StringUtils.truncate(by.linkSentTo(), LONGEST_NAME - " (truncated)...".length()));
        LedgerEntry entry = ledger.append(
                permit.clientId(),
                holding.entry(confirms ? LedgerEntryType.CONFIRMATION : LedgerEntryType.DISPUTE)
                        .notes(receipt.getNotes())
                        .missing(confirms ? null : receipt.getMissing())
                        .linkMadeBy(by.linkMaker().id())
                        .linkSent(by.linkSentTo() != null),
                now,
                names);
        events.publish(permit.clientId(), permit.vin(), confirms ? confirmed(permit, entry) : disputed(permit, entry));
        return Optional.of(entry);
    }

    /** The same word is then a new one, and is what settles that flag. */
    private static boolean isFarDeliveredSince(Receipt receipt, VehicleProgress progress) {
        return progress.getKmFromDestination() != null
                && progress.getDeliveredAt() != null
                && progress.getDeliveredAt().isAfter(receipt.getRecordedAt());
    }

    private static ReceiptConfirmed confirmed(Permit permit, LedgerEntry entry) {
        return new ReceiptConfirmed()
                .authorizationId(permit.id())
                .friendlyId(Ids.friendly(permit.id()))
                .key(permit.terms().key())
                .loadId(permit.fixed().loadId())
                .vin(entry.getVin())
                .notes(entry.getNotes())
                .linkSent(entry.getLinkSent())
                .eventHash(entry.getEventHash());
    }

    private static ReceiptDisputed disputed(Permit permit, LedgerEntry entry) {
        return Json.MAPPER
                .convertValue(confirmed(permit, entry), ReceiptDisputed.class)
                .missing(entry.getMissing());
    }
}
