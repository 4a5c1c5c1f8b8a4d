package dev.handover.server.gate;

import dev.handover.api.ReleasesApi;
import dev.handover.api.model.CreateReleaseRequest;
import dev.handover.api.model.Release;
import dev.handover.server.access.Caller;
import dev.handover.server.access.Pseudonyms;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.Permits;
import dev.handover.server.permit.Viewer;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import dev.handover.server.site.Place;
import dev.handover.server.site.Sites;
import dev.handover.server.yard.Yard;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ReleaseController implements ReleasesApi {
    private final Permits permits;
    private final Sites sites;
    private final Yard yard;
    private final ReleaseRules rules;
    private final Releases releases;
    private final Pseudonyms pseudonyms;
    private final Transactions transactions;

    ReleaseController(
            Permits permits,
            Sites sites,
            Yard yard,
            ReleaseRules rules,
            Releases releases,
            Pseudonyms pseudonyms,
            Transactions transactions) {
        this.permits = permits;
        this.sites = sites;
        this.yard = yard;
        this.rules = rules;
        this.releases = releases;
        this.pseudonyms = pseudonyms;
        this.transactions = transactions;
    }

    @Override
    public ResponseEntity<Release> createRelease(CreateReleaseRequest request, @Nullable String idempotencyKey) {
        if ((request.getLatitude() == null) != (request.getLongitude() == null)) {
            throw Refusal.invalid(
                    request.getLatitude() == null ? "latitude" : "longitude", "is required with the other coordinate");
        }
        Permit found = permits.get(request.getAuthorizationId());
        var keeper = new Viewer(Caller.current().clientId(), found.clientId(), pseudonyms);
        Place expected = sites.current(found.site());
        expected.requireKeeper(keeper.clientId(), found.clientId());
        if (found.isActive()) yard.refresh(found.vin(), expected, found.clientId());
        return ResponseEntity.status(HttpStatus.CREATED).body(transactions.write(() -> {
            Permit permit = permits.lock(found);
            Place place = sites.current(permit.site());
            return releases.carryOut(permit, place, keeper, rules.decide(permit, place, keeper, request), request);
        }));
    }
}
