package dev.handover.contract.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Twilio's Messages resource on loopback, in the shapes of its OpenAPI document. A text is answered {@code queued}, and
 * is delivered by the time that anyone asks, unless a test has said otherwise for its number.
 */
public final class TestTwilio implements AutoCloseable {
    public static final String ACCOUNT = "AC" + "1a".repeat(16);
    public static final String FROM = "+12145550100";

    private static final String TOKEN = "the-auth-token-of-the-tests";
    private static final String MESSAGES = "/2010-04-01/Accounts/" + ACCOUNT + "/Messages";
    private static final AtomicInteger SERIAL = new AtomicInteger();
    private static TestTwilio shared;

    public record Text(String sid, String to, String body) {}

    private record Refusal(int status, int code) {}

    private final List<Text> texts = new CopyOnWriteArrayList<>();
    private final Map<String, Deque<Refusal>> refusals = new ConcurrentHashMap<>();
    private final Map<String, Map<String, Object>> fates = new ConcurrentHashMap<>();
    private final Set<String> asked = ConcurrentHashMap.newKeySet();
    private final CountDownLatch stalled = new CountDownLatch(1);
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;
    private volatile boolean stalling;

    public TestTwilio() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.setExecutor(threads);
        server.createContext("/", this::serve);
        server.start();
    }

    /** The one behind the shared servers. Give each test a number of its own. */
    public static synchronized TestTwilio shared() {
        if (shared == null) {
            shared = new TestTwilio();
            TestPostgres.closeAtExit(shared);
        }
        return shared;
    }

    /** A valid number that no other test has. */
    public static String anyPhone() {
        return "+1972555%04d".formatted(1000 + SERIAL.incrementAndGet());
    }

    public Map<String, String> variables() {
        return Map.of(
                "HANDOVER_TWILIO_URL", "http://127.0.0.1:" + server.getAddress().getPort(),
                "HANDOVER_TWILIO_ACCOUNT", ACCOUNT,
                "HANDOVER_TWILIO_TOKEN", TOKEN,
                "HANDOVER_TWILIO_FROM", FROM);
    }

    public void refuseNext(String phone, int status, int code) {
        refusals.computeIfAbsent(phone, any -> new ConcurrentLinkedDeque<>()).add(new Refusal(status, code));
    }

    /** What is said from now on of the texts to this number. */
    public void report(String phone, String status, Integer errorCode) {
        fates.put(phone, Bodies.object("status", status, "error_code", errorCode));
    }

    /** While it stalls, a new text is neither taken nor answered. */
    public void stall(boolean on) {
        stalling = on;
    }

    public void awaitStalledRequest() {
        await().until(() -> stalled.getCount() == 0);
    }

    public boolean wasAskedAbout(Text text) {
        return asked.contains(text.sid());
    }

    public List<Text> textsTo(String phone) {
        return texts.stream().filter(text -> text.to().equals(phone)).toList();
    }

    /** Waits for the text with this number, from 1. */
    public Text awaitText(String phone, int number) {
        return await().until(() -> textsTo(phone), all -> all.size() >= number).get(number - 1);
    }

    @Override
    public void close() {
        threads.shutdownNow();
        server.stop(0);
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            String login = "Basic " + Base64.getEncoder().encodeToString((ACCOUNT + ":" + TOKEN).getBytes(UTF_8));
            String request = exchange.getRequestMethod() + " " + exchange.getRequestURI();
            Optional<Text> known = texts.stream()
                    .filter(text -> request.equals("GET " + MESSAGES + "/" + text.sid() + ".json"))
                    .findFirst();
            if (!login.equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
                refuse(exchange, new Refusal(401, 20003), "");
            } else if (request.equals("POST " + MESSAGES + ".json")) {
                create(exchange);
            } else if (known.isPresent()) {
                answer(
                        exchange,
                        200,
                        resource(known.get(), fates.getOrDefault(known.get().to(), Map.of("status", "delivered"))));
                asked.add(known.get().sid());
            } else {
                refuse(exchange, new Refusal(404, 20404), "");
            }
        }
    }

    private void create(HttpExchange exchange) throws IOException {
        var form = new HashMap<String, String>();
        for (String pair : new String(exchange.getRequestBody().readAllBytes(), UTF_8).split("&", -1))
            form.put(pair.replaceFirst("=.*", ""), URLDecoder.decode(pair.replaceFirst("[^=]*=", ""), UTF_8));
        if (stalling) {
            stalled.countDown();
            await().until(() -> !stalling);
            return;
        }
        String to = form.getOrDefault("To", "");
        int validity = Integer.parseInt(form.getOrDefault("ValidityPeriod", "1"));
        boolean fitsTheSpec = "application/x-www-form-urlencoded"
                        .equals(exchange.getRequestHeaders().getFirst("Content-Type"))
                && to.matches("\\+[1-9]\\d{1,14}")
                && FROM.equals(form.get("From"))
                && form.getOrDefault("Body", "").matches("(?s).{1,1600}")
                && validity >= 1
                && validity <= 36_000;
        Refusal refusal = fitsTheSpec
                ? refusals.getOrDefault(to, new ConcurrentLinkedDeque<>()).poll()
                : new Refusal(400, 20001);
        if (refusal != null) {
            refuse(exchange, refusal, to);
            return;
        }
        var text = new Text("SM" + UUID.randomUUID().toString().replace("-", ""), to, form.get("Body"));
        texts.add(text);
        answer(exchange, 201, resource(text, Map.of("status", "queued")));
    }

    private static Map<String, Object> resource(Text text, Map<String, Object> state) {
        var resource = Bodies.object(
                "sid",
                text.sid(),
                "account_sid",
                ACCOUNT,
                "api_version",
                "2010-04-01",
                "to",
                text.to(),
                "from",
                FROM,
                "body",
                text.body(),
                "direction",
                "outbound-api",
                "num_segments",
                "1",
                "error_code",
                null,
                "error_message",
                null,
                "date_created",
                DateTimeFormatter.RFC_1123_DATE_TIME.format(OffsetDateTime.now(ZoneOffset.UTC)),
                "uri",
                MESSAGES + "/" + text.sid() + ".json");
        resource.putAll(state);
        return resource;
    }

    /** Like Twilio's, the message repeats the number. */
    private static void refuse(HttpExchange exchange, Refusal refusal, String to) throws IOException {
        answer(
                exchange,
                refusal.status(),
                Map.of(
                        "code",
                        refusal.code(),
                        "message",
                        "Cannot send to " + to,
                        "status",
                        refusal.status(),
                        "more_info",
                        "https://www.twilio.com/docs/errors/" + refusal.code()));
    }

    private static void answer(HttpExchange exchange, int status, Object body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", "application/json");
        Receiver.body(status, Bodies.JSON.writeValueAsBytes(body)).handle(exchange);
    }
}
