package dev.handover.server.platform.http;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import java.io.IOException;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.coyote.BadRequestException;
import org.apache.tomcat.util.net.SocketWrapperBase;

/** Takes the rest of a body as it comes, and holds no thread in between. */
final class BodyListener implements ReadListener {
    /** Of a body that is refused, no more than this is read. */
    static final long MOST_READ = 128 << 20;

    interface Sequel {
        void run() throws IOException;
    }

    private final IncomingBody body;
    private final Response response;
    private final ServletInputStream in;
    private final SocketWrapperBase<?> socket;
    private final WaitingRoom.Seat connection;
    private final WaitingRoom.Seat file;
    private final Sequel whenWhole;

    BodyListener(Request request, IncomingBody body, SlowCallers slowCallers, Sequel whenWhole) throws IOException {
        this.body = body;
        this.whenWhole = whenWhole;
        response = request.getResponse();
        in = request.getInputStream();
        socket = ImpatientProtocol.socketOf(request.getCoyoteRequest());
        connection = slowCallers.sender(socket);
        file = slowCallers.file(() -> body.refuse(Problems.busyWithFiles()));
    }

    void listen() {
        in.setReadListener(this);
        holdMemory();
    }

    @Override
    public void onDataAvailable() throws IOException {
        try {
            while (!in.isFinished() && in.isReady()) {
                int count = body.readFrom(in);
                connection.moved(count);
                file.moved(count);
                holdMemory();
                if (body.received() > MOST_READ) {
                    SlowCallers.hangUp(socket);
                    return;
                }
            }
        } catch (BadRequestException garbled) {
            // Tomcat closes the connection as soon as this returns.
            response.setSuspended(false);
            Problems.write(Problems.brokenBody(), response);
            response.finishResponse();
            throw garbled;
        }
    }

    @Override
    public void onAllDataRead() throws IOException {
        leave();
        whenWhole.run();
    }

    @Override
    public void onError(Throwable cause) {
        leave();
    }

    private void holdMemory() {
        int memory = body.memory();
        connection.hold(SlowCallers.CONNECTION_BYTES + (body.isFile() ? 0L : memory));
        if (body.isFile() && memory > 0) file.hold(memory);
        else file.leave();
    }

    private void leave() {
        connection.leave();
        file.leave();
    }
}
