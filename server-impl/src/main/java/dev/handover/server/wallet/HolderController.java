package dev.handover.server.wallet;

import static java.util.Objects.requireNonNull;

import dev.handover.api.HoldersApi;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.HeldCredentialState;
import dev.handover.api.model.HeldCredentialStatus;
import dev.handover.api.model.HolderProofRequest;
import dev.handover.api.model.PhoneStepRequest;
import dev.handover.api.model.Transfer;
import dev.handover.server.credential.mdoc.ProtocolError;
import dev.handover.server.journey.DriverView;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Settings;
import java.net.URI;
import java.util.function.Supplier;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class HolderController implements HoldersApi {
    private static final String PROOF_TYPE = "handover-holder+jwt";

    private final Holders holders;
    private final SignedSteps steps;
    private final DriverView journeys;
    private final Nonces nonces;
    private final URI publicUrl;

    HolderController(Holders holders, SignedSteps steps, DriverView journeys, Nonces nonces, Settings settings) {
        this.holders = holders;
        this.steps = steps;
        this.journeys = journeys;
        this.nonces = nonces;
        this.publicUrl = settings.publicUrl();
    }

    @Override
    public ResponseEntity<HeldCredentialState> refreshHeldCredential(HolderProofRequest request) {
        HeldCredentialState state = holders.refresh(verify(request, PATH_REFRESH_HELD_CREDENTIAL));
        HeldCredentialStatus status = state.getStatus();
        if (status != HeldCredentialStatus.REPLACED && status != HeldCredentialStatus.REMOVED)
            journeys.of(state.getCredentialId(), status == HeldCredentialStatus.ACTIVE)
                    .ifPresent(state::journey);
        return ResponseEntity.ok(state);
    }

    @Override
    public ResponseEntity<Transfer> reportStep(PhoneStepRequest request) {
        return ResponseEntity.ok(inOurWords(() -> steps.report(request)));
    }

    @Override
    public ResponseEntity<HeldCredentialState> removeHeldCredential(HolderProofRequest request) {
        return ResponseEntity.ok(holders.remove(verify(request, PATH_REMOVE_HELD_CREDENTIAL)));
    }

    /** The audience is the operation, so that an overheard refresh cannot be used to remove. */
    private KeyProof verify(HolderProofRequest request, String path) {
        return inOurWords(() -> KeyProof.verify(request.getProof(), PROOF_TYPE, publicUrl + path, nonces));
    }

    /** These routes follow no standard, so a bad proof is refused as on any other. */
    private static <T> T inOurWords(Supplier<T> work) {
        try {
            return work.get();
        } catch (ProtocolError error) {
            throw new Refusal(ErrorCode.UNAUTHENTICATED, requireNonNull(error.getMessage()));
        }
    }
}
