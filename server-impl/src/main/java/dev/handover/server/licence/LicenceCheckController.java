package dev.handover.server.licence;

import dev.handover.api.LicenceChecksApi;
import dev.handover.api.model.LicenceCheck;
import dev.handover.api.model.LicenceCheckRequest;
import dev.handover.server.access.Caller;
import dev.handover.server.platform.Transactions;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class LicenceCheckController implements LicenceChecksApi {
    private final LicenceChecks checks;
    private final Transactions transactions;

    LicenceCheckController(LicenceChecks checks, Transactions transactions) {
        this.checks = checks;
        this.transactions = transactions;
    }

    @Override
    public ResponseEntity<LicenceCheck> checkLicence(LicenceCheckRequest request, @Nullable String idempotencyKey) {
        ScannedCard card = ScannedCard.read(request.getBarcode());
        return ResponseEntity.ok(transactions.write(() ->
                checks.check(Caller.current().clientId(), request.getAuthorizationId(), request.getHolderId(), card)));
    }
}
