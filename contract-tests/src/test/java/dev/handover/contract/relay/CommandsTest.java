package dev.handover.contract.relay;

import static dev.handover.contract.support.Bodies.anyAddress;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.permit;
import static dev.handover.contract.support.Receiver.body;
import static dev.handover.contract.support.Receiver.status;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.cli.Main;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestServer;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CommandsTest {
    private final TestServer server = TestServer.shared();
    private final Api client = server.newClient();
    private final StringWriter output = new StringWriter();

    @AutoClose
    private final Receiver receiver = new Receiver();

    @Test
    void aSubscriptionIsCreatedListedRotatedPausedAndDeleted() {
        assertThat(run("subscriptions", "list")).isEqualTo("No subscriptions.");

        JsonNode created = json(
                "subscriptions",
                "create",
                receiver.url(),
                "--include",
                "custody.*,custody.typo",
                "--retry-schedule",
                "5,50",
                "--retry-on",
                "any_failure",
                "--description",
                "Board\u001b[2J");
        String id = created.get("subscriptionId").asString();

        assertThat(created.at("/authConfig/secret").asString()).hasSize(64);
        assertThat(json("subscriptions", "show", id))
                .isEqualTo(client.get(TestSubscription.SUBSCRIPTIONS + "/" + id).json());
        assertThat(run("subscriptions", "show", id))
                .contains("ANY_FAILURE", "[5, 50]", "\"custody.typo\" matches no known event type");
        assertThat(run("subscriptions", "list").lines())
                .satisfiesExactly(
                        header -> assertThat(header).matches("ID +STATUS +AUTH +URL +DESCRIPTION"),
                        row -> assertThat(row)
                                .isEqualTo(id + "  active  HMAC_SHA256  " + receiver.url() + "  Board [2J"));

        String rotated = run("subscriptions", "rotate", id, "--overlap", "60");
        run("subscriptions", "test", id);
        var request = receiver.awaitRequest(1);
        assertThat(request.header("X-VECU-Signature")).isEqualTo(Hmac.vecu(secretIn(rotated), request));
        assertThat(request.header("X-VECU-Signature-Previous")).isNotNull();

        assertThat(json("subscriptions", "pause", id).get("status").asString()).isEqualTo("paused");
        assertThat(json("subscriptions", "resume", id).get("status").asString()).isEqualTo("active");
        run("subscriptions", "delete", id);
        assertThat(json("subscriptions", "list").get("items")).isEmpty();
    }

    @Test
    void howItIsSentToIsSetChangedAndTriedWithAnyType() {
        String id = json(
                        "subscriptions",
                        "create",
                        receiver.url(),
                        "--ordered",
                        "--max-concurrency",
                        "64",
                        "--content-type",
                        "application/cloudevents+json",
                        "--disable-after-failures",
                        "9",
                        "--send-header",
                        "X-Old=1",
                        "--send-header",
                        "X-Key=a=b,c")
                .get("subscriptionId")
                .asString();
        assertThat(run("subscriptions", "show", id)).contains("by vehicle", "[X-Key, X-Old]");

        JsonNode changed = json(
                "subscriptions",
                "update",
                id,
                "--no-ordered",
                "--drop-header",
                "X-Old",
                "--disable-after-failures",
                "0");
        run("subscriptions", "test", id, "--type", "custody.vehicle.released");

        assertThat(changed.get("ordered").asBoolean()).isFalse();
        assertThat(changed.get("maxConcurrency").asInt()).isEqualTo(64);
        assertThat(changed.has("disableAfterFailures")).isFalse();
        assertThat(Stream.of("X-VECU-Event-Type", "Content-Type", "X-Key", "X-Old")
                        .map(receiver.awaitRequest(1)::header))
                .containsExactly("custody.vehicle.released", "application/cloudevents+json", "a=b,c", null);
    }

    @Test
    void deadDeliveriesAreListedShownAndReplayed() {
        receiver.answer(body(400, "Bad\nsignature".getBytes(UTF_8)));
        var subscription = TestSubscription.of(client, receiver.url());
        var ids = subscription.test(3);
        subscription.awaitNonePending();

        assertThat(json("deliveries", "list", "--status", "dead", "--subscription", subscription.id(), "--limit", "2")
                        .findValuesAsString("deliveryId"))
                .containsExactly(ids.get(2), ids.get(1));
        assertThat(run("deliveries", "list"))
                .containsPattern(ids.get(0) + " .* relay.subscription.tested +dead +1 +400");
        assertThat(run("deliveries", "show", ids.get(0))).containsPattern("400 +Bad signature");

        receiver.answer(status(204));
        run("deliveries", "replay", ids.get(0));
        assertThat(run("subscriptions", "replay", subscription.id(), "--since", "2020-01-01 00:00:00+02:00"))
                .isEqualTo("Queued again: 2");
        subscription.awaitNonePending();
        assertThat(run("deliveries", "list", "--status", "dead")).isEqualTo("No deliveries.");
    }

    @Test
    void aMistakeIsNamedWithoutAStackTrace() {
        assertThat(execute("subscriptions", "create", receiver.url(), "--auth", "bearer"))
                .isEqualTo(1);
        assertThat(execute("listen", "--forward-to", "ftp://localhost")).isEqualTo(1);
        assertThat(execute("subscriptions", "replay", UUID.randomUUID().toString(), "--since", "2027-03-04"))
                .isEqualTo(2);

        assertThat(output.toString())
                .contains(
                        "authConfig.token is required for BEARER",
                        "--forward-to must be a URL",
                        "needs a date, a time and an offset")
                .doesNotContain("Exception");
    }

    @Test
    void listenForwardsNewEventsSignedAndWaitsForAReceiverThatIsDown() throws InterruptedException {
        client.post("/v1/authorizations", permit(anyVin(), anyAddress())).expect(201);
        receiver.goDown();
        var listener = new Thread(() -> execute(
                "listen",
                "--forward-to",
                receiver.url().replace("http://", ""),
                "--include",
                "custody.authorization.*"));
        listener.start();
        try {
            await().until(() -> output.toString().contains("Forwarding events to " + receiver.url()));
            var vins = List.of(anyVin(), anyVin());
            vins.forEach(vin ->
                    client.post("/v1/authorizations", permit(vin, anyAddress())).expect(201));
            await().until(() -> output.toString().contains("Nothing is listening"));
            receiver.comeUp();

            var requests = receiver.awaitRequests(2);

            assertThat(requests)
                    .extracting(request -> request.event().at("/data/vin").asString())
                    .isEqualTo(vins);
            assertThat(requests).allSatisfy(request -> {
                assertThat(request.header("X-VECU-Signature"))
                        .isEqualTo(Hmac.vecu(secretIn(output.toString()), request));
                assertThat(request.header("Upgrade")).isNull();
                assertThat(server.eventsOf(client)).contains(request.event());
            });
            await().until(() -> output.toString().contains(requests.get(1).eventId() + "  204"));
        } finally {
            listener.interrupt();
            listener.join();
        }
    }

    private static String secretIn(String printed) {
        return Pattern.compile("\\b[0-9a-f]{64}\\b")
                .matcher(printed)
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    private JsonNode json(String... arguments) {
        return Bodies.JSON.readTree(
                run(Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray(String[]::new)));
    }

    @Test
    void aHeaderThatIsGivenTwiceIsRefused() {
        int status = execute(
                "subscriptions", "create", receiver.url(), "--send-header", "X-Key=a", "--send-header", "X-Key=b");

        assertThat(status).isEqualTo(1);
        assertThat(output.toString()).contains("names X-Key twice");
    }

    private String run(String... arguments) {
        output.getBuffer().setLength(0);
        assertThat(execute(arguments)).as(output::toString).isZero();
        return output.toString().strip();
    }

    private int execute(String... arguments) {
        var connection = Stream.of(
                "--url", server.url().toString(), "--client-id", client.clientId(), "--client-secret", client.secret());
        var out = new PrintWriter(output, true);
        return Main.commandLine()
                .setOut(out)
                .setErr(out)
                .execute(Stream.concat(Stream.of(arguments), connection).toArray(String[]::new));
    }
}
