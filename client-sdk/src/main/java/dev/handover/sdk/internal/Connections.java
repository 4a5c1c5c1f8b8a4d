package dev.handover.sdk.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.Authenticator;
import java.net.InetSocketAddress;
import java.net.MalformedURLException;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URL;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.util.Base64;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The HTTP client, and what a proxy on the way needs. The client never has an {@link Authenticator}, as with one the JDK
 * drops a request's own {@code Authorization}.
 */
public final class Connections {
    private final HttpClient http;
    private final @Nullable InetSocketAddress proxy;
    private final @Nullable String proxyAuthorization;

    private Connections(HttpClient http) {
        this.http = http;
        this.proxy = null;
        this.proxyAuthorization = null;
    }

    private Connections(HttpClient http, InetSocketAddress proxy, @Nullable String proxyAuthorization) {
        this.http = http;
        this.proxy = proxy;
        this.proxyAuthorization = proxyAuthorization;
    }

    /** By way of the client's own proxy, if it has one, with the password that its authenticator has for that. */
    public static Connections to(URI server, HttpClient http) {
        Optional<Authenticator> authenticator = http.authenticator();
        if (authenticator.isEmpty()) return new Connections(http);
        Optional<InetSocketAddress> proxy = http.proxy()
                .or(() -> Optional.ofNullable(ProxySelector.getDefault()))
                .flatMap(selector -> selector.select(server).stream().findFirst())
                .filter(chosen -> chosen.type() == Proxy.Type.HTTP)
                .map(chosen -> (InetSocketAddress) chosen.address());
        if (proxy.isEmpty()) return new Connections(copy(http, HttpClient.Builder.NO_PROXY));
        PasswordAuthentication login = authenticator
                .get()
                .requestPasswordAuthenticationInstance(
                        proxy.get().getHostString(),
                        null,
                        proxy.get().getPort(),
                        "http",
                        "",
                        "Basic",
                        urlOf(server),
                        Authenticator.RequestorType.PROXY);
        return through(proxy.get(), login, server, http);
    }

    /** By way of this proxy, and otherwise as the client is set up. */
    public static Connections through(
            InetSocketAddress proxy, @Nullable PasswordAuthentication login, URI server, HttpClient like) {
        if (login == null) return new Connections(copy(like, ProxySelector.of(proxy)), proxy, null);
        String basic = "Basic "
                + Base64.getEncoder()
                        .encodeToString((login.getUserName() + ":" + new String(login.getPassword())).getBytes(UTF_8));
        if (server.getScheme().equals("http"))
            return new Connections(copy(like, ProxySelector.of(proxy)), proxy, basic);
        TunnelOpener opener = TunnelOpener.shared();
        return new Connections(copy(like, ProxySelector.of(opener.address())), proxy, opener.passFor(proxy, basic));
    }

    HttpClient http() {
        return http;
    }

    /** For a message, after the server's name. */
    String way() {
        return proxy == null ? "" : " through the proxy " + proxy.getHostString() + ":" + proxy.getPort();
    }

    /** Inside a tunnel the JDK leaves the header out, so the server never sees it. */
    void authorize(HttpRequest.Builder request) {
        if (proxyAuthorization != null) request.header("Proxy-Authorization", proxyAuthorization);
    }

    private static HttpClient copy(HttpClient like, ProxySelector proxy) {
        var builder = HttpClient.newBuilder()
                .proxy(proxy)
                .sslContext(like.sslContext())
                .sslParameters(like.sslParameters())
                .version(like.version())
                .followRedirects(like.followRedirects());
        like.connectTimeout().ifPresent(builder::connectTimeout);
        like.executor().ifPresent(builder::executor);
        like.cookieHandler().ifPresent(builder::cookieHandler);
        return builder.build();
    }

    private static URL urlOf(URI server) {
        try {
            return server.toURL();
        } catch (MalformedURLException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
