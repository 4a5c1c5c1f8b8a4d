import static java.lang.System.getenv;

import java.util.List;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.AuthorizationsApi;
import org.openapitools.client.api.SubscriptionsApi;
import org.openapitools.client.api.TokensApi;
import org.openapitools.client.model.*;

/** What a partner tries first, with a Java client generated with no options at all. It needs {@code -ea}. */
class StockDefaults {
    public static void main(String[] args) throws ApiException {
        ApiClient client = new ApiClient().setBasePath(getenv("HANDOVER_URL"));
        client.setAccessToken(new TokensApi(client)
                .createToken("client_credentials", getenv("CARRIER_ID"), getenv("CARRIER_SECRET"), null)
                .getAccessToken());

        var permits = new AuthorizationsApi(client);
        Authorization permit = permits.createAuthorization(
                new CreateAuthorizationRequest()
                        .vin(getenv("VIN"))
                        .origin(getenv("ORIGIN"))
                        .destination("2715 Motor Ave, Columbus, OH 43230")
                        .makeModel("Ford F-150 2022")
                        .authorizedBy("dispatch")
                        .personIdentityKey("driver-000417"),
                null,
                null);

        var filter = new AuthorizationFilter().vin(new StringFilter().equalTo(getenv("VIN")));
        List<Authorization> found = permits.filterAuthorizations(new AuthorizationQuery().filter(filter))
                .getItems();
        assert found.size() == 1 && found.get(0).getAuthorizationId().equals(permit.getAuthorizationId()) : found;

        var subscriptions = new SubscriptionsApi(client);
        Subscription subscription = subscriptions.createSubscription(
                new CreateSubscriptionRequest()
                        .url(getenv("RECEIVER_URL"))
                        .authConfig(new AuthConfig().type(AuthType.HMAC_SHA256))
                        .eventFilters(new EventFilters().addPatternsItem("custody.*")),
                null);
        Subscription paused = subscriptions.updateSubscription(
                subscription.getSubscriptionId().toString(),
                new UpdateSubscriptionRequest().status(SubscriptionStatus.PAUSED),
                null);
        assert paused.getRetrySchedule().equals(List.of(10, 60, 600, 3600, 36000)) : paused;
        assert paused.getEventFilters().getPatterns().equals(List.of("custody.*")) : paused;
    }
}
