import static java.lang.System.getenv;

import dev.handover.client.model.*;
import dev.handover.sdk.HandoverClient;
import dev.handover.sdk.error.VehicleNotReleasableException;
import dev.handover.sdk.filter.AuthorizationFields;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** One vehicle from an auction to a dealer, written against the SDK of release 1.0.0. It needs {@code -ea}. */
class SdkJourney {
    private static final String VIN = getenv("VIN");
    private static final String ORIGIN = getenv("ORIGIN");
    private static final String CHOSEN = "driver-000417";

    public static void main(String[] args) {
        HandoverClient carrier = signIn("CARRIER");
        HandoverClient yard = signIn("YARD");

        var permits = carrier.authorizations();
        UUID id = permits.create(new CreateAuthorizationRequest()
                        .vin(VIN)
                        .origin(ORIGIN)
                        .destination("2715 Motor Ave, Columbus, OH 43230")
                        .makeModel("Ford F-150 2022")
                        .authorizedBy("dispatch")
                        .addAuthorizedDriversItem(new AuthorizedDriver().personIdentityKey(CHOSEN))
                        .addAuthorizedDriversItem(new AuthorizedDriver().personIdentityKey("driver-000418"))
                        .transportOrderId("TO-88213"))
                .getAuthorizationId();
        Authorization merged = permits.update(
                id, new UpdateAuthorizationRequest().transportOrderId(null).putMetadataItem("lane", "9"));
        assert merged.getTransportOrderId() == null && merged.getMetadata().equals(Map.of("lane", "9")) : merged;

        PoolEntry offer = carrier.poolEntries().list(id).stream().findFirst().orElseThrow();
        String credential = carrier.poolEntries()
                .accept(offer.getPoolEntryId())
                .getCredentialId()
                .toString();
        permits.assign(id, permits.get(id).getVersion(), new AssignDriverRequest().personIdentityKey(CHOSEN));

        var atGate = new CreateReleaseRequest()
                .vin(VIN)
                .authorizationId(id.toString())
                .releaseMethod(ReleaseMethod.GATE_PASS);
        try {
            throw new AssertionError(
                    "It left without a clearance: " + yard.releases().create(atGate));
        } catch (VehicleNotReleasableException refusal) {
            assert refusal.status() == 409 : refusal;
        }
        yard.releasability()
                .set(
                        VIN,
                        new SetReleasabilityRequest()
                                .originAddress(ORIGIN)
                                .releasable(true)
                                .releaseTo(getenv("CARRIER_ID")));
        yard.releases().create(atGate);

        var transfers = carrier.transfers();
        for (TransferType step : List.of(TransferType.PICKUP, TransferType.CHECKPOINT, TransferType.DELIVERY))
            transfers.create(new CreateTransferRequest()
                    .vin(VIN)
                    .transferType(step)
                    .credentialId(credential)
                    .location(ORIGIN));
        List<String> chain = transfers.history(VIN).stream()
                .map(entry -> entry.getTransferType().getValue())
                .toList();
        assert chain.equals(List.of("RELEASE", "PICKUP", "CHECKPOINT", "DELIVERY")) : chain;
        assert transfers.status(VIN).getStatus() == CustodyState.DELIVERED;
        assert transfers.verify(VIN).getValid();

        List<UUID> found = permits.filter(AuthorizationFields.VIN.equalTo(VIN)).stream()
                .map(Authorization::getAuthorizationId)
                .toList();
        assert found.equals(List.of(id)) : found;

        Subscription subscription = carrier.subscriptions()
                .create(new CreateSubscriptionRequest()
                        .url(getenv("RECEIVER_URL"))
                        .authConfig(new AuthConfig().type(AuthType.HMAC_SHA256)));
        assert subscription.getRetrySchedule().equals(List.of(10, 60, 600, 3600, 36000)) : subscription;
    }

    private static HandoverClient signIn(String who) {
        return HandoverClient.builder()
                .baseUrl(getenv("HANDOVER_URL"))
                .credentials(getenv(who + "_ID"), getenv(who + "_SECRET"))
                .build();
    }
}
