package dev.handover.sdk;

import static java.util.Objects.requireNonNull;

import dev.handover.client.model.Scope;
import dev.handover.sdk.internal.Timing;
import dev.handover.sdk.internal.Transport;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sets up a {@link HandoverClient}. It needs a base URL, and either credentials or a source of tokens. */
public final class HandoverClientBuilder {
    private final Timing timing;
    private @Nullable String baseUrl;
    private @Nullable String clientId;
    private @Nullable String clientSecret;
    private @Nullable String scope;
    private @Nullable Supplier<String> accessTokens;
    private @Nullable HttpClient http;
    private RequestOptions options = RequestOptions.defaults();

    HandoverClientBuilder(Timing timing) {
        this.timing = timing;
    }

    /** Where the server is, such as {@code https://handover.example.com}. It may end in a path. */
    public HandoverClientBuilder baseUrl(String url) {
        String text = url.strip().replaceAll("/+$", "");
        if (!isServerUrl(text)) {
            throw new IllegalArgumentException(
                    "The base URL must look like https://host or http://host:port, with no user, query or fragment.");
        }
        int afterScheme = text.indexOf(':');
        this.baseUrl = text.substring(0, afterScheme).toLowerCase(Locale.ROOT) + text.substring(afterScheme);
        return this;
    }

    /** The id and secret of a client, or of one of its access keys. */
    public HandoverClientBuilder credentials(String clientId, String clientSecret) {
        if (clientId.isBlank() || clientSecret.isBlank())
            throw new IllegalArgumentException("The client id and secret must not be blank.");
        this.clientId = clientId.strip();
        // A secret read from a file often brings its line ending.
        this.clientSecret = clientSecret.replaceAll("[\\r\\n]+$", "");
        return this;
    }

    /** Asks for tokens with only these scopes. By default they have all of the key's. */
    public HandoverClientBuilder scopes(Scope first, Scope... more) {
        this.scope = Stream.concat(Stream.of(first), Stream.of(more))
                .map(Scope::getValue)
                .collect(Collectors.joining(" "));
        return this;
    }

    /** Uses tokens from elsewhere, such as your own OIDC issuer. The source is asked for every request. */
    public HandoverClientBuilder accessTokens(Supplier<String> source) {
        this.accessTokens = source;
        return this;
    }

    /** The longest that a call may take in all. The default is 60 seconds. */
    public HandoverClientBuilder timeout(Duration timeout) {
        this.options = options.timeout(timeout);
        return this;
    }

    /** How often a failed request is sent again, where that is safe and may help. The default is 2. */
    public HandoverClientBuilder maxRetries(int maxRetries) {
        this.options = options.maxRetries(maxRetries);
        return this;
    }

    /** Sends through your own HTTP client, for a proxy or a private certificate authority. */
    public HandoverClientBuilder httpClient(HttpClient http) {
        this.http = http;
        return this;
    }

    /** Makes no request: the client signs in on its first call. */
    public HandoverClient build() {
        if (baseUrl == null) throw new IllegalStateException("Call baseUrl(…) before build().");
        if ((clientId == null) == (accessTokens == null)) {
            throw new IllegalStateException("Call either credentials(…) or accessTokens(…) before build().");
        }
        var anonymous =
                new Transport(baseUrl, http != null ? http : SharedHttp.CLIENT, null, options.settings(), timing);
        return new HandoverClient(
                accessTokens != null
                        ? anonymous.withTokensFrom(accessTokens)
                        : anonymous.signedInAs(requireNonNull(clientId), requireNonNull(clientSecret), scope));
    }

    private static boolean isServerUrl(String text) {
        try {
            var uri = new URI(text);
            return ("https".equalsIgnoreCase(uri.getScheme()) || "http".equalsIgnoreCase(uri.getScheme()))
                    && uri.getHost() != null
                    && uri.getUserInfo() == null
                    && uri.getQuery() == null
                    && uri.getFragment() == null;
        } catch (URISyntaxException e) {
            return false;
        }
    }

    /** Java 17's HTTP client owns a thread and cannot be closed, so all clients share one, made on first use. */
    private static final class SharedHttp {
        static final HttpClient CLIENT =
                HttpClient.newBuilder().connectTimeout(Duration.ofSeconds(10)).build();

        private SharedHttp() {}
    }
}
