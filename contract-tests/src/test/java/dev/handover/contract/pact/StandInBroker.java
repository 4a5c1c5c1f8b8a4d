package dev.handover.contract.pact;

import static dev.handover.contract.support.Bodies.JSON;
import static dev.handover.contract.support.Bodies.object;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * As much of the Pact Broker's HAL API as its clients need to publish, verify and ask whether they can deploy. It keeps
 * each consumer's latest pact and its latest result, and does not apply selectors.
 */
final class StandInBroker implements AutoCloseable {
    static final String TOKEN = "a-token-of-the-stand-in";
    static final String USER = "ci";
    static final String PASSWORD = "a password: of the stand-in";

    private static final String PACTS = "/pacts/provider/handover/consumer/";
    private static final String BRANCHES = "/pacticipants/handover/branches/";

    final List<JsonNode> publications = new CopyOnWriteArrayList<>();
    final List<JsonNode> queries = new CopyOnWriteArrayList<>();
    final List<String> branchVersions = new CopyOnWriteArrayList<>();
    final Map<String, JsonNode> results = new ConcurrentHashMap<>();
    final List<String> pending = new CopyOnWriteArrayList<>();
    volatile boolean readOnly;

    private final Map<String, JsonNode> pacts = new ConcurrentHashMap<>();
    private final HttpServer server;

    StandInBroker() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::handle);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    String urlOf(String consumer) {
        return url() + PACTS + consumer + "/pact-version/1";
    }

    /** A broker gives each interaction an id. */
    void hold(String pact) {
        JsonNode json = JSON.readTree(pact);
        for (int i = 0; i < json.path("interactions").size(); i++)
            ((ObjectNode) json.get("interactions").get(i)).put("_id", "interaction-" + i);
        pacts.put(json.at("/consumer/name").asString(), json);
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            JsonNode body = JSON.readTree(exchange.getRequestBody().readAllBytes());
            String path = exchange.getRequestURI().getRawPath();
            String request = exchange.getRequestMethod() + " " + path;
            String basic = Base64.getEncoder().encodeToString((USER + ":" + PASSWORD).getBytes(UTF_8));
            String authorization = String.valueOf(exchange.getRequestHeaders().getFirst("Authorization"));
            boolean writes = !request.startsWith("GET ") && !path.endsWith("/for-verification");
            if (!List.of("Bearer " + TOKEN, "Basic " + basic).contains(authorization)) {
                exchange.getResponseHeaders().set("WWW-Authenticate", "Basic realm=\"Restricted area\"");
                answer(exchange, 401, object());
            } else if (writes && readOnly) {
                answer(exchange, 403, object());
            } else {
                Object found = serve(request, body, exchange.getRequestURI().getQuery());
                answer(exchange, found == null ? 404 : 200, found == null ? object() : found);
            }
        }
    }

    private Object serve(String request, JsonNode body, String query) {
        if (request.equals("GET /")) {
            return links(
                    "pb:publish-contracts", link("/contracts/publish"),
                    "pb:provider-pacts-for-verification", link("/pacts/provider/{provider}/for-verification"),
                    "pb:environments", link("/environments"));
        }
        if (request.equals("POST /contracts/publish")) return publish(body);
        if (request.equals("POST /pacts/provider/handover/for-verification")) return list(body);
        if (request.equals("GET /pacticipants/handover"))
            return links("pb:branch-version", link(BRANCHES + "{branch}/versions/{version}"));
        if (request.startsWith("PUT " + BRANCHES)) {
            branchVersions.add(URLDecoder.decode(request.substring(("PUT " + BRANCHES).length()), UTF_8));
            return object();
        }
        if (request.equals("GET /matrix")) return matrix(query);
        if (!request.contains(" " + PACTS)) return null;
        String consumer = request.split("/", -1)[5];
        if (request.startsWith("GET ")) return pact(consumer);
        results.put(consumer, body);
        return body;
    }

    private Object publish(JsonNode publication) {
        publications.add(publication);
        for (JsonNode contract : publication.get("contracts"))
            hold(new String(Base64.getDecoder().decode(contract.get("content").asString()), UTF_8));
        return object("notices", List.of(object("type", "success", "text", "Pact published.")), "_links", object());
    }

    private Object list(JsonNode query) {
        queries.add(query);
        var listed = new ArrayList<>();
        for (String consumer : pacts.keySet()) {
            var properties = object("notices", List.of());
            if (query.path("includePendingStatus").asBoolean(false))
                properties.put("pending", pending.contains(consumer));
            var self = object("href", urlOf(consumer), "name", "Pact between " + consumer + " (1) and handover");
            listed.add(object("verificationProperties", properties, "_links", object("self", self)));
        }
        return object("_embedded", object("pacts", listed), "_links", object());
    }

    private Object pact(String consumer) {
        if (!pacts.containsKey(consumer)) return null;
        var links = object(
                "pb:provider", link("/pacticipants/handover"),
                "pb:publish-verification-results", object("href", urlOf(consumer) + "/verification-results"));
        return ((ObjectNode) pacts.get(consumer).deepCopy()).putPOJO("_links", links);
    }

    /** Deployable if the version that the query names has a successful result for every pact. */
    private Object matrix(String query) {
        int succeeded = 0;
        int failed = 0;
        for (JsonNode result : results.values()) {
            String version = result.get("providerApplicationVersion").asString();
            if (!List.of(query.split("&")).contains("q[][version]=" + version)) continue;
            if (result.get("success").asBoolean()) succeeded++;
            else failed++;
        }
        int unknown = pacts.size() - succeeded - failed;
        Boolean deployable = (failed == 0 && unknown > 0) ? null : Boolean.valueOf(failed == 0);
        String reason = succeeded + " of " + pacts.size() + " verifications succeeded";
        var summary = object(
                "deployable", deployable, "reason", reason, "success", succeeded, "failed", failed, "unknown", unknown);
        return object(
                "summary", summary, "notices", List.of(object("type", "info", "text", reason)), "matrix", List.of());
    }

    private Map<String, Object> link(String path) {
        return object("href", url() + path, "templated", path.contains("{"));
    }

    private static Map<String, Object> links(Object... relations) {
        return object("_links", object(relations));
    }

    private static void answer(HttpExchange exchange, int status, Object body) throws IOException {
        byte[] bytes = JSON.writeValueAsBytes(body);
        exchange.getResponseHeaders().set("Content-Type", "application/hal+json;charset=utf-8");
        exchange.sendResponseHeaders(status, bytes.length);
        exchange.getResponseBody().write(bytes);
    }
}
