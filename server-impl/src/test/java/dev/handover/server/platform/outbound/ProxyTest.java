package dev.handover.server.platform.outbound;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.hc.core5.ssl.SSLContexts;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against a proxy that notes what it is asked and refuses it. {@code .ci/checks/receivers.sh} goes through a real one. */
class ProxyTest {
    private static final Duration PATIENT = Duration.ofSeconds(20);
    private static final String PASSWORD = "Proxy-Authorization: Basic eWFyZDpwQHNz";

    private final List<String> heard = new CopyOnWriteArrayList<>();

    @AutoClose
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());

    @AutoClose
    private final HostLookups lookups = new Names()
            .point("proxy.test", "127.0.0.1")
            .point("inside.test", "127.0.0.1")
            .lookups();

    private final OutboundProxy proxy =
            OutboundProxy.parse("http://yard:p%40ss@proxy.test:" + listener.getLocalPort(), "direct.test, .lot.test");

    @AutoClose
    private final OutboundHttp http = new OutboundHttp(
            SSLContexts.createDefault(), new TargetGuard(false, List.of(), lookups, proxy), lookups, proxy);

    ProxyTest() throws IOException {
        HostLookups.daemons("proxy-").newThread(this::refuseOne).start();
    }

    @Test
    void aTunnelIsAskedForByNameAndItsRefusalIsNotTheTargetsAnswer() {
        assertThatIOException()
                .isThrownBy(() -> http.get(URI.create("https://hooks.test/secret-path"), PATIENT))
                .withMessage("The outbound proxy refused the connection with 403.");

        assertThat(heard)
                .startsWith("CONNECT hooks.test:443 HTTP/1.1")
                .contains(PASSWORD)
                .noneMatch(line -> line.contains("secret-path"));
    }

    @Test
    void plainHttpFromTheSettingsGoesThroughItToo() throws IOException {
        assertThat(http.getTrusted(URI.create("http://geocoder.test/find"), PATIENT)
                        .status())
                .isEqualTo(403);

        assertThat(heard).startsWith("GET http://geocoder.test/find HTTP/1.1").contains(PASSWORD);
    }

    @Test
    void aNameThatResolvesToAPrivateAddressHereNeverReachesIt() {
        assertThatIOException()
                .isThrownBy(() -> http.get(URI.create("https://inside.test/"), PATIENT))
                .withMessageContaining("private or reserved");

        assertThat(heard).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "hooks.test,true",
        "indirect.test,true",
        "direct.test,false",
        "a.Direct.test,false",
        "b.lot.test,false",
        "localhost,false",
        "127.0.0.1,false"
    })
    void someHostsAreCalledDirectly(String host, boolean carried) {
        assertThat(proxy.carries(URI.create("https://" + host + "/"))).isEqualTo(carried);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "proxy.test:3128",
                "socks5://u:hush@proxy.test",
                "http://u:hush h@proxy.test",
                "http://u:hush@proxy.test/wpad.dat"
            })
    void anotherKindOfUrlIsRefusedWithoutItsPassword(String url) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> OutboundProxy.parse(url, ""))
                .withMessageNotContaining("hush")
                .withNoCause();
    }

    private void refuseOne() {
        try (Socket connection = listener.accept()) {
            var in = new BufferedReader(new InputStreamReader(connection.getInputStream(), US_ASCII));
            in.lines().takeWhile(line -> !line.isEmpty()).forEach(heard::add);
            connection.getOutputStream().write("HTTP/1.1 403 No\r\nContent-Length: 0\r\n\r\n".getBytes(US_ASCII));
        } catch (IOException expected) {
            // The test is over, and has closed the listener.
        }
    }
}
