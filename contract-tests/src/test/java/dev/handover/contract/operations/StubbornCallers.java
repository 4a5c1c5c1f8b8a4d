package dev.handover.contract.operations;

import static org.awaitility.Awaitility.await;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Node;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;

/** The callers of a fault run, who try any node until one answers. */
final class StubbornCallers {
    private static final int MOST_REPEATS = 20_000;

    final AtomicInteger retries = new AtomicInteger();

    private final List<Node> nodes;
    private volatile CompletableFuture<?> rest = CompletableFuture.completedFuture(true);
    private volatile boolean stopped;

    StubbornCallers(List<Node> nodes) {
        this.nodes = nodes;
    }

    /** A caller that fails ends the run. */
    boolean repeat(Random random, Consumer<Random> work) {
        try {
            for (int i = 0; i < MOST_REPEATS && !stopped; i++) work.accept(random);
            return true;
        } finally {
            stop();
        }
    }

    void stop() {
        stopped = true;
    }

    boolean isStopped() {
        return stopped;
    }

    /** Each goes on afterwards with its next request, so whatever it was in the middle of must have outlived the pause. */
    void restDuring(Runnable work) {
        var over = new CompletableFuture<Boolean>();
        rest = over;
        try {
            work.run();
        } finally {
            over.complete(true);
        }
    }

    /** Every try has the same key. */
    Answer send(Random random, Api caller, UUID key, String method, String path, Object body) {
        return insist(random, node -> {
            Answer answer = caller.at(node)
                    .with("Idempotency-Key", key)
                    .with("X-Correlation-ID", key)
                    .send(method, path, body);
            return answer.status() == 503 ? answer.expect(200) : answer;
        });
    }

    /** Starts the step again if its node or the database is away, and on no other failure. */
    <T> T insist(Random random, Function<Node, T> step) {
        return await().atMost(Duration.ofMinutes(3))
                .pollInSameThread()
                .until(() -> attempt(nodes.get(random.nextInt(nodes.size())), step), Optional::isPresent)
                .orElseThrow();
    }

    private <T> Optional<T> attempt(Node node, Function<Node, T> step) {
        rest.join();
        try {
            return Optional.of(step.apply(node));
        } catch (UncheckedIOException | AssertionError e) {
            if (e instanceof AssertionError && !String.valueOf(e.getMessage()).contains("but was: 503")) throw e;
            retries.incrementAndGet();
            return Optional.empty();
        }
    }
}
