package dev.handover.server.journey;

import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.LedgerEntryType;
import dev.handover.server.access.Author;
import dev.handover.server.ledger.Ledger;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.PermitChanges;
import dev.handover.server.permit.Permits;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** An owner's change of destination. It needs a reason, and once the vehicle has left it is an entry on the chain. */
@Component
public final class Redirections {
    private final Permits permits;
    private final PermitChanges changes;
    private final ProgressStore progress;
    private final Journeys journeys;
    private final Ledger ledger;
    private final Transactions transactions;
    private final Clock clock;

    Redirections(
            Permits permits,
            PermitChanges changes,
            ProgressStore progress,
            Journeys journeys,
            Ledger ledger,
            Transactions transactions,
            Clock clock) {
        this.permits = permits;
        this.changes = changes;
        this.progress = progress;
        this.journeys = journeys;
        this.ledger = ledger;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Takes permits of the author's own, and redirects all or none. */
    public List<Permit> redirect(Author author, List<Permit> found, String destination, String reason) {
        return transactions.write(() -> permits.lockTogether(found).stream()
                .map(permit -> redirect(author, permit, destination, reason))
                .toList());
    }

    /** Whether the vehicle is still to be delivered under this permit. */
    public boolean isOpenTo(Permit permit) {
        ProgressStore.Tracking tracking = progress.of(permit);
        return tracking.underWay() && !tracking.handedOn();
    }

    private Permit redirect(Author author, Permit before, String destination, String reason) {
        if (!isOpenTo(before))
            throw new Refusal(
                    ErrorCode.VEHICLE_NOT_UNDER_WAY,
                    before.vin().value() + " was delivered or handed on, or its authorization ended before it left.");
        if (destination.equals(before.terms().destination())) return before;
        Permit after = changes.redirect(before, destination, reason);
        journeys.holdingOf(after).ifPresent(holding -> {
            Map<String, @Nullable String> names = holding.names(author.company());
            names.put("actor", author.name());
            ledger.append(
                    after.clientId(),
                    holding.entry(LedgerEntryType.REDIRECTION)
                            .previousDestination(before.terms().destination())
                            .destination(destination)
                            .reason(reason),
                    OffsetDateTime.now(clock),
                    names);
        });
        return after;
    }
}
