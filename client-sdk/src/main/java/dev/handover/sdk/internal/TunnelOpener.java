package dev.handover.sdk.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Opens https tunnels through proxies that want a password. The JDK's client sends no Basic password with a
 * {@code CONNECT} unless the whole JVM was started with a flag, which is not a library's to set. So the client takes this
 * loopback port for its proxy and shows a random pass, for which the password is put in. After that the bytes are only
 * copied, and TLS runs from the JDK's client to the server.
 */
final class TunnelOpener {
    private static final Pattern PASS = Pattern.compile("(?im)^(Proxy-Authorization: )(.*)$");
    private static final int LONGEST_HEAD = 8192;
    private static final int PATIENCE_MILLIS = 10_000;

    private record Login(InetSocketAddress proxy, String authorization) {}

    private static @Nullable TunnelOpener shared;

    private final Map<Login, String> passes = new ConcurrentHashMap<>();
    private final Map<String, Login> logins = new ConcurrentHashMap<>();
    private final ServerSocket port;

    private TunnelOpener() throws IOException {
        port = new ServerSocket(0, 256, InetAddress.getLoopbackAddress());
    }

    /** Made on first use, so that only those who need it have a port open. */
    static synchronized TunnelOpener shared() {
        if (shared == null) {
            try {
                shared = new TunnelOpener();
            } catch (IOException e) {
                throw new UncheckedIOException("No loopback port could be opened for the proxy's tunnels.", e);
            }
            Background.daemon("handover-tunnels", shared::accept).start();
        }
        return shared;
    }

    InetSocketAddress address() {
        return new InetSocketAddress(port.getInetAddress(), port.getLocalPort());
    }

    /** The {@code Proxy-Authorization} that opens a tunnel through this proxy with this login. */
    String passFor(InetSocketAddress proxy, String authorization) {
        return passes.computeIfAbsent(new Login(proxy, authorization), login -> {
            String pass = "Handover " + UUID.randomUUID();
            logins.put(pass, login);
            return pass;
        });
    }

    private void accept() {
        while (!port.isClosed()) {
            try {
                Socket client = port.accept();
                Background.SHARED.execute(() -> open(client));
            } catch (IOException outOfSockets) {
                Timing.SYSTEM.sleep(Duration.ofMillis(100));
            }
        }
    }

    private void open(Socket client) {
        try (client;
                var proxy = new Socket(Proxy.NO_PROXY)) {
            client.setSoTimeout(PATIENCE_MILLIS);
            String head = head(client.getInputStream());
            Matcher pass = PASS.matcher(head);
            Login login = head.startsWith("CONNECT ") && pass.find() ? logins.get(pass.group(2)) : null;
            if (login == null) {
                refuse(client, "403 Forbidden");
                return;
            }
            try {
                proxy.connect(
                        new InetSocketAddress(
                                login.proxy().getHostString(), login.proxy().getPort()),
                        PATIENCE_MILLIS);
            } catch (IOException unreachable) {
                refuse(client, "502 Bad Gateway");
                return;
            }
            String withPassword = head.substring(0, pass.end(1)) + login.authorization() + head.substring(pass.end());
            proxy.getOutputStream().write(withPassword.getBytes(ISO_8859_1));
            client.setSoTimeout(0);
            Background.SHARED.execute(() -> copy(client, proxy));
            copy(proxy, client);
        } catch (IOException gone) {
            // The JDK's client sees the connection close, and reports that.
        }
    }

    /** When either side hangs up, both are closed. */
    private static void copy(Socket from, Socket to) {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException closed) {
            // The other direction has ended first.
        }
    }

    private static String head(InputStream in) throws IOException {
        var head = new StringBuilder();
        while (head.indexOf("\r\n\r\n", head.length() - 4) < 0) {
            int next = in.read();
            if (next < 0 || head.length() == LONGEST_HEAD) throw new EOFException();
            head.append((char) next);
        }
        return head.toString();
    }

    private static void refuse(Socket client, String status) throws IOException {
        client.getOutputStream().write(("HTTP/1.1 " + status + "\r\nContent-Length: 0\r\n\r\n").getBytes(ISO_8859_1));
    }
}
