package dev.handover.server.permit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.AuthorizationAssigned;
import dev.handover.api.model.AuthorizationCancelled;
import dev.handover.api.model.AuthorizationCreated;
import dev.handover.api.model.AuthorizationExpired;
import dev.handover.api.model.AuthorizationModified;
import dev.handover.api.model.AuthorizationRevoked;
import dev.handover.api.model.AuthorizationStatus;
import dev.handover.api.model.AuthorizationUpdated;
import dev.handover.api.model.PoolEntryStatus;
import dev.handover.server.access.ClientId;
import dev.handover.server.access.Pseudonyms;
import dev.handover.server.event.EventLog;
import dev.handover.server.platform.Ids;
import dev.handover.server.platform.query.Where;
import dev.handover.server.site.Place;
import dev.handover.server.site.Site;
import dev.handover.server.site.Sites;
import java.time.OffsetDateTime;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** The events about a permit. Its owner and the operator of its site each get a copy made for them. */
@Component
public final class PermitEvents {
    static final String NO_REASON = "MANUAL";
    static final String SERVICE = "vecu.custody-service";

    private final EventLog log;
    private final Sites sites;
    private final Pseudonyms pseudonyms;
    private final PermitStore store;
    private final ApplicationEventPublisher listeners;

    PermitEvents(
            EventLog log, Sites sites, Pseudonyms pseudonyms, PermitStore store, ApplicationEventPublisher listeners) {
        this.listeners = listeners;
        this.log = log;
        this.sites = sites;
        this.pseudonyms = pseudonyms;
        this.store = store;
    }

    public void publish(Permit permit, Place place, Function<Viewer, Object> payloadFor) {
        for (ClientId clientId : new LinkedHashSet<>(List.of(permit.clientId(), place.keeperFor(permit.clientId())))) {
            if (lapsedBeforeTenureOf(clientId, permit)) continue;
            log.publish(clientId, permit.vin(), payloadFor.apply(new Viewer(clientId, permit.clientId(), pseudonyms)));
        }
    }

    void created(Permit permit, Place place) {
        Site site = permit.site();
        publish(
                permit,
                place,
                viewer -> new AuthorizationCreated()
                        .authorizationId(permit.id())
                        .friendlyId(Ids.friendly(permit.id()))
                        .clientId(permit.clientId().value())
                        .vin(permit.vin().value())
                        .credentialId(null)
                        .authorizedActions(permit.fixed().actions())
                        .expiresAt(permit.terms().validUntil())
                        .facilityId(site.facilityId())
                        .originLat(site.latitude())
                        .originLng(site.longitude())
                        .originGeohash(site.geohash())
                        .originInterpolated(site.interpolated())
                        .loadId(permit.fixed().loadId())
                        .key(viewer.privately(permit.terms().key()))
                        .organizationId(viewer.privately(permit.fixed().organizationId()))
                        .actorIdentifier(viewer.privately(permit.actor())));
    }

    /** A permit that has ended is no longer its site's business. */
    void updated(Permit before, Permit permit, @Nullable String reason, OffsetDateTime at) {
        if (!before.terms().destination().equals(permit.terms().destination()))
            listeners.publishEvent(new Permits.Redirected(permit.id(), reason, at));
        Function<Viewer, Object> payloadFor = viewer -> new AuthorizationUpdated()
                .authorizationId(permit.id())
                .friendlyId(Ids.friendly(permit.id()))
                .vin(permit.vin().value())
                .version(permit.version())
                .expiresAt(permit.terms().validUntil())
                .key(viewer.privately(permit.terms().key()))
                .diff(viewer.privately(permit.terms().changesSince(before.terms())))
                .updatedAt(at);
        if (permit.isActive()) publish(permit, payloadFor);
        else
            log.publish(
                    permit.clientId(),
                    permit.vin(),
                    payloadFor.apply(new Viewer(permit.clientId(), permit.clientId(), pseudonyms)));
    }

