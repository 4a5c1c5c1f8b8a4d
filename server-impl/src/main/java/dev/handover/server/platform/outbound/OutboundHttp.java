package dev.handover.server.platform.outbound;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetAddress;
import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLContext;
import org.apache.hc.client5.http.impl.async.CloseableHttpAsyncClient;
import org.apache.hc.core5.io.CloseMode;

/** Sends requests over pooled connections. It follows no redirect, and caps each answer's bytes and total time. */
public final class OutboundHttp implements AutoCloseable {
    private static final int MAX_REPLY_BYTES = 1024 * 1024;

    /** A whole answer. */
    @SuppressWarnings("ArrayRecordComponent") // Read once and never compared.
    public record Reply(int status, byte[] body) {}

    private final ScheduledThreadPoolExecutor deadlines =
            new ScheduledThreadPoolExecutor(1, HostLookups.daemons("outbound-deadlines-"));
    private final CloseableHttpAsyncClient client;
    private final TargetGuard guard;
    private final HostLookups lookups;
    private final OutboundProxy proxy;

    OutboundHttp(SSLContext tls, TargetGuard guard, HostLookups lookups, OutboundProxy proxy) {
        this.client = PooledClient.create(tls, proxy);
        this.proxy = proxy;
        this.guard = guard;
        this.lookups = lookups;
        deadlines.setRemoveOnCancelPolicy(true);
        client.start();
    }

    /** Fetches a URL that a client gave. */
    public Reply get(URI url, Duration timeout) throws IOException {
        return replyOf(await(send(getOf(url, Map.of(), timeout), true)));
    }

    /** Fetches a URL from the server's own settings, which may be plain HTTP or on a private network. */
    public Reply getTrusted(URI url, Duration timeout) throws IOException {
        return replyOf(getTrusted(url, Map.of(), timeout));
    }

    /** The same with further headers, for a caller that reads the answer's too. */
    public Answer getTrusted(URI url, Map<String, String> headers, Duration timeout) throws IOException {
        return await(send(getOf(url, headers, timeout), false));
    }

    /** Any request to a URL from the server's own settings. */
    public Answer sendTrusted(OutboundRequest request) throws IOException {
        return await(send(request, false));
    }

    /**
     * Sends to a URL that a client gave, without blocking. The result fails with an {@link IOException} if no status
     * came. It completes on a thread that serves every connection, so what follows it must not block either.
     */
    public CompletableFuture<Answer> send(OutboundRequest request) {
        return send(request, true);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Every failure ends up in the exchange's outcome.
    private CompletableFuture<Answer> send(OutboundRequest request, boolean guarded) {
        URI url = request.url();
        if (url.getHost() == null)
            return CompletableFuture.failedFuture(new IOException("The URL has no usable host name."));
        var exchange = new Exchange(client, request, proxy.carries(url) ? proxy : null);
        try {
            if (guarded) guard.checkForm(url);
            var deadline =
                    deadlines.schedule(exchange::expire, request.timeout().toMillis(), TimeUnit.MILLISECONDS);
            exchange.outcome().whenComplete((answer, failure) -> deadline.cancel(false));
            addressesToDial(url, guarded).thenAccept(exchange::start).exceptionally(failure -> {
                exchange.fail(requireNonNullElse(failure.getCause(), failure));
                return null;
            });
        } catch (IOException | RuntimeException e) {
            exchange.fail(e);
        }
        return exchange.outcome();
    }

    private CompletableFuture<List<InetAddress>> addressesToDial(URI url, boolean guarded) {
        boolean proxied = proxy.carries(url);
        if (!guarded) return lookups.addressesOf(proxied ? proxy.host() : url.getHost());
        return guard.addressesOf(url).thenCompose(addresses -> {
            try {
                guard.checkAddresses(url, addresses);
            } catch (TargetRefused refused) {
                return CompletableFuture.failedFuture(refused);
            }
            return proxied ? lookups.addressesOf(proxy.host()) : CompletableFuture.completedFuture(addresses);
        });
    }

    private static OutboundRequest getOf(URI url, Map<String, String> further, Duration timeout) {
        var headers = new HashMap<>(further);
        headers.put("Accept", "application/json");
        return new OutboundRequest("GET", url, headers, null, timeout, MAX_REPLY_BYTES);
    }

    private static Reply replyOf(Answer answer) {
        return new Reply(answer.status(), answer.body());
    }

    private static Answer await(CompletableFuture<Answer> pending) throws IOException {
        try {
            Answer answer = pending.get();
            if (!answer.isWhole()) throw new IOException("The answer broke off, took too long or is over 1 MB.");
            return answer;
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while waiting for an answer.");
        }
    }

    @Override
    public void close() {
        client.close(CloseMode.IMMEDIATE);
        deadlines.shutdownNow();
    }
}
