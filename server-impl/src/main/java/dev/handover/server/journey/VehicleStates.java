package dev.handover.server.journey;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.AuthorizationStatus;
import dev.handover.api.model.Receipt;
import dev.handover.api.model.ReceiptVerdict;
import dev.handover.api.model.VehicleProgress;
import dev.handover.api.model.VehicleState;
import dev.handover.server.permit.Permit;
import dev.handover.server.site.Sites;
import dev.handover.server.yard.Standing;
import dev.handover.server.yard.Yard;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Says where permits' vehicles stand, for the people who wait for them. It takes no lock, and decides nothing. */
@Component
public final class VehicleStates {

    private final ProgressStore store;
    private final Sites sites;
    private final Yard yard;

    VehicleStates(ProgressStore store, Sites sites, Yard yard) {
        this.store = store;
        this.sites = sites;
        this.yard = yard;
    }

    /** In the same order, as their owner may see it. */
    public List<VehicleProgress> of(List<Permit> permits) {
        return of(permits, store.of(permits));
    }

    /** The same without what was said at an earlier destination, which is another receiver's name and notes. */
    public List<VehicleProgress> atPresentDestination(List<Permit> permits) {
        Map<UUID, ProgressStore.Tracking> tracking = store.of(permits);
        tracking.values().stream()
                .map(ProgressStore.Tracking::shown)
                .filter(VehicleStates::isRedirectedSinceReceipt)
                .forEach(shown -> shown.receipt(null));
        return of(permits, tracking);
    }

    private static boolean isRedirectedSinceReceipt(VehicleProgress shown) {
        return shown.getReceipt() != null
                && shown.getDestinationChange() != null
                && shown.getDestinationChange()
                        .getChangedAt()
                        .isAfter(shown.getReceipt().getRecordedAt());
    }

    private List<VehicleProgress> of(List<Permit> permits, Map<UUID, ProgressStore.Tracking> tracking) {
        Map<UUID, Standing> standings = standingsOf(permits);
        return permits.stream()
                .map(permit -> progress(permit, requireNonNull(tracking.get(permit.id())), standings.get(permit.id())))
                .toList();
    }

    private Map<UUID, Standing> standingsOf(List<Permit> permits) {
        var standings = new HashMap<UUID, Standing>();
        permits.stream()
                .filter(Permit::isActive)
                .collect(Collectors.groupingBy(permit -> Map.entry(permit.site(), permit.clientId())))
                .forEach((where, there) -> {
                    List<Standing> found = yard.peek(
                            there.stream().map(Permit::vin).toList(), sites.current(where.getKey()), where.getValue());
                    for (int i = 0; i < there.size(); i++)
                        standings.put(there.get(i).id(), found.get(i));
                });
        return standings;
    }

    private static VehicleProgress progress(
            Permit permit, ProgressStore.Tracking tracking, @Nullable Standing standing) {
        VehicleState state = stateOf(permit, tracking, standing);
        return tracking.shown()
                .state(state)
                .blockers(
                        state == VehicleState.ON_HOLD ? requireNonNull(standing).blockers() : null);
    }

    private static VehicleState stateOf(Permit permit, ProgressStore.Tracking tracking, @Nullable Standing standing) {
        if (permit.status() == AuthorizationStatus.RELEASED && !permit.isReleased()) return VehicleState.VOIDED;
        Receipt receipt = tracking.shown().getReceipt();
        if (receipt != null)
            return receipt.getVerdict() == ReceiptVerdict.CONFIRMED ? VehicleState.CONFIRMED : VehicleState.DISPUTED;
        if (tracking.session() != null) {
            return switch (tracking.session()) {
                case OPEN -> VehicleState.IN_TRANSIT;
                case DELIVERED -> VehicleState.DELIVERED;
                case ABANDONED -> VehicleState.ABANDONED;
                case VOIDED -> VehicleState.VOIDED;
            };
        }
        if (permit.spent()) return VehicleState.DELIVERED;
        return switch (permit.status()) {
            case RELEASED -> VehicleState.RELEASED;
            case CANCELLED -> VehicleState.CANCELLED;
            case REVOKED -> VehicleState.REVOKED;
            case EXPIRED -> VehicleState.EXPIRED;
            case PENDING, ASSIGNED -> atTheYard(requireNonNull(standing));
        };
    }

    private static VehicleState atTheYard(Standing standing) {
        if (standing.isHold()) return VehicleState.ON_HOLD;
        return standing.isReleasable() && !standing.isForAnother() ? VehicleState.READY : VehicleState.NOT_CLEARED;
    }
}
