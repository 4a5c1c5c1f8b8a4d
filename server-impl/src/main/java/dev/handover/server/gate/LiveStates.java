package dev.handover.server.gate;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.DenialReason;
import dev.handover.server.access.ClientStore;
import dev.handover.server.credential.Credentials;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.credential.mdoc.Copies;
import dev.handover.server.credential.mdoc.Copy;
import dev.handover.server.credential.mdoc.Presentation;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.Permits;
import dev.handover.server.site.Place;
import dev.handover.server.site.Sites;
import dev.handover.server.yard.Yard;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Reads what stands behind a genuine presentation. */
@Component
final class LiveStates {

    private final Copies copies;
    private final Credentials credentials;
    private final Permits permits;
    private final ClientStore clients;
    private final Sites sites;
    private final Yard yard;
    private final Clock clock;

    LiveStates(
            Copies copies,
            Credentials credentials,
            Permits permits,
            ClientStore clients,
            Sites sites,
            Yard yard,
            Clock clock) {
        this.copies = copies;
        this.credentials = credentials;
        this.permits = permits;
        this.clients = clients;
        this.sites = sites;
        this.yard = yard;
        this.clock = clock;
    }

    /** The ids of the copies that this gate could approve. A permit that does not concern it adds none. */
    List<String> expectedCopies(Question question) {
        return copies.idsOfLive(permits.peekActive(question.vin()).stream()
                .filter(permit -> misplacement(question, permit, sites.current(permit.site()))
                        .isEmpty())
                .flatMap(permit -> credentials.issuedFor(permit.id()).stream())
                .filter(HeldCredential::isActive)
                .map(HeldCredential::id)
                .toList());
    }

    /** The presentation's permit, with the check URL asked about it. Call it before the transaction. */
    Permit prepare(Question question, Presentation shown) {
        Permit found = permits.get(
                requireNonNull(credentialOf(copies.behind(shown).orElseThrow()).authorizationId()));
        Place expected = sites.current(found.site());
        if (found.isActive() && misplacement(question, found, expected).isEmpty())
            yard.refresh(found.vin(), expected, found.clientId());
        return found;
    }

    LiveState lock(Question question, Presentation shown, Permit found) {
        Permit permit = permits.lock(found);
        Copy copy = copies.behind(shown).orElseThrow();
        Place place = sites.current(permit.site());
        return new LiveState(
                copy,
                credentialOf(copy),
                permit,
                place,
                misplacement(question, permit, place),
                yard.standing(permit.vin(), place, permit.clientId()),
                clients.isDisabled(permit.clientId()),
                !shown.validUntil().isAfter(clock.instant()));
    }

    /** A gate that the permit does not concern learns nothing more about it. */
    private Optional<DenialReason> misplacement(Question question, Permit permit, Place place) {
        if (!permit.vin().equals(question.vin())) return Optional.of(DenialReason.VIN_MISMATCH);
        if (!place.covers(sites.current(question.site()).site())) return Optional.of(DenialReason.SITE_MISMATCH);
        return place.keeperFor(permit.clientId()).equals(question.clientId())
                ? Optional.empty()
                : Optional.of(DenialReason.NOT_SITE_KEEPER);
    }

    private HeldCredential credentialOf(Copy copy) {
        return credentials.find(copy.credentialId()).orElseThrow();
    }
}
