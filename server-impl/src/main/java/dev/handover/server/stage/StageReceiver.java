package dev.handover.server.stage;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Where a scene's webhooks go, on loopback. Its path decides how it answers. */
final class StageReceiver implements AutoCloseable {
    static final String ACCEPTING = "/events";
    static final String RECORDING = "/messages";
    static final String REFUSING = "/refusing";
    static final String GONE = "/gone";

    private static final String EVENT_ID = "X-VECU-Event-ID";

    /** Pact tells keys apart by their case, which the JDK's server does not keep. */
    private static final List<String> HEADERS = List.of(
            "Content-Type",
            "User-Agent",
            EVENT_ID,
            "X-VECU-Event-Type",
            "X-VECU-Delivery-ID",
            "X-VECU-Timestamp",
            "X-VECU-Retry-Count",
            "X-VECU-Signature",
            "webhook-id",
            "webhook-timestamp",
            "webhook-signature");

    private final Map<String, EventMessage> recorded = new ConcurrentHashMap<>();
    private final HttpServer server = onLoopback(this::receive);

    /** Started, on a free port. */
    static HttpServer onLoopback(HttpHandler handler) {
        try {
            // Never the IPv6 loopback, to which a sandbox sends no webhooks.
            var started =
                    HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
            started.createContext("/", handler);
            started.start();
            return started;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    Optional<EventMessage> deliveryOf(String eventId) {
        return Optional.ofNullable(recorded.get(eventId));
    }

    void forget() {
        recorded.clear();
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void receive(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            var headers = new LinkedHashMap<String, String>();
            for (String name : HEADERS) {
                String value = exchange.getRequestHeaders().getFirst(name);
                if (value != null) headers.put(name, value);
            }
            if (path.equals(RECORDING))
                recorded.put(headers.getOrDefault(EVENT_ID, ""), new EventMessage(body, headers));
            exchange.sendResponseHeaders(
                    switch (path) {
                        case GONE -> 410;
                        case REFUSING -> 400;
                        default -> 204;
                    },
                    -1);
        }
    }
}
