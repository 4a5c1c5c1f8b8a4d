package dev.handover.server.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handover.server.platform.StartupFailure;
import java.net.URLDecoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where the mail server is: {@code smtp://user:password@host:587}, or {@code smtps://…} for TLS from the start. */
record SmtpUrl(
        String host,
        int port,
        Security security,
        @Nullable String user,
        @Nullable String password) {
    enum Security {
        NONE,
        STARTTLS,
        TLS
    }

    /** Not {@code URI}, which refuses the {@code @} of a usual login and the underscore of a container's name. */
    private static final Pattern FORM = Pattern.compile(
            "(?i)(smtps?)://(?:([^:]*)(?::(.*))?@)?([\\w.-]+|\\[[\\p{XDigit}:]+])(?::(\\d{1,5}))?/?(?:\\?starttls=(on|off))?");

    private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\.\\d+){3}|\\[[0:]+1]");

    /** The error does not repeat the text, which may hold a password. */
    static SmtpUrl parse(String text, String variable) {
        var malformed = new StartupFailure(
                variable + " must look like smtp://user:password@host:587 or smtps://user:password@host:465,"
                        + " with %25 for a % in the login. It may end in ?starttls=off.");
        Matcher url = FORM.matcher(text);
        if (!url.matches()) throw malformed;
        String host = url.group(4);
        boolean startTls = url.group(6) == null
                ? !LOOPBACK.matcher(host).matches()
                : url.group(6).equalsIgnoreCase("on");
        Security security =
                url.group(1).equalsIgnoreCase("smtps") ? Security.TLS : startTls ? Security.STARTTLS : Security.NONE;
        int usual = switch (security) {
            case NONE -> 25;
            case STARTTLS -> 587;
            case TLS -> 465;
        };
        int port = url.group(5) == null ? usual : Integer.parseInt(url.group(5));
        if (port < 1 || port > 65_535 || (url.group(2) == null) != (url.group(3) == null)) throw malformed;
        try {
            return new SmtpUrl(
                    host.replaceAll("[\\[\\]]", ""), port, security, decoded(url.group(2)), decoded(url.group(3)));
        } catch (IllegalArgumentException strayPercent) {
            throw malformed;
        }
    }

    private static @Nullable String decoded(@Nullable String part) {
        return part == null ? null : URLDecoder.decode(part.replace("+", "%2B"), UTF_8);
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
