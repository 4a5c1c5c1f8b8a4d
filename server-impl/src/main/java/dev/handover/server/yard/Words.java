package dev.handover.server.yard;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.handover.server.access.ClientId;
import dev.handover.server.site.FacilityArea;
import dev.handover.server.site.Place;
import dev.handover.server.site.Site;
import dev.handover.server.vehicle.Vin;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Everything that stands about one vehicle at one instant, and which of it binds whom. */
record Words(Vin vin, List<KeptWord> all, OffsetDateTime now) {
    /** The word that the place's keeper for this client writes to. */
    KeptWord keptFor(Place place, ClientId client) {
        return place.operator() == null ? privateTo(client, place) : ofFacility(requireNonNull(place.area()));
    }

    KeptWord ofFacility(FacilityArea area) {
        return saidAt(area.id())
                .orElseGet(() -> KeptWord.blank(vin, null, area.place().site()));
    }

    /** The word of the facility that the site belongs to, as it is about to be said there. */
    KeptWord toSayAt(Site site) {
        return saidAt(requireNonNull(site.facilityId()))
                .map(kept -> kept.at(site))
                .orElseGet(() -> KeptWord.blank(vin, null, site));
    }

    private Optional<KeptWord> saidAt(String facilityId) {
        return facilityWords()
                .filter(kept -> facilityId.equals(kept.site().facilityId()))
                .findFirst();
    }

    /** Nearness is not transitive, so several may count. A hold among them stands first, and then the newest. */
    KeptWord privateTo(ClientId client, Place place) {
        List<KeptWord> here = all.stream()
                .filter(kept -> client.equals(kept.privateTo()) && place.covers(kept.site()))
                .toList();
        return here.stream()
                .max(Comparator.comparing((KeptWord kept) -> kept.word().holds(now))
                        .thenComparing(
                                kept -> requireNonNullElse(kept.word().order().latest(), OffsetDateTime.MIN)))
                .map(first -> first.shadowing(here.stream()
                        .map(KeptWord::id)
                        .filter(id -> !id.equals(first.id()))
                        .toList()))
                .orElseGet(() -> KeptWord.blank(vin, client, place.site()));
    }

    /**
     * What binds this client's permits at the place.
     *
     * @param displaced holds of other facilities that bind here too
     */
    Standing standing(Place place, ClientId client, List<KeptWord> displaced) {
        var own = new Standing(keptFor(place, client).word(), client, place.keeperFor(client), false, now);
        var others = new ArrayList<Standing>();
        if (place.area() != null && place.operator() == null)
            others.add(new Standing(ofFacility(place.area()).word(), client, null, false, now));
        place.resembled()
                .forEach(area -> others.add(new Standing(ofFacility(area).word(), client, area.operator(), true, now)));
        // The keeper's own hold comes before a displaced one, since that is the one that it can lift.
        return Stream.of(
                        others.stream(),
                        Stream.of(own),
                        displaced.stream().map(kept -> new Standing(kept.word(), client, null, true, now)))
                .flatMap(standings -> standings)
                .filter(Standing::isHold)
                .findFirst()
                .or(() -> others.stream().filter(Standing::isForAnother).findFirst())
                .orElse(own);
    }

    /** The holds of every facility but the place's own. */
    List<KeptWord> heldElsewhere(Place place) {
        return facilityWords()
                .filter(kept -> kept.word().holds(now)
                        && !Objects.equals(
                                kept.site().facilityId(), place.site().facilityId()))
                .toList();
    }

    /** It rises whenever a word changes that this client could lift from here. */
    int version(Place place, ClientId client) {
        int own = keptFor(place, client).word().version();
        if (place.operator() != null) return own;
        List<FacilityArea> others = place.area() == null ? operatedNearby(place, client) : List.of(place.area());
        return own
                + others.stream()
                        .mapToInt(area -> ofFacility(area).word().version())
                        .sum();
    }

    static List<FacilityArea> operatedNearby(Place place, ClientId client) {
        return place.resembled().stream()
                .filter(area -> client.equals(area.operator()))
                .toList();
    }

    private Stream<KeptWord> facilityWords() {
        return all.stream().filter(kept -> kept.privateTo() == null);
    }
}
