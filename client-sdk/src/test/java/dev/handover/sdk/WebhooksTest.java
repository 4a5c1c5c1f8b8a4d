package dev.handover.sdk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.standardwebhooks.Webhook;
import dev.handover.client.model.VehicleReleased;
import dev.handover.sdk.error.InvalidEventException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WebhooksTest {
    static final String SECRET = "a-secret-of-at-least-32-characters";
    static final Instant NOW = Instant.parse("2027-03-04T15:00:00Z");
    static final byte[] BODY = event("custody.vehicle.released");

    final WebhookSigner signer = new WebhookSigner(SECRET);
    final WebhookVerifier verifier = new WebhookVerifier(SECRET, Clock.fixed(NOW, ZoneOffset.UTC));

    @Test
    void aSignedEventComesBackTyped() {
        Event event = verifier.verify(BODY, signer.sign(BODY, NOW));

        assertThat(event.id()).isEqualTo("evt_1");
        assertThat(event.time().toInstant()).isEqualTo(NOW);
        assertThat(event.data())
                .isInstanceOfSatisfying(
                        VehicleReleased.class,
                        released -> assertThat(released.getVin()).isEqualTo("1FTFW1E58NFA10234"));
        assertThat(event.json()).contains("🚚");
    }

    @Test
    void anUnknownTypeIsPassedOnRaw() {
        byte[] body = event("custody.vehicle.towed");

        assertThat(verifier.verify(body, signer.sign(body, NOW)).data())
                .isEqualTo(Map.of("vin", "1FTFW1E58NFA10234", "note", "🚚"));
    }

    @Test
    void theSignatureIsTheOneThatOpensslComputes() {
        // printf '1804172400.{}' | openssl dgst -sha256 -hmac a-secret-of-at-least-32-characters
        assertThat(signer.sign("{}".getBytes(UTF_8), NOW))
                .containsEntry("X-VECU-Timestamp", "1804172400")
                .containsEntry(
                        "X-VECU-Signature", "sha256=885f2159e9555e7edfad4412a5cfef58e7e6e2a397e559ccc41ecefc04fb32f3");
    }

    @Test
    void theStandardWebhooksLibrarySignsAlike() throws Exception {
        var library = new Webhook("whsec_" + Base64.getEncoder().encodeToString(SECRET.getBytes(UTF_8)));

        assertThat(signer.sign(BODY, NOW))
                .containsEntry(
                        "webhook-signature", library.sign("evt_1", NOW.getEpochSecond(), new String(BODY, UTF_8)));
    }

    @Test
    void headersMayBeLowerCasedAndInLists() {
        Map<String, List<String>> proxied = new HashMap<>();
        signer.sign(BODY, NOW).forEach((name, value) -> proxied.put(name.toLowerCase(Locale.ROOT), List.of(value)));

        assertThat(verifier.verify(BODY, proxied).id()).isEqualTo("evt_1");
    }

    @ParameterizedTest
    @ValueSource(ints = {-300, 300})
    void fiveMinutesEitherWayPassAndASecondMoreDoesNot(int seconds) {
        assertThat(verifier.verify(BODY, signer.sign(BODY, NOW.plusSeconds(seconds)))
                        .id())
                .isEqualTo("evt_1");
        assertRefused(BODY, signer.sign(BODY, NOW.plusSeconds(seconds + Integer.signum(seconds))), "301 seconds");
    }

    @Test
    void aChangedBodyTimeOrSecretIsRefused() {
        assertRefused(event("custody.vehicle.towed"), signer.sign(BODY, NOW), "does not match");
        assertRefused(BODY, with("X-VECU-Timestamp", "1804172401"), "does not match");
        assertRefused(BODY, new WebhookSigner("another-secret").sign(BODY, NOW), "does not match");
    }

    @Test
    void aMissingOrMalformedHeaderIsNamed() {
        assertRefused(BODY, with("X-VECU-Signature", null), "X-VECU-Signature is missing");
        assertRefused(BODY, with("X-VECU-Timestamp", null), "X-VECU-Timestamp is missing");
        assertRefused(BODY, with("X-VECU-Timestamp", "9".repeat(30)), "Unix seconds");
        assertRefused(BODY, with("X-VECU-Signature", ""), "does not match");
    }

    @Test
    void theOldSecretWorksWhileARotationOverlaps() {
        Map<String, String> headers = new HashMap<>(new WebhookSigner("the-new-secret").sign(BODY, NOW));
        headers.put("X-VECU-Signature-Previous", signer.sign(BODY, NOW).get("X-VECU-Signature"));

        assertThat(verifier.verify(BODY, headers::get).id()).isEqualTo("evt_1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "null", "{}", "[]", "<html>"})
    void aSignedBodyThatIsNoEventIsRefused(String text) {
        byte[] body = text.getBytes(UTF_8);

        assertRefused(body, signer.sign(body, NOW), "event");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "1FTFW1E58NFA10234"    | {"hush": 1}                    | evt_1, a custody.vehicle.released, does not fit the contract: data.vin is not a text.
            "note": "🚚"           | "releaseId": "hush"            | data.releaseId is not a UUID.
            "note": "🚚"           | "_platform": {"actor": ["hush"]} | data._platform.actor is not an object.
            "2027-03-04T15:00:00Z" | "hush"                         | envelope does not fit the contract: time is not a time
            """)
    void aMemberOfAnotherTypeIsNamedWithoutItsValue(String before, String after, String told) {
        byte[] body = new String(BODY, UTF_8).replace(before, after).getBytes(UTF_8);

        assertThatExceptionOfType(InvalidEventException.class)
                .isThrownBy(() -> verifier.verify(body, signer.sign(body, NOW)))
                .withMessageContaining(told)
                .withMessageNotContaining("hush");
    }

    @Test
    void anEventThatDoesNotFitStopsOnlyItselfInTheFeed() {
        String good = new String(BODY, UTF_8);
        String odd = good.replace("\"1FTFW1E58NFA10234\"", "[]");
        try (var server = new ScriptedServer()) {
            EventBatch batch = server.answers(
                            ScriptedServer.json(200, "{'items':[" + odd + "," + good + "],'nextToken':'n'}"))
                    .events()
                    .poll(null);

            assertThatExceptionOfType(InvalidEventException.class)
                    .isThrownBy(batch.items().get(0)::data)
                    .withMessageContaining("data.vin");
            assertThat(batch.items().get(1).data()).isInstanceOf(VehicleReleased.class);
            assertThat(batch.nextToken()).isEqualTo("n");
        }
    }

    private Map<String, String> with(String name, String value) {
        Map<String, String> headers = new HashMap<>(signer.sign(BODY, NOW));
        headers.put(name, value);
        return headers;
    }

    private void assertRefused(byte[] body, Map<String, String> headers, String reason) {
        assertThatExceptionOfType(InvalidEventException.class)
                .isThrownBy(() -> verifier.verify(body, headers))
                .withMessageContaining(reason);
    }

    private static byte[] event(String type) {
        return """
                {"id": "evt_1", "source": "vecu.custody-service", "type": "%s", "specversion": "1.0",
                 "time": "2027-03-04T15:00:00Z", "datacontenttype": "application/json",
                 "data": {"vin": "1FTFW1E58NFA10234", "note": "🚚"}}
                """.formatted(type).getBytes(UTF_8);
    }
}
