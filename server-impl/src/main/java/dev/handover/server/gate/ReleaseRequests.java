package dev.handover.server.gate;

import dev.handover.api.model.Client;
import dev.handover.server.access.ClientId;
import dev.handover.server.access.ClientStore;
import dev.handover.server.licence.LicenceChecks;
import dev.handover.server.permit.Offers;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.Permits;
import dev.handover.server.site.Place;
import dev.handover.server.site.Sites;
import dev.handover.server.yard.Yard;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import org.springframework.stereotype.Component;

/** Takes a request for a release to the rules, with all that they need. */
@Component
final class ReleaseRequests {
    record Locked(Client owner, ReleaseRules rules) {}

    private final Permits permits;
    private final Offers offers;
    private final Sites sites;
    private final Yard yard;
    private final ApprovalStore approvals;
    private final LicenceChecks licences;
    private final ClientStore clients;
    private final Clock clock;

    ReleaseRequests(
            Permits permits,
            Offers offers,
            Sites sites,
            Yard yard,
            ApprovalStore approvals,
            LicenceChecks licences,
            ClientStore clients,
            Clock clock) {
        this.permits = permits;
        this.offers = offers;
        this.sites = sites;
        this.yard = yard;
        this.approvals = approvals;
        this.licences = licences;
        this.clients = clients;
        this.clock = clock;
    }

    /** The permit, with the check URL asked about it. Call it before the transaction. */
    Permit prepare(ClientId keeper, String permitId) {
        Permit found = permits.get(permitId);
        Place expected = sites.current(found.site());
        expected.requireKeeper(keeper, found.clientId());
        if (found.isActive()) yard.refresh(found.vin(), expected, found.clientId());
        return found;
    }

    Locked lock(ClientId keeper, Permit found, boolean overridden) {
        Permit permit = permits.lock(found);
        var owner = clients.getLater(permit.clientId());
        var approved = approvals.later(permit.id(), keeper);
        var eligible = offers.eligibleLater(permit);
        var scanned = licences.findingsLater(permit, keeper);
        Place place = sites.current(permit.site());
        return new Locked(
                owner.get(),
                new ReleaseRules(
                        permit,
                        place,
                        yard.standing(permit.vin(), place, permit.clientId()),
                        owner.get().getDisabled(),
                        eligible.get(),
                        approved.get(),
                        approved.get().isEmpty() ? List.of() : approvals.byOfflineCode(permit.id(), keeper),
                        scanned.get(),
                        overridden,
                        OffsetDateTime.now(clock)));
    }
}
