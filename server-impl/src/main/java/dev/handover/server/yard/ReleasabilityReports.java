package dev.handover.server.yard;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Scope;
import dev.handover.api.model.SetReleasabilityRequest;
import dev.handover.server.access.Caller;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Versions;
import dev.handover.server.site.FacilityArea;
import dev.handover.server.site.Place;
import dev.handover.server.site.Site;
import dev.handover.server.site.Sites;
import dev.handover.server.vehicle.Vin;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Takes a keeper's report or withdrawal to the words that it reaches. The caller holds the vehicle's lock. */
@Component
final class ReleasabilityReports {
    /**
     * What to tell the sender.
     *
     * @param warnings why the report had no effect
     */
    record Receipt(List<String> warnings, List<String> notices) {}

    private static final int FACILITIES_NAMED = 5;

    private final Sites sites;
    private final WordStore store;
    private final WordChanges changes;
    private final ReportReader reader;

    ReleasabilityReports(Sites sites, WordStore store, WordChanges changes, ReportReader reader) {
        this.sites = sites;
        this.store = store;
        this.changes = changes;
        this.reader = reader;
    }

    Receipt report(Vin vin, Place place, SetReleasabilityRequest request, @Nullable String ifMatch) {
        ClientId caller = Caller.current().clientId();
        place.requireKeeper(caller, caller);
        Words words = store.of(vin);
        Report report = reader.read(request, Caller.current().author(), place, words.now());
        requireSeen(ifMatch, words.version(place, caller));
        var receipt = new Receipt(new ArrayList<>(), new ArrayList<>(vin.warnings()));
        if (!report.clears() && request.getValidUntil() != null)
            receipt.notices().add("A hold never lapses, so validUntil was left out.");
        KeptWord kept = words.keptFor(place, caller);
        List<FacilityArea> operated = Words.operatedNearby(place, caller);
        if (operated.isEmpty() || report.clears()) {
            changes.take(kept, WordStep.of(report, caller, place)).ifPresent(receipt.warnings()::add);
        } else {
            // The facilities' histories and events tell of this hold. The private word only keeps its origin's order.
            changes.save(kept.at(place.site()), kept.word().take(report), words.now());
        }
        for (FacilityArea area : operated) {
            if (report.clears()) liftNearby(words, place, area, report, receipt);
            else holdNearby(words, place, area, report, receipt);
        }
        if (!report.clears() && place.operator() == null && operated.isEmpty())
            receipt.notices().add(bindsNoOne(caller));
        if (report.clears() && receipt.warnings().isEmpty() && kept.word().freesAnEarlierPickup(report))
            receipt.notices()
                    .add(
                            "The vehicle was released to another client before the hold, and with the hold lifted that driver can report a pickup again. If the vehicle never left, void that release.");
        return receipt;
    }

    private String bindsNoOne(ClientId caller) {
        List<String> own = sites.operatedBy(caller);
        return "No operator keeps this site, so the hold binds only this client's own authorizations."
                + (own.isEmpty()
                        ? ""
                        : " It does not hold the vehicle at "
                                + String.join(", ", own.subList(0, Math.min(own.size(), FACILITIES_NAMED)))
                                + ": for that, send the facility's id as the origin.");
    }

    private static void requireSeen(@Nullable String ifMatch, int version) {
        Versions.check(ifMatch, version, " A hold may have arrived: read what stands before you send this again.");
    }

    void withdraw(Vin vin, Place place, @Nullable String ifMatch) {
        Caller caller = Caller.current();
        ClientId client = caller.clientId();
        Words words = store.of(vin);
        boolean orphaned = place.area() != null
                && place.operator() == null
                && words.ofFacility(place.area()).word().holds(words.now());
        KeptWord kept = caller.has(Scope.ADMIN) && orphaned
                ? words.ofFacility(requireNonNull(place.area()))
                : words.keptFor(place, client);
        if (caller.has(Scope.ADMIN) && !orphaned)
            throw new Refusal(
                    ErrorCode.NOT_SITE_KEEPER,
                    "An administrator withdraws only a hold whose facility has no operator.");
        place.requireKeeper(client, client);
        if (orphaned && kept.word().ownStanding(words.now()).isEmpty())
            throw new Refusal(
                    ErrorCode.NOT_SITE_KEEPER,
                    "The hold is the facility's. Only a new operator or an administrator may lift it.");
        requireSeen(ifMatch, words.version(place, client));
        withdraw(kept, place, words);
        for (FacilityArea area : Words.operatedNearby(place, client)) {
            KeptWord there = words.ofFacility(area);
            if (there.word().isHeldOnlyFrom(nearMiss(place.site()))) withdraw(there, within(area, place), words);
        }
    }

    /** One name for the spellings of an origin. */
    static String nearMiss(Site site) {
        return site.addressKeys().isEmpty()
                ? site.latitude() + "," + site.longitude()
                : site.addressKeys().get(0);
    }

    /** The facility, as named by an origin that only resembles it. */
    static Place within(FacilityArea area, Place place) {
        return new Place(area.adopt(place.site()), area, List.of());
    }

    private void withdraw(KeptWord kept, Place place, Words words) {
        Word after = kept.word().withdrawn(words.now());
        if (!after.equals(kept.word()))
            changes.apply(
                    kept,
                    after,
                    WordStep.of(WordStep.Kind.WITHDRAWAL, Caller.current().clientId(), place, words.now()));
    }

    private void holdNearby(Words words, Place place, FacilityArea area, Report hold, Receipt receipt) {
        WordStep step =
                WordStep.of(hold.from(nearMiss(place.site())), Caller.current().clientId(), within(area, place));
        changes.take(words.ofFacility(area), step)
                .ifPresentOrElse(
                        receipt.warnings()::add,
                        () -> receipt.notices()
                                .add("The origin only resembles " + area.id() + ". The hold binds there too."));
    }

    private void liftNearby(Words words, Place place, FacilityArea area, Report clearance, Receipt receipt) {
        KeptWord there = words.ofFacility(area);
        boolean lifts = receipt.warnings().isEmpty()
                && there.word().isHeldOnlyFrom(nearMiss(place.site()))
                && there.word().objectionTo(clearance).isEmpty();
        if (lifts) withdraw(there, within(area, place), words);
        receipt.notices()
                .add("The origin only resembles " + area.id() + ", so the vehicle is not cleared there."
                        + (lifts ? " The hold that was sent with this origin is lifted." : "")
                        + " To clear it, send that id as the origin.");
    }
}
