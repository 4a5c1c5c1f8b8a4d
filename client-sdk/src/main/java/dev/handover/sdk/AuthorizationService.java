package dev.handover.sdk;

import dev.handover.client.api.AuthorizationsApi;
import dev.handover.client.model.AssignDriverRequest;
import dev.handover.client.model.Authorization;
import dev.handover.client.model.AuthorizationFilter;
import dev.handover.client.model.AuthorizationPage;
import dev.handover.client.model.AuthorizationQuery;
import dev.handover.client.model.AuthorizationStatus;
import dev.handover.client.model.AuthorizedDriver;
import dev.handover.client.model.CancelAuthorizationRequest;
import dev.handover.client.model.CreateAuthorizationRequest;
import dev.handover.client.model.RevokeAuthorizationRequest;
import dev.handover.client.model.UpdateAuthorizationRequest;
import dev.handover.client.model.UpdateDriversRequest;
import dev.handover.sdk.error.DuplicateAuthorizationException;
import dev.handover.sdk.error.RetryExhaustedException;
import dev.handover.sdk.error.StaleETagException;
import dev.handover.sdk.error.WaitTimeoutException;
import dev.handover.sdk.filter.AuthorizationFields;
import dev.handover.sdk.filter.Filter;
import dev.handover.sdk.internal.Json;
import dev.handover.sdk.internal.Transport;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Permits: who may take which vehicle from which site. A {@code version} argument is {@link Authorization#getVersion}
 * of the latest answer, and a stale one throws {@link StaleETagException}.
 */
public final class AuthorizationService {
    private static final int ROSTER_ATTEMPTS = 3;
    private static final Set<AuthorizationStatus> FINAL = EnumSet.of(
            AuthorizationStatus.RELEASED,
            AuthorizationStatus.CANCELLED,
            AuthorizationStatus.REVOKED,
            AuthorizationStatus.EXPIRED);

    private final Transport transport;

    AuthorizationService(Transport transport) {
        this.transport = transport;
    }

    /** Creates an authorization, and offers the pickup to each of its drivers. */
    public Authorization create(CreateAuthorizationRequest request) {
        return call(api -> api.createAuthorization(request, transport.sandboxFault(), transport.idempotencyKey()));
    }

    public Authorization get(UUID id) {
        return get(id.toString());
    }

    /** Takes a UUID, a {@code friendlyId}, or either 22-character base64url form. */
    public Authorization get(String id) {
        return call(api -> api.getAuthorization(id));
    }

    /** All that the caller may see, newest first. */
    public Pager<Authorization> list() {
        return list(AuthorizationListParams.all());
    }

    public Pager<Authorization> list(AuthorizationListParams params) {
        return new Pager<>((limit, next) -> page(call(api ->
                api.listAuthorizations(params.vin, params.status, params.key, params.includeTotal, limit, next))));
    }

    /** Those that match a filter built from {@link AuthorizationFields}, newest first. */
    public Pager<Authorization> filter(Filter<Authorization> filter) {
        var conditions = Json.MAPPER.convertValue(filter.toMap(), AuthorizationFilter.class);
        return new Pager<>((limit, next) -> page(call(api -> api.filterAuthorizations(
                new AuthorizationQuery().filter(conditions).limit(limit).nextToken(next)))));
    }

    /** Merges the fields that were set. Setting one to null clears it. */
    public Authorization update(UUID id, UpdateAuthorizationRequest changes) {
        return call(api -> api.updateAuthorization(id.toString(), changes, null));
    }

    /** Merges only if the authorization is still at this version. */
    public Authorization update(UUID id, int version, UpdateAuthorizationRequest changes) {
        return call(api -> api.updateAuthorization(id.toString(), changes, Transport.etag(version)));
    }

    /** Adds drivers to the roster and drops others, in one step. */
    public Authorization updateDrivers(UUID id, int version, UpdateDriversRequest changes) {
        return call(api -> api.updateDrivers(id.toString(), changes, Transport.etag(version)));
    }

    /** Settles on one driver, and revokes the others' credentials. Assigning the same driver again succeeds. */
    public Authorization assign(UUID id, int version, AssignDriverRequest request) {
        return call(api -> api.assignDriver(id.toString(), request, Transport.etag(version), transport.sandboxFault()));
    }

    public Authorization cancel(UUID id) {
        return cancel(id, new CancelAuthorizationRequest());
    }

    public Authorization cancel(UUID id, CancelAuthorizationRequest request) {
        return call(api -> api.cancelAuthorization(id.toString(), transport.idempotencyKey(), request));
    }

    /** Ends an authorization as the site's keeper, or as an administrator. */
    public Authorization revoke(UUID id, RevokeAuthorizationRequest request) {
        return call(api -> api.revokeAuthorization(id.toString(), request, transport.idempotencyKey()));
    }

    /**
     * Creates an authorization with this driver, or adds the driver to the client's active one for the VIN and site.
     *
     * @param request what to create, with no driver in it
     * @throws DuplicateAuthorizationException if the active one is another client's
     * @throws RetryExhaustedException if other callers changed the roster before each of three attempts
     */
    public AddOrCreateDriverResult addOrCreateDriver(CreateAuthorizationRequest request, AuthorizedDriver driver) {
        return addOrCreateDriver(request, driver, ROSTER_ATTEMPTS);
    }

    /** The same, with another number of attempts at the roster. */
    public AddOrCreateDriverResult addOrCreateDriver(
            CreateAuthorizationRequest request, AuthorizedDriver driver, int maxAttempts) {
        if (maxAttempts < 1)
            throw new IllegalArgumentException("maxAttempts must be 1 or more, but is " + maxAttempts + ".");
        List<AuthorizedDriver> roster = request.getAuthorizedDrivers();
        if (request.getPersonIdentityKey() != null || (roster != null && !roster.isEmpty())) {
            throw new IllegalArgumentException(
                    "The request must name no driver, since the driver is its own argument.");
        }
        var withDriver = Json.MAPPER
                .convertValue(request, CreateAuthorizationRequest.class)
                .authorizedDrivers(List.of(driver));
        try {
            return new AddOrCreateDriverResult(create(withDriver), true, false);
        } catch (DuplicateAuthorizationException duplicate) {
            var addition =
                    new UpdateDriversRequest().add(List.of(driver)).actorIdentifier(request.getActorIdentifier());
            return add(duplicate.existingAuthorization().orElseThrow(() -> duplicate), addition, maxAttempts);
        }
    }

    /** Polls every five seconds, for up to five minutes, until it is released, cancelled, revoked or expired. */
    public Authorization waitFor(UUID id) {
        return waitFor(id, WaitOptions.defaults());
    }

    public Authorization waitFor(UUID id, WaitOptions options) {
        return waitFor(id, authorization -> false, options);
    }

    /**
     * Polls until the condition holds or the authorization has ended, after which it cannot change.
     *
     * @throws WaitTimeoutException if neither happens in time
     */
    public Authorization waitFor(UUID id, Predicate<Authorization> condition, WaitOptions options) {
        return options.poll(
                transport.timing(),
                () -> get(id),
                condition.or(seen -> FINAL.contains(seen.getStatus())),
                seen -> "Authorization " + id + " is still " + seen.getStatus());
    }

    private AddOrCreateDriverResult add(Authorization existing, UpdateDriversRequest addition, int maxAttempts) {
        Authorization before = existing;
        for (int attempt = 1; ; attempt++) {
            try {
                Authorization after = updateDrivers(before.getAuthorizationId(), before.getVersion(), addition);
                // Answers carry mapped keys, so only the roster's length can tell whether this driver is new.
                return new AddOrCreateDriverResult(
                        after,
                        false,
                        after.getAuthorizedDrivers().size()
                                > before.getAuthorizedDrivers().size());
            } catch (StaleETagException stale) {
                if (attempt == maxAttempts) throw new RetryExhaustedException(attempt, stale);
                before = get(before.getAuthorizationId());
            }
        }
    }

    private static Page<Authorization> page(AuthorizationPage page) {
        return new Page<>(page.getItems(), page.getNextToken(), page.getTotalCount());
    }

    private <T> T call(Function<AuthorizationsApi, T> operation) {
        return transport.call(AuthorizationsApi.class, operation);
    }
}
