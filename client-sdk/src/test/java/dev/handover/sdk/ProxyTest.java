package dev.handover.sdk;

import static dev.handover.sdk.ScriptedServer.ID;
import static dev.handover.sdk.ScriptedServer.reply;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handover.sdk.error.ConnectionException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Authenticator;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.ProxySelector;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What a proxy is sent. {@code .ci/checks/sdk-proxy.sh} goes through a real one, to http and https. */
@Timeout(30)
class ProxyTest {
    private static final String PASSWORD = "p@ss:wörd";
    private static final String BASIC =
            "Basic " + Base64.getEncoder().encodeToString(("yard:" + PASSWORD).getBytes(UTF_8));

    @AutoClose
    final ScriptedServer proxy = new ScriptedServer();

    final int port = URI.create(proxy.url()).getPort();

    @Test
    void theProxyGetsItsPasswordAndTheServerItsToken() {
        behindTheProxy("http")
                .proxy("localhost", port, "yard", PASSWORD)
                .build()
                .authorizations()
                .get(ID);

        assertBothSignedIn();
    }

    @Test
    void soTheyDoWithAnHttpClientThatHasAnAuthenticator() {
        HttpClient http = HttpClient.newBuilder()
                .proxy(ProxySelector.of(new InetSocketAddress("localhost", port)))
                .authenticator(new Authenticator() {
                    @Override
                    protected PasswordAuthentication getPasswordAuthentication() {
                        return getRequestorType() == RequestorType.PROXY
                                ? new PasswordAuthentication("yard", PASSWORD.toCharArray())
                                : null;
                    }
                })
                .build();

        behindTheProxy("http").httpClient(http).build().authorizations().get(ID);

        assertBothSignedIn();
    }

    @Test
    void aTunnelIsAskedForWithThePasswordAndNoToken() throws Exception {
        try (var tunnels = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            var call = behindTheProxy("https")
                    .proxy("localhost", tunnels.getLocalPort(), "yard", PASSWORD)
                    .build()
                    .async(HandoverClient::me);

            try (Socket asking = tunnels.accept()) {
                assertThat(head(asking))
                        .startsWith("CONNECT localhost:1 HTTP/1.1")
                        .filteredOn(line -> line.contains("Authorization"))
                        .containsExactly("Proxy-Authorization: " + BASIC);
                asking.getOutputStream().write("HTTP/1.1 407 No\r\nContent-Length: 0\r\n\r\n".getBytes(ISO_8859_1));
                assertThatThrownBy(call::get).hasMessageContaining("407: The proxy wants a user and password");
            }
        }
    }

    @Test
    void aProxyThatRefusesOrIsDownIsNamedAndItsPasswordIsNot() {
        proxy.signIn = reply(407, "text/html", "<h1>Who?</h1>", "Proxy-Authenticate", "Basic");
        assertThatThrownBy(behindTheProxy("http").proxy("localhost", port).build()::me)
                .hasMessageContaining("407: The proxy wants a user and password");

        proxy.close();
        for (String scheme : List.of("http", "https")) {
            assertThatThrownBy(behindTheProxy(scheme)
                            .proxy("localhost", port, "yard", PASSWORD)
                            .build()::me)
                    .isInstanceOf(ConnectionException.class)
                    .hasMessageContaining("Could not connect to localhost:1 through the proxy localhost:" + port)
                    .hasMessageNotContaining(PASSWORD);
        }
    }

    @Test
    void aUrlIsNoHost() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> HandoverClient.builder().proxy("http://yard:secret@proxy", 3128))
                .withMessageNotContaining("secret");
    }

    /** Nothing listens at the server's port, so only the proxy can answer. */
    private HandoverClientBuilder behindTheProxy(String scheme) {
        return proxy.builder().baseUrl(scheme + "://localhost:1");
    }

    private void assertBothSignedIn() {
        assertThat(proxy.signIns.get(0).header("Proxy-Authorization")).isEqualTo(BASIC);
        assertThat(proxy.last().header("Proxy-Authorization")).isEqualTo(BASIC);
        assertThat(proxy.last().header("Authorization")).isEqualTo("Bearer token-1");
        assertThat(proxy.last().uri()).hasToString("http://localhost:1/v1/authorizations/" + ID);
    }

    private static List<String> head(Socket socket) throws IOException {
        return new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1))
                .lines()
                .takeWhile(line -> !line.isEmpty())
                .toList();
    }
}
