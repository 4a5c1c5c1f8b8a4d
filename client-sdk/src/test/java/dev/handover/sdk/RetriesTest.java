package dev.handover.sdk;

import static dev.handover.sdk.ScriptedServer.ID;
import static dev.handover.sdk.ScriptedServer.dropped;
import static dev.handover.sdk.ScriptedServer.json;
import static dev.handover.sdk.ScriptedServer.problem;
import static dev.handover.sdk.ScriptedServer.reply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.handover.client.model.CreateAuthorizationRequest;
import dev.handover.client.model.SetReleasabilityRequest;
import dev.handover.client.model.UpdateDriversRequest;
import dev.handover.sdk.ScriptedServer.Seen;
import dev.handover.sdk.error.CallInterruptedException;
import dev.handover.sdk.error.CallTimeoutException;
import dev.handover.sdk.error.ConnectionException;
import dev.handover.sdk.error.HandoverException;
import dev.handover.sdk.error.InternalErrorException;
import dev.handover.sdk.error.NetworkException;
import dev.handover.sdk.error.RateLimitException;
import dev.handover.sdk.error.ServiceUnavailableException;
import dev.handover.sdk.filter.FacilityFields;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RetriesTest {
    @AutoClose
    final ScriptedServer server = new ScriptedServer();

    @Test
    void aPostIsRepeatedOnlyUnderOneUnchangedKey() {
        var client = server.answers(dropped(), problem(503, "SERVICE_UNAVAILABLE"));

        client.authorizations().create(new CreateAuthorizationRequest().vin("1FTFW1E58NFA10234"));

        Seen first = server.requests.get(0);
        assertThat(first.header("Idempotency-Key")).isNotBlank();
        assertThat(server.requests).hasSize(3).allSatisfy(seen -> {
            assertThat(seen.header("Idempotency-Key")).isEqualTo(first.header("Idempotency-Key"));
            assertThat(seen.header("X-Correlation-ID")).isEqualTo(first.header("X-Correlation-ID"));
            assertThat(seen.body()).isEqualTo(first.body());
        });

        client.authorizations().create(new CreateAuthorizationRequest().vin("1FTFW1E58NFA10234"));
        assertThat(server.last().header("Idempotency-Key")).isNotEqualTo(first.header("Idempotency-Key"));
    }

    @Test
    void aChangeWithoutAKeyIsNotRepeatedWhenItMayHaveHappened() {
        var client =
                server.answers(dropped(), reply(504, "text/html", "Timed out"), problem(503, "SERVICE_UNAVAILABLE"));

        assertThatExceptionOfType(ConnectionException.class)
                .isThrownBy(() -> client.releasability().set("V", new SetReleasabilityRequest().releasable(true)));
        assertThatExceptionOfType(NetworkException.class)
                .isThrownBy(() -> client.authorizations().updateDrivers(ID, 1, new UpdateDriversRequest()));
        assertThatExceptionOfType(ServiceUnavailableException.class)
                .isThrownBy(() -> client.accessKeys().delete(ID));
        assertThat(server.requests).hasSize(3);
    }

    /** A repeat would meet the first attempt's own version, and report as refused a vehicle that is now cleared. */
    @Test
    void aVersionedChangeIsRepeatedOnlyWhenItCannotHaveHappened() {
        var yard = server.answers(problem(429, "RATE_LIMIT_EXCEEDED"), dropped(), dropped())
                .releasability();

        assertThatExceptionOfType(ConnectionException.class)
                .isThrownBy(() -> yard.set("V", 7, new SetReleasabilityRequest().releasable(true)));
        assertThatExceptionOfType(ConnectionException.class).isThrownBy(() -> yard.withdraw("V", 0, "LOC-1"));

        assertThat(server.requests)
                .extracting(seen -> seen.header("If-Match"))
                .containsExactly("\"7\"", "\"7\"", "\"0\"");
    }

    @Test
    void aChangeWithoutAKeyIsRepeatedWhenItCannotHaveHappened() {
        var client = server.answers(
                problem(429, "RATE_LIMIT_EXCEEDED"),
                problem(503, "GEOCODING_SERVICE_UNAVAILABLE"),
                json(200, "{'releasable':true}"));

        assertThat(client.releasability()
                        .set("V", new SetReleasabilityRequest())
                        .getReleasable())
                .isTrue();
    }

    @Test
    void aSearchIsRepeatedLikeARead() {
        var client = server.answers(dropped(), json(200, "{'items':[]}"));

        assertThat(client.facilities()
                        .filter(FacilityFields.NAME.isNull())
                        .firstPage()
                        .items())
                .isEmpty();
        assertThat(server.requests).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({
        "409, DUPLICATE_AUTHORIZATION",
        "412, STALE_ETAG",
        "400, VALIDATION_ERROR",
        "429, DRIVER_LIMIT_EXCEEDED",
        "429, POOL_CAPACITY_EXCEEDED",
        "429, SUBSCRIPTION_LIMIT_EXCEEDED",
        "503, POOL_FANOUT_FAILURE",
        "503, ASSIGN_PARTIAL_FAILURE"
    })
    void whatWaitingWillNotLiftIsNotRepeated(int status, String code) {
        var client = server.answers(problem(status, code, "Retry-After", "1"));

        assertThatExceptionOfType(HandoverException.class)
                .isThrownBy(() -> client.authorizations().cancel(ID))
                .withMessageContaining(code);
        assertThat(server.requests).hasSize(1);
    }

    @Test
    void waitsGrowWithJitterUntilTheRetriesRunOut() {
        server.otherwise = problem(500, "INTERNAL_ERROR");
        var client = server.builder().maxRetries(7).build();

        assertThatExceptionOfType(InternalErrorException.class)
                .isThrownBy(() -> client.authorizations().get(ID));

        List<Long> ceilings = List.of(500L, 1000L, 2000L, 4000L, 8000L, 8000L, 8000L);
        assertThat(server.timing.sleeps).hasSameSizeAs(ceilings);
        for (int i = 0; i < ceilings.size(); i++) {
            assertThat(server.timing.sleeps.get(i).toMillis()).isBetween(ceilings.get(i) / 2, ceilings.get(i));
        }
        assertThat(server.timing.sleeps).anyMatch(wait -> wait.toMillis() % 250 != 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3 | 3",
                "86400 | 30",
                "999999999999999999 | 30",
                "Fri, 31 Dec 2100 23:59:59 GMT | 30",
                "Thu, 01 Jan 1970 00:00:00 GMT | 0",
                "soon | 0",
                "-5 | 0"
            })
    void retryAfterIsHonouredUpToACap(String header, long seconds) {
        server.answers(problem(429, "RATE_LIMIT_EXCEEDED", "Retry-After", header))
                .authorizations()
                .get(ID);

        assertThat(server.timing.sleeps).extracting(Duration::toSeconds).containsExactly(seconds);
    }

    @Test
    void aWaitThatWouldOutlastTheCallIsNotBegun() {
        var client = server.answers(problem(429, "RATE_LIMIT_EXCEEDED", "Retry-After", "20"))
                .withOptions(RequestOptions.defaults().timeout(Duration.ofSeconds(15)));

        var error = catchThrowableOfType(
                RateLimitException.class, () -> client.authorizations().get(ID));

        assertThat(error.retryAfter()).contains(Duration.ofSeconds(20));
        assertThat(server.timing.sleeps).isEmpty();
    }

    @Test
    void aServerThatIsDownIsTriedAgainAndThenNamed() {
        var client = server.answers();
        client.accessToken();
        server.close();

        assertThatExceptionOfType(ConnectionException.class)
                .isThrownBy(() -> client.withOptions(RequestOptions.defaults().maxRetries(4))
                        .authorizations()
                        .get(ID))
                .withMessageContaining(
                        "Could not connect to " + URI.create(server.url()).getAuthority());
        assertThat(server.timing.sleeps).hasSize(4);
    }

    @Test
    void theTimeoutCoversABodyThatNeverEnds() {
        server.answers(exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write('{');
            exchange.getResponseBody().flush();
            new CountDownLatch(1).await();
        });
        var client = HandoverClient.builder()
                .baseUrl(server.url())
                .accessTokens(() -> "token")
                .timeout(Duration.ofMillis(300))
                .build();

        assertThatExceptionOfType(CallTimeoutException.class)
                .isThrownBy(() -> client.authorizations().get(ID))
                .withMessageContaining("300 ms");
    }

    @Test
    void anInterruptEndsTheCallAndIsKept() {
        Thread caller = Thread.currentThread();
        var client = server.answers(exchange -> {
            caller.interrupt();
            new CountDownLatch(1).await();
        });

        assertThatExceptionOfType(CallInterruptedException.class)
                .isThrownBy(() -> client.authorizations().get(ID));
        assertThat(Thread.interrupted()).isTrue();
    }
}
