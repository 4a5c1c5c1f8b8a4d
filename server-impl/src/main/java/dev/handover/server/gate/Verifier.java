package dev.handover.server.gate;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.DenialReason;
import dev.handover.api.model.VerificationStatus;
import dev.handover.api.model.WalletCredentialPresented;
import dev.handover.server.access.ClientStore;
import dev.handover.server.credential.Credentials;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.credential.mdoc.Copies;
import dev.handover.server.credential.mdoc.Copy;
import dev.handover.server.credential.mdoc.Presentation;
import dev.handover.server.credential.mdoc.ProtocolError;
import dev.handover.server.event.EventLog;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.Permits;
import dev.handover.server.platform.Transactions;
import dev.handover.server.site.Place;
import dev.handover.server.site.Sites;
import dev.handover.server.yard.ClearanceStore;
import dev.handover.server.yard.ReleasabilityCheck;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Judges a wallet's answer to a gate's question. */
@Component
final class Verifier {
    private final Authenticity authenticity;
    private final PresentationRequests requests;
    private final VerificationStore store;
    private final Verdicts verdicts;
    private final Copies copies;
    private final Credentials credentials;
    private final Permits permits;
    private final ClientStore clients;
    private final Sites sites;
    private final ClearanceStore clearances;
    private final ReleasabilityCheck check;
    private final EventLog events;
    private final Transactions transactions;
    private final Clock clock;

    Verifier(
            Authenticity authenticity,
            PresentationRequests requests,
            VerificationStore store,
            Verdicts verdicts,
            Copies copies,
            Credentials credentials,
            Permits permits,
            ClientStore clients,
            Sites sites,
            ClearanceStore clearances,
            ReleasabilityCheck check,
            EventLog events,
            Transactions transactions,
            Clock clock) {
        this.authenticity = authenticity;
        this.requests = requests;
        this.store = store;
        this.verdicts = verdicts;
        this.copies = copies;
        this.credentials = credentials;
        this.permits = permits;
        this.clients = clients;
        this.sites = sites;
        this.clearances = clearances;
        this.check = check;
        this.events = events;
        this.transactions = transactions;
        this.clock = clock;
    }

    static ProtocolError notWaiting() {
        return new ProtocolError(
                "invalid_request", "The verification has been answered or has expired, or there is none.");
    }

    /** For an answer that proves nothing about any driver. */
    VerificationStatus refuse(Question question, DenialReason reason) {
        return transactions.write(() -> {
            if (!store.claim(question, null)) throw notWaiting();
            return verdicts.deny(question, Denial.of(reason), null);
        });
    }

    VerificationStatus judge(Question question, Presentation shown) {
        Optional<DenialReason> flaw = authenticity.flawIn(shown, requests.challenge(question));
        if (flaw.isPresent()) return refuse(question, flaw.get());
        Permit found = permits.get(
                requireNonNull(credentialOf(copies.behind(shown).orElseThrow()).authorizationId()));
        Place expected = sites.current(found.site());
        if (found.isActive() && misplacement(question, found, expected).isEmpty())
            check.refresh(found.vin(), expected, found.clientId());
        return transactions.write(() -> decide(question, shown, permits.lock(found)));
    }

    private VerificationStatus decide(Question question, Presentation shown, Permit permit) {
        if (!store.claim(question, shown.fingerprint())) throw notWaiting();
        Copy copy = copies.behind(shown).orElseThrow();
        HeldCredential credential = credentialOf(copy);
        announce(question, credential);
        Place place = sites.current(permit.site());
        Optional<DenialReason> misplaced = misplacement(question, permit, place);
        if (misplaced.isPresent()) return verdicts.deny(question, Denial.of(misplaced.get()), null);
        var live = new LiveState(
                copy,
                credential,
                permit,
                clearances.standing(permit.vin(), place, permit.clientId()),
                clients.isDisabled(permit.clientId()));
        return live.denial(!shown.validUntil().isAfter(clock.instant()))
                .map(denial -> verdicts.deny(question, denial, permit))
                .orElseGet(() -> verdicts.approve(question, live));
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

    private void announce(Question question, HeldCredential credential) {
        events.publish(
                credential.clientId(),
                credential.vin(),
                new WalletCredentialPresented()
                        .credentialId(credential.id())
                        .holderId(credential.holderId())
                        .presentedAt(OffsetDateTime.now(clock))
                        .verifierClientId(requests.challenge(question).clientId())
                        .claimsRequested(PresentationRequests.ELEMENTS.stream()
                                .map(element -> String.join("/", PresentationRequests.pathOf(element)))
                                .toList())
                        .authorizationId(credential.authorizationId()));
    }
}
