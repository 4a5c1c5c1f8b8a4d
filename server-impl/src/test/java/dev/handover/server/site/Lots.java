package dev.handover.server.site;

import dev.handover.api.model.Facility;
import dev.handover.server.access.ClientId;
import dev.handover.server.site.address.Address;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Invented facilities and origins, laid out along one meridian. */
public final class Lots {
    public static final String ADDRESS = "905 W Harvest Pkwy, Fort Wayne, IN 46808";
    public static final String MISTYPED = "905 W Harvest Dr, Fort Wayne, IN 46808";
    public static final String ELSEWHERE = "18 Canal St, Dayton, OH 45402";

    private static final double METERS_PER_DEGREE = 111_195.08;

    private Lots() {}

    /** With a radius of 300 m around the point that {@link #north} measures from. */
    public static Facility auction(@Nullable ClientId operator) {
        return lot("Example Auction", ADDRESS, 0, 300).operatorClientId(operator == null ? null : operator.value());
    }

    /** Its id is its name. */
    public static Facility lot(String name, String address, double metersNorth, int radius) {
        Position centre = north(metersNorth);
        return new Facility()
                .facilityId(name)
                .name(name)
                .address(address)
                .latitude(centre.latitude())
                .longitude(centre.longitude())
                .radiusMeters(radius)
                .requireVerification(false);
    }

    public static Position north(double meters) {
        return new Position(41.1 + meters / METERS_PER_DEGREE, -85.2);
    }

    public static Site point(double metersNorth) {
        Position position = north(metersNorth);
        return Site.at(position.latitude() + "," + position.longitude(), position);
    }

    public static Site written(String origin) {
        return Address.parse(origin)
                .map(address -> Site.at(origin, address))
                .orElseGet(() -> new Site(null, origin, null, List.of(), null));
    }

    public static Place place(Facility facility) {
        return FacilityArea.of(facility).place();
    }

    public static Place place(Site site, Facility... known) {
        return Place.among(List.of(known).stream().map(FacilityArea::of).toList(), site);
    }

    /** A place that is no facility, and resembles none. */
    public static Place driveway() {
        return place(written(ELSEWHERE));
    }
}
