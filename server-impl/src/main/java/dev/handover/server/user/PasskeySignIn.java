package dev.handover.server.user;

import dev.handover.api.model.Client;
import dev.handover.api.model.CreatePasskeyRequest;
import dev.handover.api.model.CreateUserSessionRequest;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Invitee;
import dev.handover.api.model.PasskeyChallenge;
import dev.handover.api.model.SignedIn;
import dev.handover.server.access.KeyIssuer;
import dev.handover.server.access.RotationFence;
import dev.handover.server.audit.Audit;
import dev.handover.server.platform.Refusal;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** How a person gets a session: by making a passkey at an invitation, or by using one. Call it in a transaction. */
@Component
public final class PasskeySignIn {
    private static final int MOST_PASSKEYS = 20;

    private final UserStore users;
    private final UserInvitationStore invitations;
    private final PasskeyStore passkeys;
    private final PasskeyChecks checks;
    private final UserSessionStore sessions;
    private final KeyIssuer issuer;
    private final RotationFence fence;
    private final Audit audit;

    PasskeySignIn(
            UserStore users,
            UserInvitationStore invitations,
            PasskeyStore passkeys,
            PasskeyChecks checks,
            UserSessionStore sessions,
            KeyIssuer issuer,
            RotationFence fence,
            Audit audit) {
        this.users = users;
        this.invitations = invitations;
        this.passkeys = passkeys;
        this.checks = checks;
        this.sessions = sessions;
        this.issuer = issuer;
        this.fence = fence;
        this.audit = audit;
    }

    public PasskeyChallenge challenge(@Nullable String invitation) {
        PasskeyChallenge challenge = checks.ask(passkeys.newChallenge());
        if (invitation == null) return challenge;
        Member member = invited(invitation);
        Client client = fence.hold(member.clientId()).orElseThrow(PasskeySignIn::notInvited);
        return challenge.invitee(new Invitee()
                .userId(member.id())
                .name(member.name())
                .role(member.role())
                .company(client.getName())
                .credentialIds(passkeys.of(member).stream()
                        .map(kept -> kept.key().credentialId())
                        .toList()));
    }

    public SignedIn enrol(CreatePasskeyRequest request) {
        Member member = invited(request.getInvitation());
        PasskeyChecks.Proof proof = checks.checkNew(request);
        if (fence.hold(member.clientId()).isEmpty() || !invitations.useUp(request.getInvitation())) throw notInvited();
        useUpChallenge(proof);
        if (passkeys.of(member).size() >= MOST_PASSKEYS)
            throw PasskeyChecks.refused("You have " + MOST_PASSKEYS + " passkeys already. Remove one first.");
        UUID id = passkeys.add(member, proof.key(), request.getDevice())
                .orElseThrow(() -> PasskeyChecks.refused("This passkey is in use already."));
        return begin(member, id, request.getDevice(), "createPasskey");
    }

    public SignedIn signIn(CreateUserSessionRequest request) {
        byte[] credentialId = PasskeyChecks.decode(request.getCredentialId());
        Member member = passkeys.withCredentialId(credentialId)
                .flatMap(kept -> users.find(kept.userId()))
                .orElseThrow(PasskeySignIn::unknown);
        if (fence.hold(member.clientId()).isEmpty()) throw unknown();
        // Read again, since it may have been removed or used before the lock was had.
        PasskeyStore.Kept kept = passkeys.withCredentialId(credentialId)
                .filter(found -> found.userId().equals(member.keyId()))
                .orElseThrow(PasskeySignIn::unknown);
        PasskeyChecks.Proof proof = checks.checkSignature(request, kept.key());
        useUpChallenge(proof);
        passkeys.markUsed(kept.shown().getId(), proof.key().signCount());
        return begin(member, kept.shown().getId(), request.getDevice(), "createUserSession");
    }

    private SignedIn begin(Member member, UUID passkeyId, String device, String operation) {
        audit.addForManagers(member.clientId(), member.actor(), operation, Map.of("name", device));
        return issuer.forSession(member.id(), sessions.begin(member, passkeyId, device));
    }

    private void useUpChallenge(PasskeyChecks.Proof proof) {
        if (!passkeys.useUpChallenge(proof.challenge().getValue()))
            throw PasskeyChecks.refused("The challenge was used already, or is over five minutes old. Try again.");
    }

    private Member invited(String code) {
        return invitations.invitedBy(code).flatMap(users::find).orElseThrow(PasskeySignIn::notInvited);
    }

    private static Refusal notInvited() {
        return new Refusal(
                ErrorCode.SIGN_IN_CODE_INVALID,
                "This link was used, has lapsed or was withdrawn. Ask a manager for a new one.");
    }

    private static Refusal unknown() {
        return PasskeyChecks.refused("This passkey does not work here any more. Ask a manager for a new invitation.");
    }
}
