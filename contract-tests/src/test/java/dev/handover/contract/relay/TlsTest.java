package dev.handover.contract.relay;

import static dev.handover.contract.relay.TestSubscription.SUBSCRIPTIONS;
import static dev.handover.contract.relay.TestSubscription.request;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Api;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestServer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A production server that is allowed to reach loopback and trusts one private CA. */
class TlsTest {
    private static PrivateCa trusted;

    @AutoClose
    private static TestServer server;

    private final Api client = server.newClient();

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        trusted = new PrivateCa();
        server = TestServer.start(Map.of(
                "HANDOVER_ENV", "production",
                "HANDOVER_LOG_FORMAT", "text",
                "HANDOVER_OUTBOUND_ALLOW", "127.0.0.0/8,::1",
                "HANDOVER_OUTBOUND_CA_FILE",
                        Files.writeString(folder.resolve("ca.pem"), trusted.pem())
                                .toString()));
    }

    @Test
    void aReceiverUnderThePrivateCaIsDeliveredToOverKeptConnections() throws Exception {
        Set<Integer> clientPorts = ConcurrentHashMap.newKeySet();
        try (var receiver = new Receiver(trusted.serving("localhost"))) {
            receiver.answer(exchange -> {
                clientPorts.add(exchange.getRemoteAddress().getPort());
                exchange.sendResponseHeaders(204, -1);
            });
            var subscription = TestSubscription.of(client, receiver.url());

            for (int i = 0; i < 5; i++) subscription.awaitStatus(subscription.test(), "delivered");

            assertThat(receiver.awaitRequest(1).header("Host")).startsWith("localhost:");
            assertThat(clientPorts).hasSizeLessThan(5);
        }
    }

    @Test
    void aCertificateFromAnotherCaOrForAnotherNameGetsNothing() throws Exception {
        for (var tls : List.of(new PrivateCa().serving("localhost"), trusted.serving("other.test"))) {
            try (var receiver = new Receiver(tls)) {
                var subscription = TestSubscription.of(client, receiver.url(), "retrySchedule", List.of());

                assertThat(subscription.awaitStatus(subscription.test(), "dead").text("attempts/0/error"))
                        .startsWith("TLS failed");
                assertThat(receiver.requests()).isEmpty();
            }
        }
    }

    @Test
    void plainHttpIsRefusedWhenSavedAndAgainWhenSent() throws Exception {
        try (var secure = new Receiver(trusted.serving("localhost"));
                var plain = new Receiver()) {
            client.post(SUBSCRIPTIONS, request(plain.url())).expect(400, "NOT_HTTPS");
            var subscription = TestSubscription.of(client, secure.url(), "retrySchedule", List.of());
            // As a sandbox's backup would bring it.
            server.jdbc()
                    .sql("update subscription set url = ? where id = ?::uuid")
                    .params(plain.url(), subscription.id())
                    .update();

            assertThat(subscription.awaitStatus(subscription.test(), "dead").text("attempts/0/error"))
                    .contains("https://");
            assertThat(plain.requests()).isEmpty();
        }
    }
}
