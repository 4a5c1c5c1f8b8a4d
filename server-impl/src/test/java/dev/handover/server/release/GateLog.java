package dev.handover.server.release;

import static dev.handover.server.Cast.NOON;
import static dev.handover.server.Cast.clerkOf;

import dev.handover.api.model.ReleaseMethod;
import dev.handover.server.permit.Papers;
import dev.handover.server.permit.Permit;
import dev.handover.server.site.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** The releases of one vehicle. All bear the same time, since only their order may count. */
public final class GateLog {
    private final List<ReleaseRecord> releases = new ArrayList<>();

    /** By the place's keeper, to the first driver. */
    public ReleaseRecord release(Papers papers, Place place) {
        Permit permit = papers.permit();
        var release = new ReleaseRecord(
                UUID.randomUUID(),
                releases.size() + 1L,
                permit.id(),
                permit.vin(),
                permit.terms().makeModel(),
                place.site(),
                new ReleaseRecord.Taker(
                        permit.clientId(),
                        "Example Transport",
                        null,
                        null,
                        Papers.FIRST,
                        null,
                        papers.credential(Papers.FIRST).id()),
                clerkOf(place.keeperFor(permit.clientId())),
                place.operator() != null,
                new ReleaseRecord.Evidence(ReleaseMethod.GATE_PASS, List.of(), List.of(), null, false, List.of()),
                NOON,
                null);
        releases.add(release);
        return release;
    }

    public List<ReleaseRecord> all() {
        return List.copyOf(releases);
    }
}