    void modified(Permit permit, @Nullable String actor) {
        publish(
                permit,
                viewer -> new AuthorizationModified()
                        .authorizationId(permit.id())
                        .friendlyId(Ids.friendly(permit.id()))
                        .key(viewer.privately(permit.terms().key()))
                        .vin(permit.vin().value())
                        .authorizedDriverPiks(permit.roster().drivers().stream()
                                .map(offer -> viewer.keyFor(offer.holderId()))
                                .toList())
                        .version(permit.version())
                        .actorIdentifier(viewer.privately(actor))
                        .modifiedAt(permit.updatedAt()));
    }

    void assigned(Permit before, Permit permit, List<UUID> revoked, @Nullable String actor) {
        List<String> cancelled = permit.roster().offers().stream()
                .filter(offer -> offer.status() == PoolEntryStatus.CANCELLED
                        && before.roster().offer(offer.id()).isPending())
                .map(permit::compositeId)
                .toList();
        publish(
                permit,
                viewer -> new AuthorizationAssigned()
                        .authorizationId(permit.id())
                        .friendlyId(Ids.friendly(permit.id()))
                        .key(viewer.privately(permit.terms().key()))
                        .vin(permit.vin().value())
                        .assignedDriverPik(
                                viewer.keyFor(requireNonNull(permit.roster().assignedTo())))
                        .version(permit.version())
                        .actorIdentifier(viewer.privately(actor))
                        .revokedCredentialIds(viewer.isOwner() ? revoked : List.of())
                        .cancelledPoolCompositeIds(viewer.isOwner() ? cancelled : List.of())
                        .assignedAt(permit.updatedAt()));
    }

    /** Every such ending also emits {@code .cancelled}, for receivers that know no other. */
    void ended(Permit permit) {
        Place place = sites.current(permit.site());
        Permit.Ending ending = requireNonNullElse(permit.ending(), new Permit.Ending(SERVICE, "EXPIRED"));
        boolean revoked = permit.status() == AuthorizationStatus.REVOKED;
        boolean expired = permit.status() == AuthorizationStatus.EXPIRED;
        if (revoked) {
            publish(
                    permit,
                    place,
                    viewer -> new AuthorizationRevoked()
                            .authorizationId(permit.id())
                            .friendlyId(Ids.friendly(permit.id()))
                            .key(viewer.privately(permit.terms().key()))
                            .vin(permit.vin().value())
                            .reason(ending.reason())
                            .revokedBy(ending.by())
                            .revokedAt(permit.updatedAt())
                            .version(permit.version()));
        }
        if (expired) {
            publish(
                    permit,
                    place,
                    viewer -> new AuthorizationExpired()
                            .authorizationId(permit.id())
                            .friendlyId(Ids.friendly(permit.id()))
                            .key(viewer.privately(permit.terms().key()))
                            .vin(permit.vin().value())
                            .expiredAt(permit.updatedAt())
                            .version(permit.version()));
        }
        publish(
                permit,
                place,
                viewer -> new AuthorizationCancelled()
                        .authorizationId(permit.id())
                        .friendlyId(Ids.friendly(permit.id()))
                        .key(viewer.privately(permit.terms().key()))
                        .vin(permit.vin().value())
                        .poolId(permit.fixed().poolId())
                        .status(AuthorizationStatus.CANCELLED.getValue())
                        .cancellationReason(
                                revoked ? "ADMIN_ACTION" : expired || viewer.isOwner() ? ending.reason() : NO_REASON)
                        .cancelledBy(ending.by())
                        .cancelledAt(permit.updatedAt())
                        .version(permit.version()));
    }

    /** An expiry is stored after its instant, by when the facility may have an operator that never saw the permit. */
    private boolean lapsedBeforeTenureOf(ClientId reader, Permit permit) {
        return permit.status() == AuthorizationStatus.EXPIRED
                && !reader.equals(permit.clientId())
                && !store.exists(new Where()
                        .andEqual("id", permit.id())
                        .and(":reader = any(operators)")
                        .param("reader", reader));
    }

    private void publish(Permit permit, Function<Viewer, Object> payloadFor) {
        publish(permit, sites.current(permit.site()), payloadFor);
    }
}
