package dev.handover.sdk;

import dev.handover.client.api.PasskeysApi;
import dev.handover.client.api.UsersApi;
import dev.handover.client.model.CreateUserRequest;
import dev.handover.client.model.InviteManagerRequest;
import dev.handover.client.model.UpdateUserRequest;
import dev.handover.client.model.User;
import dev.handover.sdk.internal.Transport;
import java.util.UUID;

/** The people who act for the client. Its primary secret manages them, as its managers do in the console. */
public final class UserService {
    private final Transport transport;

    UserService(Transport transport) {
        this.transport = transport;
    }

    /** Only this answer shows the link at which the person makes a passkey. */
    public User create(CreateUserRequest request) {
        return transport.call(UsersApi.class, api -> api.createUser(request, transport.idempotencyKey()));
    }

    /** For {@code admin}: a manager for any client, who needs none of its secrets. */
    public User inviteManager(String clientId, InviteManagerRequest request) {
        return transport.call(UsersApi.class, api -> api.inviteManager(clientId, request, transport.idempotencyKey()));
    }

    /** Newest first, each with their passkeys and sessions. */
    public Pager<User> list() {
        return new Pager<>((limit, next) -> {
            var page = transport.call(UsersApi.class, api -> api.listUsers(limit, next));
            return new Page<>(page.getItems(), page.getNextToken());
        });
    }

    public User get(UUID id) {
        return transport.call(UsersApi.class, api -> api.getUser(id.toString()));
    }

    /** A new role counts on the person's next call. */
    public User update(UUID id, UpdateUserRequest patch) {
        return transport.call(UsersApi.class, api -> api.updateUser(id.toString(), patch));
    }

    /** Ends all their passkeys and sessions, and gives a new link. */
    public User reinvite(UUID id) {
        return transport.call(UsersApi.class, api -> api.reinviteUser(id.toString(), transport.idempotencyKey()));
    }

    /** The sessions that it began end with it. */
    public void deletePasskey(UUID passkeyId) {
        transport.run(PasskeysApi.class, api -> api.deletePasskey(passkeyId.toString()));
    }

    public void endSession(UUID sessionId) {
        transport.run(PasskeysApi.class, api -> api.endUserSession(sessionId.toString()));
    }

    /** Their next call is refused. */
    public void delete(UUID id) {
        transport.run(UsersApi.class, api -> api.deleteUser(id.toString(), (Boolean) null));
    }

    /** As {@link #delete}, and the drivers whom they invited to active authorizations must be invited again. */
    public void deleteAndVoidInvitations(UUID id) {
        transport.run(UsersApi.class, api -> api.deleteUser(id.toString(), true));
    }
}
