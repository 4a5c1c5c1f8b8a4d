package dev.handover.sdk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.handover.sdk.internal.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A loopback server that plays the faults which the real one never shows: a proxy's pages, dropped connections, later releases. */
final class ScriptedServer implements AutoCloseable {
    static final UUID ID = UUID.fromString("7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8");

    record Seen(String method, URI uri, Headers headers, String body) {
        String header(String name) {
            return headers.getFirst(name);
        }

        JsonNode json() {
            return Json.treeOrMissing(body.getBytes(UTF_8));
        }

        Map<String, String> query() {
            return fields(uri.getRawQuery());
        }

        static Map<String, String> fields(String encoded) {
            Map<String, String> fields = new HashMap<>();
            if (encoded == null) return fields;
            for (String pair : encoded.split("&", -1)) {
                String[] parts = pair.split("=", 2);
                fields.put(parts[0], parts.length == 1 ? "" : URLDecoder.decode(parts[1], UTF_8));
            }
            return fields;
        }
    }

    interface Reply {
        void send(HttpExchange exchange) throws IOException, InterruptedException;
    }

    final List<Seen> requests = new CopyOnWriteArrayList<>();
    final List<Seen> signIns = new CopyOnWriteArrayList<>();
    final FakeTiming timing = new FakeTiming();
    private final Queue<Reply> script = new ConcurrentLinkedQueue<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;
    volatile Reply otherwise = json(200, authorization(1));
    volatile Reply signIn = exchange -> json(
                    200,
                    "{'access_token':'token-" + signIns.size()
                            + "','token_type':'Bearer','expires_in':3600,'scope':'custody'}")
            .send(exchange);

    static {
        // Without it, each answer's second packet waits for a delayed acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    ScriptedServer() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 100);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.setExecutor(threads);
        server.createContext("/", this::handle);
        server.start();
    }

    String url() {
        return "http://localhost:" + server.getAddress().getPort();
    }

    /** Its waits pass at once, and are recorded in {@link #timing}. */
    HandoverClientBuilder builder() {
        return new HandoverClientBuilder(timing).baseUrl(url()).credentials("dispatcher", "secret");
    }

    HandoverClient answers(Reply... replies) {
        script.addAll(List.of(replies));
        return builder().build();
    }

    Seen last() {
        return requests.get(requests.size() - 1);
    }

    /** Single quotes in the body stand for double ones. */
    static Reply json(int status, String body, String... headers) {
        return reply(status, "application/json", body.replace('\'', '"'), headers);
    }

    static Reply problem(int status, String code, String... headers) {
        return problemWith(status, code, "'details':[]", headers);
    }

    static Reply problemWith(int status, String code, String members, String... headers) {
        return json(
                status,
                "{'status':%d,'title':'Refused','code':'%s','message':'No.','correlationId':'from-server',%s}"
                        .formatted(status, code, members),
                headers);
    }

    static Reply reply(int status, String type, String body, String... headers) {
        return exchange -> {
            byte[] bytes = body.getBytes(UTF_8);
            exchange.getResponseHeaders().set("Content-Type", type);
            for (int i = 0; i < headers.length; i += 2)
                exchange.getResponseHeaders().set(headers[i], headers[i + 1]);
            exchange.sendResponseHeaders(status, bytes.length == 0 ? -1 : bytes.length);
            exchange.getResponseBody().write(bytes);
        };
    }

    /** Reads the request and hangs up. */
    static Reply dropped() {
        return exchange -> {};
    }

    static String authorization(int version, String... drivers) {
        String roster =
                Stream.of(drivers).map("{'personIdentityKey':'%s'}"::formatted).collect(Collectors.joining(","));
        return "{'authorizationId':'%s','status':'PENDING','version':%d,'authorizedDrivers':[%s]}"
                .formatted(ID, version, roster);
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            var seen = new Seen(
                    exchange.getRequestMethod(),
                    exchange.getRequestURI(),
                    exchange.getRequestHeaders(),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            if (seen.uri().getPath().endsWith("/oauth2/token")) {
                signIns.add(seen);
                signIn.send(exchange);
            } else {
                requests.add(seen);
                requireNonNullElse(script.poll(), otherwise).send(exchange);
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
        server.stop(0);
    }
}
