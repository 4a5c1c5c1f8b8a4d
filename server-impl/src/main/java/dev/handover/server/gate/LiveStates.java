package dev.handover.server.gate;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.DenialReason;
import dev.handover.server.access.ClientStore;
import dev.handover.server.credential.Credentials;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.credential.mdoc.Copies;
import dev.handover.server.credential.mdoc.Copy;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.Permits;
import dev.handover.server.site.Place;
import dev.handover.server.site.Sites;
import dev.handover.server.yard.Yard;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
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

    LiveStates(Copies copies, Credentials credentials, Permits permits, ClientStore clients, Sites sites, Yard yard) {
        this.copies = copies;
        this.credentials = credentials;
        this.permits = permits;
        this.clients = clients;
        this.sites = sites;
        this.yard = yard;
    }

    /**
     * The permits that the phone answers for, with the check URL asked about them: the one that it showed, or that one's whole load
     * if the gate named a vehicle of it. Call it before the transaction.
     */
    List<Permit> prepare(Question question, PhoneProof proof) {
        Permit shown = permits.get(requireNonNull(credentialOf(proof.copy()).authorizationId()));
        UUID loadId = shown.fixed().loadId();
        List<Permit> load = loadId == null
                ? List.of()
                : permits.ofLoads(List.of(loadId)).stream()
                        .filter(permit -> ofSite(question, permit, sites.current(permit.site()))
                                .isEmpty())
                        .toList();
        List<Permit> asked = load.stream().anyMatch(question::names) ? load : List.of(shown);
        Permit named = asked.stream().filter(question::names).findFirst().orElse(shown);
        Place expected = sites.current(named.site());
        if (misplacement(question, named, expected).isEmpty())
            yard.refreshEach(
                    asked.stream()
                            .filter(Permit::isActive)
                            .sorted(Comparator.comparing(permit -> !question.names(permit)))
                            .map(Permit::vin)
                            .toList(),
                    expected,
                    shown.clientId());
        return asked;
    }

    List<Permit> lock(List<Permit> found) {
        return permits.lockTogether(found);
    }

    /** Takes a locked permit. Empty for a vehicle of the load that this phone never collected. */
    Optional<LiveState> read(Question question, PhoneProof proof, Permit permit) {
        List<UUID> issued = credentials.issuedFor(permit.id()).stream()
                .map(HeldCredential::id)
                .toList();
        boolean shown = issued.contains(proof.copy().credentialId());
        Place place = sites.current(permit.site());
        return (shown ? Optional.of(copies.reread(proof.copy())) : copies.beside(proof.copy(), issued))
                .map(copy -> new LiveState(
                        copy,
                        credentialOf(copy),
                        permit,
                        place,
                        misplacement(question, permit, place),
                        yard.standing(permit.vin(), place, permit.clientId()),
                        clients.isDisabled(permit.clientId()),
                        shown && proof.lapsed()));
    }

    /** The question with what helps a wallet to choose: the copies that could answer it. A permit that does not concern this gate adds none. */
    Question aim(Question question) {
        Predicate<Permit> here =
                permit -> ofSite(question, permit, sites.current(permit.site())).isEmpty();
        List<UUID> loads = permits.inLoads(question.vin()).stream()
                .filter(here)
                .map(permit -> requireNonNull(permit.fixed().loadId()))
                .toList();
        List<Permit> ofLoads = loads.isEmpty() ? List.of() : permits.ofLoads(loads);
        boolean forLoad = ofLoads.stream().anyMatch(Permit::isActive);
        List<HeldCredential> issued = Stream.concat(
                        permits.peekActive(question.vin()).stream().filter(here),
                        forLoad ? ofLoads.stream() : Stream.of())
                .flatMap(permit -> credentials.issuedFor(permit.id()).stream())
                .toList();
        List<UUID> active = issued.stream()
                .filter(HeldCredential::isActive)
                .map(HeldCredential::id)
                .toList();
        return question.wanting(
                copies.idsOfLive(
                        forLoad ? issued.stream().map(HeldCredential::id).toList() : active, active),
                forLoad);
    }

    /** A gate that the permit does not concern learns nothing more about it. */
    private Optional<DenialReason> misplacement(Question question, Permit permit, Place place) {
        return question.names(permit) ? ofSite(question, permit, place) : Optional.of(DenialReason.VIN_MISMATCH);
    }

    private Optional<DenialReason> ofSite(Question question, Permit permit, Place place) {
        if (!place.covers(sites.current(question.site()).site())) return Optional.of(DenialReason.SITE_MISMATCH);
        return place.keeperFor(permit.clientId()).equals(question.clientId())
                ? Optional.empty()
                : Optional.of(DenialReason.NOT_SITE_KEEPER);
    }

    private HeldCredential credentialOf(Copy copy) {
        return credentials.find(copy.credentialId()).orElseThrow();
    }
}
