package dev.handover.server.gate;

import dev.handover.api.ReleasesApi;
import dev.handover.api.model.CreateReleaseRequest;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Release;
import dev.handover.api.model.ReleasePage;
import dev.handover.api.model.Scope;
import dev.handover.api.model.VoidReleaseRequest;
import dev.handover.server.access.Caller;
import dev.handover.server.permit.Permit;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import dev.handover.server.release.ReleaseView;
import dev.handover.server.vehicle.Vin;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ReleaseController implements ReleasesApi {

    private final ReleaseRequests requests;
    private final Releases releases;
    private final ReleaseVoids voids;
    private final ReleaseView view;
    private final Transactions transactions;

    ReleaseController(
            ReleaseRequests requests,
            Releases releases,
            ReleaseVoids voids,
            ReleaseView view,
            Transactions transactions) {
        this.requests = requests;
        this.releases = releases;
        this.voids = voids;
        this.view = view;
        this.transactions = transactions;
    }

    @Override
    public ResponseEntity<Release> createRelease(CreateReleaseRequest request, @Nullable String idempotencyKey) {
        if ((request.getLatitude() == null) != (request.getLongitude() == null)) {
            throw Refusal.invalid(
                    request.getLatitude() == null ? "latitude" : "longitude", "is required with the other coordinate");
        }
        Caller keeper = Caller.current();
        boolean overridden = request.getOverride() != null;
        if (overridden && !keeper.has(Scope.YARD))
            throw new Refusal(
                    ErrorCode.INSUFFICIENT_SCOPE,
                    "An override needs the scope yard as well as gate, as a manager has.");
        Permit found = requests.prepare(keeper.clientId(), request.getAuthorizationId());
        return ResponseEntity.status(HttpStatus.CREATED).body(transactions.write(() -> {
            var locked = requests.lock(keeper.clientId(), found, overridden);
            return view.of(releases.release(keeper, locked.owner(), locked.rules(), request), keeper);
        }));
    }

    @Override
    public ResponseEntity<ReleasePage> listReleases(
            @Nullable String vin, @Nullable String facilityId, @Nullable Integer limit, @Nullable String nextToken) {
        return ResponseEntity.ok(
                view.list(Caller.current(), vin == null ? null : new Vin(vin), facilityId, limit, nextToken));
    }

    @Override
    public ResponseEntity<Release> getRelease(String id) {
        return ResponseEntity.ok(view.get(Caller.current(), id));
    }

    @Override
    public ResponseEntity<Release> voidRelease(String id, VoidReleaseRequest request, @Nullable String idempotencyKey) {
        Caller caller = Caller.current();
        return ResponseEntity.ok(
                view.of(transactions.write(() -> voids.voidRelease(caller, id, request.getReason())), caller));
    }
}
