package dev.handover.server.site;

import dev.handover.api.model.Facility;
import dev.handover.server.access.ClientId;
import dev.handover.server.site.address.Address;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A facility with what it covers: its circle, and its address as the keys that are stored for it. */
public record FacilityArea(Facility facility, List<String> addressKeys) {
    /** The largest radius, in degrees of latitude. */
    public static final double REACH_DEGREES = 0.1;

    static FacilityArea of(Facility facility) {
        return new FacilityArea(
                facility,
                Address.parse(facility.getAddress()).map(Address::keys).orElse(List.of()));
    }

    public @Nullable ClientId operator() {
        return facility.getOperatorClientId() == null ? null : new ClientId(facility.getOperatorClientId());
    }

    public boolean contains(Site site) {
        return site.isSameAs(centre()) || encircles(site);
    }

    /** The site as a part of this facility, which supplies what it lacks. */
    public Site adopt(Site site) {
        return new Site(
                facility.getFacilityId(),
                site.address() == null ? formattedAddress() : site.address(),
                site.addressKeys().isEmpty() ? addressKeys : site.addressKeys(),
                site.position() == null ? centre().position() : site.position(),
                site.interpolated());
    }

    boolean encircles(Site site) {
        return site.metersTo(centre()) <= facility.getRadiusMeters();
    }

    boolean overlaps(FacilityArea other) {
        return centre().isSameAs(other.centre())
                || centre().metersTo(other.centre()) < facility.getRadiusMeters() + other.facility.getRadiusMeters();
    }

    Site centre() {
        return new Site(
                facility.getFacilityId(),
                null,
                addressKeys,
                new Position(facility.getLatitude(), facility.getLongitude()),
                false);
    }

    private String formattedAddress() {
        return Address.parse(facility.getAddress()).map(Address::formatted).orElse(facility.getAddress());
    }
}
