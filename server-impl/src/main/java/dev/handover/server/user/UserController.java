package dev.handover.server.user;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.UsersApi;
import dev.handover.api.model.Client;
import dev.handover.api.model.CreateUserRequest;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.InviteManagerRequest;
import dev.handover.api.model.UpdateUserRequest;
import dev.handover.api.model.User;
import dev.handover.api.model.UserPage;
import dev.handover.api.model.UserRole;
import dev.handover.server.access.Caller;
import dev.handover.server.access.ClientId;
import dev.handover.server.access.ClientStore;
import dev.handover.server.access.KeyWithdrawn;
import dev.handover.server.access.RotationFence;
import dev.handover.server.audit.Audit;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import dev.handover.server.platform.query.Page;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class UserController implements UsersApi {
    private final Users users;
    private final UserStore store;
    private final ClientStore clients;
    private final RotationFence fence;
    private final Audit audit;
    private final ApplicationEventPublisher listeners;
    private final Transactions transactions;

    UserController(
            Users users,
            UserStore store,
            ClientStore clients,
            RotationFence fence,
            Audit audit,
            ApplicationEventPublisher listeners,
            Transactions transactions) {
        this.users = users;
        this.store = store;
        this.clients = clients;
        this.fence = fence;
        this.audit = audit;
        this.listeners = listeners;
        this.transactions = transactions;
    }

    @Override
    public ResponseEntity<User> createUser(CreateUserRequest request, @Nullable String idempotencyKey) {
        return created(change(caller -> users.add(caller.client(), request.getName(), request.getRole(), caller)));
    }

    @Override
    public ResponseEntity<User> inviteManager(
            String clientId, InviteManagerRequest request, @Nullable String idempotencyKey) {
        return created(change(admin -> {
            Client client = clients.find(clientId)
                    .orElseThrow(() -> new Refusal(ErrorCode.CLIENT_NOT_FOUND, "No client has this id."));
            ClientId theirs = ClientId.of(client);
            if (!theirs.equals(admin.clientId()))
                audit.addForManagers(
                        theirs, admin.author().seenBy(theirs), "inviteManager", Map.of("name", request.getName()));
            return users.add(client, request.getName(), UserRole.MANAGER, admin);
        }));
    }

    @Override
    public ResponseEntity<UserPage> listUsers(@Nullable Integer limit, @Nullable String nextToken) {
        Page<Member> page = store.page(Caller.current().clientId(), limit, nextToken);
        return ResponseEntity.ok(new UserPage(page.map(users::show)).nextToken(page.nextToken()));
    }

    @Override
    public ResponseEntity<User> getUser(String id) {
        return ResponseEntity.ok(users.show(users.get(Caller.current(), id)));
    }

    @Override
    public ResponseEntity<User> updateUser(String id, UpdateUserRequest patch) {
        return ResponseEntity.ok(change(caller -> {
            Member before = users.get(caller, id);
            UserRole role = requireNonNullElse(patch.getRole(), before.role());
            if (before.role() == UserRole.MANAGER && role != UserRole.MANAGER) {
                requireSuccessor(caller, before);
                withdraw(before, false);
            }
            return users.show(store.save(new Member(
                    before.id(),
                    before.clientId(),
                    requireNonNullElse(patch.getName(), before.name()),
                    role,
                    Roles.scopesOf(role, caller.client()),
                    before.createdAt())));
        }));
    }

    @Override
    public ResponseEntity<User> reinviteUser(String id, @Nullable String idempotencyKey) {
        return created(change(caller -> {
            Member member = users.get(caller, id);
            withdraw(member, false);
            return users.invite(member, caller);
        }));
    }

    @Override
    public ResponseEntity<Void> deleteUser(String id, @Nullable Boolean voidInvitations) {
        return change(caller -> {
            Member member = users.get(caller, id);
            requireSuccessor(caller, member);
            store.delete(member);
            withdraw(member, Boolean.TRUE.equals(voidInvitations));
            return ResponseEntity.noContent().build();
        });
    }

    /** A client's changes to its people take turns, so two managers cannot remove each other. */
    private <T> T change(Function<Caller, T> work) {
        return transactions.write(() -> {
            fence.passAlone(Caller.current());
            return work.apply(Caller.current());
        });
    }

    /** A company that was set up through the pages has never seen its secret, so it would lock itself out. */
    private void requireSuccessor(Caller caller, Member leaving) {
        if (leaving.keyId().equals(caller.keyId()) && !store.hasManagerBesides(leaving))
            throw new Refusal(
                    ErrorCode.LAST_MANAGER,
                    "You are the only manager who can sign in. Make someone else a manager first.");
    }

    private void withdraw(Member member, boolean voidInvitations) {
        listeners.publishEvent(new KeyWithdrawn(member.clientId(), member.keyId(), voidInvitations));
    }

    private static ResponseEntity<User> created(User user) {
        return ResponseEntity.status(HttpStatus.CREATED).body(user);
    }
}
