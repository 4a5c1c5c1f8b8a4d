package dev.handover.server.relay.dispatch;

import java.time.Duration;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;

/** Runs the relay's four threads. A clean stop lets answers come in, records them, and hands the leases back. */
@Component
final class Dispatcher implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);
    private static final Duration WAIT_FOR_ANSWERS = Duration.ofSeconds(3);

    private final Lanes lanes;
    private final LeaseKeeper leases;
    private final QueueReader reader;
    private final OutcomeRecorder recorder;
    private final Signals signals;
    private volatile List<Worker> feeding = List.of();
    private volatile List<Worker> recording = List.of();

    Dispatcher(Lanes lanes, LeaseKeeper leases, QueueReader reader, OutcomeRecorder recorder, Signals signals) {
        this.lanes = lanes;
        this.leases = leases;
        this.reader = reader;
        this.recorder = recorder;
        this.signals = signals;
    }

    @Override
    public void start() {
        recording = List.of(new Worker("relay-recorder", recorder::step));
        feeding = List.of(
                new Worker("relay-leases", leases::step),
                new Worker("relay-reader", reader::step),
                new Worker("relay-signals", signals::listen));
    }

    @Override
    public void stop() {
        try {
            Worker.stop(feeding);
            lanes.all().forEach(Lane::close);
            long deadline = System.nanoTime() + WAIT_FOR_ANSWERS.toNanos();
            while (lanes.all().stream().anyMatch(Lane::hasUnrecorded) && System.nanoTime() - deadline < 0)
                Thread.sleep(20);
            Worker.stop(recording);
            leases.release(List.copyOf(lanes.all()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (DataAccessException e) {
            LOG.warn("The relay's leases were not handed back, and will lapse by themselves", e);
        } finally {
            signals.stopListening();
            feeding = List.of();
        }
    }

    @Override
    public boolean isRunning() {
        return !feeding.isEmpty();
    }
}
