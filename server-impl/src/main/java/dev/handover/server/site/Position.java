package dev.handover.server.site;

import ch.hsr.geohash.GeoHash;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

public record Position(double latitude, double longitude) {
    private static final double EARTH_RADIUS_METERS = 6_371_008.8;

    /** Empty if the text is not {@code lat,lng}, in any usual notation, or a map's link to one. */
    public static Optional<Position> parse(String text) {
        return Coordinates.parse(text);
    }

    /** From the columns {@code latitude} and {@code longitude}. */
    public static @Nullable Position read(ResultSet row) throws SQLException {
        double latitude = row.getDouble("latitude");
        return row.wasNull() ? null : new Position(latitude, row.getDouble("longitude"));
    }

    public boolean isOnEarth() {
        return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
    }

    String geohash() {
        return GeoHash.geoHashStringWithCharacterPrecision(latitude, longitude, 7);
    }

    double metersTo(Position other) {
        double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
        double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
        double haversine = north * north
                + Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(other.latitude)) * east * east;
        return 2 * EARTH_RADIUS_METERS * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }
}
