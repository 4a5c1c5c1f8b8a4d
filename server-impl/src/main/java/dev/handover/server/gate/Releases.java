package dev.handover.server.gate;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.Client;
import dev.handover.api.model.CreateReleaseRequest;
import dev.handover.api.model.ReleaseLocation;
import dev.handover.api.model.VehicleReleased;
import dev.handover.server.access.Caller;
import dev.handover.server.access.ClientId;
import dev.handover.server.access.Pseudonyms;
import dev.handover.server.credential.People;
import dev.handover.server.journey.Doubts;
import dev.handover.server.permit.Offer;
import dev.handover.server.permit.Offers;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.PermitEvents;
import dev.handover.server.platform.Ids;
import dev.handover.server.release.ReleaseChains;
import dev.handover.server.release.ReleaseRecord;
import dev.handover.server.release.ReleaseStore;
import dev.handover.server.release.ReleaseView;
import dev.handover.server.site.Place;
import dev.handover.server.site.Position;
import dev.handover.server.vehicle.Vin;
import dev.handover.server.yard.Yard;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Carries out a release: the permit ends, the clearance is used up, and both chains get their entry. */
@Component
final class Releases {

    private final People people;
    private final Pseudonyms pseudonyms;
    private final Offers offers;
    private final Yard yard;
    private final ReleaseStore store;
    private final ReleaseChains chains;
    private final PermitEvents events;

    Releases(
            People people,
            Pseudonyms pseudonyms,
            Offers offers,
            Yard yard,
            ReleaseStore store,
            ReleaseChains chains,
            PermitEvents events) {
        this.people = people;
        this.pseudonyms = pseudonyms;
        this.offers = offers;
        this.yard = yard;
        this.store = store;
        this.chains = chains;
        this.events = events;
    }

    /** The caller holds the vehicle's lock. */
    ReleaseRecord release(Caller keeper, Client owner, ReleaseRules rules, CreateReleaseRequest request) {
        Offer chosen = rules.decide(
                keeper.clientId(),
                new Vin(request.getVin()),
                named(keeper.clientId(), ClientId.of(owner), request.getHolderId()));
        Permit permit = offers.release(rules.permit(), chosen);
        Offer offer = permit.roster().offer(chosen.id());
        Place place = rules.place();
        Position position = request.getLatitude() == null
                ? null
                : new Position(request.getLatitude(), requireNonNull(request.getLongitude()));
        Doubts doubts = position == null ? Doubts.NONE : Doubts.NONE.at(position, place, "origin");
        List<String> warnings = rules.warnings(chosen, doubts);
        var release = new ReleaseRecord(
                UUID.randomUUID(),
                0,
                permit.id(),
                permit.vin(),
                permit.terms().makeModel(),
                place.site(),
                new ReleaseRecord.Taker(
                        permit.clientId(),
                        owner.getName(),
                        owner.getUsdotNumber(),
                        permit.terms().carrier(),
                        offer.holderId(),
                        offer.name(),
                        requireNonNull(offer.credentialId())),
                keeper.author(),
                place.operator() != null,
                new ReleaseRecord.Evidence(
                        request.getReleaseMethod(),
                        rules.approvals(),
                        rules.checks(chosen, doubts),
                        request.getOverride(),
                        doubts.positionChecked(),
                        warnings),
                permit.updatedAt(),
                null);
        yard.released(permit.vin(), place, permit.clientId(), release.at());
        store.add(release, rules.standing().clearanceId());
        chains.released(release, position);
        events.publish(
                permit,
                place,
                viewer -> new VehicleReleased()
                        .releaseId(release.id())
                        .authorizationId(permit.id())
                        .friendlyId(Ids.friendly(permit.id()))
                        .key(viewer.privately(permit.terms().key()))
                        .vin(permit.vin().value())
                        .holderId(viewer.keyFor(offer.holderId()))
                        .releaseMethod(request.getReleaseMethod())
                        .override(request.getOverride())
                        .releaseLocation(
                                position == null
                                        ? null
                                        : new ReleaseLocation(position.latitude(), position.longitude()))
                        .poolId(permit.fixed().poolId())
                        .releasedPoolCompositeId(
                                permit.fixed().isMultiDriver() ? viewer.privately(permit.compositeId(offer)) : null)
                        .verifiedDrivers(ReleaseView.verifiedDrivers(release, viewer))
                        .enrichmentStatus(rules.approvals().isEmpty() ? "no-verifications-recorded" : null)
                        .warnings(warnings.isEmpty() ? null : warnings));
        return release;
    }

    /** An operator may use only its own pseudonyms, so it cannot test guesses at the owner's raw keys. */
    private @Nullable Predicate<Offer> named(ClientId keeper, ClientId owner, @Nullable String sent) {
        if (sent == null) return null;
        String key = keeper.equals(owner) ? people.mappedKey(owner, sent) : sent;
        return offer -> pseudonyms.seenBy(keeper, owner, offer.holderId()).equals(key);
    }
}
