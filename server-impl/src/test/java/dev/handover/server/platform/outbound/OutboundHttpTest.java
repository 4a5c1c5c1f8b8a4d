package dev.handover.server.platform.outbound;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.hc.core5.ssl.SSLContexts;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OutboundHttpTest {
    private static final Duration PATIENT = Duration.ofSeconds(20);

    private final CompletableFuture<Void> testOver = new CompletableFuture<>();
    private final Names names = new Names().point("localhost", "127.0.0.1").point("yard.test", "127.0.0.1");
    private final HostLookups lookups = new HostLookups(
            host -> {
                if (host.equals("slow.test")) testOver.join();
                return names.resolve(host);
            },
            Duration.ZERO);
    private final OutboundHttp http = new OutboundHttp(
            SSLContexts.createDefault(),
            new TargetGuard(true, List.of(), lookups, OutboundProxy.NONE),
            lookups,
            OutboundProxy.NONE);
    private final List<String> hostsSeen = new CopyOnWriteArrayList<>();
    private final HttpServer server;

    OutboundHttpTest() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.start();
        serve("/ok", exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody()
                    .write(exchange.getRequestHeaders().getFirst("User-Agent").getBytes(UTF_8));
        });
    }

    @AfterEach
    void stop() {
        testOver.complete(null);
        http.close();
        lookups.close();
        server.stop(0);
    }

    @Test
    void connectsToTheAddressThatWasCheckedAndKeepsTheName() throws IOException {
        var reply = http.getTrusted(url("http://yard.test", "/ok"), PATIENT);

        assertThat(reply.status()).isEqualTo(200);
        assertThat(new String(reply.body(), UTF_8)).startsWith("Handover/");
        assertThat(hostsSeen).containsExactly("yard.test:" + server.getAddress().getPort());
    }

    @Test
    void aNameThatNowPointsInsideIsRefusedBeforeAnyConnection() {
        assertThatIOException()
                .isThrownBy(() -> http.get(url("https://yard.test", "/ok"), PATIENT))
                .withMessageContaining("private or reserved");
        assertThat(hostsSeen).isEmpty();
    }

    @Test
    void aRedirectIsTheAnswer() throws IOException {
        serve("/moved", exchange -> {
            exchange.getResponseHeaders().add("Location", "/ok");
            exchange.sendResponseHeaders(302, -1);
        });

        assertThat(http.get(url("http://localhost", "/moved"), PATIENT).status())
                .isEqualTo(302);
        assertThat(hostsSeen).hasSize(1);
    }

    @Test
    void anEndlessAnswerIsCutOff() {
        serve("/endless", exchange -> {
            exchange.sendResponseHeaders(200, 0);
            while (!testOver.isDone()) exchange.getResponseBody().write(new byte[8192]);
        });

        assertThatIOException()
                .isThrownBy(() -> http.get(url("http://localhost", "/endless"), PATIENT))
                .withMessageContaining("over 1 MB");
    }

    /** Many at once, because the client drops a cancellation only now and then. */
    @Test
    void silenceEndsInATimeOutThatClosesTheConnection() throws IOException {
        int count = 100;
        try (var silent = new ServerSocket(0, count, InetAddress.getLoopbackAddress())) {
            silent.setSoTimeout((int) PATIENT.toMillis());
            var url = URI.create("http://localhost:" + silent.getLocalPort() + "/");
            var request = new OutboundRequest("GET", url, Map.of(), null, Duration.ofSeconds(4), 0);

            var outcomes =
                    Stream.generate(() -> http.send(request)).limit(count).toList();

            for (var outcome : outcomes) {
                assertThat(outcome)
                        .failsWithin(PATIENT)
                        .withThrowableThat()
                        .withMessageEndingWith("No answer within 4 s.");
                try (var connection = silent.accept()) {
                    connection.setSoTimeout((int) PATIENT.toMillis());
                    assertThat(isClosedByPeer(connection)).isTrue();
                }
            }
        }
    }

    @Test
    void aSlowNameServerHoldsUpNoOtherHost() throws IOException {
        var stuck = http.send(new OutboundRequest("GET", url("https://slow.test", "/"), Map.of(), null, PATIENT, 0));

        assertThat(http.get(url("http://localhost", "/ok"), PATIENT).status()).isEqualTo(200);
        assertThat(stuck).isNotDone();
    }

    private static boolean isClosedByPeer(Socket connection) throws IOException {
        try {
            connection.getInputStream().readAllBytes();
            return true;
        } catch (SocketException reset) {
            return true;
        } catch (SocketTimeoutException stillOpen) {
            return false;
        }
    }

    private void serve(String path, HttpHandler handler) {
        server.createContext(path, exchange -> {
            try (exchange) {
                hostsSeen.add(exchange.getRequestHeaders().getFirst("Host"));
                handler.handle(exchange);
            }
        });
    }

    private URI url(String origin, String path) {
        return URI.create(origin + ":" + server.getAddress().getPort() + path);
    }
}
