package dev.handover.server.yard;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.ReleasabilitySource;
import dev.handover.api.model.ReleasabilityStatus;
import dev.handover.api.model.ReleasabilityUpdated;
import dev.handover.server.access.ClientId;
import dev.handover.server.event.EventLog;
import dev.handover.server.site.Place;
import dev.handover.server.site.Site;
import dev.handover.server.vehicle.Vin;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Stores a step of a word, adds it to the history, and tells those whom it concerns. The caller holds the vehicle's lock. */
@Component
final class WordChanges {
    /** @param kept the word before the step */
    record Change(KeptWord kept, Word after, WordStep step) {}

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
            history.addAll(List.of(new Change(kept, after, step)), ignored.get());
        }
        return ignored;
    }

    void apply(KeptWord kept, Word after, WordStep step) {
        applyAll(List.of(new Change(kept, after, step)));
    }

    /** For steps of one keeper at one place and time, each on another vehicle. It takes no more statements than one does. */
    void applyAll(List<Change> changes) {
        if (changes.isEmpty()) return;
        recordAll(changes);
        WordStep first = changes.get(0).step();
        // A private word reaches no one else's permits.
        List<Change> shared = changes.stream()
                .filter(change -> change.kept().privateTo() == null)
                .toList();
        var named = new HashMap<Vin, ClientId>();
        for (Change change : shared) {
            change.after()
                    .standing(first.at())
                    .map(Report::releaseTo)
                    .filter(client -> change.step().report() != null && !client.equals(Report.ANY))
                    .ifPresent(client -> named.put(change.kept().vin(), new ClientId(client)));
        }
        Map<Vin, YardPermits.Owners> owners = permits.ownersAfterRevoking(
                shared.stream().map(change -> change.kept().vin()).toList(), named, first.place(), first.keeper());
        for (Change change : changes)
            tell(change, owners.getOrDefault(change.kept().vin(), YardPermits.Owners.NONE));
    }

    /** For a step that has an event of its own. */
    void record(KeptWord kept, Word after, WordStep step) {
        recordAll(List.of(new Change(kept, after, step)));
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

    private void recordAll(List<Change> changes) {
        List<KeptWord> changed = changes.stream()
                .filter(change -> !change.after().equals(change.kept().word()))
                .map(change -> change.kept().saying(change.after()))
                .toList();
        if (!changed.isEmpty()) store.saveAll(changed, changes.get(0).step().at());
        history.addAll(changes, null);
    }

    private void tell(Change change, YardPermits.Owners owners) {
        Word before = change.kept().word();
        Word after = change.after();
        WordStep step = change.step();
        Vin vin = change.kept().vin();
        Place place = step.place();
        var told = new LinkedHashSet<>(List.of(step.keeper()));
        told.addAll(owners.active());
        // Only a hold of the keeper's own bears on a vehicle that it has released.
        if (before.ownHold().isPresent() || after.ownHold().isPresent())
            owners.released().stream().filter(before::wasLastReleasedTo).forEach(told::add);
        for (ClientId client : told) {
            var standing = new Standing(after, client, step.keeper(), false, step.at());
            ReleasabilityUpdated event = event(vin, place, standing);
            if (step.report() != null && standing.source() == ReleasabilitySource.API)
                event.originFormattedAddress(place.site().address())
                        .releaseId(standing.releaseId(owners.active().contains(client)));
            events.publish(client, vin, event);
        }
    }

    private static ReleasabilityUpdated event(Vin vin, Place place, Standing standing) {
        Site site = place.site();
        return new ReleasabilityUpdated()
                .vin(vin.value())
                .releasable(standing.isReleasable())
                .releasabilityStatus(standing.status())
                .blockers(
                        standing.status() == ReleasabilityStatus.UNKNOWN
                                ? List.of("Releasability pending")
                                : standing.blockers())
                .originAddress(site.origin())
                .originLat(site.latitude())
                .originLng(site.longitude())
                .originGeohash(site.geohash())
                .detectedAt(standing.lastSaid().map(Report::detectedAt).orElse(null));
    }
}
