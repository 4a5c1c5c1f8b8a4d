package dev.handover.server.platform.http;

import dev.handover.server.platform.Jobs;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.tomcat.util.net.SocketEvent;
import org.apache.tomcat.util.net.SocketWrapperBase;
import org.springframework.stereotype.Component;

/** Where callers wait without a thread. Each kind has a room of its own, so that large things crowd out no small ones. */
@Component
final class SlowCallers {
    /** About what Tomcat's buffers take for a connection in mid-request. */
    static final int CONNECTION_BYTES = 128 << 10;

    private final WaitingRoom senders = new WaitingRoom(64 << 20, System::nanoTime);
    private final WaitingRoom files = new WaitingRoom(32 << 20, System::nanoTime);
    private final WaitingRoom readers = new WaitingRoom(32 << 20, System::nanoTime);

    SlowCallers(Jobs jobs, MeterRegistry meters) {
        var rooms = Map.of("request", senders, "file", files, "answer", readers);
        jobs.every(
                Duration.ofSeconds(1),
                "drop stalled callers",
                () -> rooms.values().forEach(WaitingRoom::evictOverdue));
        rooms.forEach((name, room) -> {
            Gauge.builder("handover.slow.callers", room, WaitingRoom::waiting)
                    .tag("of", name)
                    .register(meters);
            FunctionCounter.builder("handover.slow.callers.dropped", room, WaitingRoom::evictions)
                    .tag("of", name)
                    .register(meters);
        });
    }

    WaitingRoom.Seat sender(SocketWrapperBase<?> socket) {
        return senders.seat(() -> hangUp(socket));
    }

    WaitingRoom.Seat file(Runnable eviction) {
        return files.seat(eviction);
    }

    WaitingRoom.Seat reader(SocketWrapperBase<?> socket) {
        return readers.seat(() -> hangUp(socket));
    }

    /**
     * As Tomcat ends a connection that has timed out. Unless some thread is working on it, that happens here and now: in the
     * queue, behind a flood of new connections, it would keep its memory for too long.
     */
    static void hangUp(SocketWrapperBase<?> socket) {
        socket.setError(new SocketTimeoutException("The caller is too slow"));
        var lock = (ReentrantLock) socket.getLock();
        if (lock.isHeldByCurrentThread() || !lock.tryLock()) {
            socket.processSocket(SocketEvent.ERROR, true);
            return;
        }
        try {
            socket.processSocket(SocketEvent.ERROR, false);
        } finally {
            lock.unlock();
        }
    }
}
