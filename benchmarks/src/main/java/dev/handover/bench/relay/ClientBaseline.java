package dev.handover.bench.relay;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handover.bench.lab.Endpoint;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import org.apache.hc.client5.http.async.methods.SimpleHttpRequest;
import org.apache.hc.client5.http.async.methods.SimpleHttpResponse;
import org.apache.hc.client5.http.impl.async.CloseableHttpAsyncClient;
import org.apache.hc.client5.http.impl.async.HttpAsyncClients;
import org.apache.hc.client5.http.impl.nio.PoolingAsyncClientConnectionManagerBuilder;
import org.apache.hc.core5.concurrent.FutureCallback;
import org.apache.hc.core5.http.ContentType;

/** The relay's HTTP client, signing and posting from memory with as many requests in flight as the relay has. */
final class ClientBaseline {
    private static final int IN_FLIGHT_EACH = 16;

    private ClientBaseline() {}

    static double post(List<Endpoint> endpoints, Sample sample, int count) throws Exception {
        var pool = PoolingAsyncClientConnectionManagerBuilder.create()
                .setMaxConnTotal(1000)
                .setMaxConnPerRoute(100)
                .build();
        try (var client = HttpAsyncClients.custom()
                .setConnectionManager(pool)
                .disableAutomaticRetries()
                .disableRedirectHandling()
                .disableCookieManagement()
                .disableAuthCaching()
                .disableConnectionState()
                .disableContentCompression()
                .build()) {
            client.start();
            var answered = new LongAdder();
            byte[] body = sample.body().getBytes(UTF_8);
            long start = System.nanoTime();
            for (Endpoint endpoint : endpoints) {
                var lane = new Lane(
                        client,
                        URI.create(endpoint.url()),
                        body,
                        new AtomicInteger(count / endpoints.size()),
                        answered);
                for (int i = 0; i < IN_FLIGHT_EACH; i++) lane.sendNext();
            }
            return Drain.rateUntil(() -> answered.sum() == count, count, start);
        }
    }

    private static final class Lane implements FutureCallback<SimpleHttpResponse> {
        private final CloseableHttpAsyncClient client;
        private final URI url;
        private final byte[] body;
        private final AtomicInteger left;
        private final LongAdder answered;

        Lane(CloseableHttpAsyncClient client, URI url, byte[] body, AtomicInteger left, LongAdder answered) {
            this.client = client;
            this.url = url;
            this.body = body;
            this.left = left;
            this.answered = answered;
        }

        @SuppressWarnings("FutureReturnValueIgnored") // This lane is the callback.
        void sendNext() {
            int number = left.getAndDecrement();
            if (number <= 0) return;
            var request = new SimpleHttpRequest("POST", url);
            request.setBody(body, ContentType.APPLICATION_JSON);
            Sample.sign(body, new UUID(0, number).toString(), request::addHeader);
            client.execute(request, this);
        }

        @Override
        public void completed(SimpleHttpResponse response) {
            answered.increment();
            sendNext();
        }

        @Override
        public void failed(Exception failure) {
            throw new IllegalStateException(failure);
        }

        @Override
        public void cancelled() {
            throw new IllegalStateException("A request was cancelled");
        }
    }
}
