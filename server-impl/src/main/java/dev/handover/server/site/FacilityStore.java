package dev.handover.server.site;

import static dev.handover.server.platform.query.Column.Type.BOOLEAN;
import static dev.handover.server.platform.query.Column.Type.FLOAT;
import static dev.handover.server.platform.query.Column.Type.INTEGER;
import static dev.handover.server.platform.query.Column.Type.TEXT;
import static dev.handover.server.platform.query.Column.Type.TIME;
import static dev.handover.server.platform.query.Column.field;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.Facility;
import dev.handover.api.model.FacilityFilter;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.query.Column;
import dev.handover.server.platform.query.FilterSql;
import dev.handover.server.platform.query.Page;
import dev.handover.server.platform.query.Paging;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.query.Where;
import dev.handover.server.site.address.AddressKeys;
import dev.handover.server.site.address.Marks;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The facility table. Only a search sees deleted rows. */
@Component
final class FacilityStore {
    /** A little less than a degree of latitude has, so that a box errs on the wide side. */
    private static final double METERS_PER_DEGREE = 111_000;

    private static final String SELECT =
            "select *, (select name from client where client.id = operator_client_id) as operator_name from facility";

    private static final Map<String, Column> FILTER_COLUMNS = Map.ofEntries(
            field("facilityId", "id", TEXT),
            field("name", "name", TEXT),
            field("address", "address", TEXT),
            field("operatorClientId", "operator_client_id", TEXT),
            field("latitude", "latitude", FLOAT),
            field("longitude", "longitude", FLOAT),
            field("radiusMeters", "radius_meters", INTEGER),
            field("requireVerification", "require_verification", BOOLEAN),
            field("createdAt", "created_at", TIME),
            field("updatedAt", "updated_at", TIME),
            field("deletedAt", "deleted_at", TIME));

    private final JdbcClient jdbc;
    private final Paging paging;

    FacilityStore(JdbcClient jdbc, Paging paging) {
        this.jdbc = jdbc;
        this.paging = paging;
    }

    Optional<FacilityArea> find(String id) {
        return jdbc.sql(SELECT + " where id = :id and deleted_at is null")
                .param("id", id.strip().toUpperCase(Locale.ROOT))
                .query(FacilityStore::readArea)
                .optional();
    }

    boolean wasEverUsed(String id) {
        return jdbc.sql("select exists (select from facility where id = :id)")
                .param("id", id)
                .query(Boolean.class)
                .single();
    }

    /** Every facility that the site could belong to or resemble, and some more. */
    List<FacilityArea> near(Site site) {
        return within(site, FacilityArea.NEAR_METERS);
    }

    /** Every facility that this one could overlap, and some more. */
    List<FacilityArea> near(FacilityArea area) {
        return within(area.centre(), area.facility().getRadiusMeters());
    }

    /** By its words, or in a square around each circle. Near a pole or the date line, the longitude is left out. */
    private List<FacilityArea> within(Site site, double metersFromEdge) {
        Position at = requireNonNullElse(site.position(), new Position(0, 0));
        double north = FacilityArea.REACH_DEGREES + metersFromEdge / METERS_PER_DEGREE;
        double narrowing = Math.cos(Math.toRadians(Math.abs(at.latitude()) + north));
        boolean flat = Math.abs(at.latitude()) < 80 && Math.abs(at.longitude()) + north / narrowing < 180;
        return jdbc.sql(SELECT + """
                 where deleted_at is null
                    and (address_keys && cast(:keys as text[]) or mark_words && cast(:terms as text[])
                        or (latitude between :latitude - :north and :latitude + :north
                            and longitude between :longitude - :east and :longitude + :east
                            and greatest(abs(latitude - :latitude), abs(longitude - :longitude) * :narrowing) * :degree
                                <= radius_meters + :meters))
                """)
                .param("keys", Rows.names(AddressKeys.toSearch(site.addressKeys())))
                .param("terms", Rows.names(site.terms()))
                .param("latitude", at.latitude())
                .param("longitude", at.longitude())
                .param("north", site.position() == null ? -1.0 : north)
                .param("east", flat ? north / narrowing : 360.0)
                .param("narrowing", flat ? narrowing : 0.0)
                .param("degree", METERS_PER_DEGREE)
                .param("meters", metersFromEdge)
                .query(FacilityStore::readArea)
                .list();
    }

    List<FacilityArea> named(String nameKey) {
        return jdbc.sql(SELECT + " where deleted_at is null and name_keys && cast(:name as text[]) order by id")
                .param("name", new String[] {nameKey})
                .query(FacilityStore::readArea)
                .list();
    }

    /** Those whose keys are yet to be made, deleted or not. */
    List<Facility> withoutKeys(int limit) {
        return jdbc.sql(SELECT + " where name_keys is null order by seq limit :limit")
                .param("limit", limit)
                .query(FacilityStore::read)
                .list();
    }

