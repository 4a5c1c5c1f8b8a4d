package dev.handover.server.yard;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.Facility;
import dev.handover.api.model.ReleasabilitySource;
import dev.handover.api.model.ReleasabilityStatus;
import dev.handover.api.model.SetReleasabilityRequest;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import dev.handover.server.platform.outbound.OutboundHttp;
import dev.handover.server.platform.spec.InputCheck;
import dev.handover.server.site.Place;
import dev.handover.server.site.Sites;
import dev.handover.server.vehicle.VehicleLocks;
import dev.handover.server.vehicle.Vin;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.BooleanNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Asks a facility's check URL about a vehicle on which its keeper has set nothing. It is asked anew before every
 * decision, and no usable answer means {@code UNKNOWN}, so an old yes never outlives the yard's system.
 */
@Component
final class ReleasabilityCheck {
    private static final Logger LOG = LoggerFactory.getLogger(ReleasabilityCheck.class);
    private static final Duration TIMEOUT = Duration.ofSeconds(3);
    private static final JsonNode REPORT_SCHEMA =
            Json.MAPPER.createObjectNode().put("$ref", "#/components/schemas/SetReleasabilityRequest");

    private final OutboundHttp http;
    private final Sites sites;
    private final VehicleLocks vehicles;
    private final ClearanceStore clearances;
    private final ReleasabilityReports reports;
    private final Transactions transactions;
    private final Clock clock;

    ReleasabilityCheck(
            OutboundHttp http,
            Sites sites,
            VehicleLocks vehicles,
            ClearanceStore clearances,
            ReleasabilityReports reports,
            Transactions transactions,
            Clock clock) {
        this.http = http;
        this.sites = sites;
        this.vehicles = vehicles;
        this.clearances = clearances;
        this.reports = reports;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Call before the transaction that decides for this client. It does nothing where there is no URL. */
    void refresh(Vin vin, Place place, ClientId clientId) {
        Facility facility = place.facility();
        if (facility == null || facility.getReleasabilityCheckUrl() == null) return;
        if (clearances.standing(vin, place, clientId).isKeepersOwn()) return;
        var askedAt = OffsetDateTime.now(clock);
        Optional<SetReleasabilityRequest> answer =
                ask(facility.getReleasabilityCheckUrl(), vin, facility.getFacilityId());
        ClientId keeperId = place.keeperFor(clientId);
        transactions.beforehand(() -> {
            vehicles.lock(vin);
            Clearance standing = clearances.standing(vin, place, clientId);
            if (standing.isKeepersOwn()
                    || !sites.current(place.site()).keeperFor(clientId).equals(keeperId)) return;
            Clearance word = answer.flatMap(report -> usable(report, standing, askedAt, place, keeperId))
                    .orElseGet(() -> unknown(askedAt));
            // Silence does not lift a hold.
            boolean keepsHold = standing.isHold() && word.status() == ReleasabilityStatus.UNKNOWN;
            if (!keepsHold && !word.saysTheSameAs(standing))
                reports.apply(vin, facility.getFacilityId(), place, keeperId, standing, word);
        });
    }

    private Optional<Clearance> usable(
            SetReleasabilityRequest report,
            Clearance standing,
            OffsetDateTime askedAt,
            Place place,
            ClientId keeperId) {
        // An undated yes may be the very one that the last release used.
        // So may one dated in the future, which would otherwise be new for ever.
        OffsetDateTime dated =
                report.getDetectedAt() == null || report.getDetectedAt().isAfter(OffsetDateTime.now(clock))
                        ? null
                        : report.getDetectedAt();
        if (report.getReleasable() && !standing.isSinceRelease(dated)) return Optional.empty();
        // An older yes must not replace a hold, nor a slow one a hold that was reported while it was on its way.
        if (report.getReleasable()
                && standing.isHold()
                && !requireNonNullElse(dated, askedAt).isAfter(requireNonNull(standing.detectedAt())))
            return Optional.empty();
        try {
            return Optional.of(reports.read(report, ReleasabilitySource.CHECK_URL, place, keeperId));
        } catch (Refusal unusable) {
            LOG.warn(
                    "The check URL of {} gave no usable answer: {}",
                    place.site().facilityId(),
                    unusable.getMessage());
            return Optional.empty();
        }
    }

    private Optional<SetReleasabilityRequest> ask(String url, Vin vin, String facilityId) {
        String base = url.replaceFirst("#.*", "");
        try {
            var reply = http.get(
                    URI.create(base + (base.contains("?") ? "&" : "?") + "vin=" + vin + "&facilityId=" + facilityId),
                    TIMEOUT);
            if (reply.status() == 404) return Optional.empty();
            if (reply.status() != 200) throw new IOException("It answered " + reply.status());
            if (!(Json.MAPPER.readTree(reply.body()) instanceof ObjectNode body))
                throw new IOException("Its answer is no JSON object");
            body.retain("releasable", "blockers", "detectedAt", "releaseId", "releaseTo")
                    .put("originAddress", facilityId);
            var check = new InputCheck(List.of(), false);
            JsonNode tidy = check.check("", body, REPORT_SCHEMA);
            // A no is a hold, however badly the rest of it is put.
            if (!check.isValid() && body.path("releasable").equals(BooleanNode.FALSE))
                return Optional.of(new SetReleasabilityRequest(facilityId, false));
            check.requireValid();
            return Optional.of(Json.MAPPER.treeToValue(tidy, SetReleasabilityRequest.class));
        } catch (IOException | JacksonException | IllegalArgumentException | Refusal e) {
            LOG.warn("The check URL of {} gave no usable answer: {}", facilityId, e.getMessage());
            return Optional.empty();
        }
    }

    private static Clearance unknown(OffsetDateTime at) {
        return new Clearance(
                UUID.randomUUID(),
                ReleasabilityStatus.UNKNOWN,
                List.of(),
                ReleasabilitySource.CHECK_URL,
                at,
                null,
                null,
                null,
                List.of());
    }
}
