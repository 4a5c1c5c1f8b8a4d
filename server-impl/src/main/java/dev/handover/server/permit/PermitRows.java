package dev.handover.server.permit;

import com.ethlo.time.ITU;
import dev.handover.api.model.AuthorizationRole;
import dev.handover.api.model.AuthorizationStatus;
import dev.handover.api.model.DriverAuthorizationMode;
import dev.handover.api.model.NamedCarrier;
import dev.handover.api.model.PoolEntryStatus;
import dev.handover.api.model.PoolExpirationReason;
import dev.handover.api.model.TransferType;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Vault;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.site.Lookup;
import dev.handover.server.site.Position;
import dev.handover.server.site.Site;
import dev.handover.server.vehicle.Vin;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.UUID;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Turns a row of {@link PermitStore} into a permit. */
@Component
final class PermitRows implements RowMapper<Permit> {

    static final String ASSIGNED_AS = "assigned driver key";

    private final Vault vault;

    PermitRows(Vault vault) {
        this.vault = vault;
    }

    @Override
    public Permit mapRow(ResultSet row, int number) throws SQLException {
        var fixed = new FixedTerms(
                Rows.uuid(row, "id"),
                new ClientId(row.getString("client_id")),
                new Vin(row.getString("vin")),
                site(row),
                row.getString("suggested_facility_id"),
                DriverAuthorizationMode.fromValue(row.getString("mode")),
                AuthorizationRole.fromValue(row.getString("role")),
                Rows.texts(row, "permitted_actions").stream()
                        .map(TransferType::fromValue)
                        .toList(),
                row.getString("authorized_by"),
                row.getString("buyer_id"),
                row.getString("organization_id"),
                Rows.uuid(row, "pool_id"),
                Rows.time(row, "created_at"),
                Rows.uuid(row, "load_id"));
        var terms = new Terms(
                row.getString("destination"),
                row.getString("make_model"),
                row.getString("transport_order_id"),
                Rows.time(row, "valid_until"),
                row.getString("key"),
                Json.readStrings(row.getString("metadata")),
                row.getString("carrier_name") == null
                        ? null
                        : new NamedCarrier(row.getString("carrier_name")).usdotNumber(row.getString("carrier_usdot")),
                Rows.time(row, "deliver_by"));
        byte[] assignedAs = row.getBytes("assigned_as");
        var roster = new Roster(
                Json.MAPPER
                        .readTree(row.getString("offers"))
                        .valueStream()
                        .map(PermitRows::offer)
                        .toList(),
                row.getString("assigned_to"),
                assignedAs == null ? null : vault.openText(ASSIGNED_AS, assignedAs));
        String endedBy = row.getString("ended_by");
        return new Permit(
                fixed,
                terms,
                roster,
                AuthorizationStatus.fromValue(row.getString("status")),
                row.getInt("version"),
                Rows.time(row, "updated_at"),
                row.getString("actor_identifier"),
                endedBy == null ? null : new Permit.Ending(endedBy, row.getString("end_reason")),
                row.getBoolean("spent"));
    }

    static Site site(ResultSet row) throws SQLException {
        return new Site(
                row.getString("facility_id"),
                row.getString("origin"),
                row.getString("address"),
                Rows.texts(row, "address_keys"),
                Position.read(row),
                row.getBoolean("interpolated"),
                Lookup.valueOf(row.getString("lookup")));
    }

    private static Offer offer(JsonNode entry) {
        return new Offer(
                UUID.fromString(entry.get("id").asString()),
                entry.get("holder_id").asString(),
                entry.get("name").stringValue(),
                PoolEntryStatus.fromValue(entry.get("status").asString()),
                entry.get("on_roster").asBoolean(),
                entry.hasNonNull("credential_id")
                        ? UUID.fromString(entry.get("credential_id").asString())
                        : null,
                entry.hasNonNull("expiration_reason")
                        ? PoolExpirationReason.fromValue(
                                entry.get("expiration_reason").asString())
                        : null,
                time(entry.get("created_at")),
                time(entry.get("updated_at")));
    }

    /** Not by the JDK's parser, which would take longer than the rest of the row. */
    private static OffsetDateTime time(JsonNode text) {
        return ITU.parseDateTime(text.asString()).withOffsetSameInstant(ZoneOffset.UTC);
    }
}
