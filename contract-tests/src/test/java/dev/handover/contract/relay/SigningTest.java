package dev.handover.contract.relay;

import static dev.handover.contract.support.Bodies.anyAddress;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.Bodies.permit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestServer;
import dev.handover.sdk.WebhookSigner;
import dev.handover.sdk.WebhookVerifier;
import io.cloudevents.SpecVersion;
import io.cloudevents.jackson.JsonFormat;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SigningTest {
    private static final String AWKWARD = "Größe 🚚 \"quoted\" \u2028 </script>";

    private final Api client = TestServer.shared().newClient();

    @AutoClose
    private final Receiver receiver = new Receiver();

    @Test
    void theExactBytesAreSignedAndOtherPeoplesLibrariesAcceptThem() throws Exception {
        var subscription = TestSubscription.of(
                client, receiver.url(), "eventFilters", object("include", List.of("custody.authorization.updated")));
        Answer permit = client.post("/v1/authorizations", permit(anyVin(), anyAddress()))
                .expect(201);
        client.patch(permit.header("Location"), object("makeModel", AWKWARD)).expect(200);

        var request = receiver.awaitRequest(1);

        assertThat(request.event().at("/data/diff/0/value").asString()).isEqualTo(AWKWARD);
        assertThat(request.header("X-VECU-Signature")).isEqualTo(Hmac.vecu(subscription.secret(), request));
        new WebhookVerifier(subscription.secret()).verify(request.body(), request.headers());
        verifyAsStandardWebhook(subscription.created(), request, request.text());
        assertThatThrownBy(() -> verifyAsStandardWebhook(subscription.created(), request, request.text() + " "))
                .isInstanceOf(WebhookVerificationException.class);

        var cloudEvent = new JsonFormat().deserialize(request.body());
        assertThat(cloudEvent.getSpecVersion()).isEqualTo(SpecVersion.V1);
        assertThat(cloudEvent.getId()).isEqualTo(request.eventId());
        assertThat(cloudEvent.getType()).isEqualTo(request.type());
        assertThat(cloudEvent.getExtensionNames()).isEmpty();
        assertThat(Bodies.JSON.readTree(cloudEvent.getData().toBytes()))
                .isEqualTo(request.event().get("data"));
    }

    @Test
    void cleartextIsPlainHttp11WithNoOfferToUpgrade() {
        TestSubscription.of(client, receiver.url() + "?tenant=a%2Fb").test();

        var request = receiver.awaitRequest(1);

        assertThat(List.of(request.method(), request.path(), request.protocol()))
                .containsExactly("POST", "/hook?tenant=a%2Fb", "HTTP/1.1");
        assertThat(request.headers()).doesNotContainKeys("Upgrade", "HTTP2-Settings", "Transfer-Encoding", "Expect");
        assertThat(request.headers().get("Content-Type")).containsExactly("application/json");
    }

    @Test
    void bothSecretsSignInAnOverlap() throws Exception {
        var subscription = TestSubscription.of(client, receiver.url());

        Answer rotated = client.post(subscription.path() + "/rotate-secret", object("overlapSeconds", 3600))
                .expect(200);
        subscription.test();

        var request = receiver.awaitRequest(1);
        assertThat(request.header("X-VECU-Signature")).isEqualTo(Hmac.vecu(rotated.text("authConfig/secret"), request));
        assertThat(request.header("X-VECU-Signature-Previous")).isEqualTo(Hmac.vecu(subscription.secret(), request));
        verifyAsStandardWebhook(rotated, request, request.text());
        verifyAsStandardWebhook(subscription.created(), request, request.text());
    }

    @Test
    void theOldSecretStopsAtTheEndOfTheOverlapOrAtOnceWithoutOne() {
        var server = TestServer.withMovingClock();
        var subscription = TestSubscription.of(server.newClient(), receiver.url());
        String rotate = subscription.path() + "/rotate-secret";
        subscription.client().post(rotate, object("overlapSeconds", 3600)).expect(200);

        server.clock().advance(Duration.ofHours(1));
        subscription.awaitStatus(subscription.test(), "delivered");
        String newest = subscription.client().post(rotate).expect(200).text("authConfig/secret");
        subscription.test();

        assertThat(receiver.awaitRequests(2)).allSatisfy(request -> {
            assertThat(request.header("X-VECU-Signature-Previous")).isNull();
            assertThat(request.header("webhook-signature")).doesNotContain(" ");
        });
        assertThat(receiver.awaitRequest(2).header("X-VECU-Signature"))
                .isEqualTo(Hmac.vecu(newest, receiver.awaitRequest(2)));
    }

    @Test
    void aPartnersOwnStandardSecretWorksAsItIsAndThroughARotation() throws Exception {
        String own = "whsec_MwrcNiedSyECZuu8S7ahqe+S4h7P0o+I";
        var subscription =
                TestSubscription.of(client, receiver.url(), "authConfig", object("type", "HMAC_SHA256", "secret", own));
        subscription.test();
        var request = receiver.awaitRequest(1);
        client.post(subscription.path() + "/rotate-secret", object("overlapSeconds", 60))
                .expect(200);
        subscription.test();

        assertThat(subscription.created().text("standardWebhooksSecret")).isEqualTo(own);
        for (var sent : receiver.awaitRequests(2)) {
            verifyAsStandardWebhook(subscription.created(), sent, sent.text());
            new WebhookVerifier(own).verify(sent.body(), sent.headers());
        }
        var signedAt = Instant.ofEpochSecond(Long.parseLong(request.header("webhook-timestamp")));
        assertThat(new WebhookSigner(own).sign(request.body(), signedAt))
                .containsEntry("webhook-signature", request.header("webhook-signature"));
    }

    @Test
    void aStandardSecretMayBringItsLineEnding() throws Exception {
        String own = "whsec_MwrcNiedSyECZuu8S7ahqe+S4h7P0o+I";
        var subscription = TestSubscription.of(
                client, receiver.url(), "authConfig", object("type", "HMAC_SHA256", "secret", own + "\r\n"));
        subscription.test();

        var request = receiver.awaitRequest(1);

        assertThat(subscription.created().text("standardWebhooksSecret")).isEqualTo(own);
        verifyAsStandardWebhook(subscription.created(), request, request.text());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a-secret-of-25-characters", "whsec_this is not base64 at all!"})
    void anyOtherOwnSecretIsUsedAsText(String own) throws Exception {
        var subscription =
                TestSubscription.of(client, receiver.url(), "authConfig", object("type", "HMAC_SHA256", "secret", own));
        subscription.test();

        var request = receiver.awaitRequest(1);

        assertThat(request.header("X-VECU-Signature")).isEqualTo(Hmac.vecu(own, request));
        verifyAsStandardWebhook(subscription.created(), request, request.text());
    }

    private static void verifyAsStandardWebhook(Answer withSecret, Receiver.Request request, String body)
            throws Exception {
        new Webhook(withSecret.text("standardWebhooksSecret"))
                .verify(body, HttpHeaders.of(request.headers(), (name, value) -> true));
    }
}
