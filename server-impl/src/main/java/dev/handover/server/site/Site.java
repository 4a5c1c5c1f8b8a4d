package dev.handover.server.site;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.OriginLocation;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.site.address.Address;
import dev.handover.server.site.address.AddressKeys;
import dev.handover.server.site.address.Marks;
import dev.handover.server.site.address.Remnants;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
        boolean interpolated,
        Lookup lookup) {
    /** A geohash cell alone would let one lot on a cell's edge count as two sites. */
    static final double NEAR_METERS = 150;

    /** One that no geocoder was asked about. */
    public Site(
            @Nullable String facilityId,
            String origin,
            @Nullable String address,
            List<String> addressKeys,
            @Nullable Position position) {
        this(facilityId, origin, address, addressKeys, position, false, Lookup.NONE);
    }

    static Site at(String origin, Position position) {
        return new Site(null, origin, null, List.of(), position);
    }

    static Site at(String origin, Address address) {
        return new Site(null, origin, address.formatted(), address.keys(), null);
    }

    /**
     * What a text says by itself, with no facility and no geocoder. Beside a house, coordinates are only a remark.
     *
     * @return empty if it is neither a position nor an address
     */
    static Optional<Site> of(String origin) {
        Optional<Position> position = Position.parse(origin);
        if (position.isPresent()) return Optional.of(at(origin, position.get()));
        Optional<Address> address = Coordinates.isOnlyLink(origin) ? Optional.empty() : Address.parse(origin);
        return Coordinates.find(origin)
                .filter(found ->
                        found.isOnEarth() && address.filter(Address::hasStreet).isEmpty())
                .map(found -> at(origin, found))
                .or(() -> address.map(found -> at(origin, found)));
    }

    /** From the columns {@code facility_id}, {@code origin}, {@code address_keys}, {@code latitude} and {@code longitude}. */
    public static Site read(ResultSet row) throws SQLException {
        return new Site(
                row.getString("facility_id"),
                row.getString("origin"),
                null,
                Rows.texts(row, "address_keys"),
                Position.read(row));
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
        return new Site(null, origin, address, addressKeys, position, interpolated, lookup);
    }

    /** Why it has no coordinates although a geocoder is set. */
    public Optional<String> warning() {
        return Optional.ofNullable(position == null ? lookup.warning() : null);
    }

    /** As the API shows it. */
    public OriginLocation shown() {
        return new OriginLocation()
                .facilityId(facilityId)
                .formattedAddress(address)
                .latitude(latitude())
                .longitude(longitude())
                .geohash(geohash())
                .attribution(lookup.attribution())
                .warning(warning().orElse(null));
    }

    Site located(Geocode geocode) {
        return new Site(
                facilityId, origin, address, addressKeys, geocode.position(), geocode.interpolated(), geocode.lookup());
    }

    /** The words of its origin, without its coordinates, whose digits may look like a postal code. */
    Set<String> terms() {
        return Marks.termsOf(Position.parse(origin).isPresent() ? origin.replaceAll("\\d", "") : origin);
    }

    boolean sharesAddressWith(Site other) {
        return AddressKeys.match(addressKeys, other.addressKeys)
                || Remnants.fit(addressKeys, other.origin)
                || Remnants.fit(other.addressKeys, origin);
    }

    double metersTo(Site other) {
        return position == null || other.position == null
                ? Double.POSITIVE_INFINITY
                : position.metersTo(other.position);
    }
}
