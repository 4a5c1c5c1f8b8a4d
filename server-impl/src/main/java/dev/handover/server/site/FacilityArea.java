package dev.handover.server.site;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.Facility;
import dev.handover.server.access.ClientId;
import dev.handover.server.site.address.Address;
import dev.handover.server.site.address.AddressKeys;
import dev.handover.server.site.address.Marks;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A facility with what it covers. The lists follow from its id, its name, its address and its aliases.
 *
 * @param marks the sets of words by which an origin resembles it
 */
public record FacilityArea(Facility facility, List<String> addressKeys, List<String> nameKeys, List<String> marks) {
    /** The largest radius, in degrees of latitude. */
    public static final double REACH_DEGREES = 0.1;
    /** How far beyond its edge a position still resembles it. */
    static final double NEAR_METERS = 2000;

    public static FacilityArea of(Facility facility) {
        List<String> places = Stream.concat(
                        Stream.of(facility.getAddress()),
                        requireNonNullElse(facility.getAliases(), List.<String>of()).stream())
                .toList();
        String name = Marks.nameKey(facility.getName());
        return new FacilityArea(
                facility,
                places.stream()
                        .flatMap(text -> Address.parse(text).stream())
                        .flatMap(address -> address.keys().stream())
                        .distinct()
                        .toList(),
                withName(name, places.stream().map(Marks::nameKey)),
                withName(
                        Marks.ofName(facility.getName()),
                        Stream.concat(
                                Stream.of(Marks.ofId(facility.getFacilityId())),
                                places.stream().flatMap(text -> Marks.of(text).stream()))));
    }

    public String id() {
        return facility.getFacilityId();
    }

    public @Nullable ClientId operator() {
        return facility.getOperatorClientId() == null ? null : new ClientId(facility.getOperatorClientId());
    }

    /** The facility itself, as an origin. */
    public Place place() {
        return new Place(adopt(centre()), this, List.of());
    }

    public boolean contains(Site site) {
        return site.isSameAs(centre()) || encircles(site);
    }

    /** Whether the site has its address or an alias of it, wherever it belongs. */
    public boolean hasAddressOf(Site site) {
        return AddressKeys.matchExactly(addressKeys, site.addressKeys());
    }

    /** What to look for among stored keys, to find every site that may have its address. */
    public List<String> keysToSearch() {
        return AddressKeys.toSearch(addressKeys);
    }

    public boolean resembles(Site site) {
        return likeness(site, site.terms()) > 0;
    }

    /** The site as a part of this facility, which supplies what it lacks. */
    public Site adopt(Site site) {
        return new Site(
                id(),
                site.origin(),
                site.address() == null ? formattedAddress() : site.address(),
                site.addressKeys().isEmpty() ? addressKeys : site.addressKeys(),
                site.position() == null ? centre().position() : site.position(),
                site.interpolated(),
                site.lookup());
    }

    /** Zero for a site that does not resemble it, and more for more words in common. */
    int likeness(Site site, Set<String> terms) {
        int near = metersBeyondEdge(site) <= NEAR_METERS || site.sharesAddressWith(centre()) ? 1 : 0;
        return near
                + marks.stream()
                        .map(Marks::wordsOf)
                        .filter(terms::containsAll)
                        .mapToInt(List::size)
                        .sum();
    }

    boolean encircles(Site site) {
        return metersBeyondEdge(site) <= 0;
    }

    /** Infinite for a site without a position. */
    double metersBeyondEdge(Site site) {
        return site.metersTo(centre()) - facility.getRadiusMeters();
    }

    boolean overlaps(FacilityArea other) {
        return centre().sharesAddressWith(other.centre()) || meets(other);
    }

    boolean meets(FacilityArea other) {
        return metersBeyondEdge(other.centre()) < other.facility.getRadiusMeters();
    }

    /** Its position and its addresses, as a site that belongs to no facility yet. */
    Site centre() {
        return new Site(null, id(), null, addressKeys, new Position(facility.getLatitude(), facility.getLongitude()));
    }

    private String formattedAddress() {
        return Address.parse(facility.getAddress()).map(Address::formatted).orElse(facility.getAddress());
    }

    private static List<String> withName(String name, Stream<String> others) {
        return Stream.concat(Stream.of(name), others)
                .filter(key -> !key.isEmpty())
                .distinct()
                .toList();
    }
}
