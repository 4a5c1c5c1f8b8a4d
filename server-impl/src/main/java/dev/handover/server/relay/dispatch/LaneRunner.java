package dev.handover.server.relay.dispatch;

import dev.handover.server.relay.dispatch.http.Attempt;
import dev.handover.server.relay.dispatch.http.HttpSender;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;

/** Starts every attempt that a lane allows. It runs on whichever thread brought the news, and never blocks. */
@Component
final class LaneRunner {
    private final Lanes lanes;
    private final HttpSender sender;
    private final OutcomeRecorder recorder;
    private final Clock clock;

    LaneRunner(Lanes lanes, HttpSender sender, OutcomeRecorder recorder, Clock clock) {
        this.lanes = lanes;
        this.sender = sender;
        this.recorder = recorder;
        this.clock = clock;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // An attempt never fails, and its outcome goes to the recorder.
    void run(Lane lane) {
        boolean sent = false;
        Lane.Step step = lane.nextStep(OffsetDateTime.now(clock));
        while (step instanceof Lane.Send send) {
            sent = true;
            var attempt = sender.attempt(send.subscription(), send.delivery());
            if (attempt.isDone()) {
                // It was refused on the spot. Going on from a callback would nest a call for each such delivery.
                finish(lane, send, attempt.join());
            } else {
                attempt.thenAccept(made -> {
                    finish(lane, send, made);
                    run(lane);
                });
            }
            step = lane.nextStep(OffsetDateTime.now(clock));
        }
        if (sent) lanes.refill(lane);
        if (step instanceof Lane.Wait wait) {
            CompletableFuture.delayedExecutor(wait.nanos(), TimeUnit.NANOSECONDS, Runnable::run)
                    .execute(() -> {
                        lane.waitIsOver();
                        run(lane);
                    });
        }
    }

    private void finish(Lane lane, Lane.Send send, Attempt attempt) {
        Verdict verdict = Verdict.of(
                send.subscription(),
                send.delivery(),
                attempt,
                ThreadLocalRandom.current().nextDouble());
        var outcome = new Outcome(
                lane, send.subscription(), send.delivery().id(), send.delivery().vin(), attempt, verdict);
        lane.answered(outcome);
        recorder.add(outcome);
    }
}
