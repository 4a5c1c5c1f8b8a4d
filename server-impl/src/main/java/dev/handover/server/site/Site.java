package dev.handover.server.site;

import static java.util.Objects.requireNonNull;

import dev.handover.server.platform.query.Rows;
import dev.handover.server.site.address.Address;
import dev.handover.server.site.address.Marks;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a vehicle stands, as far as it is known.
 *
 * @param origin the text that it was read from
 */
public record Site(
        @Nullable String facilityId,
        String origin,
        @Nullable String address,
        List<String> addressKeys,
        @Nullable Position position,
        boolean interpolated) {
    /** A geohash cell alone would let one lot on a cell's edge count as two sites. */
    private static final double NEAR_METERS = 150;

    static Site at(String origin, Position position) {
        return new Site(null, origin, null, List.of(), position, false);
    }

    static Site at(String origin, Address address) {
        return new Site(null, origin, address.formatted(), address.keys(), null, false);
    }

    /** From the columns {@code facility_id}, {@code origin}, {@code address_keys}, {@code latitude} and {@code longitude}. */
    public static Site read(ResultSet row) throws SQLException {
        return new Site(
                row.getString("facility_id"),
                row.getString("origin"),
                null,
                Rows.texts(row, "address_keys"),
                Position.read(row),
                false);
    }

    public boolean isSameAs(Site other) {
        if (facilityId != null && other.facilityId != null) return facilityId.equals(other.facilityId);
        if (sharesAddressWith(other)) return true;
        return metersTo(other) <= NEAR_METERS || (position != null && Objects.equals(geohash(), other.geohash()));
    }

    /** One name for the site, for a unique index. Equal keys mean the same site, but not the reverse. */
    public String key() {
        if (facilityId != null) return facilityId;
        return addressKeys.isEmpty() ? requireNonNull(geohash()) : addressKeys.get(0);
    }

    public @Nullable Double latitude() {
        return position == null ? null : position.latitude();
    }

    public @Nullable Double longitude() {
        return position == null ? null : position.longitude();
    }

    public @Nullable String geohash() {
        return position == null ? null : position.geohash();
    }

    public Site outsideAnyFacility() {
        return new Site(null, origin, address, addressKeys, position, interpolated);
    }

    /** The words of its origin. Those of coordinates are none, though their digits may look like a postal code. */
    Set<String> terms() {
        return Position.parse(origin).isPresent() ? Set.of() : Marks.termsOf(origin);
    }

    boolean sharesAddressWith(Site other) {
        return !Collections.disjoint(addressKeys, other.addressKeys);
    }

    double metersTo(Site other) {
        return position == null || other.position == null
                ? Double.POSITIVE_INFINITY
                : position.metersTo(other.position);
    }
}
