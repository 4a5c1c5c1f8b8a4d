package dev.handover.contract.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;

/** Plain HTTP calls as one client, with no SDK in between. A body is bytes, a string, or anything to write as JSON. */
public final class Api {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final URI server;
    private final String clientId;
    private final String secret;
    private final Map<String, String> headers;
    private final AtomicReference<String> token;

    Api(URI server, String clientId, String secret) {
        this(server, clientId, secret, Map.of(), new AtomicReference<>());
    }

    private Api(
            URI server, String clientId, String secret, Map<String, String> headers, AtomicReference<String> token) {
        this.server = server;
        this.clientId = clientId;
        this.secret = secret;
        this.headers = headers;
        this.token = token;
    }

    public String clientId() {
        return clientId;
    }

    public String secret() {
        return secret;
    }

    /** The same caller, sending one more header. */
    public Api with(String header, Object value) {
        var more = new HashMap<>(headers);
        more.put(header, value.toString());
        return new Api(server, clientId, secret, more, token);
    }

    /** The same caller and token, at another node. */
    public Api at(Node node) {
        return new Api(node.url(), clientId, secret, headers, token);
    }

    /** A new access key of this client. */
    public Api newKey(String... scopes) {
        Answer key = post("/v1/access-keys", Map.of("scopes", scopes)).expect(201);
        return new Api(server, key.text("clientId"), key.text("clientSecret"));
    }

    public Api newNamedKey(String name, String... scopes) {
        Answer key =
                post("/v1/access-keys", Map.of("name", name, "scopes", scopes)).expect(201);
        return new Api(server, key.text("clientId"), key.text("clientSecret"));
    }

    /** A tablet that this client has paired with one of its facilities. */
    public Api newTablet(String facilityId) {
        Answer pairing = post("/v1/pairings", Map.of("name", "North gate tablet", "facilityId", facilityId))
                .expect(201);
        Answer key = new Api(server, null, null)
                .post("/v1/sign-in/tablets", Map.of("code", pairing.text("shortCode")))
                .expect(201);
        return new Api(server, key.text("clientId"), key.text("clientSecret"));
    }

    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    public Answer get(String path) {
        return send("GET", path, null);
    }

    public Answer post(String path) {
        return send("POST", path, null);
    }

    public Answer post(String path, Object body) {
        return send("POST", path, body);
    }

    public Answer put(String path, Object body) {
        return send("PUT", path, body);
    }

    public Answer patch(String path, Object body) {
        return send("PATCH", path, body);
    }

    public Answer delete(String path) {
        return send("DELETE", path, null);
    }

    /** Signs in when it must, and again when a moved clock has expired the token. */
    public Answer send(String method, String path, Object body) {
        if (clientId == null) return exchange(method, path, body, headers);
        Answer answer = with("Authorization", "Bearer " + token()).sendAsIs(method, path, body);
        if (answer.status() != 401) return answer;
        Answer renewed = signIn();
        if (renewed.status() != 200) return answer;
        token.set(renewed.text("access_token"));
        return with("Authorization", "Bearer " + token()).sendAsIs(method, path, body);
    }

    public String token() {
        if (token.get() == null) token.set(signIn().expect(200).text("access_token"));
        return token.get();
    }

    public Answer signIn() {
        String form =
                "grant_type=client_credentials&client_id=" + encode(clientId) + "&client_secret=" + encode(secret);
        return exchange("POST", "/oauth2/token", form, Map.of("Content-Type", "application/x-www-form-urlencoded"));
    }

    private Answer sendAsIs(String method, String path, Object body) {
        return exchange(method, path, body, headers);
    }

    private Answer exchange(String method, String path, Object body, Map<String, String> withHeaders) {
        var request = HttpRequest.newBuilder(URI.create(server + path)).timeout(Duration.ofSeconds(60));
        if (body == null) {
            request.method(method, HttpRequest.BodyPublishers.noBody());
        } else {
            byte[] bytes = body instanceof byte[] raw
                    ? raw
                    : body instanceof String text ? text.getBytes(UTF_8) : Bodies.JSON.writeValueAsBytes(body);
            request.method(method, HttpRequest.BodyPublishers.ofByteArray(bytes))
                    .header("Content-Type", "application/json");
        }
        withHeaders.forEach(request::setHeader);
        try {
            var response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8));
            return new Answer(response.statusCode(), response.headers(), response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
