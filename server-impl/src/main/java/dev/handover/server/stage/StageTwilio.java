package dev.handover.server.stage;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.handover.server.platform.Json;
import java.io.IOException;
import java.util.Map;

/** Takes a stage's texts on loopback, as Twilio would, and calls each delivered when asked. None reaches a phone. */
final class StageTwilio implements AutoCloseable {
    private final HttpServer server = StageReceiver.onLoopback(StageTwilio::answer);

    /** What leads a server here. */
    Map<String, String> variables() {
        return Map.of(
                "HANDOVER_TWILIO_URL",
                "http://127.0.0.1:" + server.getAddress().getPort(),
                "HANDOVER_TWILIO_ACCOUNT",
                "AC" + "0".repeat(32),
                "HANDOVER_TWILIO_TOKEN",
                "none",
                "HANDOVER_TWILIO_FROM",
                "+12145550100");
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private static void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            boolean isNew = exchange.getRequestMethod().equals("POST");
            exchange.getRequestBody().readAllBytes();
            byte[] body = Json.MAPPER.writeValueAsBytes(
                    Map.of("sid", "SM" + "0".repeat(32), "status", isNew ? "queued" : "delivered"));
            exchange.sendResponseHeaders(isNew ? 201 : 200, body.length);
            exchange.getResponseBody().write(body);
        }
    }
}
