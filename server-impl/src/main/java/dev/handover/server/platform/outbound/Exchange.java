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
import org.apache.hc.client5.http.ConnectTimeoutException;
import org.apache.hc.client5.http.impl.async.CloseableHttpAsyncClient;
import org.apache.hc.client5.http.protocol.HttpClientContext;
import org.apache.hc.core5.concurrent.FutureCallback;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.MessageConstraintException;
import org.apache.hc.core5.http.RequestNotExecutedException;
import org.apache.hc.core5.http.message.BasicHttpRequest;
import org.apache.hc.core5.http.nio.entity.BasicAsyncEntityProducer;
import org.apache.hc.core5.http.nio.support.BasicRequestProducer;
import org.jspecify.annotations.Nullable;

/**
 * One request on its way, tried at each address of its host, or of its proxy, until one takes the connection. If a pooled
 * connection turns out to be closed, it is sent once more, on a new one.
 */
final class Exchange {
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
    private final @Nullable OutboundProxy proxy;
    private volatile boolean resent;

    Exchange(CloseableHttpAsyncClient client, OutboundRequest request, @Nullable OutboundProxy proxy) {
        this.proxy = proxy;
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
        var host = new HttpHost(url.getScheme(), proxy == null ? addresses.get(0) : null, url.getHost(), port);
        var via = proxy == null ? null : new HttpHost("http", addresses.get(0), proxy.host(), proxy.port());
        var head = new BasicHttpRequest(request.method(), url);
        request.headers().forEach(head::addHeader);
        // Inside a tunnel, the proxy's password would reach the target.
        if (proxy != null && url.getScheme().equals("http")) proxy.authorize(head);
        byte[] body = request.body();
        var producer = new BasicRequestProducer(head, body == null ? null : new BasicAsyncEntityProducer(body, null));
        var context = PooledClient.contextFor(via, resent);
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
        else
            outcome.completeExceptionally(
                    cause instanceof IOException
                            ? cause
                            : new IOException(
                                    cause instanceof HttpException ? cause.getMessage() : String.valueOf(cause),
                                    cause));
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
            } else if (!resent && wasStale(cause)) {
                resent = true;
                start(addresses);
            } else {
                fail(cause);
            }
        }

        /** Whether the peer had given up a pooled connection, which says nothing of how it would answer. */
        private boolean wasStale(Exception cause) {
            if (reader.hasBegun()) return false;
            return cause instanceof RequestNotExecutedException
                    || (!OutboundPool.openedFor(context) && isHangUp(cause));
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
