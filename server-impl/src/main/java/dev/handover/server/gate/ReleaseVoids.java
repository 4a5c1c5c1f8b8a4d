package dev.handover.server.gate;

import dev.handover.api.model.ReleaseVoided;
import dev.handover.api.model.Scope;
import dev.handover.server.access.Caller;
import dev.handover.server.access.ClientId;
import dev.handover.server.event.EventLog;
import dev.handover.server.journey.Journeys;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.Permits;
import dev.handover.server.platform.Ids;
import dev.handover.server.release.ReleaseChains;
import dev.handover.server.release.ReleaseRecord;
import dev.handover.server.release.ReleaseStore;
import dev.handover.server.release.ReleaseView;
import dev.handover.server.site.Place;
import dev.handover.server.site.Sites;
import dev.handover.server.yard.Yard;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.LinkedHashSet;
import java.util.List;
import org.springframework.stereotype.Component;

/** Takes a release back: the credential and the session end, the vehicle is held, and both chains get an entry. */
@Component
final class ReleaseVoids {

    private final ReleaseStore store;
    private final Permits permits;
    private final Sites sites;
    private final Journeys journeys;
    private final Yard yard;
    private final ReleaseChains chains;
    private final EventLog events;
    private final Clock clock;

    ReleaseVoids(
            ReleaseStore store,
            Permits permits,
            Sites sites,
            Journeys journeys,
            Yard yard,
            ReleaseChains chains,
            EventLog events,
            Clock clock) {
        this.store = store;
        this.permits = permits;
        this.sites = sites;
        this.journeys = journeys;
        this.yard = yard;
        this.chains = chains;
        this.events = events;
        this.clock = clock;
    }

    /** Call it in a transaction. */
    ReleaseRecord voidRelease(Caller caller, String id, String reason) {
        ReleaseRecord found = store.find(id).orElseThrow(ReleaseView::notFound);
        Permit permit = permits.lock(permits.get(found.permitId()));
        List<ReleaseRecord> all = store.of(permit.vin());
        ReleaseRecord release = all.stream()
                .filter(each -> each.id().equals(found.id()))
                .findFirst()
                .orElseThrow();
        Place place = sites.current(permit.site());
        new VoidRules(release, place, all, journeys.progressOf(permit))
                .require(caller.clientId(), caller.has(Scope.ADMIN));
        var voiding = new ReleaseRecord.Voiding(caller.author(), OffsetDateTime.now(clock), reason);
        store.markVoid(release.id(), voiding);
        permits.voidRelease(permit, release.taker().credentialId(), caller.clientId(), reason);
        journeys.endVoided(permit);
        chains.voided(release, voiding);
        for (ClientId told :
                new LinkedHashSet<>(List.of(permit.clientId(), release.keeper(), place.keeperFor(release.keeper())))) {
            events.publish(
                    told,
                    permit.vin(),
                    new ReleaseVoided()
                            .releaseId(release.id())
                            .authorizationId(permit.id())
                            .friendlyId(Ids.friendly(permit.id()))
                            .key(told.equals(permit.clientId()) ? permit.terms().key() : null)
                            .vin(permit.vin().value())
                            .reason(reason)
                            .voidedBy(caller.clientId().value())
                            .voidedAt(voiding.at()));
        }
        yard.voided(permit.vin(), place, release.keeper(), release.byOperator(), reason);
        return release.with(voiding);
    }
}
