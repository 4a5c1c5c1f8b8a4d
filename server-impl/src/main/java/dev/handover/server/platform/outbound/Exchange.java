package dev.handover.server.platform.outbound;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.NoRouteToHostException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hc.client5.http.ConnectTimeoutException;
import org.apache.hc.client5.http.impl.async.CloseableHttpAsyncClient;
import org.apache.hc.client5.http.protocol.HttpClientContext;
import org.apache.hc.core5.concurrent.FutureCallback;
import org.apache.hc.core5.http.ConnectionClosedException;
import org.apache.hc.core5.http.EndpointDetails;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.MessageConstraintException;
import org.apache.hc.core5.http.RequestNotExecutedException;
import org.apache.hc.core5.http.message.BasicHttpRequest;
import org.apache.hc.core5.http.nio.entity.BasicAsyncEntityProducer;
import org.apache.hc.core5.http.nio.support.BasicRequestProducer;
import org.jspecify.annotations.Nullable;

/** One request on its way, tried at each of its host's addresses until one takes the connection. */
final class Exchange {
    /** Each resend drops one dead connection, and the pool may hand out another. */
    private static final int MAX_RESENDS = 8;

    private record Call(Future<?> future, HttpClientContext context) {
        void abort() {
            future.cancel(true);
            PooledClient.closeConnectionOf(context);
        }
    }

    private final CompletableFuture<Answer> outcome = new CompletableFuture<>();
    private final CloseableHttpAsyncClient client;
    private final OutboundRequest request;
    private final AnswerReader reader;
    private final List<Call> calls = new CopyOnWriteArrayList<>();
    private final AtomicInteger resends = new AtomicInteger();

    Exchange(CloseableHttpAsyncClient client, OutboundRequest request) {
        this.client = client;
        this.request = request;
        this.reader = new AnswerReader(request.maxAnswerBytes());
    }

    CompletableFuture<Answer> outcome() {
        return outcome;
    }

    void start(List<InetAddress> addresses) {
        if (outcome.isDone()) return;
        URI url = request.url();
        int port = url.getPort() < 0 ? TargetUrl.defaultPort(url.getScheme()) : url.getPort();
        // With both, the client dials the address and keeps the name for SNI and the certificate check.
        var host = new HttpHost(url.getScheme(), addresses.get(0), url.getHost(), port);
        var head = new BasicHttpRequest(request.method(), url);
        request.headers().forEach(head::addHeader);
        byte[] body = request.body();
        var producer = new BasicRequestProducer(head, body == null ? null : new BasicAsyncEntityProducer(body, null));
        var context = HttpClientContext.create();
        var started = client.execute(host, producer, reader, null, context, new Finish(addresses, context));
        calls.add(new Call(started, context));
        if (outcome.isCompletedExceptionally()) calls.forEach(Call::abort);
    }

    void expire() {
        fail(new SocketTimeoutException("No answer within " + request.timeout().toSeconds() + " s."));
        calls.forEach(Call::abort);
    }

    /** A status that has arrived is the answer, whatever became of the body. */
    void fail(Throwable cause) {
        finish(false, cause);
    }

    private void finish(boolean whole, @Nullable Throwable cause) {
        Answer answer = reader.stop(whole);
        if (answer != null) outcome.complete(answer);
        else outcome.completeExceptionally(cause instanceof IOException ? cause : new IOException(cause));
    }

    private final class Finish implements FutureCallback<Boolean> {
        private final List<InetAddress> addresses;
        private final HttpClientContext context;

        Finish(List<InetAddress> addresses, HttpClientContext context) {
            this.context = context;
            this.addresses = addresses;
        }

        @Override
        public void completed(Boolean result) {
            finish(true, null);
        }

        @Override
        public void failed(Exception cause) {
            if (addresses.size() > 1 && isUnreachable(cause)) {
                start(addresses.subList(1, addresses.size()));
            } else if (wasStale(cause) && resends.incrementAndGet() <= MAX_RESENDS) {
                start(addresses);
            } else {
                fail(cause);
            }
        }

        /** Whether the peer had given up a pooled connection, which says nothing of how it would answer. */
        private boolean wasStale(Exception cause) {
            if (reader.hasBegun()) return false;
            if (cause instanceof RequestNotExecutedException) return true;
            EndpointDetails connection = context.getEndpointDetails();
            // Without details, it closed before the request could be put on it.
            if (connection == null) return cause instanceof ConnectionClosedException;
            // Not the count of responses, which this client leaves at zero.
            return connection.getRequestCount() > 1 && isHangUp(cause);
        }

        @Override
        public void cancelled() {
            fail(new IOException("The request was cancelled."));
        }
    }

    /** A reset or a broken pipe has no class of its own, so this names the failures that are something else. */
    private static boolean isHangUp(Exception cause) {
        return cause instanceof IOException
                && !(cause instanceof InterruptedIOException || cause instanceof MessageConstraintException);
    }

    private static boolean isUnreachable(Exception cause) {
        return cause instanceof ConnectException
                || cause instanceof NoRouteToHostException
                || cause instanceof ConnectTimeoutException;
    }
}
