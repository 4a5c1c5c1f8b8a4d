package dev.handover.server.yard;

import static java.util.Objects.requireNonNull;

import dev.handover.server.access.ClientId;
import dev.handover.server.site.FacilityArea;
import dev.handover.server.site.Place;
import dev.handover.server.site.Sites;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * Finds the standing, which takes more than the place where facilities have changed since a hold or a permit was made: an
 * origin that was one facility's may be another's now. The hold then binds at both.
 */
@Component
final class Standings {

    private final Sites sites;
    private final HistoryStore history;

    Standings(Sites sites, HistoryStore history) {
        this.sites = sites;
        this.history = history;
    }

    Standing of(Words words, Place place, ClientId client) {
        return words.standing(
                place,
                client,
                words.heldElsewhere(place).stream()
                        .filter(held -> reaches(held, place))
                        .toList());
    }

    private boolean reaches(KeptWord held, Place place) {
        String facilityId = requireNonNull(held.site().facilityId());
        boolean placeIsTheirsNow = sites.recognize(place.site().origin())
                .filter(now -> facilityId.equals(now.site().facilityId()))
                .isPresent();
        // Two facilities come to share an address when the rules for addresses change.
        FacilityArea theirs = sites.current(held.site()).area();
        return placeIsTheirsNow
                || (theirs != null && theirs.hasAddressOf(place.site()))
                || Stream.concat(
                                Stream.of(sites.current(held.site().outsideAnyFacility())),
                                history.originsOfHolds(held.vin(), facilityId).stream()
                                        .flatMap(origin -> sites.recognize(origin).stream()))
                        .anyMatch(heldAt -> place.covers(heldAt.site()));
    }
}
