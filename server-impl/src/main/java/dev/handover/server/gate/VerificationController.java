package dev.handover.server.gate;

import dev.handover.api.VerificationsApi;
import dev.handover.api.model.CreateVerificationRequest;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.OfflineCodeRequest;
import dev.handover.api.model.Verification;
import dev.handover.api.model.VerificationStatus;
import dev.handover.server.access.Caller;
import dev.handover.server.credential.mdoc.ProtocolError;
import dev.handover.server.credential.mdoc.QrCodes;
import dev.handover.server.licence.LicenceChecks;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import dev.handover.server.vehicle.VehicleLocks;
import dev.handover.server.vehicle.Vin;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class VerificationController implements VerificationsApi {
    private final VerificationView view;
    private final VehicleLocks vehicles;
    private final Verdicts verdicts;
    private final VerificationStore store;
    private final Questions questions;
    private final Verifier verifier;
    private final Transactions transactions;
    private final LicenceChecks licences;

    VerificationController(
            VerificationView view,
            VehicleLocks vehicles,
            Verdicts verdicts,
            VerificationStore store,
            Questions questions,
            Verifier verifier,
            Transactions transactions,
            LicenceChecks licences) {
        this.view = view;
        this.vehicles = vehicles;
        this.verdicts = verdicts;
        this.store = store;
        this.questions = questions;
        this.verifier = verifier;
        this.transactions = transactions;
        this.licences = licences;
    }

    /** Asking does not reveal whether the vehicle has a permit that the caller does not keep the site for. */
    @Override
    public ResponseEntity<Verification> createVerification(
            CreateVerificationRequest request, @Nullable String idempotencyKey) {
        Question question = questions.of(Caller.current(), request);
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
            store.approved(found.getVerificationId()).ifPresent(approved -> {
                verdicts.withdraw(approved);
                licences.withdraw(
                        approved.authorizationId(), approved.question().clientId());
            });
            return own(id);
        }));
    }

    @Override
    public ResponseEntity<Verification> presentOfflineCode(
            String id, OfflineCodeRequest request, @Nullable String idempotencyKey) {
        Verification found = own(id);
        var code = new OfflineCode(request.getCode());
        if (found.getStatus() != VerificationStatus.PENDING) throw notPending();
        try {
            verifier.judge(store.question(found.getVerificationId()), code);
        } catch (ProtocolError answeredMeanwhile) {
            throw notPending();
        }
        return ResponseEntity.ok(own(id));
    }

    private static Refusal notPending() {
        return new Refusal(
                ErrorCode.VERIFICATION_NOT_PENDING,
                "The verification has been answered, or has expired. Start a new one.");
    }

    private Verification own(String id) {
        return view.own(Caller.current().clientId(), id);
    }
}
