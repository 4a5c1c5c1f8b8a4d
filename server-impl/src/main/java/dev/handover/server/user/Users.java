package dev.handover.server.user;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.Client;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.User;
import dev.handover.api.model.UserRole;
import dev.handover.server.access.Caller;
import dev.handover.server.access.ClientId;
import dev.handover.server.credential.mdoc.QrCodes;
import dev.handover.server.credential.mdoc.WalletLink;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Settings;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Finds people for a caller, shows them, and makes their links. */
@Component
final class Users {
    private static final Duration INVITATION_LIFE = Duration.ofHours(24);
    private static final Duration DEVICE_LINK_LIFE = Duration.ofMinutes(10);

    private final UserStore store;
    private final UserInvitationStore invitations;
    private final PasskeyStore passkeys;
    private final UserSessionStore sessions;
    private final URI pages;
    private final Clock clock;

    Users(
            UserStore store,
            UserInvitationStore invitations,
            PasskeyStore passkeys,
            UserSessionStore sessions,
            Settings settings,
            Clock clock) {
        this.store = store;
        this.invitations = invitations;
        this.passkeys = passkeys;
        this.sessions = sessions;
        this.pages = settings.passkeyUrl();
        this.clock = clock;
    }

    static Refusal notFound() {
        return new Refusal(
                ErrorCode.USER_NOT_FOUND, "The client has no such person, or the caller may not act on them.");
    }

    /** The caller themselves, or one whom the caller manages. */
    Optional<Member> inCareOf(Caller caller, String id) {
        return store.find(id).filter(member -> member.isInCareOf(caller));
    }

    Member get(Caller caller, String id) {
        return inCareOf(caller, id).orElseThrow(Users::notFound);
    }

    User add(Client client, String name, UserRole role, Caller by) {
        var member = new Member(
                UUID.randomUUID(),
                ClientId.of(client),
                name,
                role,
                Roles.scopesOf(role, client),
                OffsetDateTime.now(clock));
        return invite(store.save(member), by);
    }

    /** It ends their passkeys, so that a manager cannot act under their name without their noticing. */
    User invite(Member member, Caller by) {
        passkeys.deleteAll(member);
        return withLink(member, by, null, INVITATION_LIFE);
    }

    User linkDevice(Caller caller, String id) {
        Member member = get(caller, id);
        if (!member.is(caller)) throw notFound();
        return withLink(member, caller, requireNonNull(caller.person()).sessionId(), DEVICE_LINK_LIFE);
    }

    User show(Member member) {
        return new User()
                .id(member.id())
                .name(member.name())
                .role(member.role())
                .scopes(member.scopes())
                .passkeys(passkeys.of(member).stream()
                        .map(PasskeyStore.Kept::shown)
                        .toList())
                .sessions(sessions.of(member))
                .inviteExpiresAt(invitations.waitingUntil(member).orElse(null))
                .createdAt(member.createdAt());
    }

    private User withLink(Member member, Caller by, @Nullable UUID sessionId, Duration life) {
        String code = WalletLink.newSecret();
        invitations.replace(member, code, by.keyId(), sessionId, life);
        String url = pages + (member.role() == UserRole.GUARD ? "/gate" : "/console") + "#join=" + code;
        return show(member).inviteUrl(url).qrCode(QrCodes.of(url));
    }
}
