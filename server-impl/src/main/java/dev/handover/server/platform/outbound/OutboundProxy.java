package dev.handover.server.platform.outbound;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpRequest;
import org.apache.hc.core5.http.HttpRequestInterceptor;
import org.apache.hc.core5.http.HttpResponseInterceptor;
import org.apache.hc.core5.http.protocol.HttpCoreContext;
import org.apache.hc.core5.http.protocol.HttpProcessor;
import org.apache.hc.core5.http.protocol.HttpProcessorBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The HTTP proxy that requests leave by.
 *
 * @param direct the hosts that are called without it, each with its subdomains
 */
record OutboundProxy(String host, int port, @Nullable String authorization, List<String> direct) {
    static final OutboundProxy NONE = new OutboundProxy("", 0, null, List.of());

    /** To a proxy, these would mean its own machine. */
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d+){3}|\\[[0:]+1]");

    /** Its complaint leaves the URL out, since that may hold a password. */
    static OutboundProxy parse(String url, String directHosts) {
        String rule = "must look like http://proxy.example.com:3128 or http://user:password@proxy.example.com:3128,"
                + " with special characters percent-encoded";
        URI proxy;
        try {
            proxy = new URI(url);
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(rule);
        }
        if (!"http".equalsIgnoreCase(proxy.getScheme())
                || proxy.getHost() == null
                || proxy.getPort() == 0
                || proxy.getPort() > 65535
                || proxy.getRawPath().length() > 1) throw new IllegalArgumentException(rule);
        String user = proxy.getUserInfo();
        return new OutboundProxy(
                proxy.getHost(),
                proxy.getPort() < 0 ? TargetUrl.defaultPort("http") : proxy.getPort(),
                user == null
                        ? null
                        : "Basic "
                                + Base64.getEncoder()
                                        .encodeToString((user.contains(":") ? user : user + ":").getBytes(UTF_8)),
                Stream.of(directHosts.toLowerCase(Locale.ROOT).split("[,\\s]+"))
                        .map(name -> name.replaceFirst("^\\*?\\.", ""))
                        .filter(name -> !name.isEmpty())
                        .toList());
    }

    boolean carries(URI url) {
        if (host.isEmpty()) return false;
        String target = url.getHost().toLowerCase(Locale.ROOT);
        return !LOOPBACK.matcher(target).matches()
                && direct.stream().noneMatch(name -> target.equals(name) || target.endsWith("." + name));
    }

    void authorize(HttpRequest request) {
        if (authorization != null) request.setHeader("Proxy-Authorization", authorization);
    }

    /** Gives the password when a tunnel is asked for, and keeps a refusal from passing for the target's answer. */
    HttpProcessor tunnelling() {
        HttpRequestInterceptor asking = (request, body, context) -> {
            if (isForATunnel(request)) authorize(request);
        };
        HttpResponseInterceptor hearing = (response, body, context) -> {
            if (response.getCode() / 100 != 2
                    && isForATunnel(HttpCoreContext.cast(context).getRequest()))
                throw new HttpException("The outbound proxy refused the connection with " + response.getCode() + ".");
        };
        return HttpProcessorBuilder.create().add(asking).add(hearing).build();
    }

    private static boolean isForATunnel(HttpRequest request) {
        return request.getMethod().equals("CONNECT");
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
