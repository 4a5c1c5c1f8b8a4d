package dev.handover.server.site;

import dev.handover.server.site.address.Address;
import dev.handover.server.site.address.FoundAddress;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a geocoder's answer puts an address, if anywhere. A wrong position is worse than none: it would join two lots. */
record Geocode(Lookup lookup, @Nullable Position position, boolean interpolated) {
    /** One of the places in an answer. */
    record Candidate(FoundAddress address, Position position, boolean interpolated) {}

    static Geocode none(Lookup why) {
        return new Geocode(why, null, false);
    }

    /** The candidate that fits best. Several that fit as well are one place only if they lie as near as one site. */
    static Geocode choose(Address asked, List<Candidate> candidates, Lookup source) {
        // No service promises to know a corner.
        if (candidates.isEmpty()) return none(asked.hasHouse() ? Lookup.NOT_FOUND : Lookup.NOT_COVERED);
        int best = candidates.stream()
                .mapToInt(found -> found.address().fit(asked))
                .max()
                .orElseThrow();
        if (best == FoundAddress.CONTRADICTS) return none(Lookup.DOUBTED);
        List<Candidate> fitting = candidates.stream()
                .filter(found -> found.address().fit(asked) == best)
                .toList();
        Candidate first = fitting.get(0);
        return fitting.stream().allMatch(other -> other.position().metersTo(first.position()) <= Site.NEAR_METERS)
                ? new Geocode(source, first.position(), first.interpolated())
                : none(Lookup.TIED);
    }
}
