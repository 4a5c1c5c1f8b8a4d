package dev.handover.server.permit;

import dev.handover.api.model.AuthorizationStatus;
import dev.handover.api.model.AuthorizedDriver;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.LoadDriverRequest;
import dev.handover.api.model.PoolExpirationReason;
import dev.handover.server.access.ClientStore;
import dev.handover.server.credential.Credentials;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.platform.Refusal;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What happens to a permit through one of its drivers. Each method takes a permit that the caller has locked. */
@Component
public final class Offers {
    private final Drivers drivers;
    private final Permits permits;
    private final PermitEvents events;
    private final Credentials credentials;
    private final ClientStore clients;
    private final Clock clock;

    Offers(
            Drivers drivers,
            Permits permits,
            PermitEvents events,
            Credentials credentials,
            ClientStore clients,
            Clock clock) {
        this.drivers = drivers;
        this.permits = permits;
        this.events = events;
        this.credentials = credentials;
        this.clients = clients;
        this.clock = clock;
    }

    /** The offers under which a driver may collect now: open, not assigned away, and without a dead credential. */
    public List<Offer> eligible(Permit permit) {
        return eligibleLater(permit).get();
    }

    public Supplier<List<Offer>> eligibleLater(Permit permit) {
        var issued = credentials.issuedForLater(permit.id());
        return () -> eligible(permit, issued.get());
    }

    private static List<Offer> eligible(Permit permit, List<HeldCredential> issued) {
        Set<UUID> active = issued.stream()
                .filter(HeldCredential::isActive)
                .map(HeldCredential::id)
                .collect(Collectors.toSet());
        return permit.roster().offers().stream()
                .filter(offer -> permit.entitles(offer)
                        && (offer.credentialId() == null || active.contains(offer.credentialId())))
                .toList();
    }

    /** Issues the driver's credential. Accepting again changes nothing. */
    public Permit accept(Permit before, UUID offerId) {
        Offer offer = before.roster().offer(offerId);
        before.requireOpen(offer);
        if (!offer.isPending()) {
            if (eligible(before).contains(offer)) return before;
            throw new Refusal(ErrorCode.POOL_ENTRY_NOT_OPEN, "The offer is closed: its credential was revoked.");
        }
        var owner = clients.getLater(before.clientId());
        Permit accepted = withCredential(before, offer);
        boolean wins =
                before.status() == AuthorizationStatus.PENDING && owner.get().getFirstAcceptCancelsOthers();
        if (wins) return assign(before, accepted, offer, PoolExpirationReason.FIRST_ACCEPT_WINS);
        permits.save(before, accepted);
        return accepted;
    }

    /** Makes this the permit's only driver. One who could already collect keeps the offer, unless the name changes. */
    public Permit handTo(Permit before, LoadDriverRequest choice) {
        var driver = drivers.of(
                        before.clientId(),
                        List.of(new AuthorizedDriver(choice.getPersonIdentityKey()).name(choice.getDriverName())))
                .get(0);
        Offer usable = eligible(before).stream()
                .filter(offer -> offer.holderId().equals(driver.holderId())
                        && (driver.name() == null || driver.name().equals(offer.name())))
                .findFirst()
                .orElse(null);
        Permit handed = before.handTo(driver, usable, choice.getCarrier(), now());
        if (handed.version() == before.version()) return before;
        Permit after = handed.by(choice.getActorIdentifier());
        drivers.admit(after, permits.peekActive(before.vin()));
        permits.save(before, after);
        if (!after.roster().equals(before.roster())) events.modified(after, choice.getActorIdentifier());
        if (!after.terms().equals(before.terms())) events.updated(before, after, null, after.updatedAt());
        return after;
    }

    /** The driver who picks up or takes over is the assigned one from then on. */
    public void assignCustodian(Permit permit, Offer offer) {
        if (permit.status() == AuthorizationStatus.PENDING) assign(permit, permit, offer, null);
    }

    /** Ends the permit as released. The driver keeps a credential, issued now if need be. */
    public Permit release(Permit before, Offer offer) {
        Permit after = (offer.isPending() ? withCredential(before, offer) : before).releaseTo(offer, now());
        permits.save(before, after);
        return after;
    }

    Permit cancel(Permit before, UUID offerId) {
        Offer offer = before.roster().offer(offerId);
        before.requireOpen(offer);
        Permit after = before.with(offer.cancelled(now()));
        permits.save(before, after, before.clientId().value());
        return after;
    }

    private Permit assign(Permit stored, Permit permit, Offer offer, @Nullable PoolExpirationReason othersExpire) {
        Permit after = permit.assignTo(offer, now()).closeOtherOffers(othersExpire, now());
        events.assigned(stored, after, permits.save(stored, after), null);
        return after;
    }

    private Permit withCredential(Permit permit, Offer offer) {
        UUID credential = credentials.issueCustody(
                permit.clientId(),
                offer.holderId(),
                permit.vin(),
                permit.id(),
                permit.terms().validUntil());
        return permit.with(offer.holding(credential, now()));
    }

    private OffsetDateTime now() {
        return OffsetDateTime.now(clock);
    }
}
