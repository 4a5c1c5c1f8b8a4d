package dev.handover.server.journey;

import dev.handover.api.model.PickupFlagged;
import dev.handover.api.model.Transfer;
import dev.handover.server.access.ClientId;
import dev.handover.server.event.EventLog;
import dev.handover.server.permit.Offers;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.Permits;
import dev.handover.server.platform.Ids;
import dev.handover.server.release.ReleaseRecord;
import dev.handover.server.release.ReleaseStore;
import dev.handover.server.site.Place;
import dev.handover.server.site.Sites;
import dev.handover.server.yard.Yard;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Starts a journey. */
@Component
final class Pickups {

    private final Sites sites;
    private final Yard yard;
    private final ReleaseStore releases;
    private final Permits permits;
    private final Offers offers;
    private final TransferRecorder recorder;
    private final EventLog events;

    Pickups(
            Sites sites,
            Yard yard,
            ReleaseStore releases,
            Permits permits,
            Offers offers,
            TransferRecorder recorder,
            EventLog events) {
        this.sites = sites;
        this.yard = yard;
        this.releases = releases;
        this.permits = permits;
        this.offers = offers;
        this.recorder = recorder;
        this.events = events;
    }

    /** Asks the check URL, unless the vehicle was released, after which it has no say. Call it before the transaction. */
    void prepare(Permit permit) {
        if (permit.isActive()) yard.refresh(permit.vin(), sites.current(permit.site()), permit.clientId());
    }

    /** The caller holds the vehicle's lock. */
    Transfer pickUp(TransferRules rules, ReportedStep step) {
        Permit permit = rules.permit();
        var ofVehicle = releases.later(permit.vin());
        Place place = sites.current(permit.site());
        List<ReleaseRecord> released = ofVehicle.get();
        boolean beforeHold = rules.pickUp(
                place,
                yard.standing(permit.vin(), place, permit.clientId()),
                released,
                step.request().getTimestamp(),
                step.now());
        Optional<ReleaseRecord> own = TransferRules.releaseOf(permit.id(), released);
        Doubts doubts = step.doubts(permit, () -> Optional.of(place), "origin");
        if (beforeHold) {
            doubts = doubts.and("The keeper has put the vehicle on hold since the time given for this pickup.");
            flag(permit, own.orElseThrow(), place, step, doubts);
        }
        Custodian older = rules.custodian();
        if (older != null) {
            permits.spend(older.permitId());
            recorder.abandon(older, permits.get(older.session().authorizationId()), step);
        }
        offers.assignCustodian(
                permit, TransferRules.entitlingOffer(permit, rules.credential()).orElseThrow());
        return recorder.write(
                Session.open(permit.id(), rules.credential().id(), step.at(), own.isPresent()),
                null,
                permit,
                rules.credential(),
                step,
                doubts);
    }

    /** Tells whoever keeps the site now, or else whoever released the vehicle. */
    private void flag(Permit permit, ReleaseRecord release, Place place, ReportedStep step, Doubts doubts) {
        ClientId keeper = place.keeperFor(release.keeper());
        yard.pickedUpBeforeHold(release.vin(), place, keeper);
        events.publish(
                keeper,
                release.vin(),
                new PickupFlagged()
                        .releaseId(release.id())
                        .authorizationId(release.permitId())
                        .friendlyId(Ids.friendly(permit.id()))
                        .key(keeper.equals(permit.clientId()) ? permit.terms().key() : null)
                        .vin(release.vin().value())
                        .pickedUpAt(step.at())
                        .warnings(doubts.warnings()));
    }
}
