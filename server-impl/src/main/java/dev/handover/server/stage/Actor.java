package dev.handover.server.stage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.handover.api.model.ErrorCode;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import tools.jackson.databind.JsonNode;

/** Someone in a scene, and the calls that they make to its server. A call that is refused throws. */
final class Actor {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final Backstage server;
    private final String id;
    private final String secret;
    private String token = "";
    private Instant renewAt = Instant.MIN;

    Actor(Backstage server, String id, String secret) {
        this.server = server;
        this.id = id;
        this.secret = secret;
    }

    /** The client or access key that an answer has just created. */
    Actor as(JsonNode created) {
        return new Actor(
                server,
                created.path("clientId").asString(),
                created.path("clientSecret").asString());
    }

    String id() {
        return id;
    }

    String secret() {
        return secret;
    }

    /** Signs in on first use, and again when the server's clock has moved on. */
    String token() {
        Instant now = server.clock().instant();
        if (now.isBefore(renewAt)) return token;
        JsonNode answer = postForm(
                server,
                "/oauth2/token",
                Map.of("grant_type", "client_credentials", "client_id", id, "client_secret", secret));
        token = answer.path("access_token").asString();
        renewAt = now.plusSeconds(answer.path("expires_in").asLong() / 2);
        return token;
    }

    JsonNode get(String path) {
        return send("GET", path, Map.of(), new byte[0]);
    }

    JsonNode post(String path) {
        return send("POST", path, Map.of(), new byte[0]);
    }

    JsonNode post(String path, Map<String, ?> body) {
        return send("POST", path, Map.of(), body);
    }

    JsonNode put(String path, Map<String, ?> body) {
        return send("PUT", path, Map.of(), body);
    }

    JsonNode patch(String path, Map<String, ?> body) {
        return send("PATCH", path, Map.of(), body);
    }

    /** The body is bytes, or anything to write as JSON. */
    JsonNode send(String method, String path, Map<String, String> more, Object body) {
        var headers = new HttpHeaders();
        headers.setBearerAuth(token());
        headers.setAll(more);
        return call(server, method, path, headers, body);
    }

    static JsonNode postForm(Backstage server, String path, Map<String, String> fields) {
        var headers = new HttpHeaders();
        headers.setContentType(MediaType.APPLICATION_FORM_URLENCODED);
        String form = fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + encode(field.getValue()))
                .collect(joining("&"));
        return call(server, "POST", path, headers, form.getBytes(UTF_8));
    }

    static JsonNode call(Backstage server, String method, String path, HttpHeaders headers, Object body) {
        if (!(body instanceof byte[])) headers.setContentType(MediaType.APPLICATION_JSON);
        var answer = exchange(
                server, method, path, headers, body instanceof byte[] raw ? raw : Json.MAPPER.writeValueAsBytes(body));
        JsonNode json = Json.MAPPER.readTree(answer.body());
        if (answer.statusCode() < 300) return json;
        throw Scene.failure("%s %s answered %d: %s"
                        .formatted(
                                method,
                                path,
                                answer.statusCode(),
                                json.path("message").asString(json.path("error").asString("")))
                + (answer.statusCode() == 404
                        ? " Name the state that makes it first, such as \"an authorization\"."
                        : ""));
    }

    static HttpResponse<byte[]> exchange(
            Backstage server, String method, String target, HttpHeaders headers, byte[] body) {
        try {
            var request = HttpRequest.newBuilder(URI.create(server.url() + target))
                    .timeout(Duration.ofMinutes(1))
                    .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
            headers.forEach((name, values) -> values.forEach(value -> request.header(name, value)));
            return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        } catch (IllegalArgumentException e) {
            throw Scene.failure("The request cannot be sent on: " + e.getMessage());
        } catch (IOException e) {
            throw new Refusal(ErrorCode.SERVICE_UNAVAILABLE, "The stage's server did not answer.");
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    static Refusal interrupted() {
        Thread.currentThread().interrupt();
        return new Refusal(ErrorCode.SERVICE_UNAVAILABLE, "The server is stopping.");
    }

    static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
