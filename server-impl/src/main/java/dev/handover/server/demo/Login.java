package dev.handover.server.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handover.server.platform.Json;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** An id and secret, and the calls to the API that are made with them. */
final class Login {
    /** The server refused a step, or did not answer. */
    static final class Failure extends RuntimeException {
        Failure(String message) {
            super(message);
        }
    }

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final URI server;
    private final String id;
    private final String secret;
    private final String token;

    /** Signs in at once. {@link #works()} says how that went. */
    Login(URI server, String id, String secret) {
        this.server = server;
        this.id = id;
        this.secret = secret;
        String form = "grant_type=client_credentials&client_id=" + URLEncoder.encode(id, UTF_8) + "&client_secret="
                + URLEncoder.encode(secret, UTF_8);
        var answer = exchange(HttpRequest.newBuilder(server.resolve("/oauth2/token"))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(form)));
        token = answer.statusCode() == 401
                ? ""
                : read(answer).path("access_token").asString();
    }

    URI server() {
        return server;
    }

    String id() {
        return id;
    }

    String secret() {
        return secret;
    }

    boolean works() {
        return !token.isEmpty();
    }

    JsonNode get(String path) {
        return call(request(path));
    }

    JsonNode post(String path) {
        return call(request(path).POST(BodyPublishers.noBody()));
    }

    JsonNode post(String path, Map<String, ?> body) {
        return call(withBody("POST", path, body));
    }

    JsonNode put(String path, Map<String, ?> body) {
        return call(withBody("PUT", path, body));
    }

    /** Changes a resource as it stands now. */
    JsonNode put(String path, Map<String, ?> body, JsonNode resource) {
        return call(withBody("PUT", path, body)
                .header("If-Match", resource.path("version").asString()));
    }

    private HttpRequest.Builder withBody(String method, String path, Map<String, ?> body) {
        return request(path)
                .header("Content-Type", "application/json")
                .method(method, BodyPublishers.ofByteArray(Json.MAPPER.writeValueAsBytes(body)));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(server.resolve(path)).header("Authorization", "Bearer " + token);
    }

    private static JsonNode call(HttpRequest.Builder request) {
        return read(exchange(request));
    }

    private static JsonNode read(HttpResponse<byte[]> answer) {
        JsonNode body = Json.MAPPER.readTree(answer.body());
        if (answer.statusCode() < 300) return body;
        throw new Failure(answer.uri().getPath() + " answered " + answer.statusCode() + ": "
                + body.path("message").asString(""));
    }

    private static HttpResponse<byte[]> exchange(HttpRequest.Builder request) {
        try {
            return HTTP.send(request.timeout(Duration.ofMinutes(1)).build(), BodyHandlers.ofByteArray());
        } catch (IOException e) {
            throw new Failure("the server did not answer: " + e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure("the server is stopping.");
        }
    }
}
