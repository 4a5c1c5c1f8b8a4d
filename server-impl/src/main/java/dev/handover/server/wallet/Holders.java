package dev.handover.server.wallet;

import dev.handover.api.model.CredentialStatus;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.HeldCredentialState;
import dev.handover.api.model.HeldCredentialStatus;
import dev.handover.api.model.WalletCredentialRevoked;
import dev.handover.server.credential.mdoc.Copies;
import dev.handover.server.credential.mdoc.Copy;
import dev.handover.server.event.EventLog;
import dev.handover.server.platform.Ids;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import org.springframework.stereotype.Component;

/** What a device may do with its copy of a credential, once it has proved that it has the key. */
@Component
final class Holders {
    private final HolderAudit audit;
    private final Subjects subjects;
    private final Copies copies;
    private final Issuance issuance;
    private final InvitationStore invitations;
    private final EventLog events;
    private final Transactions transactions;
    private final Clock clock;

    Holders(
            HolderAudit audit,
            Subjects subjects,
            Copies copies,
            Issuance issuance,
            InvitationStore invitations,
            EventLog events,
            Transactions transactions,
            Clock clock) {
        this.audit = audit;
        this.subjects = subjects;
        this.copies = copies;
        this.issuance = issuance;
        this.invitations = invitations;
        this.events = events;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** A device that has lost its right is not told how the pickup has changed since. */
    HeldCredentialState refresh(KeyProof proof) {
        return whileLive(proof, (subject, copy) -> {
            var credential = subject.issued();
            if (!subject.isOpen()) return new HeldCredentialState(copy.credentialId(), endOf(subject));
            var state = new HeldCredentialState(credential.id(), HeldCredentialStatus.ACTIVE)
                    .summary(subjects.summarize(subject));
            if (credential.id().equals(copy.credentialId())) return state;
            if (copies.find(credential.id(), proof.deviceKey()).isEmpty()) issuance.announceStored(credential);
            return state.mdoc(copies.issue(subject.id(), credential.id(), subject.mdoc(), proof.deviceKey()));
        });
    }

    /** The credential itself is not revoked: that would bar the driver for good, and strand a vehicle on the road. */
    HeldCredentialState remove(KeyProof proof) {
        return whileLive(proof, (subject, copy) -> {
            audit.add("removeHeldCredential", subject.issued());
            invitations.delete(subject.id());
            copies.voidAll(subject.id(), Copy.Voided.REMOVED);
            events.publish(
                    subject.clientId(),
                    subject.issued().vin(),
                    subject.issued().authorizationId(),
                    new WalletCredentialRevoked()
                            .credentialId(copy.credentialId())
                            .holderId(subject.issued().holderId())
                            .revocationReason("holder_requested")
                            .revokedAt(OffsetDateTime.now(clock)));
            return new HeldCredentialState(copy.credentialId(), HeldCredentialStatus.REMOVED);
        });
    }

    /** Acts under the subject's lock, unless the copy is void. */
    private HeldCredentialState whileLive(KeyProof proof, BiFunction<Subject, Copy, HeldCredentialState> action) {
        UUID subjectId = copyOf(proof).subjectId();
        return transactions.write(() -> {
            Subject subject = subjects.lock(subjectId);
            Copy copy = copyOf(proof);
            if (copy.voided() == null) return action.apply(subject, copy);
            boolean removed = copy.voided() == Copy.Voided.REMOVED;
            return new HeldCredentialState(
                    copy.credentialId(), removed ? HeldCredentialStatus.REMOVED : HeldCredentialStatus.REPLACED);
        });
    }

    Copy copyOf(KeyProof proof) {
        return Optional.ofNullable(proof.subject())
                .filter(Ids::isUuid)
                .flatMap(id -> copies.find(UUID.fromString(id), proof.deviceKey()))
                .orElseThrow(() -> new Refusal(
                        ErrorCode.UNAUTHENTICATED, "The proof's key does not hold the credential that sub names."));
    }

    private static HeldCredentialStatus endOf(Subject closed) {
        // A permit that has ended entitles only the driver to whom it was released.
        if (closed instanceof Subject.Custody custody && !custody.permit().isActive() && custody.isEntitled()) {
            return HeldCredentialStatus.RELEASED;
        }
        return closed.issued().status() == CredentialStatus.EXPIRED
                ? HeldCredentialStatus.EXPIRED
                : HeldCredentialStatus.REVOKED;
    }
}
