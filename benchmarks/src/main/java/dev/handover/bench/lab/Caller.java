package dev.handover.bench.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handover.server.platform.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import tools.jackson.databind.JsonNode;

/** One connection to the server. Any answer but a success ends the benchmark. */
public final class Caller implements AutoCloseable {
    private static final AtomicLong SERIAL = new AtomicLong(10_000_000);
    private static final int PATIENCE_MILLIS = 60_000;

    private final Socket socket;
    private final Messages answers;
    private final String headers;

    Caller(int port, String headers) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(PATIENCE_MILLIS);
        answers = new Messages(socket.getInputStream());
        this.headers = headers;
    }

    /** A single-driver authorization for a new vehicle. */
    public String create() throws IOException {
        return send("POST", "/v1/authorizations", "{\"vin\":\"1FTFW1E5N" + SERIAL.incrementAndGet() + """
                ","origin":"4120 Commerce St, Dallas, TX 75226","destination":"2715 Motor Ave, Columbus, OH 43230",\
                "makeModel":"Ford F-150 2022","authorizedBy":"dispatch","personIdentityKey":"driver-000417"}""");
    }

    /** Returns the subscription's id. It gets one event for each create. */
    public String subscribe(String url) throws IOException {
        return json("POST", "/event-relay/subscriptions", "{\"url\":\"" + url + """
                ","authConfig":{"type":"HMAC_SHA256"},"eventFilters":{"include":["custody.authorization.created"]}}""")
                .get("subscriptionId")
                .asString();
    }

    public JsonNode json(String method, String path, String body) throws IOException {
        return Json.MAPPER.readTree(send(method, path, body));
    }

    /** With an {@code Idempotency-Key} of its own, as the SDK sends it. */
    public JsonNode once(String method, String path, String body) throws IOException {
        return Json.MAPPER.readTree(send(method, path, headers + "\r\nIdempotency-Key: " + UUID.randomUUID(), body));
    }

    public String send(String method, String path, String body) throws IOException {
        return send(method, path, headers, body);
    }

    private String send(String method, String path, String headers, String body) throws IOException {
        socket.getOutputStream()
                .write((method + " " + path + " HTTP/1.1\r\nHost: localhost\r\n" + headers + "\r\nContent-Length: "
                                + body.length() + "\r\n\r\n" + body)
                        .getBytes(UTF_8));
        Messages.Message answer = answers.next();
        if (!answer.firstLine().startsWith("HTTP/1.1 2")) throw new IOException(method + " " + path + " got " + answer);
        return answer.body();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
