package dev.handover.server.platform;

import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The {@code HANDOVER_*} variables. A bad value stops the start with a message that names it. */
public final class Settings {
    public static final String TLS_CERTIFICATE = "HANDOVER_TLS_CERT_FILE";

    private final Map<String, String> variables;
    private final InetAddress bind;
    private final int port;
    private final URI publicUrl;
    private final boolean sandbox;

    public Settings(Map<String, String> variables) {
        this.variables = Map.copyOf(variables);
        bind = resolve(optional("HANDOVER_BIND").orElse("127.0.0.1"));
        int wanted = number("HANDOVER_PORT", 8080, 0, 65535);
        port = wanted == 0 ? Ports.free(bind) : wanted;
        publicUrl = url("HANDOVER_PUBLIC_URL").orElseGet(this::localUrl);
        sandbox = choice("HANDOVER_ENV", "sandbox", "production").equals("sandbox");
        boolean exposed = !bind.isLoopbackAddress() || !isLoopback(publicUrl);
        if (exposed && optional("HANDOVER_ENV").isEmpty()) {
            throw new StartupFailure(
                    "Other machines will reach this server (see HANDOVER_BIND and HANDOVER_PUBLIC_URL),"
                            + " so set HANDOVER_ENV to production, or to sandbox if that is what you mean.");
        }
    }

    public InetAddress bind() {
        return bind;
    }

    public int port() {
        return port;
    }

    /** The base of links, without a trailing slash. */
    public URI publicUrl() {
        return publicUrl;
    }

    /** The base of links that lead to a passkey. Passkeys need a host name, so a loopback address becomes localhost. */
    public URI passkeyUrl() {
        if (!isLoopback(publicUrl)) return publicUrl;
        String port = publicUrl.getPort() < 0 ? "" : ":" + publicUrl.getPort();
        return URI.create(publicUrl.getScheme() + "://localhost" + port + publicUrl.getRawPath());
    }

    /** Browsers offer passkeys only on localhost, or over HTTPS under a host name. */
    public boolean allowsPasskeys() {
        return isLoopback(publicUrl)
                || (publicUrl.getScheme().equals("https")
                        && !publicUrl.getHost().matches("[\\d.]+|\\[.*"));
    }

    /** Where this machine reaches the server, whatever stands in front of it. */
    public URI localUrl() {
        String host = bind.isAnyLocalAddress() ? "127.0.0.1" : bind.getHostAddress();
        return URI.create(
                (servesTls() ? "https://" : "http://") + (host.contains(":") ? "[" + host + "]" : host) + ":" + port);
    }

    public boolean servesTls() {
        return optional(TLS_CERTIFICATE).isPresent();
    }

    public boolean sandbox() {
        return sandbox;
    }

    public String environment() {
        return sandbox ? "sandbox" : "production";
    }

    public Path dataDir() {
        return Path.of(optional("HANDOVER_DATA_DIR").orElse("handover-data"))
                .toAbsolutePath()
                .normalize();
    }

    /** A variable's trimmed value. A blank one counts as unset. */
    public Optional<String> optional(String name) {
        return Optional.ofNullable(variables.get(name)).map(String::strip).filter(value -> !value.isEmpty());
    }

    public int number(String name, int fallback, int min, int max) {
        String text = optional(name).orElse(String.valueOf(fallback));
        if (text.matches("\\d{1,9}") && Integer.parseInt(text) >= min && Integer.parseInt(text) <= max) {
            return Integer.parseInt(text);
        }
        throw new StartupFailure("%s must be a number from %d to %d, not \"%s\".".formatted(name, min, max, text));
    }

    /** One of the choices, of which the first is the default. */
    public String choice(String name, String... choices) {
        String text = optional(name).orElse(choices[0]).toLowerCase(Locale.ROOT);
        if (List.of(choices).contains(text)) return text;
        throw new StartupFailure("%s must be one of %s, not \"%s\".".formatted(name, String.join(", ", choices), text));
    }

    /** An http or https URL, without a trailing slash. */
    public Optional<URI> url(String name) {
        return optional(name).map(text -> {
            String problem = "%s must be an http or https URL without a query, not \"%s\".".formatted(name, text);
            try {
                var url = new URI(text.replaceAll("/+$", ""));
                boolean web = "http".equals(url.getScheme()) || "https".equals(url.getScheme());
                if (web && url.getHost() != null && url.getQuery() == null && url.getFragment() == null) return url;
                throw new StartupFailure(problem);
            } catch (URISyntaxException e) {
                throw new StartupFailure(problem, e);
            }
        });
    }

    private static boolean isLoopback(URI url) {
        return url.getHost().matches("(?i)localhost|127(\\.\\d+){3}|\\[[0:]+1]");
    }

    private static InetAddress resolve(String host) {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw new StartupFailure("HANDOVER_BIND is not an address: \"" + host + "\".", e);
        }
    }
}
