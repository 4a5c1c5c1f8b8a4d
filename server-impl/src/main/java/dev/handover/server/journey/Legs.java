package dev.handover.server.journey;

import dev.handover.api.model.Transfer;
import dev.handover.api.model.TransferType;
import dev.handover.server.credential.Credentials;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.permit.Offers;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.Permits;
import dev.handover.server.site.Place;
import dev.handover.server.site.Position;
import dev.handover.server.site.Sites;
import dev.handover.server.yard.Yard;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Carries a journey on: checkpoints, handoffs and the delivery. The caller holds the vehicle's lock. */
@Component
final class Legs {

    private final Yard yard;
    private final Permits permits;
    private final Offers offers;
    private final Credentials credentials;
    private final Sites sites;
    private final TransferRecorder recorder;

    Legs(Yard yard, Permits permits, Offers offers, Credentials credentials, Sites sites, TransferRecorder recorder) {
        this.yard = yard;
        this.permits = permits;
        this.offers = offers;
        this.credentials = credentials;
        this.sites = sites;
        this.recorder = recorder;
    }

    /** Finds the destination, if a delivery at this location can be compared with it. Call it before the transaction. */
    void prepareDelivery(Permit permit, String location) {
        if (Position.parse(location).isPresent()) sites.lookUp(permit.terms().destination());
    }

    Transfer carryOn(TransferRules rules, ReportedStep step) {
        Permit permit = rules.permit();
        HeldCredential from = rules.credential();
        Session open = rules.carryOn(step.type());
        boolean delivers = step.type() == TransferType.DELIVERY;
        Doubts doubts = step.doubts(
                permit, () -> delivers ? sites.recall(permit.terms().destination()) : Optional.empty(), "destination");
        String toCredentialId = step.request().getToCredentialId();
        if (toCredentialId == null) {
            if (delivers) finish(permit, from);
            // A step shown with a successor credential leaves the custodian as it was, so either keeps working.
            return recorder.write(open.after(step.type(), open.custodian()), from.id(), permit, from, step, doubts);
        }
        HeldCredential to = credentials.getOwn(permit.clientId(), toCredentialId);
        Permit next = permits.get(rules.nextLeg(to));
        Place origin = sites.current(next.site());
        TransferRules.requireMayTakeOver(next, to, origin, yard.standing(next.vin(), origin, next.clientId()));
        finish(permit, from);
        finish(next, to);
        return recorder.write(open.after(step.type(), to.id()), from.id(), next, to, step, doubts);
    }

    /** No one will collect with this permit any more, so its other drivers' credentials end, and it yields to a new one. */
    private void finish(Permit permit, HeldCredential custodian) {
        permit.roster()
                .offerTo(custodian.holderId())
                .filter(permit::entitles)
                .ifPresent(offer -> offers.assignCustodian(permit, offer));
        permits.spend(permit.id());
    }
}
