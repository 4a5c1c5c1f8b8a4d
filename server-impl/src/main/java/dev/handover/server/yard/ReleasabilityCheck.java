package dev.handover.server.yard;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.SetReleasabilityRequest;
import dev.handover.server.access.Author;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import dev.handover.server.site.FacilityArea;
import dev.handover.server.site.Place;
import dev.handover.server.site.Sites;
import dev.handover.server.vehicle.VehicleLocks;
import dev.handover.server.vehicle.Vin;
import java.time.OffsetDateTime;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Brings a word up to date with its facility's check URL. It is asked anew before every decision, so an old yes never outlives the yard's system. */
@Component
final class ReleasabilityCheck {
    private static final Logger LOG = LoggerFactory.getLogger(ReleasabilityCheck.class);

    private final CheckUrl checkUrl;
    private final Sites sites;
    private final VehicleLocks vehicles;
    private final WordStore store;
    private final WordChanges changes;
    private final ReportReader reader;
    private final Transactions transactions;

    ReleasabilityCheck(
            CheckUrl checkUrl,
            Sites sites,
            VehicleLocks vehicles,
            WordStore store,
            WordChanges changes,
            ReportReader reader,
            Transactions transactions) {
        this.checkUrl = checkUrl;
        this.sites = sites;
        this.vehicles = vehicles;
        this.store = store;
        this.changes = changes;
        this.reader = reader;
        this.transactions = transactions;
    }

    void refresh(Vin vin, Place place, ClientId client) {
        FacilityArea area = place.area();
        String url = place.checkUrl();
        if (area == null || url == null) return;
        Word asked = store.of(vin).keptFor(place, client).word();
        if (asked.ownHold().isPresent()) return;
        Optional<SetReleasabilityRequest> answer = checkUrl.ask(url, vin, area.id());
        ClientId keeper = place.keeperFor(client);
        transactions.beforehand(() -> {
            vehicles.lock(vin);
            Place present = sites.current(area.place().site());
            if (url.equals(present.checkUrl()) && keeper.equals(present.keeperFor(client)))
                Author.incidentally(() -> take(vin, present, keeper, answer, asked));
        });
    }

    /** Returns whether what stands has changed. */
    private boolean take(Vin vin, Place place, ClientId keeper, Optional<SetReleasabilityRequest> answer, Word asked) {
        Words words = store.of(vin);
        KeptWord kept = words.keptFor(place, keeper);
        Author author = reader.checkUrlOf(keeper);
        Report report =
                answer.flatMap(sent -> usable(sent, author, place, words.now())).orElse(null);
        Word after = kept.word().answered(report, asked.version(), words.now());
        if (after.version() == kept.word().version()) {
            changes.save(kept, after, words.now());
            return false;
        }
        Report fetched = after.fetched();
        changes.apply(
                kept,
                after,
                fetched == null
                        ? new WordStep(WordStep.Kind.WITHDRAWAL, author, keeper, place, words.now(), null)
                        : WordStep.of(requireNonNull(report), keeper, place));
        return true;
    }

    private Optional<Report> usable(SetReleasabilityRequest answer, Author author, Place place, OffsetDateTime now) {
        try {
            return Optional.of(reader.read(answer, author, place, now));
        } catch (Refusal unusable) {
            LOG.warn(
                    "The check URL of {} gave no usable answer: {}",
                    place.site().facilityId(),
                    unusable.getMessage());
            return Optional.empty();
        }
    }
}
