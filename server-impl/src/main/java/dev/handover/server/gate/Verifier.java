package dev.handover.server.gate;

import dev.handover.api.model.DenialReason;
import dev.handover.api.model.PresentationReceipt;
import dev.handover.api.model.VerificationStatus;
import dev.handover.server.credential.mdoc.Presentation;
import dev.handover.server.credential.mdoc.ProtocolError;
import dev.handover.server.event.EventLog;
import dev.handover.server.permit.Permit;
import dev.handover.server.platform.Transactions;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Judges a wallet's answer to a gate's question. */
@Component
final class Verifier {
    private final LiveStates liveStates;
    private final Authenticity authenticity;
    private final PresentationRequests requests;
    private final VerificationStore store;
    private final Verdicts verdicts;
    private final EventLog events;
    private final Transactions transactions;

    Verifier(
            LiveStates liveStates,
            Authenticity authenticity,
            PresentationRequests requests,
            VerificationStore store,
            Verdicts verdicts,
            EventLog events,
            Transactions transactions) {
        this.liveStates = liveStates;
        this.authenticity = authenticity;
        this.requests = requests;
        this.store = store;
        this.verdicts = verdicts;
        this.events = events;
        this.transactions = transactions;
    }

    static ProtocolError notWaiting() {
        return new ProtocolError(
                "invalid_request", "The verification has been answered or has expired, or there is none.");
    }

    /** For an answer that proves nothing about any driver. */
    PresentationReceipt refuse(Question question, Denial denial) {
        return transactions.write(() -> {
            if (!store.claim(question, null)) throw notWaiting();
            return new PresentationReceipt(verdicts.deny(question, denial, null));
        });
    }

    PresentationReceipt judge(Question question, Presentation shown) {
        Optional<DenialReason> flaw = authenticity.flawIn(shown, requests.challenge(question));
        return flaw.isPresent()
                ? refuse(question, Denial.of(flaw.get()))
                : judge(question, authenticity.proofIn(shown));
    }

    PresentationReceipt judge(Question question, OfflineCode code) {
        return authenticity
                .proofInCode(code, question)
                .map(proof -> judge(question, proof))
                .orElseGet(() -> refuse(question, Denial.of(authenticity.ofBadSignature(code.fingerprint()))));
    }

    private PresentationReceipt judge(Question question, PhoneProof proof) {
        List<Permit> found = liveStates.prepare(question, proof);
        return transactions.write(() -> {
            List<Permit> permits = liveStates.lock(found);
            if (!store.claim(question, proof.fingerprint())) throw notWaiting();
            Permit named = permits.stream().filter(question::names).findFirst().orElse(permits.get(0));
            Optional<LiveState> live = liveStates.read(question, proof, named);
            VerificationStatus status = live.map(state -> decide(question, proof, state))
                    .orElseGet(() -> verdicts.deny(question, uncollected(named), null));
            boolean forLoad = named.fixed().loadId() != null
                    && live.flatMap(LiveState::misplaced).isEmpty();
            return forLoad ? decideLoad(question, status, proof, permits) : new PresentationReceipt(status);
        });
    }

    /** Gives each other vehicle a verification of its own, so that all that follows from one stays per vehicle. */
    private PresentationReceipt decideLoad(
            Question asked, VerificationStatus status, PhoneProof proof, List<Permit> permits) {
        int approved = 0;
        for (Permit permit : permits) {
            Question question = asked.names(permit) ? asked : asked.about(permit.vin());
            VerificationStatus verdict = asked.names(permit) ? status : decideOther(question, proof, permit);
            store.joinLoad(question, asked, permit);
            if (verdict == VerificationStatus.APPROVED) approved++;
        }
        return new PresentationReceipt(status)
                .vehiclesAsked((int) permits.stream().filter(Permit::isActive).count())
                .vehiclesApproved(approved);
    }

    private VerificationStatus decideOther(Question question, PhoneProof proof, Permit permit) {
        store.add(question);
        Optional<LiveState> live = permit.isActive() ? liveStates.read(question, proof, permit) : Optional.empty();
        return live.map(state -> decide(question, proof, state))
                .orElseGet(() -> verdicts.passOver(question, uncollected(permit)));
    }

    private static Denial uncollected(Permit permit) {
        return Denial.of(permit.isActive() ? DenialReason.NOT_ON_THIS_PHONE : LiveState.endOf(permit));
    }

    private VerificationStatus decide(Question question, PhoneProof proof, LiveState live) {
        events.publish(
                live.credential().clientId(), live.credential().vin(), requests.presented(question, live.credential()));
        if (live.misplaced().isPresent())
            return verdicts.deny(question, Denial.of(live.misplaced().get()), null);
        return live.denial()
                .map(denial -> verdicts.deny(question, denial, live.permit()))
                .orElseGet(() -> verdicts.approve(question, live, proof.offline()));
    }
}
