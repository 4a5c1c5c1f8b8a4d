package dev.handover.server.platform.http;

import dev.handover.server.platform.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A request's body as it arrives. Once it is refused, the rest is read and thrown away, so that its sender hears why. */
public final class IncomingBody {
    static final String ATTRIBUTE = IncomingBody.class.getName();
    private static final int BLOCK = 8192;

    private final BodyLimit limit;
    /** One byte more than the limit, if the length is unknown. */
    private final int largestBuffer;

    private byte[] buffer = new byte[0];
    private long received;
    private @Nullable Refusal refusal;

    /** @param declared the length, or -1 if it comes in chunks */
    IncomingBody(long declared, BodyLimit limit) {
        this.limit = limit;
        largestBuffer = declared < 0 || declared > limit.bytes() ? limit.bytes() + 1 : (int) declared;
        if (declared > limit.bytes()) refusal = limit.refusal();
    }

    /** The whole body, which has arrived before any filter runs. Throws its refusal, if it has one. */
    public static byte[] of(HttpServletRequest request) {
        return request.getAttribute(ATTRIBUTE) instanceof IncomingBody body ? body.bytes() : new byte[0];
    }

    /** Reads once, and returns how many bytes that brought. */
    synchronized int readFrom(InputStream in) throws IOException {
        if (refusal == null && received == buffer.length)
            buffer = Arrays.copyOf(buffer, Math.min(largestBuffer, Math.max(BLOCK, 2 * buffer.length)));
        int count = Math.max(
                0,
                refusal == null
                        ? in.read(buffer, (int) received, buffer.length - (int) received)
                        : in.read(new byte[BLOCK]));
        received += count;
        if (refusal == null && received > limit.bytes()) refuse(limit.refusal());
        return count;
    }

    /** The first reason stands. */
    synchronized void refuse(Refusal reason) {
        if (refusal == null) refusal = reason;
        buffer = new byte[0];
    }

    boolean isFile() {
        return limit.isFile();
    }

    synchronized long received() {
        return received;
    }

    synchronized int memory() {
        return buffer.length;
    }

    private synchronized byte[] bytes() {
        if (refusal != null) throw refusal;
        if (received < buffer.length) buffer = Arrays.copyOf(buffer, (int) received);
        return buffer;
    }
}
