package dev.handover.server.platform.outbound;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.apache.hc.core5.concurrent.FutureCallback;
import org.apache.hc.core5.http.EntityDetails;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.nio.AsyncResponseConsumer;
import org.apache.hc.core5.http.nio.CapacityChannel;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.jspecify.annotations.Nullable;

/** Reads a response up to a cap. Throwing from here is what closes the connection on one that goes on. */
final class AnswerReader implements AsyncResponseConsumer<Boolean> {
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();
    private final int maxBytes;
    private @Nullable HttpResponse head;
    private @Nullable FutureCallback<Boolean> done;
    private boolean stopped;

    AnswerReader(int maxBytes) {
        this.maxBytes = maxBytes;
    }

    synchronized boolean hasBegun() {
        return head != null;
    }

    /** Ends the reading, and gives what came, or null if not even a status did. */
    synchronized @Nullable Answer stop(boolean whole) {
        stopped = true;
        return head == null ? null : ContentCoding.decoded(head, body.toByteArray(), whole, maxBytes);
    }

    /** It leaves the content type alone, since the client's own consumers fail on a charset that Java lacks. */
    @Override
    public void consumeResponse(
            HttpResponse response,
            @Nullable EntityDetails entity,
            HttpContext context,
            FutureCallback<Boolean> result) {
        synchronized (this) {
            head = response;
            done = result;
        }
        if (entity == null) result.completed(true);
    }

    @Override
    public void informationResponse(HttpResponse response, HttpContext context) {}

    @Override
    public void updateCapacity(CapacityChannel channel) throws IOException {
        channel.update(Integer.MAX_VALUE);
    }

    @Override
    public synchronized void consume(ByteBuffer source) throws IOException {
        var part = new byte[Math.min(source.remaining(), maxBytes - body.size())];
        source.get(part);
        body.writeBytes(part);
        if (stopped || source.hasRemaining()) throw new IOException("The rest of the answer is not read.");
    }

    @Override
    public void streamEnd(@Nullable List<? extends Header> trailers) {
        FutureCallback<Boolean> result;
        synchronized (this) {
            result = requireNonNull(done);
        }
        result.completed(true);
    }

    @Override
    public void failed(Exception cause) {}

    @Override
    public void releaseResources() {}
}
