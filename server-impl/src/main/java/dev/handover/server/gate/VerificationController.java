package dev.handover.server.gate;

import dev.handover.api.VerificationsApi;
import dev.handover.api.model.CreateVerificationRequest;
import dev.handover.api.model.Verification;
import dev.handover.server.access.Caller;
import dev.handover.server.access.ClientId;
import dev.handover.server.credential.mdoc.QrCodes;
import dev.handover.server.platform.Transactions;
import dev.handover.server.site.Place;
import dev.handover.server.site.Sites;
import dev.handover.server.vehicle.VehicleLocks;
import dev.handover.server.vehicle.Vin;
import java.net.URI;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class VerificationController implements VerificationsApi {
    private final VerificationView view;
    private final VehicleLocks vehicles;
    private final Verdicts verdicts;
    private final VerificationStore store;
    private final LiveStates liveStates;
    private final Sites sites;
    private final Transactions transactions;
    private final Clock clock;

    VerificationController(
            VerificationView view,
            VehicleLocks vehicles,
            Verdicts verdicts,
            VerificationStore store,
            LiveStates liveStates,
            Sites sites,
            Transactions transactions,
            Clock clock) {
        this.view = view;
        this.vehicles = vehicles;
        this.verdicts = verdicts;
        this.store = store;
        this.liveStates = liveStates;
        this.sites = sites;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Asking does not reveal whether the vehicle has a permit that the caller does not keep the site for. */
    @Override
    public ResponseEntity<Verification> createVerification(
            CreateVerificationRequest request, @Nullable String idempotencyKey) {
        ClientId clientId = Caller.current().clientId();
        Place place = sites.resolve("origin", request.getOrigin(), request.getAllowUnlocated());
        place.requireKeeper(clientId, clientId);
        var asked = Question.ask(Caller.current().author(), new Vin(request.getVin()), place.site(), clock);
        Question question = liveStates.aim(asked);
        return ResponseEntity.created(URI.create(PATH_CREATE_VERIFICATION + "/" + question.id()))
                .body(transactions.write(() -> {
                    store.add(question);
                    Verification added = own(question.id().toString());
                    return added.walletAppQrCode(QrCodes.forWalletApp(added.getRequestUri()));
                }));
    }

    @Override
    public ResponseEntity<Verification> getVerification(String id) {
        return ResponseEntity.ok(own(id));
    }

    @Override
    public ResponseEntity<Verification> withdrawVerification(String id, @Nullable String idempotencyKey) {
        Verification found = own(id);
        return ResponseEntity.ok(transactions.write(() -> {
            vehicles.lock(new Vin(found.getVin()));
            store.approved(found.getVerificationId()).ifPresent(verdicts::withdraw);
            return own(id);
        }));
    }

    private Verification own(String id) {
        return view.own(Caller.current().clientId(), id);
    }
}
