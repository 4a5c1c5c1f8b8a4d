package dev.handover.server.platform.outbound;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hc.core5.ssl.SSLContexts;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Receivers that hang up without saying {@code Connection: close}. */
class StaleConnectionTest {
    enum HangUp {
        AFTER_ANSWERING,
        AT_THE_NEXT_REQUEST,
        BY_RESET_AT_THE_NEXT_REQUEST,
        WITHOUT_ANSWERING
    }

    private final HostLookups lookups = new HostLookups(new Names().point("localhost", "127.0.0.1"), Duration.ZERO);
    private final OutboundHttp http = new OutboundHttp(
            SSLContexts.createDefault(),
            new TargetGuard(true, List.of(), lookups, OutboundProxy.NONE),
            lookups,
            OutboundProxy.NONE);
    private final AtomicInteger handled = new AtomicInteger();
    private final ServerSocket listener;

    StaleConnectionTest() throws IOException {
        listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    }

    @AfterEach
    void stop() throws IOException {
        http.close();
        lookups.close();
        listener.close();
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "WITHOUT_ANSWERING")
    void aRequestOnAConnectionThatWasGivenUpIsSentAgain(HangUp hangUp) throws IOException {
        serve(hangUp);

        for (int i = 0; i < 100; i++) assertThat(get()).isEqualTo(200);

        assertThat(handled).hasValue(100);
    }

    @Test
    void aHangUpOnANewConnectionIsAFailure() {
        serve(HangUp.WITHOUT_ANSWERING);

        assertThatIOException().isThrownBy(this::get);

        assertThat(handled).hasValue(1);
    }

    private int get() throws IOException {
        return http.get(URI.create("http://localhost:" + listener.getLocalPort() + "/"), Duration.ofSeconds(20))
                .status();
    }

    /** Each connection has a thread, since the client may open a second while the first is idle. */
    private void serve(HangUp hangUp) {
        Runnable acceptOne = () -> {
            try (Socket connection = listener.accept()) {
                serve(hangUp);
                answerOnce(connection, hangUp);
            } catch (IOException expected) {
                // The test is over, and has closed one end.
            }
        };
        HostLookups.daemons("receiver-").newThread(acceptOne).start();
    }

    private void answerOnce(Socket connection, HangUp hangUp) throws IOException {
        var in = new BufferedReader(new InputStreamReader(connection.getInputStream(), US_ASCII));
        if (!readRequest(in)) return;
        handled.incrementAndGet();
        if (hangUp == HangUp.WITHOUT_ANSWERING) return;
        connection.getOutputStream().write("HTTP/1.1 200 OK\r\nContent-Length: 0\r\n\r\n".getBytes(US_ASCII));
        if (hangUp != HangUp.AFTER_ANSWERING) readRequest(in);
        if (hangUp == HangUp.BY_RESET_AT_THE_NEXT_REQUEST) connection.setSoLinger(true, 0);
    }

    private static boolean readRequest(BufferedReader in) throws IOException {
        String line = in.readLine();
        while (line != null && !line.isEmpty()) line = in.readLine();
        return line != null;
    }
}
