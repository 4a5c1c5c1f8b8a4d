package dev.handover.server.journey;

import dev.handover.api.model.CreateTransferRequest;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Transfer;
import dev.handover.api.model.TransferType;
import dev.handover.server.access.ClientStore;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.permit.Permit;
import dev.handover.server.platform.Refusal;
import dev.handover.server.site.Sites;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Takes a phone's step to its journey, under the same rules as a client's. */
@Component
public final class PhoneTransfers {
    /** No rate limit bounds a phone, and a chain is kept for good. */
    private static final int MOST_STEPS = 200;

    private final Transfers transfers;
    private final PhoneStepStore store;
    private final ProgressStore progress;
    private final ClientStore clients;
    private final Sites sites;
    private final Clock clock;

    PhoneTransfers(
            Transfers transfers,
            PhoneStepStore store,
            ProgressStore progress,
            ClientStore clients,
            Sites sites,
            Clock clock) {
        this.transfers = transfers;
        this.store = store;
        this.progress = progress;
        this.clients = clients;
        this.sites = sites;
        this.clock = clock;
    }

    /** Call it before the transaction. */
    public void prepare(Permit permit, PhoneStep step) {
        transfers.prepare(permit, step.type(), step.location());
    }

    /** The first answer, if the step has been recorded. */
    public Optional<Transfer> answerTo(Permit permit, PhoneStep step) {
        return store.find(permit.id(), step.id());
    }

    /** Takes a permit that the caller has locked, and a step that has no answer yet. */
    public Transfer record(Permit permit, HeldCredential credential, PhoneStep step) {
        ProgressStore.Tracking tracking = progress.of(permit);
        if (step.type() == TransferType.CHECKPOINT && tracking.steps() >= MOST_STEPS)
            throw new Refusal(
                    ErrorCode.ACTION_NOT_PERMITTED,
                    "A journey takes no checkpoint from a phone after " + MOST_STEPS + " steps.");
        if (step.type() == TransferType.PICKUP && !permit.isReleased() && clients.isDisabled(permit.clientId()))
            throw new Refusal(ErrorCode.HOLDER_NOT_AUTHORIZED, "The driver's company is disabled.");

        var now = OffsetDateTime.now(clock);
        var remarks = new ArrayList<String>();
        Optional<OffsetDateTime> happenedAt = step.happenedAt(permit.fixed().createdAt(), now);
        if (happenedAt.isEmpty()) remarks.add("The phone's clock was wrong, so it is dated at its arrival.");
        if (step.type() == TransferType.DELIVERY
                && tracking.shown().getDestinationChange() != null
                && showedAnother(permit, step)) remarks.add("The phone still showed an earlier destination.");
        OffsetDateTime at = happenedAt.orElse(now);
        var request = new CreateTransferRequest()
                .vin(permit.vin().value())
                .transferType(step.type())
                .credentialId(credential.id().toString())
                .location(step.location())
                .timestamp(permit.isReleased() ? step.notBefore(permit.updatedAt(), at) : at);
        String company = clients.get(permit.clientId()).getName();
        Transfer answer = transfers.take(
                permit, credential.id(), new ReportedStep(request, now, company, PhoneStep.ACTOR, step, remarks));
        store.add(permit.id(), step.id(), answer);
        return answer;
    }

    private boolean showedAnother(Permit permit, PhoneStep step) {
        return step.destination() != null
                && !step.destination().equals(sites.spellOut(permit.terms().destination()));
    }
}
