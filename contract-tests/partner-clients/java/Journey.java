import static java.lang.System.getenv;

import com.example.handover.ApiClient;
import com.example.handover.ApiException;
import com.example.handover.api.AuthorizationsApi;
import com.example.handover.api.PoolEntriesApi;
import com.example.handover.api.ReleasabilityApi;
import com.example.handover.api.ReleasesApi;
import com.example.handover.api.SubscriptionsApi;
import com.example.handover.api.TokensApi;
import com.example.handover.api.TransfersApi;
import com.example.handover.model.*;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** One vehicle from an auction to a dealer, through nothing but the generated client. It needs {@code -ea}. */
class Journey {
    private static final String VIN = getenv("VIN");
    private static final String ORIGIN = getenv("ORIGIN");
    private static final String DESTINATION = "2715 Motor Ave, Columbus, OH 43230";
    private static final String CHOSEN = "driver-000417";

    public static void main(String[] args) throws Exception {
        ApiClient carrier = signIn("CARRIER");
        ApiClient yard = signIn("YARD");

        var permits = new AuthorizationsApi(carrier);
        var creation = new CreateAuthorizationRequest()
                .vin(VIN)
                .origin(ORIGIN)
                .destination(DESTINATION)
                .makeModel("Ford F-150 2022")
                .authorizedBy("dispatch")
                .addAuthorizedDriversItem(new AuthorizedDriver().personIdentityKey(CHOSEN))
                .addAuthorizedDriversItem(new AuthorizedDriver().personIdentityKey("driver-000418"))
                .transportOrderId("TO-88213")
                .metadata(Map.of("lane", "7", "row", "C"));
        String id = permits.createAuthorization(AuthorizationsApi.APICreateAuthorizationRequest.newBuilder()
                        .createAuthorizationRequest(creation)
                        .build())
                .getAuthorizationId()
                .toString();

        // Absent, null and a value stay apart on their way through the client.
        var change = new UpdateAuthorizationRequest()
                .transportOrderId(null)
                .putMetadataItem("lane", "9")
                .putMetadataItem("row", null);
        Authorization merged = permits.updateAuthorization(AuthorizationsApi.APIUpdateAuthorizationRequest.newBuilder()
                .id(id)
                .updateAuthorizationRequest(change)
                .build());
        assert merged.getTransportOrderId() == null && merged.getMetadata().equals(Map.of("lane", "9")) : merged;
        assert merged.getDestination().equals(DESTINATION) : merged;

        var pool = new PoolEntriesApi(carrier);
        PoolEntry offer = pool.listPoolEntries(PoolEntriesApi.APIListPoolEntriesRequest.newBuilder()
                        .id(id)
                        .build())
                .getItems()
                .get(0);
        String credential = pool.acceptPoolEntry(PoolEntriesApi.APIAcceptPoolEntryRequest.newBuilder()
                        .id(offer.getPoolEntryId().toString())
                        .build())
                .getCredentialId()
                .toString();
        permits.assignDriver(AuthorizationsApi.APIAssignDriverRequest.newBuilder()
                .id(id)
                .ifMatch(permits.getAuthorization(id).getVersion().toString())
                .assignDriverRequest(new AssignDriverRequest().personIdentityKey(CHOSEN))
                .build());

        // The gate stays shut until the yard clears the vehicle, and then opens once.
        var atGate = new CreateReleaseRequest().vin(VIN).authorizationId(id).releaseMethod(ReleaseMethod.GATE_PASS);
        Callable<Release> release = () -> new ReleasesApi(yard)
                .createRelease(ReleasesApi.APICreateReleaseRequest.newBuilder()
                        .createReleaseRequest(atGate)
                        .build());
        assert refusal(yard, release).getCode() == ErrorCode.VEHICLE_NOT_RELEASABLE;
        var clearance = new SetReleasabilityRequest()
                .originAddress(ORIGIN)
                .releasable(true)
                .releaseTo(getenv("CARRIER_ID"));
        new ReleasabilityApi(yard)
                .setReleasability(ReleasabilityApi.APISetReleasabilityRequest.newBuilder()
                        .vin(VIN)
                        .setReleasabilityRequest(clearance)
                        .build());
        Release released = release.call();
        assert released.getStatus() == AuthorizationStatus.RELEASED : released;
        assert refusal(yard, release).getStatus() == 409;

        var transfers = new TransfersApi(carrier);
        for (TransferType step : List.of(TransferType.PICKUP, TransferType.CHECKPOINT, TransferType.DELIVERY)) {
            var request = new CreateTransferRequest()
                    .vin(VIN)
                    .transferType(step)
                    .credentialId(credential)
                    .location(ORIGIN);
            transfers.createTransfer(TransfersApi.APICreateTransferRequest.newBuilder()
                    .createTransferRequest(request)
                    .build());
        }
        assert transfers.getCustodyStatus(VIN).getStatus() == CustodyState.DELIVERED;
        List<String> chain = transfers
                .getCustodyHistory(TransfersApi.APIGetCustodyHistoryRequest.newBuilder()
                        .vin(VIN)
                        .build())
                .getItems()
                .stream()
                .map(entry -> entry.getTransferType().getValue())
                .toList();
        assert chain.equals(List.of("RELEASE", "PICKUP", "CHECKPOINT", "DELIVERY")) : chain;
        assert transfers.verifyChain(VIN).getValid();

        var filter = new AuthorizationFilter()
                .vin(new StringFilter().equalTo(VIN))
                .status(new AuthorizationStatusFilter().addInItem(AuthorizationStatus.RELEASED));
        List<Authorization> found = permits.filterAuthorizations(new AuthorizationQuery().filter(filter))
                .getItems();
        assert found.size() == 1 && found.get(0).getAuthorizationId().toString().equals(id) : found;

        // Lists that were never set keep the server's defaults, on creation and in a merge.
        var subscriptions = new SubscriptionsApi(carrier);
        var wanted = new CreateSubscriptionRequest()
                .url(getenv("RECEIVER_URL"))
                .authConfig(new AuthConfig().type(AuthType.HMAC_SHA256))
                .eventFilters(new EventFilters().addPatternsItem("custody.*"));
        Subscription subscription =
                subscriptions.createSubscription(SubscriptionsApi.APICreateSubscriptionRequest.newBuilder()
                        .createSubscriptionRequest(wanted)
                        .build());
        Subscription paused =
                subscriptions.updateSubscription(SubscriptionsApi.APIUpdateSubscriptionRequest.newBuilder()
                        .subscriptionId(subscription.getSubscriptionId().toString())
                        .updateSubscriptionRequest(new UpdateSubscriptionRequest().status(SubscriptionStatus.PAUSED))
                        .build());
        assert paused.getStatus() == SubscriptionStatus.PAUSED : paused;
        assert paused.getRetrySchedule().equals(List.of(10, 60, 600, 3600, 36000)) : paused;
        assert paused.getEventFilters().getPatterns().equals(List.of("custody.*")) : paused;
    }

    private static ApiClient signIn(String who) throws ApiException {
        var client = new ApiClient();
        client.updateBaseUri(getenv("HANDOVER_URL"));
        Token token = new TokensApi(client)
                .createToken("client_credentials", getenv(who + "_ID"), getenv(who + "_SECRET"), null);
        return client.setRequestInterceptor(
                request -> request.header("Authorization", "Bearer " + token.getAccessToken()));
    }

    private static Problem refusal(ApiClient client, Callable<?> call) throws Exception {
        try {
            throw new AssertionError("The call was not refused: " + call.call());
        } catch (ApiException refused) {
            return client.getObjectMapper().readValue(refused.getResponseBody(), Problem.class);
        }
    }
}
