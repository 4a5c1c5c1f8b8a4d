package dev.handover.server.yard;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.ReleasabilitySource;
import dev.handover.api.model.ReleasabilityUpdated;
import dev.handover.server.access.ClientId;
import dev.handover.server.event.EventLog;
import dev.handover.server.site.Place;
import dev.handover.server.site.Site;
import dev.handover.server.vehicle.Vin;
import java.time.OffsetDateTime;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Component;

/** Stores a step of a word, adds it to the history, and tells those whom it concerns. The caller holds the vehicle's lock. */
@Component
final class WordChanges {

    private final WordStore store;
    private final HistoryStore history;
    private final YardPermits permits;
    private final EventLog events;

    WordChanges(WordStore store, HistoryStore history, YardPermits permits, EventLog events) {
        this.store = store;
        this.history = history;
        this.permits = permits;
        this.events = events;
    }

    /** Returns why the step's report changed nothing, if it did not. */
    Optional<String> take(KeptWord kept, WordStep step) {
        Report report = requireNonNull(step.report());
        Optional<String> ignored =
                kept.word().objectionTo(report).map(why -> "The report changed nothing: " + why + ".");
        Word after = kept.word().take(report);
        if (ignored.isEmpty()) {
            apply(kept.at(step.place().site()), after, step);
        } else {
            store.save(kept.saying(after), step.at());
            history.add(kept, step, after, ignored.get());
        }
        return ignored;
    }

    void apply(KeptWord kept, Word after, WordStep step) {
        record(kept, after, step);
        tell(kept, after, step);
    }

    /** For a step that has an event of its own. */
    void record(KeptWord kept, Word after, WordStep step) {
        save(kept, after, step.at());
        history.add(kept, step, after, null);
    }

    /** For a change that no one would notice. */
    void save(KeptWord kept, Word after, OffsetDateTime now) {
        if (!after.equals(kept.word())) store.save(kept.saying(after), now);
    }

    /** Tells a new permit's owner, and the operator, what stood when it was created. */
    void announce(Vin vin, Place place, ClientId owner, Standing standing) {
        for (ClientId client : new LinkedHashSet<>(List.of(owner, place.keeperFor(owner))))
            events.publish(client, vin, event(vin, place, standing));
    }

    private void tell(KeptWord kept, Word after, WordStep step) {
        Vin vin = kept.vin();
        Place place = step.place();
        var told = new LinkedHashSet<>(List.of(step.keeper()));
        Set<ClientId> active = Set.of();
        // A private word reaches no one else's permits.
        if (kept.privateTo() == null) {
            after.standing(step.at())
                    .map(Report::releaseTo)
                    .filter(named -> step.report() != null && !named.equals(Report.ANY))
                    .ifPresent(named -> permits.revokeAllBut(new ClientId(named), vin, place, step.keeper()));
            YardPermits.Owners owners = permits.ownersAt(vin, place);
            active = owners.active();
            told.addAll(active);
            // Only a hold of the keeper's own bears on a vehicle that it has released.
            if (kept.word().ownHold().isPresent() || after.ownHold().isPresent())
                owners.released().stream()
                        .filter(kept.word()::wasLastReleasedTo)
                        .forEach(told::add);
        }
        for (ClientId client : told) {
            var standing = new Standing(after, client, step.keeper(), false, step.at());
            ReleasabilityUpdated event = event(vin, place, standing);
            if (step.report() != null && standing.source() == ReleasabilitySource.API)
                event.originFormattedAddress(place.site().address())
                        .releaseId(standing.releaseId(active.contains(client)));
            events.publish(client, vin, event);
        }
    }

    private static ReleasabilityUpdated event(Vin vin, Place place, Standing standing) {
        Site site = place.site();
        return new ReleasabilityUpdated()
                .vin(vin.value())
                .releasable(standing.isReleasable())
                .releasabilityStatus(standing.status())
                .blockers(standing.blockers())
                .originAddress(site.origin())
                .originLat(site.latitude())
                .originLng(site.longitude())
                .originGeohash(site.geohash())
                .detectedAt(standing.lastSaid().map(Report::detectedAt).orElse(null));
    }
}
