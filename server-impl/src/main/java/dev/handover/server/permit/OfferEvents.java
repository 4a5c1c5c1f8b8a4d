package dev.handover.server.permit;

import dev.handover.api.model.PoolEntryAccepted;
import dev.handover.api.model.PoolEntryCancelled;
import dev.handover.api.model.PoolEntryCreated;
import dev.handover.api.model.PoolEntryExpired;
import dev.handover.api.model.PoolExpirationReason;
import dev.handover.server.event.EventLog;
import dev.handover.server.platform.Ids;
import dev.handover.server.platform.Json;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** One event for each offer whose status a change has moved. Only the owner gets these. */
@Component
final class OfferEvents {
    private final EventLog log;

    OfferEvents(EventLog log) {
        this.log = log;
    }

    void publish(Roster before, Permit permit, @Nullable String cancelledBy) {
        List<Offer> offers = permit.roster().offers();
        List<Offer> moved = IntStream.range(0, offers.size())
                .filter(i -> i >= before.offers().size()
                        || before.offers().get(i).status() != offers.get(i).status())
                .mapToObj(offers::get)
                .toList();
        int outrun = (int) moved.stream()
                .filter(offer -> offer.expirationReason() == PoolExpirationReason.FIRST_ACCEPT_WINS)
                .count();
        for (Offer offer : moved) {
            // The four payloads begin alike, but their generated classes share no type.
            var common = new PoolEntryCreated()
                    .authorizationId(offer.id())
                    .poolId(permit.fixed().poolId())
                    .personIdentityKey(offer.holderId())
                    .vin(permit.vin().value())
                    .origin(permit.fixed().origin())
                    .destination(permit.terms().destination())
                    .role(permit.fixed().role())
                    .status(offer.status().getValue())
                    .customAuthorizationId(permit.id())
                    .friendlyId(Ids.friendly(permit.id()))
                    .key(permit.terms().key());
            log.publish(
                    permit.clientId(),
                    permit.vin(),
                    switch (offer.status()) {
                        case PENDING ->
                            common.authorizedBy(permit.fixed().authorizedBy())
                                    .validUntil(permit.terms().validUntil());
                        case ACCEPTED ->
                            Json.MAPPER
                                    .convertValue(common, PoolEntryAccepted.class)
                                    .acceptedAt(offer.updatedAt())
                                    .credentialId(offer.credentialId())
                                    .competingAuthorizationsExpired(outrun);
                        case CANCELLED ->
                            Json.MAPPER
                                    .convertValue(common, PoolEntryCancelled.class)
                                    .cancelledAt(offer.updatedAt())
                                    .cancelledBy(cancelledBy);
                        case EXPIRED ->
                            Json.MAPPER
                                    .convertValue(common, PoolEntryExpired.class)
                                    .expiredAt(offer.updatedAt())
                                    .expirationReason(offer.expirationReason());
                    });
        }
    }
}
