package dev.handover.server.permit;

import dev.handover.api.AuthorizationsApi;
import dev.handover.api.model.AssignDriverRequest;
import dev.handover.api.model.Authorization;
import dev.handover.api.model.AuthorizationPage;
import dev.handover.api.model.AuthorizationQuery;
import dev.handover.api.model.AuthorizationStatus;
import dev.handover.api.model.CancelAuthorizationRequest;
import dev.handover.api.model.CreateAuthorizationRequest;
import dev.handover.api.model.RevokeAuthorizationRequest;
import dev.handover.api.model.SandboxFault;
import dev.handover.api.model.UpdateAuthorizationRequest;
import dev.handover.api.model.UpdateDriversRequest;
import dev.handover.server.access.Caller;
import dev.handover.server.platform.Versions;
import dev.handover.server.platform.query.Page;
import dev.handover.server.vehicle.Vin;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class PermitController implements AuthorizationsApi {
    private final PermitCreation creation;
    private final PermitChanges changes;
    private final PermitSearch search;
    private final PermitView view;

    PermitController(PermitCreation creation, PermitChanges changes, PermitSearch search, PermitView view) {
        this.creation = creation;
        this.changes = changes;
        this.search = search;
        this.view = view;
    }

    @Override
    public ResponseEntity<Authorization> createAuthorization(
            CreateAuthorizationRequest request, @Nullable SandboxFault fault, @Nullable String idempotencyKey) {
        Permit permit = creation.create(Caller.current().client(), request, fault);
        return ResponseEntity.created(URI.create(PermitView.path(permit)))
                .eTag(Versions.etag(permit.version()))
                .body(shown(permit));
    }

    @Override
    public ResponseEntity<AuthorizationPage> listAuthorizations(
            @Nullable String vin,
            @Nullable AuthorizationStatus status,
            @Nullable String key,
            @Nullable Boolean includeTotal,
            @Nullable Integer limit,
            @Nullable String nextToken) {
        PermitSearch.Matches matches =
                search.matching(Caller.current(), vin == null ? null : new Vin(vin), status, key);
        Long total = vin != null || key != null || Boolean.TRUE.equals(includeTotal) ? search.count(matches) : null;
        return ResponseEntity.ok(page(matches, limit, nextToken).totalCount(total));
    }

    @Override
    public ResponseEntity<AuthorizationPage> filterAuthorizations(AuthorizationQuery query) {
        return ResponseEntity.ok(
                page(search.matching(Caller.current(), query.getFilter()), query.getLimit(), query.getNextToken()));
    }

    @Override
    public ResponseEntity<Authorization> getAuthorization(String id) {
        return ok(shown(search.get(Caller.current(), id)));
    }

    @Override
    public ResponseEntity<Authorization> updateAuthorization(
            String id, UpdateAuthorizationRequest patch, @Nullable String ifMatch) {
        return ok(shown(changes.revise(Caller.current(), id, patch, ifMatch)));
    }

    @Override
    public ResponseEntity<Authorization> updateDrivers(
            String id, UpdateDriversRequest request, @Nullable String ifMatch) {
        return ok(shown(changes.changeDrivers(Caller.current(), id, request, ifMatch)));
    }

    @Override
    public ResponseEntity<Authorization> assignDriver(
            String id, AssignDriverRequest request, @Nullable String ifMatch, @Nullable SandboxFault fault) {
        if (fault == SandboxFault.ASSIGN_PARTIAL_FAILURE)
            throw changes.rehearsePartialAssign(Caller.current(), id, request, ifMatch);
        var assigned = changes.assign(Caller.current(), id, request, ifMatch);
        return ok(shown(assigned.permit()).revokedCredentialIds(assigned.revokedCredentialIds()));
    }

    @Override
    public ResponseEntity<Authorization> cancelAuthorization(
            String id, @Nullable String idempotencyKey, @Nullable CancelAuthorizationRequest request) {
        return ok(
                shown(changes.cancel(Caller.current(), id, request == null ? null : request.getCancellationReason())));
    }

    @Override
    public ResponseEntity<Authorization> revokeAuthorization(
            String id, RevokeAuthorizationRequest request, @Nullable String idempotencyKey) {
        return ok(shown(changes.revoke(Caller.current(), id, request.getReason())));
    }

    private AuthorizationPage page(PermitSearch.Matches matches, @Nullable Integer limit, @Nullable String nextToken) {
        Page<Permit> page = search.page(matches, limit, nextToken);
        return new AuthorizationPage(view.of(page.items(), Caller.current())).nextToken(page.nextToken());
    }

    private Authorization shown(Permit permit) {
        return view.of(permit, Caller.current());
    }

    private static ResponseEntity<Authorization> ok(Authorization authorization) {
        return ResponseEntity.ok()
                .eTag(Versions.etag(authorization.getVersion()))
                .body(authorization);
    }
}
