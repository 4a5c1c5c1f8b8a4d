package dev.handover.server.permit;

import dev.handover.api.PoolEntriesApi;
import dev.handover.api.model.PoolEntry;
import dev.handover.api.model.PoolEntryPage;
import dev.handover.server.access.Caller;
import dev.handover.server.platform.Transactions;
import dev.handover.server.platform.query.Page;
import dev.handover.server.platform.query.Paging;
import java.util.UUID;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class OfferController implements PoolEntriesApi {
    private final Permits permits;
    private final Offers offers;
    private final Paging paging;
    private final Transactions transactions;

    OfferController(Permits permits, Offers offers, Paging paging, Transactions transactions) {
        this.permits = permits;
        this.offers = offers;
        this.paging = paging;
        this.transactions = transactions;
    }

    @Override
    public ResponseEntity<PoolEntryPage> listPoolEntries(
            String id, @Nullable Integer limit, @Nullable String nextToken) {
        Permit permit = permits.find(Permits.withId(id)
                        .andEqual("client_id", Caller.current().clientId()))
                .orElseThrow(Permits::notFound);
        Page<Offer> page = paging.of(permit.roster().latestOffers(), limit, nextToken);
        return ResponseEntity.ok(
                new PoolEntryPage(page.map(offer -> shown(permit, offer))).nextToken(page.nextToken()));
    }

    @Override
    public ResponseEntity<PoolEntry> acceptPoolEntry(String id, @Nullable String idempotencyKey) {
        return change(id, offers::accept);
    }

    @Override
    public ResponseEntity<PoolEntry> cancelPoolEntry(String id, @Nullable String idempotencyKey) {
        return change(id, offers::cancel);
    }

    private ResponseEntity<PoolEntry> change(String id, BiFunction<Permit, UUID, Permit> change) {
        Permits.Offered found = permits.getOwnOffer(Caller.current().clientId(), id);
        Permit after = transactions.write(() -> change.apply(permits.lock(found.permit()), found.offerId()));
        return ResponseEntity.ok(shown(after, after.roster().offer(found.offerId())));
    }

    private static PoolEntry shown(Permit permit, Offer offer) {
        return new PoolEntry()
                .poolEntryId(offer.id())
                .poolId(permit.fixed().poolId())
                .authorizationId(permit.id())
                .personIdentityKey(offer.holderId())
                .name(offer.name())
                .status(offer.status())
                .onRoster(offer.onRoster())
                .credentialId(offer.credentialId())
                .expirationReason(offer.expirationReason())
                .createdAt(offer.createdAt())
                .updatedAt(offer.updatedAt());
    }
}
