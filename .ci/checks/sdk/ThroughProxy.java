import dev.handover.sdk.HandoverClient;
import dev.handover.sdk.HandoverClientBuilder;
import dev.handover.sdk.error.HandoverException;
import java.net.Authenticator;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.ProxySelector;
import java.net.http.HttpClient;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;

/** Takes the proxy's port, user and password, and then base URLs. Prints a line for each way of calling each. */
final class ThroughProxy {
    public static void main(String[] arguments) {
        int port = Integer.parseInt(arguments[0]);
        String user = arguments[1];
        String password = arguments[2];
        HttpClient own = HttpClient.newBuilder()
                .proxy(ProxySelector.of(new InetSocketAddress("127.0.0.1", port)))
                .authenticator(new Authenticator() {
                    @Override
                    protected PasswordAuthentication getPasswordAuthentication() {
                        return new PasswordAuthentication(user, password.toCharArray());
                    }
                })
                .build();
        Stream.of(arguments).skip(3).forEach(url -> {
            call(url, "password", builder().proxy("127.0.0.1", port, user, password));
            call(url, "authenticator", builder().httpClient(own));
            call(url, "wrong", builder().proxy("127.0.0.1", port, user, "wrong"));
            call(url, "none", builder().proxy("127.0.0.1", port));
        });
    }

    private static HandoverClientBuilder builder() {
        return HandoverClient.builder()
                .maxRetries(0)
                .credentials(System.getenv("HANDOVER_CLIENT_ID"), System.getenv("HANDOVER_CLIENT_SECRET"));
    }

    private static void call(String url, String way, HandoverClientBuilder builder) {
        HandoverClient client = builder.baseUrl(url).build();
        String outcome;
        try {
            outcome = client.me().getClientId();
            Stream.generate(() -> client.async(HandoverClient::me)).limit(8).toList().forEach(CompletableFuture::join);
        } catch (HandoverException | CompletionException e) {
            outcome = e.getMessage();
        }
        System.out.println(url + " " + way + ": " + outcome);
    }
}
