package dev.handover.server.wallet;

import dev.handover.api.InvitationsApi;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Invitation;
import dev.handover.api.model.Message;
import dev.handover.api.model.TextedCode;
import dev.handover.api.model.TextedCodeRequest;
import dev.handover.server.access.Caller;
import dev.handover.server.access.RotationFence;
import dev.handover.server.credential.Credentials;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.permit.Permits;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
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
    private final InvitationTexts texts;
    private final TextedCodes codes;
    private final RotationFence fence;
    private final Transactions transactions;

    InvitationController(
            Permits permits,
            Credentials credentials,
            Subjects subjects,
            Invitations invitations,
            InvitationTexts texts,
            TextedCodes codes,
            RotationFence fence,
            Transactions transactions) {
        this.permits = permits;
        this.credentials = credentials;
        this.subjects = subjects;
        this.invitations = invitations;
        this.texts = texts;
        this.codes = codes;
        this.fence = fence;
        this.transactions = transactions;
    }

    @Override
    public ResponseEntity<Invitation> createPoolEntryInvitation(String id, @Nullable String idempotencyKey) {
        return ResponseEntity.status(HttpStatus.CREATED).body(inviteToOffer(id, invitations::invite));
    }

    @Override
    public ResponseEntity<Message> sendPoolEntryInvitation(String id, @Nullable String idempotencyKey) {
        return ResponseEntity.accepted().body(inviteToOffer(id, texts::send));
    }

    @Override
    public ResponseEntity<TextedCode> requestTextedCode(TextedCodeRequest request) {
        return ResponseEntity.ok(codes.request(request.getInvitation(), Boolean.TRUE.equals(request.getAgain())));
    }

    @Override
    public ResponseEntity<Invitation> createCredentialInvitation(String id, @Nullable String idempotencyKey) {
        HeldCredential credential = credentials.getOwn(Caller.current().clientId(), id);
        credential.requireActive();
        Supplier<Refusal> ended =
                () -> new Refusal(ErrorCode.CREDENTIAL_NOT_ACTIVE, "The credential can no longer be collected.");
        return ResponseEntity.status(HttpStatus.CREATED)
                .body(invite(subjects.idBehind(credential).orElseThrow(ended), ended, invitations::invite));
    }

    private <T> T inviteToOffer(String id, Function<List<Subject>, T> way) {
        return invite(
                permits.getOwnOffer(Caller.current().clientId(), id).offerId(),
                () -> new Refusal(
                        ErrorCode.POOL_ENTRY_NOT_OPEN,
                        "The offer is closed: its authorization has ended, or its driver may no longer collect."),
                way);
    }

    private <T> T invite(UUID subjectId, Supplier<Refusal> closed, Function<List<Subject>, T> way) {
        return transactions.write(() -> {
            fence.pass(Caller.current());
            Subject subject = subjects.lock(subjectId);
            if (!subject.isOpen()) throw closed.get();
            return way.apply(List.of(subject));
        });
    }
}
