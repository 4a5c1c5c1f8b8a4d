package dev.handover.server.platform.http;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.io.InputStream;

/** Sends a large answer as fast as its caller reads, and holds no thread in between. */
final class AnswerListener implements WriteListener {
    private final byte[] block = new byte[16 << 10];
    private final InputStream answer;
    private final int memory;
    private final ServletOutputStream out;
    private final AsyncContext exchange;
    private final WaitingRoom.Seat seat;
    private boolean flushed;

    AnswerListener(
            InputStream answer, int memory, ServletOutputStream out, AsyncContext exchange, WaitingRoom.Seat seat) {
        this.answer = answer;
        this.memory = memory;
        this.out = out;
        this.exchange = exchange;
        this.seat = seat;
    }

    @Override
    public void onWritePossible() throws IOException {
        while (out.isReady()) {
            int count = answer.read(block);
            if (count > 0) {
                out.write(block, 0, count);
                seat.moved(count);
            } else if (!flushed) {
                // Left to the end of the request, the last bytes would be waited for on a thread.
                flushed = true;
                out.flush();
            } else {
                seat.leave();
                exchange.complete();
                return;
            }
        }
        seat.hold((long) SlowCallers.CONNECTION_BYTES + memory);
    }

    @Override
    public void onError(Throwable cause) {
        seat.leave();
    }
}
