package dev.handover.server.yard;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.ErrorCode;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Refusal;
import dev.handover.server.site.FacilityArea;
import dev.handover.server.site.FacilityChanged;
import dev.handover.server.site.Place;
import dev.handover.server.site.Site;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** What a change to a facility does to the words there. */
@Component
final class FacilityWords {
    private static final int VINS_NAMED = 50;

    private final WordStore store;
    private final HistoryStore history;
    private final WordChanges changes;
    private final Clock clock;

    FacilityWords(WordStore store, HistoryStore history, WordChanges changes, Clock clock) {
        this.store = store;
        this.history = history;
        this.changes = changes;
        this.clock = clock;
    }

    @EventListener
    void follow(FacilityChanged change) {
        FacilityArea area = change.area();
        var now = OffsetDateTime.now(clock);
        if (change.isDeleted()) {
            List<KeptWord> standing = store.standingAt(area.id());
            requireNoHold(standing, now);
            standing.forEach(kept -> changes.save(
                    kept,
                    kept.privateTo() == null
                            ? kept.word().withoutOperator(now)
                            : kept.word().withoutCheckUrl(now),
                    now));
            store.forgetFacility(area.id());
            return;
        }
        boolean losesUrl = change.formerCheckUrl() != null && area.place().checkUrl() == null;
        if (change.endsATenure() || losesUrl) {
            for (KeptWord kept : store.standingAt(area.id())) {
                if (change.endsATenure() && kept.privateTo() == null) handOver(kept, change, now);
                else changes.save(kept, kept.word().withoutCheckUrl(now), now);
            }
        }
        ClientId operator = area.operator();
        if (operator != null)
            store.privateAround(operator, area).forEach(kept -> adopt(kept, area, operator, change.byNewRules()));
    }

    /** The new operator hears of the holds that it inherits, and the former one of the clearances that end. */
    private void handOver(KeptWord kept, FacilityChanged change, OffsetDateTime now) {
        Word after = kept.word().withoutOperator(now);
        ClientId former = requireNonNull(change.formerOperator());
        ClientId told = after.holds(now) ? requireNonNullElse(change.area().operator(), former) : former;
        changes.apply(
                kept,
                after,
                WordStep.of(WordStep.Kind.OPERATOR_CHANGE, told, change.area().place(), now));
    }

    /** What the operator said while the place was not known to be its facility now counts there. */
    private void adopt(KeptWord said, FacilityArea area, ClientId operator, boolean byNewRules) {
        boolean inside = said.site().facilityId() != null || area.contains(said.site());
        Optional<Report> hold = said.word().ownHold();
        if (!inside && (hold.isEmpty() || !area.resembles(said.site()))) return;
        Words words = store.of(said.vin());
        KeptWord kept = words.ofFacility(area);
        Site site = area.adopt(said.site());
        if (inside) store.delete(said);
        if (inside && kept.word().equals(Word.NONE)) {
            changes.save(kept.at(site), said.word(), words.now());
        } else if (hold.isPresent() && !history.hasHold(operator, said.vin(), area.id(), hold.get())) {
            Report adopted = inside ? hold.get() : hold.get().from(ReleasabilityReports.nearMiss(said.site()));
            Word after = inside && byNewRules
                    ? kept.word().merging(adopted)
                    : kept.word().adopting(adopted);
            if (after.version() != kept.word().version())
                changes.apply(kept.at(site), after, WordStep.of(adopted, operator, new Place(site, area, List.of())));
        }
    }

    private static void requireNoHold(List<KeptWord> standing, OffsetDateTime now) {
        List<String> held = standing.stream()
                .filter(kept -> kept.privateTo() == null && kept.word().holds(now))
                .map(kept -> kept.vin().value())
                .toList();
        if (held.isEmpty()) return;
        throw new Refusal(
                ErrorCode.FACILITY_IN_USE,
                "The facility cannot be deleted while it holds vehicles: "
                        + String.join(", ", held.subList(0, Math.min(held.size(), VINS_NAMED)))
                        + (held.size() > VINS_NAMED ? " and " + (held.size() - VINS_NAMED) + " more." : "."));
    }
}
