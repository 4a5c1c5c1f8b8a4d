package dev.handover.server.access;

import dev.handover.api.AccessKeysApi;
import dev.handover.api.model.AccessKey;
import dev.handover.api.model.AccessKeyPage;
import dev.handover.api.model.CreateAccessKeyRequest;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Identity;
import dev.handover.api.model.Scope;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.Transactions;
import dev.handover.server.platform.query.Page;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class AccessKeyController implements AccessKeysApi {
    private final AccessKeyStore keys;
    private final Transactions transactions;
    private final Settings settings;
    private final RotationFence fence;
    private final ApplicationEventPublisher listeners;

    AccessKeyController(
            AccessKeyStore keys,
            Transactions transactions,
            Settings settings,
            RotationFence fence,
            ApplicationEventPublisher listeners) {
        this.keys = keys;
        this.transactions = transactions;
        this.settings = settings;
        this.fence = fence;
        this.listeners = listeners;
    }

    @Override
    public ResponseEntity<AccessKey> createAccessKey(CreateAccessKeyRequest request, @Nullable String idempotencyKey) {
        Caller caller = primaryCaller();
        List<Scope> scopes = request.getScopes().stream().distinct().toList();
        for (Scope scope : scopes) {
            if (!caller.has(scope == Scope.METRICS ? Scope.ADMIN : scope))
                throw Refusal.invalid("scopes", "must not include " + scope + ", which the caller lacks");
        }
        return ResponseEntity.status(HttpStatus.CREATED)
                .body(transactions.write(() -> keys.create(caller.clientId().value(), request.getName(), scopes)));
    }

    @Override
    public ResponseEntity<AccessKeyPage> listAccessKeys(@Nullable Integer limit, @Nullable String nextToken) {
        Page<AccessKey> page = keys.list(primaryCaller().clientId().value(), limit, nextToken);
        return ResponseEntity.ok(new AccessKeyPage(page.items()).nextToken(page.nextToken()));
    }

    @Override
    public ResponseEntity<Void> deleteAccessKey(String id, @Nullable Boolean voidInvitations) {
        Caller caller = primaryCaller();
        transactions.run(() -> {
            fence.passAlone(caller);
            String keyId = keys.delete(caller.clientId().value(), id)
                    .orElseThrow(() ->
                            new Refusal(ErrorCode.ACCESS_KEY_NOT_FOUND, "The client has no access key with this id."));
            listeners.publishEvent(new KeyWithdrawn(caller.clientId(), keyId, Boolean.TRUE.equals(voidInvitations)));
        });
        return ResponseEntity.noContent().build();
    }

    @Override
    public ResponseEntity<Identity> getIdentity() {
        Caller caller = Caller.current();
        var identity = new Identity()
                .clientId(caller.clientId().value())
                .name(caller.client().getName())
                .scopes(caller.scopes().stream().sorted().toList())
                .primary(caller.isPrimary())
                .driverAuthorizationMode(caller.client().getDriverAuthorizationMode())
                .driverListMax(caller.client().getDriverListMax())
                .environment(settings.environment())
                .actorName(caller.author().usedAKey() ? caller.keyName() : null)
                .facilityId(caller.facilityId());
        Caller.Person person = caller.person();
        if (person != null)
            identity.userId(UUID.fromString(caller.keyId())).role(person.role()).sessionId(person.sessionId());
        return ResponseEntity.ok(identity);
    }

    private static Caller primaryCaller() {
        Caller caller = Caller.current();
        if (caller.isPrimary()) return caller;
        throw new Refusal(
                ErrorCode.PRIMARY_SECRET_REQUIRED,
                "Only a token with all the scopes of the client's primary secret manages access keys.");
    }
}
