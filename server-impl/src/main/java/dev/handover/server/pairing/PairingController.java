package dev.handover.server.pairing;

import static java.util.Objects.requireNonNull;

import dev.handover.api.PairingsApi;
import dev.handover.api.model.CreatePairingRequest;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Pairing;
import dev.handover.api.model.PairingPage;
import dev.handover.server.access.Caller;
import dev.handover.server.access.KeyIssuer;
import dev.handover.server.access.RotationFence;
import dev.handover.server.credential.mdoc.QrCodes;
import dev.handover.server.credential.mdoc.WalletLink;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.Transactions;
import dev.handover.server.platform.query.Page;
import dev.handover.server.site.Place;
import dev.handover.server.site.Sites;
import java.net.URI;
import java.time.Duration;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class PairingController implements PairingsApi {
    private static final Duration LIFE = Duration.ofMinutes(10);

    private final PairingStore store;
    private final Sites sites;
    private final KeyIssuer issuer;
    private final RotationFence fence;
    private final Transactions transactions;
    private final URI publicUrl;

    PairingController(
            PairingStore store,
            Sites sites,
            KeyIssuer issuer,
            RotationFence fence,
            Transactions transactions,
            Settings settings) {
        this.store = store;
        this.sites = sites;
        this.issuer = issuer;
        this.fence = fence;
        this.transactions = transactions;
        this.publicUrl = settings.publicUrl();
    }

    @Override
    public ResponseEntity<Pairing> createPairing(CreatePairingRequest request, @Nullable String idempotencyKey) {
        Caller caller = Caller.current();
        Place place = sites.operatedFacility(request.getFacilityId(), caller.clientId());
        String linkCode = WalletLink.newSecret();
        String shortCode = ShortCode.next();
        String url = publicUrl + "/gate#pair=" + linkCode;
        Pairing pairing = transactions.write(() -> {
            fence.pass(caller);
            return store.add(
                    caller, request.getName(), requireNonNull(place.site().facilityId()), linkCode, shortCode, LIFE);
        });
        return ResponseEntity.status(HttpStatus.CREATED)
                .body(pairing.pairingUrl(url).qrCode(QrCodes.of(url)).shortCode(shortCode));
    }

    @Override
    public ResponseEntity<PairingPage> listPairings(@Nullable Integer limit, @Nullable String nextToken) {
        Page<Pairing> page = store.page(Caller.current().clientId(), limit, nextToken);
        return ResponseEntity.ok(new PairingPage(page.items()).nextToken(page.nextToken()));
    }

    @Override
    public ResponseEntity<Void> deletePairing(String id) {
        Caller caller = Caller.current();
        transactions.run(() -> {
            fence.passAlone(caller);
            UUID pairingId = store.delete(caller.clientId(), id)
                    .orElseThrow(
                            () -> new Refusal(ErrorCode.PAIRING_NOT_FOUND, "The client has no pairing with this id."));
            issuer.withdraw(caller.clientId(), pairingId);
        });
        return ResponseEntity.noContent().build();
    }
}
