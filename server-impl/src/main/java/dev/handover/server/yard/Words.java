package dev.handover.server.yard;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.handover.server.access.ClientId;
import dev.handover.server.site.FacilityArea;
import dev.handover.server.site.Place;
import dev.handover.server.vehicle.Vin;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Everything that stands about one vehicle at one instant, and which of it binds whom. */
record Words(Vin vin, List<KeptWord> all, OffsetDateTime now) {
    /** The word that the place's keeper for this client writes to. */
    KeptWord keptFor(Place place, ClientId client) {
        return place.operator() == null ? privateTo(client, place) : ofFacility(requireNonNull(place.area()));
    }

    KeptWord ofFacility(FacilityArea area) {
        return facilityWords()
                .filter(kept -> area.id().equals(kept.site().facilityId()))
                .findFirst()
                .orElseGet(() -> KeptWord.blank(vin, null, area.place().site()));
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

    /** What binds this client's permits at the place. */
    Standing standing(Place place, ClientId client) {
        var own = new Standing(keptFor(place, client).word(), client, place.keeperFor(client), false, now);
        if (place.operator() != null) return own;
        List<Standing> others = place.area() == null
                ? nearby(place, client)
                : List.of(new Standing(ofFacility(place.area()).word(), client, null, false, now));
        return Stream.concat(others.stream(), Stream.of(own))
                .filter(Standing::isHold)
                .findFirst()
                .or(() -> others.stream().filter(Standing::isForAnother).findFirst())
                .orElse(own);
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

    /** The words of the facilities that the place resembles, and any hold that was placed right here before its facility moved. */
    private List<Standing> nearby(Place place, ClientId client) {
        return Stream.concat(
                        place.resembled().stream()
                                .map(area -> new Standing(ofFacility(area).word(), client, area.operator(), true, now)),
                        facilityWords()
                                .filter(kept ->
                                        kept.word().holds(now) && kept.site().isSameAs(place.site()))
                                .map(kept -> new Standing(kept.word(), client, null, true, now)))
                .toList();
    }

    private Stream<KeptWord> facilityWords() {
        return all.stream().filter(kept -> kept.privateTo() == null);
    }
}
