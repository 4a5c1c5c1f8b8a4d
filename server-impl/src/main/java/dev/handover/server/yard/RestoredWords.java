package dev.handover.server.yard;

import static java.util.stream.Collectors.groupingBy;

import dev.handover.api.model.AuditEntry;
import dev.handover.api.model.Scope;
import dev.handover.server.access.Author;
import dev.handover.server.access.ClientId;
import dev.handover.server.audit.Audit;
import dev.handover.server.event.EventLog;
import dev.handover.server.platform.database.Restored;
import dev.handover.server.site.Place;
import dev.handover.server.site.Site;
import dev.handover.server.site.Sites;
import dev.handover.server.vehicle.Vin;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Withdraws every clearance after a restore, and leaves every hold. */
@Component
final class RestoredWords {
    private static final int VEHICLES_AT_ONCE = 1000;

    private final WordStore store;
    private final WordChanges changes;
    private final ReportReader reader;
    private final Sites sites;
    private final Audit audit;
    private final EventLog events;

    RestoredWords(
            WordStore store, WordChanges changes, ReportReader reader, Sites sites, Audit audit, EventLog events) {
        this.store = store;
        this.changes = changes;
        this.reader = reader;
        this.sites = sites;
        this.audit = audit;
        this.events = events;
    }

    @EventListener
    void withdrawClearances(Restored restored) {
        List<Vin> vins = store.vehiclesInPlay();
        for (int from = 0; from < vins.size(); from += VEHICLES_AT_ONCE) {
            new Withdrawals(restored.at()).withdraw(vins.subList(from, Math.min(vins.size(), from + VEHICLES_AT_ONCE)));
            events.flush();
        }
    }

    private final class Withdrawals {
        private final OffsetDateTime now;
        private final Map<Site, Place> places = new HashMap<>();
        private final Map<ClientId, Author> authors = new HashMap<>();
        private final Map<List<Object>, List<WordChanges.Change>> byKeeperAndSite = new LinkedHashMap<>();
        private final List<KeptWord> unnoticed = new ArrayList<>();

        Withdrawals(OffsetDateTime now) {
            this.now = now;
        }

        void withdraw(List<Vin> vins) {
            Map<Vin, List<WordStore.Awaited>> permits =
                    store.awaited(vins).stream().collect(groupingBy(WordStore.Awaited::vin));
            for (Words words : store.ofEach(vins)) doubt(words, permits.getOrDefault(words.vin(), List.of()));
            if (!unnoticed.isEmpty()) store.saveAll(unnoticed, now);
            byKeeperAndSite.values().forEach(changes::applyAll);
        }

        private void doubt(Words words, List<WordStore.Awaited> permits) {
            var all = new ArrayList<>(words.all());
            var after = new HashMap<UUID, Word>();
            for (WordStore.Awaited permit : permits) {
                Place place = placeOf(permit.site());
                KeptWord kept = new Words(words.vin(), all, now).keptFor(place, permit.owner());
                // Even where nothing was said yet, a clearance may have come and gone after the backup.
                if (all.stream().noneMatch(known -> known.id().equals(kept.id()))) all.add(kept);
                // A check URL may repeat the very yes that this permit has used, or that a lost revocation overruled.
                if (place.checkUrl() != null) {
                    Word word = after.getOrDefault(kept.id(), kept.word().restored(now));
                    after.put(kept.id(), word.revoking(permit.owner(), now));
                }
            }
            for (KeptWord kept : all)
                change(kept, after.getOrDefault(kept.id(), kept.word().restored(now)));
        }

        private void change(KeptWord kept, Word after) {
            Place place = placeOf(kept.site());
            ClientId keeper = kept.privateTo() == null ? place.operator() : kept.privateTo();
            if (keeper == null || after.status(now) == kept.word().status(now)) {
                unnoticed.add(kept.saying(after));
                return;
            }
            Author author = authors.computeIfAbsent(
                    keeper, client -> reader.onBehalfOf(client, Restored.ACTOR_ID, Restored.ACTOR_NAME));
            byKeeperAndSite
                    .computeIfAbsent(List.of(keeper, place.site()), key -> new ArrayList<>())
                    .add(new WordChanges.Change(
                            kept, after, new WordStep(WordStep.Kind.WITHDRAWAL, author, keeper, place, now, null)));
            audit.add(
                    keeper,
                    Scope.YARD,
                    new AuditEntry()
                            .actor(author.seenBy(keeper))
                            .operation("withdrawReleasability")
                            .vin(kept.vin().value())
                            .putDetailsItem("origin", place.site().origin()));
        }

        private Place placeOf(Site site) {
            return places.computeIfAbsent(site, sites::current);
        }
    }
}
