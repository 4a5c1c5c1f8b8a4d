package dev.handover.server.platform.http;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.connector.CoyoteAdapter;
import org.apache.coyote.ActionCode;
import org.apache.coyote.Processor;
import org.apache.coyote.Request;
import org.apache.coyote.Response;
import org.apache.coyote.http11.Http11NioProtocol;
import org.apache.coyote.http11.Http11Processor;
import org.apache.tomcat.util.net.AbstractEndpoint.Handler.SocketState;
import org.apache.tomcat.util.net.SocketEvent;
import org.apache.tomcat.util.net.SocketWrapperBase;
import org.jspecify.annotations.Nullable;

/** Tomcat's HTTP/1.1, less the waits that no servlet can see: for headers, for an unread body, and for a full socket. */
public final class ImpatientProtocol extends Http11NioProtocol {
    /** Tomcat keeps the notes up to 16 for itself. */
    private static final int SOCKET_NOTE = 20;
    /** A small answer has to wait only if its caller sends requests and leaves the answers unread. */
    private static final int SMALL_WRITE_MILLIS = 100;

    private @Nullable Connector connector;
    private @Nullable SlowCallers slowCallers;

    /** Tomcat makes the protocol by its name, so this stands in for a constructor. */
    void attach(Connector connector, SlowCallers slowCallers) {
        this.connector = connector;
        this.slowCallers = slowCallers;
    }

    static SocketWrapperBase<?> socketOf(Request request) {
        return (SocketWrapperBase<?>) request.getNote(SOCKET_NOTE);
    }

    @Override
    protected Processor createProcessor() {
        return new HeaderDeadline();
    }

    /** Tomcat reads headers without a thread, but would keep their buffers for as long as a byte comes now and then. */
    private final class HeaderDeadline extends Http11Processor {
        private WaitingRoom.@Nullable Seat seat;

        HeaderDeadline() {
            super(ImpatientProtocol.this, new NoLingering(requireNonNull(connector)));
        }

        @Override
        public SocketState process(SocketWrapperBase<?> socket, SocketEvent event) throws IOException {
            if (seat != null) seat.leave();
            // A processor serves one connection after another.
            if (!socket.equals(request.getNote(SOCKET_NOTE))) seat = null;
            request.setNote(SOCKET_NOTE, socket);
            SocketState state = super.process(socket, event);
            if (state == SocketState.LONG && !isAsync()) {
                if (seat == null) seat = requireNonNull(slowCallers).sender(socket);
                seat.hold(SlowCallers.CONNECTION_BYTES);
            } else {
                seat = null;
            }
            return state;
        }
    }

    /** After an answer, Tomcat would wait on its thread for the rest of a body that no one has read. */
    private static final class NoLingering extends CoyoteAdapter {
        NoLingering(Connector connector) {
            super(connector);
        }

        @Override
        public void service(Request request, Response response) throws Exception {
            socketOf(request).setWriteTimeout(SMALL_WRITE_MILLIS);
            super.service(request, response);
            if (request.getReadListener() == null && !request.isFinished())
                request.action(ActionCode.DISABLE_SWALLOW_INPUT, null);
        }
    }
}
