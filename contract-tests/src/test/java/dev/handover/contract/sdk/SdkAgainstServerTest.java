package dev.handover.contract.sdk;

import static dev.handover.contract.sdk.Dispatcher.ALICE;
import static dev.handover.contract.sdk.Dispatcher.pickupFrom;
import static dev.handover.contract.support.Bodies.anyAddress;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.client.model.AuthType;
import dev.handover.client.model.Authorization;
import dev.handover.client.model.AuthorizationCreated;
import dev.handover.client.model.AuthorizationStatus;
import dev.handover.client.model.CreateAuthorizationRequest;
import dev.handover.client.model.CreateReleaseRequest;
import dev.handover.client.model.CreateSubscriptionRequest;
import dev.handover.client.model.CreateTransferRequest;
import dev.handover.client.model.EventFilters;
import dev.handover.client.model.ReleaseMethod;
import dev.handover.client.model.RotateSecretRequest;
import dev.handover.client.model.SetReleasabilityRequest;
import dev.handover.client.model.Subscription;
import dev.handover.client.model.TransferType;
import dev.handover.client.model.UpdateAuthorizationRequest;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestServer;
import dev.handover.sdk.AuthorizationListParams;
import dev.handover.sdk.Event;
import dev.handover.sdk.HandoverClient;
import dev.handover.sdk.Ids;
import dev.handover.sdk.RequestOptions;
import dev.handover.sdk.WebhookSigner;
import dev.handover.sdk.WebhookVerifier;
import dev.handover.sdk.filter.AuthorizationFields;
import dev.handover.sdk.filter.Filter;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.erdtman.jcs.JsonCanonicalizer;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Where the SDK and the server must agree on more than the shape of one answer. */
class SdkAgainstServerTest {
    final Dispatcher dispatcher = new Dispatcher(TestServer.shared());
    final HandoverClient sdk = dispatcher.sdk;

    @Test
    void eachIdFormFindsTheAuthorization() {
        var permit = dispatcher.authorizes(anyAddress(), ALICE);
        UUID id = permit.getAuthorizationId();

        assertThat(Ids.fromBase62(permit.getFriendlyId())).isEqualTo(id);
        for (String form : List.of(Ids.toBase62(id), Ids.toBase64Url(id), Ids.toShortGuid(id))) {
            assertThat(sdk.authorizations().get(form).getAuthorizationId()).isEqualTo(id);
        }
    }

    @Test
    void aKeyWithAPlusAndAPercentIsFoundAndCanBeCleared() {
        String key = "2027-03-04T15:00+02:00 50%2F*";
        var permit = sdk.authorizations()
                .create(anyPickup().key(key).transportOrderId("TO-1").metadata(Map.of("lane", "7", "row", "C")));
        assertThat(sdk.authorizations().list(AuthorizationListParams.all().key(key)).stream())
                .hasSize(1);

        var updated = sdk.authorizations()
                .update(
                        permit.getAuthorizationId(),
                        new UpdateAuthorizationRequest().key(null).putMetadataItem("lane", null));

        assertThat(updated.getKey()).isNull();
        assertThat(updated.getMetadata()).isEqualTo(Map.of("row", "C"));
        assertThat(updated.getTransportOrderId()).isEqualTo("TO-1");
    }

    @Test
    void aBuiltFilterHoldsOverEveryPage() {
        for (int i = 0; i < 6; i++)
            sdk.authorizations().create(anyPickup().key("load-" + i).metadata(Map.of("lane", "" + i % 2)));
        var filter = AuthorizationFields.metadata("lane")
                .equalTo("0")
                .or(AuthorizationFields.KEY.endsWith("-5"))
                .and(Filter.not(AuthorizationFields.KEY.in(List.of("load-2"))));

        assertThat(sdk.authorizations().filter(filter).pageSize(1).stream().map(Authorization::getKey))
                .containsExactly("load-5", "load-4", "load-0");
    }

    @Test
    void theCallersOwnKeyMakesACreateSafeToRepeat() {
        var keyed = sdk.withOptions(RequestOptions.defaults().idempotencyKey("load-88213"))
                .authorizations();
        var pickup = anyPickup();

        assertThat(keyed.create(pickup)).isEqualTo(keyed.create(pickup));
        assertThat(sdk.authorizations().list().stream()).hasSize(1);
    }

