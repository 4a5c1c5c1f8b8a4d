package dev.handover.server.gate;

import dev.handover.api.model.DenialReason;
import dev.handover.api.model.VerificationStatus;
import dev.handover.server.credential.mdoc.Presentation;
import dev.handover.server.credential.mdoc.ProtocolError;
import dev.handover.server.event.EventLog;
import dev.handover.server.permit.Permit;
import dev.handover.server.platform.Transactions;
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
    VerificationStatus refuse(Question question, Denial denial) {
        return transactions.write(() -> {
            if (!store.claim(question, null)) throw notWaiting();
            return verdicts.deny(question, denial, null);
        });
    }

    VerificationStatus judge(Question question, Presentation shown) {
        Optional<DenialReason> flaw = authenticity.flawIn(shown, requests.challenge(question));
        if (flaw.isPresent()) return refuse(question, Denial.of(flaw.get()));
        Permit found = liveStates.prepare(question, shown);
        return transactions.write(() -> decide(question, shown, liveStates.lock(question, shown, found)));
    }

    private VerificationStatus decide(Question question, Presentation shown, LiveState live) {
        if (!store.claim(question, shown.fingerprint())) throw notWaiting();
        events.publish(
                live.credential().clientId(), live.credential().vin(), requests.presented(question, live.credential()));
        if (live.misplaced().isPresent())
            return verdicts.deny(question, Denial.of(live.misplaced().get()), null);
        return live.denial()
                .map(denial -> verdicts.deny(question, denial, live.permit()))
                .orElseGet(() -> verdicts.approve(question, live));
    }
}
