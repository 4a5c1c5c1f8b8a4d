package dev.handover.server.platform.outbound;

import java.util.concurrent.Future;
import org.apache.hc.client5.http.impl.DefaultClientConnectionReuseStrategy;
import org.apache.hc.client5.http.impl.nio.PoolingAsyncClientConnectionManager;
import org.apache.hc.client5.http.nio.AsyncConnectionEndpoint;
import org.apache.hc.core5.concurrent.CallbackContribution;
import org.apache.hc.core5.concurrent.FutureCallback;
import org.apache.hc.core5.http.config.CharCodingConfig;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.nio.ClientHttp1IOEventHandler;
import org.apache.hc.core5.http.impl.nio.ClientHttp1StreamDuplexerFactory;
import org.apache.hc.core5.http.nio.ssl.TlsStrategy;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.apache.hc.core5.http.protocol.HttpProcessor;
import org.apache.hc.core5.reactor.ConnectionInitiator;
import org.apache.hc.core5.reactor.IOSession;
import org.apache.hc.core5.reactor.ProtocolIOSession;
import org.apache.hc.core5.util.Timeout;

/** The client's pool, whose connections read answers with a {@link HeadParser}. The client has no setting for that. */
final class OutboundPool extends PoolingAsyncClientConnectionManager {
    private static final String OPENED = "handover.opened";
    /** These bound the lines and the trailers of a chunked body. */
    private static final Http1Config LIMITS = Http1Config.custom()
            .setMaxLineLength(16 * 1024)
            .setMaxHeaderCount(100)
            .build();

    private final ClientHttp1StreamDuplexerFactory protocol;

    /** {@code onTheWire} sees every request and answer, those of a proxy's tunnel too. */
    OutboundPool(TlsStrategy tls, HttpProcessor onTheWire) {
        super(scheme -> scheme.equalsIgnoreCase("https") ? tls : null);
        protocol = new ClientHttp1StreamDuplexerFactory(
                onTheWire,
                LIMITS,
                CharCodingConfig.DEFAULT,
                DefaultClientConnectionReuseStrategy.INSTANCE,
                HeadParser::new,
                null,
                null);
    }

    /** Whether a connection was opened for this request, rather than taken from the pool. */
    static boolean openedFor(HttpContext context) {
        return context.getAttribute(OPENED) != null;
    }

    @Override
    public Future<AsyncConnectionEndpoint> connect(
            AsyncConnectionEndpoint endpoint,
            ConnectionInitiator initiator,
            Timeout timeout,
            Object attachment,
            HttpContext context,
            FutureCallback<AsyncConnectionEndpoint> callback) {
        context.setAttribute(OPENED, true);
        return super.connect(endpoint, withOurProtocol(initiator), timeout, attachment, context, callback);
    }

    private ConnectionInitiator withOurProtocol(ConnectionInitiator initiator) {
        return (name, remote, local, timeout, attachment, callback) ->
                initiator.connect(name, remote, local, timeout, attachment, new CallbackContribution<>(callback) {
                    @Override
                    public void completed(IOSession session) {
                        session.upgrade(new ClientHttp1IOEventHandler(protocol.create((ProtocolIOSession) session)));
                        callback.completed(session);
                    }
                });
    }
}
