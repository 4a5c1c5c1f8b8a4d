package dev.handover.server.relay.dispatch;

import java.sql.SQLException;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A thread that repeats one task. Each task waits at most a moment for work, so that the thread can be stopped. */
final class Worker {
    interface Task {
        void run() throws InterruptedException, SQLException;
    }

    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
    private static final long PAUSE_AFTER_FAILURE_MS = 500;
    private static final long PATIENCE_MS = 5000;

    private final Thread thread;
    private volatile boolean running = true;

    Worker(String name, Task task) {
        thread = new Thread(() -> repeat(task), name);
        thread.setDaemon(true);
        thread.start();
    }

    static void stop(List<Worker> workers) throws InterruptedException {
        for (Worker worker : workers) worker.running = false;
        for (Worker worker : workers) worker.thread.join(PATIENCE_MS);
    }

    private void repeat(Task task) {
        boolean failing = false;
        while (running) {
            try {
                if (failing) Thread.sleep(PAUSE_AFTER_FAILURE_MS);
                task.run();
                failing = false;
            } catch (SQLException | RuntimeException e) {
                if (!failing) LOG.warn("The thread {} failed, and will keep trying", thread.getName(), e);
                failing = true;
            } catch (InterruptedException e) {
                return;
            }
        }
    }
}
