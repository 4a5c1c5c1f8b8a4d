package dev.handover.contract.operations;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestServer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Callers who send or read slowly, or not at all. Requests are written by hand, with | for the end of a line. */
class SlowCallersTest {
    private static final int MORE_THAN_THE_THREADS = 220;
    private static final String STALLED_BODY = "POST /v1/authorizations HTTP/1.1|Host: a|Content-Length: 100||{";
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final TestServer server = TestServer.shared();
    private final List<Socket> sockets = new ArrayList<>();

    @AfterEach
    void hangUp() throws IOException {
        for (Socket socket : sockets) socket.close();
        await().until(() -> waiting("request") + waiting("file") + waiting("answer") == 0);
    }

    @Test
    void stalledBodiesTakeNoThreads() throws Exception {
        stallingTakesNoThreads(STALLED_BODY);
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "POST /v1/authorizations HTTP/1.1|Host: a|Transfer-Encoding: chunked||1",
                "POST /v1/authorizations HTTP/1.1|Host: a|Content-Length: 10000000||{",
                "POST /v1/authorizations HTTP/1.1|Host: a|Content-Length: 10000000000||{",
                "POST /v1/imports HTTP/1.1|Host: a|Content-Length: 1000000||vin",
                "POST /v1/authorizations HTTP/1.1|Host: a|Content-Le",
                "GET /console HTTP/1.1|Host: a|Content-Length: 100||{",
                "POST /%zz HTTP/1.1|Host: a|Content-Length: 100||{",
                "OPTIONS * HTTP/1.1|Host: a|Content-Length: 100||{",
                "GET /docs/scalar.js HTTP/1.1|Host: a||"
            })
    void stallingTakesNoThreads(String beginning) throws Exception {
        for (int i = 0; i < MORE_THAN_THE_THREADS; i++) send(beginning);

        var probe =
                HttpRequest.newBuilder(server.url().resolve("/v1/health/live")).timeout(Duration.ofSeconds(15));
        assertThat(HTTP.send(probe.build(), BodyHandlers.discarding()).statusCode())
                .isEqualTo(200);
    }

    @Tag("long")
    @Test
    void aSlowPhoneGetsThroughAmongThousandsThatHaveStalled() throws Exception {
        for (int i = 0; i < 2000; i++) send(STALLED_BODY);

        aBodyMayComeByteByByte();

        assertThat(waiting("request")).isBetween(1, 512);
    }

    @Test
    void aBodyMayComeByteByByte() throws Exception {
        Api client = server.newClient();
        String body = "{\"name\": \"Sent slowly\", \"scopes\": [\"gate\"]}";
        Socket phone = send("POST /v1/access-keys HTTP/1.1|Host: a|Connection: close|Authorization: Bearer "
                + client.token() + "|Content-Type: application/json|Content-Length: " + body.length() + "||");
        await().until(() -> waiting("request") > 0);

        for (byte next : body.getBytes(UTF_8)) phone.getOutputStream().write(next);

        assertThat(answerOn(phone)).startsWith("HTTP/1.1 201").contains("Sent slowly");
    }

    @Test
    void aLargeAnswerWaitsForItsReader() throws Exception {
        var whole = HTTP.send(
                HttpRequest.newBuilder(server.url().resolve("/docs/scalar.js")).build(),
                BodyHandlers.ofString(ISO_8859_1));

        Socket reader = send("GET /docs/scalar.js HTTP/1.1|Host: a||".repeat(3)
                + "GET /docs/scalar.js HTTP/1.1|Host: a|Connection: close||");
        await().until(() -> waiting("answer") == 1);

        String[] bodies = answerOn(reader).split("(?s)HTTP/1.1 200 \r\n.*?\r\n\r\n", -1);
        assertThat(List.of(bodies).stream().filter(whole.body()::equals).count())
                .isEqualTo(4);
    }

    @Test
    void stalledFilesMakeWayForOneThatArrivesAndAreToldSo() throws Exception {
        Api client = server.newClient();
        int size = 10 << 20;
        String head = "POST /v1/imports?kind=permits HTTP/1.1|Host: a|Connection: close|Authorization: Bearer "
                + client.token() + "|Content-Length: " + size + "||";
        for (int i = 1; i <= 3; i++) {
            send(head).getOutputStream().write(new byte[size - 1]);
            int stalled = i;
            await().until(() -> waiting("file") == stalled);
        }

        Socket honest = send(head.replace("?kind=permits", ""));
        honest.getOutputStream().write(new byte[size]);

        assertThat(answerOn(honest)).contains("kind is required");
        sockets.get(0).getOutputStream().write(0);
        assertThat(answerOn(sockets.get(0))).startsWith("HTTP/1.1 503").contains("busy with other files");
    }

    @ParameterizedTest
    @CsvSource({
        "/v1/authorizations, false, false",
        "/v1/authorizations, true, false",
        "/v1/authorizations, false, true",
        "/oauth2/token, true, true",
        "/v1/imports, false, false"
    })
    void aBodyThatIsTooLargeGetsAnAnswer(String path, boolean chunked, boolean expectContinue) throws Exception {
        byte[] body = new byte[11 << 20];
        var request = HttpRequest.newBuilder(server.url().resolve(path))
                .expectContinue(expectContinue)
                .POST(
                        chunked
                                ? BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body))
                                : BodyPublishers.ofByteArray(body));

        HttpResponse<String> answer = HTTP.send(request.build(), BodyHandlers.ofString());

        assertThat(answer.statusCode()).isEqualTo(413);
        assertThat(answer.body()).contains("PAYLOAD_TOO_LARGE", "must be at most");
    }

    @Test
    void aGarbledChunkIsNamed() throws Exception {
        Socket caller = send("POST /v1/authorizations HTTP/1.1|Host: a|Transfer-Encoding: chunked||zz|");

        assertThat(answerOn(caller)).startsWith("HTTP/1.1 400").contains("did not arrive whole");
    }

    private Socket send(String lines) throws IOException {
        var socket = new Socket();
        sockets.add(socket);
        socket.setTcpNoDelay(true);
        socket.setReceiveBufferSize(64 << 10);
        socket.setSoTimeout(20_000);
        socket.connect(
                new InetSocketAddress(server.url().getHost(), server.url().getPort()));
        socket.getOutputStream().write(lines.replace("|", "\r\n").getBytes(UTF_8));
        return socket;
    }

    private static String answerOn(Socket socket) throws IOException {
        return new String(socket.getInputStream().readAllBytes(), ISO_8859_1);
    }

    private int waiting(String room) {
        String name = "handover_slow_callers{of=\"" + room + "\"} ";
        return server.admin()
                .get("/metrics")
                .body()
                .lines()
                .filter(line -> line.startsWith(name))
                .map(line -> (int) Double.parseDouble(line.substring(name.length())))
                .findFirst()
                .orElseThrow();
    }
}
