package dev.handover.sdk;

import static java.util.Objects.requireNonNull;

import dev.handover.client.model.Scope;
import dev.handover.sdk.internal.Background;
import dev.handover.sdk.internal.Connections;
import dev.handover.sdk.internal.Timing;
import dev.handover.sdk.internal.Transport;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Executor;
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
    private @Nullable InetSocketAddress proxy;
    private @Nullable PasswordAuthentication proxyLogin;
    private Executor executor = Background.SHARED;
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

    /** Sends by way of an HTTP proxy. */
    public HandoverClientBuilder proxy(String host, int port) {
        if (!host.strip().matches("[\\w.-]+|\\[?[\\p{XDigit}.]*:[\\p{XDigit}.]*:[\\p{XDigit}:.]*]?")
                || port < 1
                || port > 65535) {
            throw new IllegalArgumentException(
                    "The proxy needs a host name or address, with no scheme or user, and a port from 1 to 65535.");
        }
        this.proxy = InetSocketAddress.createUnresolved(host.strip(), port);
        this.proxyLogin = null;
        return this;
    }

    /** Sends by way of an HTTP proxy that wants a password. As Basic authentication has it, the proxy gets that in clear. */
    public HandoverClientBuilder proxy(String host, int port, String user, String password) {
        if (user.isEmpty() || user.contains(":"))
            throw new IllegalArgumentException("The proxy's user must not be empty or have a colon.");
        proxy(host, port);
        this.proxyLogin = new PasswordAuthentication(user, password.toCharArray());
        return this;
    }

    /**
     * Runs {@link HandoverClient#async} calls, each of which has a thread until it ends. By default they share a pool of
     * daemon threads that grows as needed.
     */
    public HandoverClientBuilder executor(Executor executor) {
        this.executor = executor;
        return this;
    }

    /**
     * Sends through your own HTTP client, as for a private certificate authority. With {@link #proxy}, or if it has an
     * authenticator, the SDK makes another with its settings.
     */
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
        URI server = URI.create(baseUrl);
        HttpClient given = http != null ? http : SharedHttp.CLIENT;
        Connections connections =
                proxy == null ? Connections.to(server, given) : Connections.through(proxy, proxyLogin, server, given);
        var anonymous = new Transport(baseUrl, connections, null, options.settings(), timing);
        return new HandoverClient(
                accessTokens != null
                        ? anonymous.withTokensFrom(accessTokens)
                        : anonymous.signedInAs(requireNonNull(clientId), requireNonNull(clientSecret), scope),
                executor);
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
