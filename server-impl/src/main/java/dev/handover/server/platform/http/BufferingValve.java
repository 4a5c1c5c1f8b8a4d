package dev.handover.server.platform.http;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;
import org.apache.coyote.ContinueResponseTiming;
import org.springframework.web.util.ContentCachingResponseWrapper;

/**
 * Keeps the network's pace away from the threads. The application gets a request when all of it is here, and answers into
 * memory. The usual request, whose body has arrived and whose answer is small, never leaves its thread.
 */
final class BufferingValve extends ValveBase {
    /** So much fits into any socket's buffer. */
    private static final int SMALL_ANSWER = 16 << 10;

    private final SlowCallers slowCallers;
    private final Gatekeeper gatekeeper;

    BufferingValve(SlowCallers slowCallers, Gatekeeper gatekeeper) {
        super(true);
        this.slowCallers = slowCallers;
        this.gatekeeper = gatekeeper;
    }

    @Override
    public void invoke(Request request, Response response) throws IOException {
        if (request.isFinished()) {
            serve(request, response);
            return;
        }
        var body = new IncomingBody(request.getContentLengthLong(), BodyLimit.of(request));
        request.setAttribute(IncomingBody.ATTRIBUTE, body);
        boolean wanted = request.getContentLengthLong() <= BodyListener.MOST_READ;
        // Also for a body that is too large, since many clients read no answer until they have sent theirs.
        if (wanted) response.sendAcknowledgement(ContinueResponseTiming.IMMEDIATELY);
        request.getCoyoteRequest().setExpectation(false);
        if (!wanted || readWhatIsHere(request, body)) {
            serve(request, response);
            return;
        }
        if (body.isFile()) refuseFromStrangers(request, body);
        suspend(request);
        new BodyListener(request, body, slowCallers, () -> serve(request, response)).listen();
    }

    /** Returns whether there is no more to wait for. Chunks are left alone, as half of a chunk's header would block. */
    private static boolean readWhatIsHere(Request request, IncomingBody body) {
        long declared = request.getContentLengthLong();
        if (declared < 0 || declared > BodyLimit.USUAL.bytes()) return false;
        try {
            ServletInputStream in = request.getInputStream();
            while (!in.isFinished()) {
                if (in.available() == 0) {
                    // Unlike the stream, this also looks at the socket.
                    request.getCoyoteRequest().action(ActionCode.AVAILABLE, true);
                    if (request.getCoyoteRequest().getAvailable() == 0) return false;
                }
                body.readFrom(in);
            }
        } catch (IOException e) {
            body.refuse(Problems.brokenBody());
        }
        return true;
    }

    /** A file takes much memory, so it is kept only for a known caller. */
    private void refuseFromStrangers(Request request, IncomingBody body) {
        try {
            gatekeeper.requireKnown(request);
        } catch (RuntimeException e) {
            body.refuse(Problems.refusalFor(e));
        }
    }

    private void serve(Request request, Response response) throws IOException {
        var answer = new ContentCachingResponseWrapper(response.getResponse());
        response.setResponse(answer);
        try {
            getNext().invoke(request, response);
        } catch (ServletException e) {
            throw new IOException(e);
        }
        byte[] shared = response.getStatus() == 200 ? SharedAnswer.in(request) : null;
        int size = answer.getContentSize();
        if (shared != null) {
            sendLarge(request, new ByteArrayInputStream(shared), shared.length, 0);
        } else if (size > SMALL_ANSWER && !response.isError()) {
            sendLarge(request, answer.getContentInputStream(), size, size);
        } else {
            if (!response.isError()) answer.copyBodyToResponse();
            if (request.isAsyncStarted()) request.getAsyncContext().complete();
        }
    }

    private void sendLarge(Request request, InputStream answer, int size, int memory) throws IOException {
        Response response = request.getResponse();
        AsyncContext exchange = request.isAsyncStarted() ? request.getAsyncContext() : suspend(request);
        var socket = ImpatientProtocol.socketOf(request.getCoyoteRequest());
        socket.setWriteTimeout(WaitingRoom.PATIENCE.toMillis());
        response.setContentLength(size);
        var out = response.getOutputStream();
        out.setWriteListener(new AnswerListener(answer, memory, out, exchange, slowCallers.reader(socket)));
    }

    private static AsyncContext suspend(Request request) {
        request.setAsyncSupported(true);
        AsyncContext exchange = request.startAsync();
        // The waiting rooms keep the deadlines.
        exchange.setTimeout(0);
        return exchange;
    }
}
