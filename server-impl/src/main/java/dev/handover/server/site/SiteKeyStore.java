package dev.handover.server.site;

import dev.handover.server.platform.Json;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.site.address.Remnants;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * The Java half of {@code rebuild_site_keys()}. That lists in {@code site_rebuild} each table with the columns of
 * {@link Site#read} and a uuid {@code id}. A row keeps its facility, and any position that it has.
 */
@Component
final class SiteKeyStore {
    private record Cursor(String table, UUID doneUpTo) {}

    private record Rebuilt(
            UUID id,
            List<String> keys,
            @Nullable Double latitude,
            @Nullable Double longitude) {}

    private final JdbcClient jdbc;

    SiteKeyStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    boolean isRebuildPending() {
        return jdbc.sql("""
                select exists (select from site_rebuild) or exists (select from geocode where key is null)
                    or exists (select from facility where name_keys is null or (marks is null and deleted_at is null))""").query(Boolean.class).single();
    }

    /** False if no table was left. The facilities' own keys must have been made. */
    boolean rebuildSome(int limit) {
        Optional<Cursor> next = jdbc.sql(
                        "select cast(cast(table_name as regclass) as text), done_up_to from site_rebuild limit 1")
                .query((row, n) -> new Cursor(row.getString(1), Rows.uuid(row, "done_up_to")))
                .optional();
        next.ifPresent(cursor -> rebuild(cursor, limit));
        return next.isPresent();
    }

    private void rebuild(Cursor cursor, int limit) {
        List<Rebuilt> rows = jdbc.sql("""
                select id, origin, address_keys, latitude, longitude,
                    coalesce((select address_keys from facility where facility.id = facility_id), '{}') as facility_keys
                from %s where id > :after order by id limit :limit""".formatted(cursor.table()))
                .param("after", cursor.doneUpTo())
                .param("limit", limit)
                .query(SiteKeyStore::rebuilt)
                .list();
        if (rows.isEmpty()) {
            jdbc.sql("delete from site_rebuild where table_name = :table")
                    .param("table", cursor.table())
                    .update();
            return;
        }
        jdbc.sql("""
                with progress as (update site_rebuild set done_up_to = :last where table_name = :table)
                update %s stored set address_keys = made.keys, latitude = made.latitude, longitude = made.longitude
                from jsonb_to_recordset(cast(:rows as jsonb)) as made (id uuid, keys text[], latitude float8, longitude float8)
                where stored.id = made.id""".formatted(cursor.table()))
                .param("last", rows.get(rows.size() - 1).id())
                .param("table", cursor.table())
                .param("rows", Json.MAPPER.writeValueAsString(rows))
                .update();
    }

    private static Rebuilt rebuilt(ResultSet row, int number) throws SQLException {
        Optional<Site> read = Site.of(row.getString("origin"));
        List<String> stored = Rows.texts(row, "address_keys");
        List<String> keys =
                read.map(Site::addressKeys).filter(own -> !own.isEmpty()).orElse(Rows.texts(row, "facility_keys"));
        Position position = Optional.ofNullable(Position.read(row))
                .or(() -> read.map(Site::position))
                .orElse(null);
        // A text that today's rules cannot read must still be a site, and the same one as its like.
        List<String> all = keys.isEmpty() && position == null
                ? stored
                : Stream.concat(keys.stream(), stored.stream().filter(Remnants::isOne))
                        .toList();
        return new Rebuilt(
                Rows.uuid(row, "id"),
                all,
                position == null ? null : position.latitude(),
                position == null ? null : position.longitude());
    }
}
