package dev.handover.server.permit;

import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.PoolExpirationReason;
import dev.handover.server.platform.Refusal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Every offer that a permit has made, in order, and the driver who was chosen.
 *
 * @param assignedAs the chosen driver's key as the assign call sent it
 */
public record Roster(
        List<Offer> offers,
        @Nullable String assignedTo,
        @Nullable String assignedAs) {
    static final Roster EMPTY = new Roster(List.of(), null, null);

    /** A driver to add, by mapped key. */
    record Driver(String holderId, @Nullable String name) {}

    /** The drivers who have not been dropped. */
    public List<Offer> drivers() {
        return offers.stream().filter(Offer::onRoster).toList();
    }

    /** One for each driver, dropped or not, in the order in which the drivers first appeared. */
    List<Offer> latestOffers() {
        var byDriver = new LinkedHashMap<String, Offer>();
        offers.forEach(offer -> byDriver.put(offer.holderId(), offer));
        return List.copyOf(byDriver.values());
    }

    public Optional<Offer> offerTo(String holderId) {
        return drivers().stream()
                .filter(offer -> offer.holderId().equals(holderId))
                .findFirst();
    }

    public Offer offer(UUID id) {
        return offers.stream()
                .filter(offer -> offer.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** Whether the offer is open and no other driver was chosen. */
    public boolean admits(Offer offer) {
        return offer.isOpen() && (assignedTo == null || assignedTo.equals(offer.holderId()));
    }

    Roster change(List<Driver> add, Set<String> remove, int max, OffsetDateTime now) {
        var changed = new ArrayList<>(
                map(offer -> offer.onRoster() && remove.contains(offer.holderId()) ? offer.dropped(now) : offer)
                        .offers);
        Set<String> present = changed.stream()
                .filter(Offer::onRoster)
                .map(Offer::holderId)
                .collect(Collectors.toCollection(HashSet::new));
        for (Driver driver : add) {
            if (present.add(driver.holderId())) changed.add(Offer.to(driver.holderId(), driver.name(), now));
        }
        if (present.isEmpty())
            throw new Refusal(
                    ErrorCode.EMPTY_DRIVER_LIST, "The change would leave no driver. Cancel the authorization instead.");
        // A roster from before the limit was lowered may always shrink.
        if (present.size() > max && changed.size() > offers.size()) {
            throw new Refusal(
                            ErrorCode.DRIVER_LIMIT_EXCEEDED,
                            "The roster would have %d drivers, and may have %d.".formatted(present.size(), max))
                    .with(problem -> problem.attemptedCount(present.size()).maxAllowed(max));
        }
        return new Roster(List.copyOf(changed), assignedTo, assignedAs);
    }

    /** With every offer dropped but the one that is kept. Without that, the driver gets a new one. */
    Roster only(Driver driver, @Nullable Offer kept, OffsetDateTime now) {
        Roster rest = map(offer -> offer.onRoster() && !offer.equals(kept) ? offer.dropped(now) : offer);
        return kept != null ? rest : new Roster(rest.offers, null, null).change(List.of(driver), Set.of(), 1, now);
    }

    Roster assign(String holderId, @Nullable String sentAs) {
        return new Roster(offers, holderId, sentAs == null ? assignedAs : sentAs);
    }

    Roster with(Offer changed) {
        return map(offer -> offer.id().equals(changed.id()) ? changed : offer);
    }

    Roster closeUnassigned(@Nullable PoolExpirationReason reason, OffsetDateTime now) {
        return map(offer -> offer.holderId().equals(assignedTo) ? offer : offer.closed(reason, now));
    }

    Roster closeAll(@Nullable PoolExpirationReason reason, OffsetDateTime now) {
        return map(offer -> offer.closed(reason, now));
    }

    private Roster map(UnaryOperator<Offer> change) {
        return new Roster(offers.stream().map(change).toList(), assignedTo, assignedAs);
    }
}
