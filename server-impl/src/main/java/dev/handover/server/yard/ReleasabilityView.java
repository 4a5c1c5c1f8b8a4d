package dev.handover.server.yard;

import dev.handover.api.model.Releasability;
import dev.handover.api.model.ReleasabilityStatus;
import dev.handover.api.model.Scope;
import dev.handover.server.access.Caller;
import dev.handover.server.access.ClientId;
import dev.handover.server.access.ClientStore;
import dev.handover.server.site.Place;
import dev.handover.server.vehicle.Vin;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** A word as the API shows it to the caller. */
@Component
final class ReleasabilityView {
    private static final int MAX_NOTICES = 20;

    private final Standings standings;
    private final WordStore store;
    private final YardPermits permits;
    private final ClientStore clients;

    ReleasabilityView(Standings standings, WordStore store, YardPermits permits, ClientStore clients) {
        this.standings = standings;
        this.store = store;
        this.permits = permits;
        this.clients = clients;
    }

    Releasability of(Vin vin, Place place, List<String> notices) {
        Caller caller = Caller.current();
        ClientId client = caller.clientId();
        Words words = store.of(vin);
        Standing standing = standings.of(words, place, client);
        // An administrator sees the holds that it may withdraw.
        boolean keeps =
                standing.isKeepers() || (caller.has(Scope.ADMIN) && place.operator() == null && !standing.isNearby());
        YardPermits.Owners owners =
                permits.ownersAt(keeps ? List.of() : List.of(vin), place).getOrDefault(vin, YardPermits.Owners.NONE);
        boolean active = owners.active().contains(client);
        boolean awaited = owners.released().contains(client) && standing.word().wasLastReleasedTo(client);
        Optional<Report> clearance = standing.visibleClearance();
        String releaseTo = clearance.map(Report::releaseTo).orElse(null);
        return new Releasability()
                .vin(vin.value())
                .releasable(standing.isReleasable())
                .releasabilityStatus(standing.status())
                .blockers(keeps || active || awaited ? standing.blockers() : List.of())
                .source(standing.source())
                .detectedAt(standing.lastSaid().map(Report::detectedAt).orElse(null))
                .releaseTo(releaseTo)
                .releaseToName(
                        releaseTo == null
                                ? null
                                : clients.names(List.of(releaseTo)).get(releaseTo))
                .validUntil(clearance.map(Report::validUntil).orElse(null))
                .releaseId(standing.releaseId(active))
                .reportedBy(standing.lastSaid()
                        .filter(said -> keeps && standing.status() != ReleasabilityStatus.UNKNOWN)
                        .map(said -> said.author().seenBy(client))
                        .orElse(null))
                .version(words.version(place, client))
                .notices(Stream.concat(notices.stream(), noticesOf(standing, place, client))
                        .limit(MAX_NOTICES)
                        .toList())
                .originLocation(place.site().shown());
    }

    private Stream<String> noticesOf(Standing standing, Place place, ClientId client) {
        var notices = Stream.<String>builder();
        place.site().warning().ifPresent(notices::add);
        if (Words.operatedNearby(place, client).isEmpty() && !place.resembled().isEmpty())
            notices.add("The origin resembles " + place.resembled().get(0).id() + ", but does not belong to it.");
        if (standing.isNearby())
            notices.add("What stands is the word of a facility that the origin resembles, or once belonged to.");
        else if (standing.isHold() && place.operator() == null && !standing.isKeepers())
            notices.add(
                    "The hold is the facility's, and outlives its operator. Only a new operator or an administrator may lift it.");
        if (standing.isKeepers() && standing.isReleasable()) {
            clients.names(standing.word().revoked().clients()).values().stream()
                    .sorted()
                    .forEach(
                            name -> notices.add(name + " had its authorization revoked, and needs a newer clearance."));
        }
        return notices.build();
    }
}
