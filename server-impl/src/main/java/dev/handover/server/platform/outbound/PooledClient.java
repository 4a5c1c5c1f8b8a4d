package dev.handover.server.platform.outbound;

import java.io.IOException;
import java.nio.channels.ClosedSelectorException;
import javax.net.ssl.SSLContext;
import org.apache.hc.client5.http.async.AsyncExecCallback;
import org.apache.hc.client5.http.async.AsyncExecChain;
import org.apache.hc.client5.http.async.AsyncExecRuntime;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.config.TlsConfig;
import org.apache.hc.client5.http.impl.ChainElement;
import org.apache.hc.client5.http.impl.async.CloseableHttpAsyncClient;
import org.apache.hc.client5.http.impl.async.HttpAsyncClients;
import org.apache.hc.client5.http.impl.routing.DefaultRoutePlanner;
import org.apache.hc.client5.http.protocol.HttpClientContext;
import org.apache.hc.client5.http.ssl.ClientTlsStrategyBuilder;
import org.apache.hc.client5.http.ssl.HostnameVerificationPolicy;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.HttpRequest;
import org.apache.hc.core5.http.ProtocolException;
import org.apache.hc.core5.http.nio.AsyncEntityProducer;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.apache.hc.core5.http.support.BasicRequestBuilder;
import org.apache.hc.core5.http2.HttpVersionPolicy;
import org.apache.hc.core5.reactor.IOReactorConfig;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The HTTP client, with everything switched off that would act on a stranger's answer. */
final class PooledClient {
    private static final Logger LOG = LoggerFactory.getLogger(PooledClient.class);
    // Callers limit their own requests. A limit here would make subscriptions on one host wait for each other.
    private static final int NO_LIMIT = 1_000_000;
    private static final Timeout CONNECT = Timeout.ofSeconds(10);
    private static final Timeout SILENCE = Timeout.ofSeconds(35);
    private static final String RUNTIME = "handover.runtime";
    private static final String PROXY = "handover.proxy";
    /** The state of every connection in the pool. A request that does not name it gets a new connection. */
    private static final String POOLED = "pooled";

    private PooledClient() {}

    static CloseableHttpAsyncClient create(SSLContext tls, OutboundProxy proxy) {
        var pool = new OutboundPool(
                ClientTlsStrategyBuilder.create()
                        .setSslContext(tls)
                        .setHostVerificationPolicy(HostnameVerificationPolicy.BOTH)
                        .buildAsync(),
                proxy.tunnelling());
        pool.setMaxTotal(NO_LIMIT);
        pool.setDefaultMaxPerRoute(NO_LIMIT);
        pool.setDefaultTlsConfig(TlsConfig.custom()
                .setVersionPolicy(HttpVersionPolicy.FORCE_HTTP_1)
                .setHandshakeTimeout(CONNECT)
                .build());
        pool.setDefaultConnectionConfig(ConnectionConfig.custom()
                .setConnectTimeout(CONNECT)
                .setSocketTimeout(SILENCE)
                .build());
        return HttpAsyncClients.custom()
                .setConnectionManager(pool)
                .setIOReactorConfig(IOReactorConfig.custom()
                        .setIoThreadCount(Math.max(1, Runtime.getRuntime().availableProcessors() / 2))
                        .build())
                .setIoReactorExceptionCallback(PooledClient::report)
                .setThreadFactory(HostLookups.daemons("outbound-io-"))
                .setRoutePlanner(new DefaultRoutePlanner(null) {
                    @Override
                    protected @Nullable HttpHost determineProxy(HttpHost target, HttpContext context) {
                        return (HttpHost) context.getAttribute(PROXY);
                    }
                })
                .setUserTokenHandler((route, context) -> POOLED)
                // Receivers refuse a POST that offers to upgrade its connection.
                .setDefaultRequestConfig(RequestConfig.custom()
                        .setProtocolUpgradeEnabled(false)
                        .setAuthenticationEnabled(false)
                        .build())
                .replaceExecInterceptor(ChainElement.PROTOCOL.name(), PooledClient::address)
                .setUserAgent("Handover/1")
                .evictIdleConnections(TimeValue.ofSeconds(20))
                .disableRedirectHandling()
                .disableAutomaticRetries()
                .disableCookieManagement()
                .disableAuthCaching()
                .disableContentCompression()
                .build();
    }

    /** In place of the client's own step, which prepares every request for an authentication that is switched off. */
    private static void address(
            HttpRequest request,
            @Nullable AsyncEntityProducer body,
            AsyncExecChain.Scope scope,
            AsyncExecChain chain,
            AsyncExecCallback callback)
            throws HttpException, IOException {
        if (request.getAuthority().getUserInfo() != null)
            throw new ProtocolException("The URL may not hold a user or a password.");
        scope.clientContext.setAttribute(RUNTIME, scope.execRuntime);
        boolean forwarded = scope.route.getProxyHost() != null && !scope.route.isTunnelled();
        chain.proceed(
                forwarded
                        ? BasicRequestBuilder.copy(request)
                                .setAbsoluteRequestUri(true)
                                .build()
                        : request,
                body,
                scope,
                callback);
    }

    static HttpClientContext contextFor(@Nullable HttpHost proxy, boolean newConnection) {
        var context = HttpClientContext.create();
        if (proxy != null) context.setAttribute(PROXY, proxy);
        if (!newConnection) context.setUserToken(POOLED);
        return context;
    }

    /** Cancelling is not enough: when a connection opens quickly, the client loses track of what there is to cancel. */
    static void closeConnectionOf(HttpClientContext context) {
        if (context.getAttribute(RUNTIME) instanceof AsyncExecRuntime runtime) runtime.discardEndpoint();
    }

    private static void report(Exception failure) {
        // Closing the client pulls the selector from under its threads.
        if (!(failure instanceof ClosedSelectorException)) LOG.warn("An outbound connection failed", failure);
    }
}
