package dev.handover.sdk;

import static dev.handover.sdk.ScriptedServer.ID;
import static dev.handover.sdk.ScriptedServer.authorization;
import static dev.handover.sdk.ScriptedServer.json;
import static dev.handover.sdk.ScriptedServer.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handover.client.model.Authorization;
import dev.handover.client.model.CreateAuthorizationRequest;
import dev.handover.sdk.error.AuthorizationNotFoundException;
import dev.handover.sdk.error.ForbiddenException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Flow;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class AsyncTest {
    @AutoClose
    final ScriptedServer server = new ScriptedServer();

    @AutoClose("shutdownNow")
    final ExecutorService oneThread = Executors.newSingleThreadExecutor();

    @Test
    void manyCallsAreUnderWayTogetherOnOneSignIn() throws Exception {
        var arrived = new CountDownLatch(20);
        server.otherwise = exchange -> {
            arrived.countDown();
            arrived.await();
            json(200, authorization(7)).send(exchange);
        };
        HandoverClient client = server.answers();

        var calls = Stream.generate(
                        () -> client.async(api -> api.authorizations().get(ID)))
                .limit(20)
                .toList();

        for (var call : calls) assertThat(call.get().getVersion()).isEqualTo(7);
        assertThat(server.signIns).hasSize(1);
    }

    @Test
    void aCallKeepsItsOptionsRetriesAndTypedError() throws Exception {
        HandoverClient client = server.answers(
                        problem(503, "SERVICE_UNAVAILABLE"),
                        json(201, authorization(1)),
                        problem(404, "AUTHORIZATION_NOT_FOUND"),
                        json(204, ""))
                .withOptions(RequestOptions.defaults().idempotencyKey("load-1"));

        client.async(api -> api.authorizations().create(new CreateAuthorizationRequest()))
                .get();
        assertThat(server.requests).map(seen -> seen.header("Idempotency-Key")).containsExactly("load-1", "load-1");

        assertThat(client.async(api -> api.authorizations().get(ID))
                        .handle((permit, failure) -> failure)
                        .get())
                .isInstanceOf(AuthorizationNotFoundException.class);
        client.runAsync(api -> api.accessKeys().delete(ID)).get();
        assertThat(server.last().method()).isEqualTo("DELETE");
    }

    @Test
    void cancellingEndsARequestThatHangsAndAWaitBetweenPolls() throws Exception {
        var arrived = new CountDownLatch(1);
        server.answers(exchange -> {
            arrived.countDown();
            new CountDownLatch(1).await();
        });
        HandoverClient client = inRealTime();

        var hanging = client.async(api -> api.authorizations().get(ID));
        var queued = client.async(api -> api.authorizations().cancel(ID));
        arrived.await();
        queued.cancel(false);
        hanging.cancel(false);
        var polled = new CountDownLatch(1);
        var waiting = client.async(api -> api.authorizations()
                .waitFor(
                        ID,
                        seen -> {
                            polled.countDown();
                            return false;
                        },
                        WaitOptions.defaults().interval(Duration.ofHours(1))));
        polled.await();

        assertThatThrownBy(waiting.orTimeout(1, TimeUnit.MILLISECONDS)::get).hasCauseInstanceOf(TimeoutException.class);
        assertThat(client.async(api -> "the thread is free").get()).isNotEmpty();
        assertThat(server.requests).map(ScriptedServer.Seen::method).containsExactly("GET", "GET");
    }

    @Test
    void aCancelledSequenceSendsNoFurtherRequest() throws Exception {
        HandoverClient client = inRealTime();
        var between = new CompletableFuture<Void>();
        var cancelled = new CompletableFuture<Void>();

        var sequence = client.async(api -> {
            api.authorizations().get(ID);
            between.complete(null);
            cancelled.join();
            return api.authorizations().cancel(ID);
        });
        between.get();
        sequence.cancel(true);
        cancelled.complete(null);

        client.async(api -> api.authorizations().get(ID)).get();
        assertThat(server.requests).map(ScriptedServer.Seen::method).containsExactly("GET", "GET");
    }

    @Test
    void anExecutorThatRefusesFailsTheFuture() {
        oneThread.shutdown();

        assertThatThrownBy(inRealTime().async(HandoverClient::me)::get)
                .hasCauseInstanceOf(RejectedExecutionException.class);
    }

    @Test
    void aPublisherFetchesPagesOnlyAsRowsAreAskedFor() {
        server.answers(
                json(200, "{'items':[{'version':1},{'version':2}],'nextToken':'a'}"),
                json(200, "{'items':[{'version':3}]}"));
        Reader reader = subscribe();
        assertThat(server.requests).isEmpty();

        reader.subscription.request(2);
        assertThat(reader.signals).containsExactly(1, 2);
        assertThat(server.requests).hasSize(1);

        reader.subscription.request(Long.MAX_VALUE);
        reader.subscription.request(Long.MAX_VALUE);
        assertThat(reader.signals).containsExactly(1, 2, 3, "complete");
    }

    @Test
    void aPublisherEndsWithATypedErrorACancellationOrAMisuse() {
        var page = json(200, "{'items':[{'version':1}],'nextToken':'a'}");
        server.answers(page, problem(403, "NEW_IN_A_LATER_RELEASE"), page);

        Reader refused = subscribe();
        refused.subscription.request(5);
        Reader cancelling = subscribe();
        cancelling.subscription.request(1);
        cancelling.subscription.cancel();
        cancelling.subscription.request(1);
        Reader misusing = subscribe();
        misusing.subscription.request(0);

        assertThat(refused.signals).containsExactly(1, ForbiddenException.class);
        assertThat(cancelling.signals).containsExactly(1);
        assertThat(misusing.signals).containsExactly(IllegalArgumentException.class);
        assertThat(server.requests).hasSize(3);
    }

    /** With a single thread, a later call ends only if the earlier ones have let go of it. */
    private HandoverClient inRealTime() {
        return HandoverClient.builder()
                .baseUrl(server.url())
                .accessTokens(() -> "token")
                .executor(oneThread)
                .build();
    }

    private Reader subscribe() {
        HandoverClient client = server.builder().executor(Runnable::run).build();
        var reader = new Reader();
        client.publisher(client.authorizations().list()).subscribe(reader);
        return reader;
    }

    private static final class Reader implements Flow.Subscriber<Authorization> {
        final List<Object> signals = new ArrayList<>();
        Flow.Subscription subscription;

        @Override
        public void onSubscribe(Flow.Subscription given) {
            subscription = given;
        }

        @Override
        public void onNext(Authorization permit) {
            signals.add(permit.getVersion());
        }

        @Override
        public void onError(Throwable failure) {
            signals.add(failure.getClass());
        }

        @Override
        public void onComplete() {
            signals.add("complete");
        }
    }
}