    @Test
    void aRealWebhookVerifiesUnderEitherSecretOfARotation() {
        try (var receiver = new Receiver()) {
            var created = sdk.subscriptions()
                    .create(new CreateSubscriptionRequest()
                            .url(receiver.url())
                            .authType(AuthType.HMAC_SHA256)
                            .eventFilters(new EventFilters().addIncludeItem("custody.authorization.created")));
            var rotated = sdk.subscriptions()
                    .rotateSecret(created.getSubscriptionId(), new RotateSecretRequest().overlapSeconds(600));
            var permit = sdk.withOptions(RequestOptions.defaults().correlationId("trace-7"))
                    .authorizations()
                    .create(anyPickup());

            String eventId = await().until(
                            () -> sdk.deliveries().list().stream().findFirst(), Optional::isPresent)
                    .orElseThrow()
                    .getEventId();
            Receiver.Request webhook = receiver.awaitEvent(eventId);

            for (Subscription subscription : List.of(created, rotated)) {
                Event event = new WebhookVerifier(subscription.getAuthConfig().getSecret())
                        .verify(webhook.body(), webhook.headers());
                var data = (AuthorizationCreated) event.data();
                assertThat(data.getAuthorizationId()).isEqualTo(permit.getAuthorizationId());
                assertThat(data.getPlatform().getCorrelationId()).isEqualTo("trace-7");
            }
            var signedAt =
                    Instant.ofEpochSecond(Long.parseLong(webhook.headers().getFirst("X-VECU-Timestamp")));
            new WebhookSigner(rotated.getAuthConfig().getSecret())
                    .sign(webhook.body(), signedAt)
                    .forEach((name, value) -> assertThat(webhook.headers().getFirst(name))
                            .as(name)
                            .contains(value));
            sdk.subscriptions().delete(created.getSubscriptionId());
        }
    }

    @Test
    void anExportedChainStillHashes() throws Exception {
        var permit = dispatcher.authorizes(anyAddress(), ALICE);
        UUID credential = dispatcher.accepts(permit, ALICE);
        sdk.releasability()
                .set(
                        permit.getVin(),
                        new SetReleasabilityRequest()
                                .originAddress(permit.getOrigin())
                                .releasable(true));
        sdk.releases()
                .create(new CreateReleaseRequest()
                        .vin(permit.getVin())
                        .authorizationId(permit.getFriendlyId())
                        .releaseMethod(ReleaseMethod.GATE_PASS)
                        .latitude(1e-7)
                        .longitude(-96.0));
        sdk.transfers()
                .create(new CreateTransferRequest()
                        .vin(permit.getVin())
                        .credentialId(credential.toString())
                        .transferType(TransferType.PICKUP)
                        .location("Tor 2, Köln 🚚")
                        .metadata(Map.of("é\"", "a\tb")));

        JsonNode entries =
                Bodies.JSON.readTree(sdk.transfers().export(permit.getVin())).get("items");

        assertThat(entries.size()).isEqualTo(2);
        for (JsonNode entry : entries) {
            String recorded = ((ObjectNode) entry).remove("eventHash").asString();
            byte[] digest = MessageDigest.getInstance("SHA-256")
                    .digest(new JsonCanonicalizer(entry.toString()).getEncodedUTF8());
            assertThat("0x" + HexFormat.of().formatHex(digest)).isEqualTo(recorded);
        }
        assertThat(sdk.authorizations().waitFor(permit.getAuthorizationId()).getStatus())
                .isEqualTo(AuthorizationStatus.RELEASED);
    }

    @Test
    void aTokenThatTheServerFindsExpiredIsReplaced() {
        var server = TestServer.withMovingClock();
        var client = new Dispatcher(server).sdk;
        String first = client.accessToken();

        server.clock().advance(Duration.ofHours(2));

        assertThat(client.me().getPrimary()).isTrue();
        assertThat(client.accessToken()).isNotEqualTo(first);
    }

    private static CreateAuthorizationRequest anyPickup() {
        return pickupFrom(anyAddress()).addAuthorizedDriversItem(ALICE);
    }
}
