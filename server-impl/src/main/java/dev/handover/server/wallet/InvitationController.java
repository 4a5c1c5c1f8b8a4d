package dev.handover.server.wallet;

import dev.handover.api.InvitationsApi;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Invitation;
import dev.handover.server.access.Caller;
import dev.handover.server.access.RotationFence;
import dev.handover.server.credential.Credentials;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.permit.Permits;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class InvitationController implements InvitationsApi {
    private final Permits permits;
    private final Credentials credentials;
    private final Subjects subjects;
    private final Invitations invitations;
    private final RotationFence fence;
    private final Transactions transactions;

    InvitationController(
            Permits permits,
            Credentials credentials,
            Subjects subjects,
            Invitations invitations,
            RotationFence fence,
            Transactions transactions) {
        this.permits = permits;
        this.credentials = credentials;
        this.subjects = subjects;
        this.invitations = invitations;
        this.fence = fence;
        this.transactions = transactions;
    }

    @Override
    public ResponseEntity<Invitation> createPoolEntryInvitation(String id, @Nullable String idempotencyKey) {
        UUID offerId = permits.getOwnOffer(Caller.current().clientId(), id).offerId();
        return invite(
                offerId,
                () -> new Refusal(
                        ErrorCode.POOL_ENTRY_NOT_OPEN,
                        "The offer is closed: its authorization has ended, or its driver may no longer collect."));
    }

    @Override
    public ResponseEntity<Invitation> createCredentialInvitation(String id, @Nullable String idempotencyKey) {
        HeldCredential credential = credentials.getOwn(Caller.current().clientId(), id);
        credential.requireActive();
        Supplier<Refusal> ended =
                () -> new Refusal(ErrorCode.CREDENTIAL_NOT_ACTIVE, "The credential can no longer be collected.");
        return invite(subjects.idBehind(credential).orElseThrow(ended), ended);
    }

    private ResponseEntity<Invitation> invite(UUID subjectId, Supplier<Refusal> closed) {
        return ResponseEntity.status(HttpStatus.CREATED).body(transactions.write(() -> {
            fence.pass(Caller.current());
            Subject subject = subjects.lock(subjectId);
            if (!subject.isOpen()) throw closed.get();
            return invitations.invite(List.of(subject));
        }));
    }
}