    /** Those whose marks are yet to be made. */
    List<Facility> unindexed(int limit) {
        return jdbc.sql(SELECT + " where marks is null and deleted_at is null order by seq limit :limit")
                .param("limit", limit)
                .query(FacilityStore::read)
                .list();
    }

    /** Leaves it among the {@link #unindexed}. */
    void saveKeys(FacilityArea area) {
        jdbc.sql("update facility set address_keys = :keys, name_keys = :names where id = :id")
                .param("id", area.id())
                .param("keys", Rows.names(area.addressKeys()))
                .param("names", Rows.names(area.nameKeys()))
                .update();
    }

    List<String> operatedBy(ClientId clientId) {
        return jdbc.sql("select id from facility where operator_client_id = :client and deleted_at is null order by id")
                .param("client", clientId)
                .query((row, n) -> row.getString(1))
                .list();
    }

    List<String> everOperatedBy(ClientId clientId) {
        return jdbc.sql(
                        "select id from facility where operator_client_id = :client or former_operators && array[cast(:client as text)]")
                .param("client", clientId)
                .query((row, n) -> row.getString(1))
                .list();
    }

    Page<Facility> search(@Nullable FacilityFilter filter, @Nullable Integer limit, @Nullable String nextToken) {
        return paging.newestFirst(
                SELECT, FilterSql.apply(filter, FILTER_COLUMNS, new Where()), limit, nextToken, FacilityStore::read);
    }

    void save(FacilityArea area) {
        Facility facility = area.facility();
        jdbc.sql("""
                insert into facility (id, name, address, aliases, address_keys, name_keys, marks, mark_words, latitude, longitude,
                    radius_meters, operator_client_id, require_verification, require_licence, allow_override, releasability_check_url,
                    version, created_at, updated_at)
                values (:id, :name, :address, :aliases, :keys, :names, :marks, :markWords, :latitude, :longitude,
                    :radius, :operator, :verify, :licence, :override, :url, :version, :createdAt, :updatedAt)
                on conflict (id) do update
                set name = :name, address = :address, aliases = :aliases, address_keys = :keys, name_keys = :names, marks = :marks,
                    mark_words = :markWords, latitude = :latitude, longitude = :longitude, radius_meters = :radius,
                    former_operators = array_remove(
                        array_remove(facility.former_operators, facility.operator_client_id)
                            || nullif(facility.operator_client_id, :operator), null),
                    operator_client_id = :operator, require_verification = :verify, releasability_check_url = :url,
                    require_licence = :licence, allow_override = :override,
                    version = :version, updated_at = :updatedAt, deleted_at = :deletedAt""")
                .param("id", facility.getFacilityId())
                .param("name", facility.getName())
                .param("address", facility.getAddress())
                .param("aliases", Rows.names(requireNonNull(facility.getAliases())))
                .param("keys", Rows.names(area.addressKeys()))
                .param("names", Rows.names(area.nameKeys()))
                .param("marks", Rows.names(area.marks()))
                .param(
                        "markWords",
                        Rows.names(area.marks().stream()
                                .map(FacilityStore::longestWord)
                                .toList()))
                .param("latitude", facility.getLatitude())
                .param("longitude", facility.getLongitude())
                .param("radius", facility.getRadiusMeters())
                .param("operator", facility.getOperatorClientId())
                .param("verify", facility.getRequireVerification())
                .param("licence", facility.getRequireLicence())
                .param("override", facility.getAllowOverride())
                .param("url", facility.getReleasabilityCheckUrl())
                .param("version", facility.getVersion())
                .param("createdAt", facility.getCreatedAt())
                .param("updatedAt", facility.getUpdatedAt())
                .param("deletedAt", facility.getDeletedAt())
                .update();
    }

    private static String longestWord(String mark) {
        return Collections.max(Marks.wordsOf(mark), Comparator.comparing(String::length));
    }

    private static FacilityArea readArea(ResultSet row, int number) throws SQLException {
        return new FacilityArea(
                read(row, number),
                Rows.texts(row, "address_keys"),
                Rows.texts(row, "name_keys"),
                row.getArray("marks") == null ? List.of() : Rows.texts(row, "marks"));
    }

    private static Facility read(ResultSet row, int number) throws SQLException {
        return new Facility()
                .facilityId(row.getString("id"))
                .name(row.getString("name"))
                .address(row.getString("address"))
                .aliases(Rows.texts(row, "aliases"))
                .operatorName(row.getString("operator_name"))
                .latitude(row.getDouble("latitude"))
                .longitude(row.getDouble("longitude"))
                .radiusMeters(row.getInt("radius_meters"))
                .operatorClientId(row.getString("operator_client_id"))
                .requireVerification(row.getBoolean("require_verification"))
                .requireLicence(row.getBoolean("require_licence"))
                .allowOverride(row.getBoolean("allow_override"))
                .releasabilityCheckUrl(row.getString("releasability_check_url"))
                .version(row.getInt("version"))
                .createdAt(Rows.time(row, "created_at"))
                .updatedAt(Rows.time(row, "updated_at"))
                .deletedAt(Rows.time(row, "deleted_at"));
    }
}
