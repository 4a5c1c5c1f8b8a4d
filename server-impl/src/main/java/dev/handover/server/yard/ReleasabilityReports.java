package dev.handover.server.yard;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.ReleasabilitySource;
import dev.handover.api.model.ReleasabilityStatus;
import dev.handover.api.model.ReleasabilityUpdated;
import dev.handover.api.model.SetReleasabilityRequest;
import dev.handover.server.access.ClientId;
import dev.handover.server.access.ClientStore;
import dev.handover.server.event.EventLog;
import dev.handover.server.platform.Refusal;
import dev.handover.server.site.Place;
import dev.handover.server.vehicle.Vin;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Takes a keeper's report on a vehicle, and tells those whom it concerns. */
@Component
final class ReleasabilityReports {
    private final ClearanceStore clearances;
    private final YardPermits permits;
    private final ClientStore clients;
    private final EventLog events;
    private final Clock clock;

    ReleasabilityReports(
            ClearanceStore clearances, YardPermits permits, ClientStore clients, EventLog events, Clock clock) {
        this.clearances = clearances;
        this.permits = permits;
        this.clients = clients;
        this.events = events;
        this.clock = clock;
    }

    /** Tells a new authorization's owner, and the operator, what stood when it was created. */
    void announce(Vin vin, String origin, Place place, ClientId ownerId, Clearance standing) {
        for (ClientId clientId : new LinkedHashSet<>(List.of(ownerId, place.keeperFor(ownerId)))) {
            events.publish(clientId, vin, event(vin, origin, place, standing));
        }
    }

    /** The report as it would be stored, or the refusal of it. */
    Clearance read(SetReleasabilityRequest report, ReleasabilitySource source, Place place, ClientId keeperId) {
        List<String> blockers = requireNonNullElse(report.getBlockers(), List.of());
        boolean releasable = report.getReleasable();
        if (releasable && !blockers.isEmpty())
            throw Refusal.invalid("blockers", "must be empty when releasable is true");
        var now = OffsetDateTime.now(clock);
        OffsetDateTime detectedAt =
                report.getDetectedAt() == null || report.getDetectedAt().isAfter(now) ? now : report.getDetectedAt();
        return new Clearance(
                UUID.randomUUID(),
                releasable ? ReleasabilityStatus.RELEASABLE : ReleasabilityStatus.NOT_RELEASABLE,
                blockers,
                source,
                detectedAt,
                releasable ? collector(report.getReleaseTo(), place, keeperId) : null,
                report.getReleaseId(),
                null,
                List.of());
    }

    /** Makes the report what stands. The caller holds the vehicle's lock. */
    void apply(Vin vin, String origin, Place place, ClientId keeperId, Clearance standing, Clearance report) {
        clearances.replace(vin, place, keeperId, standing, report);
        var told = new LinkedHashSet<>(Set.of(keeperId));
        // Where no operator keeps the site, a client's word reaches no one else's authorizations.
        if (place.operator() != null) {
            String collector = report.releaseTo();
            if (collector != null && !collector.equals(Clearance.ANY))
                permits.revokeAllBut(new ClientId(collector), vin, place, keeperId);
            told.addAll(permits.concernedOwners(vin, place));
        }
        for (ClientId clientId : told) {
            ReleasabilityUpdated event = event(vin, origin, place, report);
            if (report.source() == ReleasabilitySource.API)
                event.originFormattedAddress(place.site().address()).releaseId(report.releaseId());
            events.publish(clientId, vin, event);
        }
    }

    private String collector(@Nullable String releaseTo, Place place, ClientId keeperId) {
        if (releaseTo == null) {
            if (place.operator() == null) return keeperId.value();
            throw Refusal.invalid(
                    "releaseTo",
                    "is required in an operator's clearance: the id of the client that may collect, or ANY");
        }
        if (releaseTo.equalsIgnoreCase(Clearance.ANY)) return Clearance.ANY;
        return clients.find(releaseTo)
                .orElseThrow(() -> Refusal.invalid("releaseTo", "names no client, and is not ANY"))
                .getClientId();
    }

    private static ReleasabilityUpdated event(Vin vin, String origin, Place place, Clearance word) {
        return new ReleasabilityUpdated()
                .vin(vin.value())
                .releasable(word.isReleasable())
                .releasabilityStatus(word.status())
                .blockers(word.blockers())
                .originAddress(origin)
                .originLat(place.site().latitude())
                .originLng(place.site().longitude())
                .originGeohash(place.site().geohash())
                .detectedAt(word.detectedAt());
    }
}
