package dev.handover.contract.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;
import javax.net.ssl.SSLContext;
import tools.jackson.databind.JsonNode;

/**
 * A server on loopback that stands in for a webhook receiver or any other outside service. It keeps every request, and
 * answers 204 until it is told otherwise.
 */
public final class Receiver implements AutoCloseable {
    /** A request as it arrived. Header names match in any case. */
    @SuppressWarnings("ArrayRecordComponent") // Tests compare the bytes themselves.
    public record Request(String method, String path, String protocol, Headers headers, byte[] body) {
        public String header(String name) {
            return headers.getFirst(name);
        }

        public String decodedPath() {
            return URLDecoder.decode(path, UTF_8);
        }

        public String text() {
            return new String(body, UTF_8);
        }

        public JsonNode event() {
            return Bodies.JSON.readTree(body);
        }

        public String subject() {
            return event().at("/data/_platform/subject").asString("");
        }

        public long sequence() {
            return event().at("/data/_platform/sequence").asLong();
        }

        public String eventId() {
            return header("X-VECU-Event-ID");
        }

        public String type() {
            return header("X-VECU-Event-Type");
        }
    }

    private record Answered(Request request, int status) {}

    private static final ThreadLocal<Request> HANDLED = new ThreadLocal<>();

    private final List<Request> requests = Collections.synchronizedList(new ArrayList<>());
    private final Queue<Answered> answered = new ConcurrentLinkedQueue<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final SSLContext tls;
    private volatile HttpHandler handler = status(204);
    private volatile CountDownLatch gate = new CountDownLatch(0);
    private HttpServer server;
    private int port;

    public Receiver() {
        this(null);
    }

    /** With a context it serves HTTPS as {@code localhost}. */
    public Receiver(SSLContext tls) {
        this.tls = tls;
        comeUp();
    }

    /** An answer without a body. The headers are names and values, in turn. */
    public static HttpHandler status(int status, String... headers) {
        return exchange -> {
            for (int i = 0; i < headers.length; i += 2)
                exchange.getResponseHeaders().add(headers[i], headers[i + 1]);
            exchange.sendResponseHeaders(status, -1);
        };
    }

    public static HttpHandler body(int status, byte[] body) {
        return exchange -> {
            exchange.sendResponseHeaders(status, body.length);
            exchange.getResponseBody().write(body);
        };
    }

    /** Every path under it is served. */
    public String origin() {
        return (tls == null ? "http://127.0.0.1:" : "https://localhost:") + port;
    }

    public String url() {
        return origin() + "/hook";
    }

    /** Gives this answer, labelled as JSON, from now on. */
    public Receiver answer(int status, String json) {
        return answer(exchange -> {
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            body(status, json.getBytes(UTF_8)).handle(exchange);
        });
    }

    /** Gives these answers in turn, and the last one from then on. */
    public Receiver answer(HttpHandler... answers) {
        var next = new AtomicInteger();
        handler = exchange -> answers[Math.min(next.getAndIncrement(), answers.length - 1)].handle(exchange);
        return this;
    }

    /** Answers each request from now on with the status that this gives it. */
    public Receiver judge(ToIntFunction<Request> statusOf) {
        return answer(exchange -> exchange.sendResponseHeaders(statusOf.applyAsInt(HANDLED.get()), -1));
    }

    /** Takes requests and leaves them unanswered until {@link #release}. */
    public Receiver hang() {
        gate = new CountDownLatch(1);
        return this;
    }

    public void release() {
        gate.countDown();
    }

    public List<Request> requests() {
        return List.copyOf(requests);
    }

    public List<Request> requestsAnswered(int status) {
        return answered.stream()
                .filter(one -> one.status() == status)
                .map(Answered::request)
                .toList();
    }

    /** Waits for at least this many requests, and returns all so far. */
    public List<Request> awaitRequests(int count) {
        return await().until(this::requests, all -> all.size() >= count);
    }

    /** Waits for the request with this number, from 1. */
    public Request awaitRequest(int number) {
        return awaitRequests(number).get(number - 1);
    }

    /** Waits for the first delivery of an event. */
    public Request awaitEvent(String eventId) {
        return await().until(
                        () -> requests().stream()
                                .filter(request -> eventId.equals(request.eventId()))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }

    /** Refuses connections until {@link #comeUp}. */
    public void goDown() {
        server.stop(0);
    }

    public void comeUp() {
        try {
            var address = new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
            server = tls == null ? HttpServer.create(address, 512) : HttpsServer.create(address, 512);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (server instanceof HttpsServer https) https.setHttpsConfigurator(new HttpsConfigurator(tls));
        port = server.getAddress().getPort();
        server.setExecutor(threads);
        server.createContext("/", this::receive);
        server.start();
    }

    @Override
    public void close() {
        threads.shutdownNow();
        goDown();
    }

    private void receive(HttpExchange exchange) throws IOException {
        try (exchange) {
            // Chosen first, so that a test which has seen the request cannot change its answer.
            HttpHandler answer = handler;
            var request = new Request(
                    exchange.getRequestMethod(),
                    exchange.getRequestURI().toString(),
                    exchange.getProtocol(),
                    exchange.getRequestHeaders(),
                    exchange.getRequestBody().readAllBytes());
            requests.add(request);
            HANDLED.set(request);
            gate.await();
            try {
                answer.handle(exchange);
            } finally {
                // Even if the sender has gone without reading the answer.
                answered.add(new Answered(request, exchange.getResponseCode()));
            }
        } catch (InterruptedException e) {
            throw new InterruptedIOException("The receiver was closed");
        }
    }
}
