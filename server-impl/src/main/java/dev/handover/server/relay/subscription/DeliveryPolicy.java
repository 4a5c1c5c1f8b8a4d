package dev.handover.server.relay.subscription;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.CreateSubscriptionRequest;
import dev.handover.api.model.DeliveryContentType;
import dev.handover.api.model.RetryOn;
import dev.handover.api.model.UpdateSubscriptionRequest;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Settings;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a subscription is sent to: how fast, in what order, how long an answer may take, and what follows a failure.
 *
 * @param maxConcurrency null for the server's default
 */
public record DeliveryPolicy(
        List<Integer> retrySchedule,
        RetryOn retryOn,
        int timeoutSeconds,
        int ratePerSecond,
        boolean ordered,
        DeliveryContentType contentType,
        @Nullable Integer maxConcurrency,
        @Nullable Integer disableAfterFailures) {
    private static final List<Integer> DEFAULT_SCHEDULE = List.of(10, 60, 600, 3600, 36000);
    private static final int DEFAULT_TIMEOUT_SECONDS = 30;

    public static int defaultConcurrency(Settings settings) {
        return settings.number("HANDOVER_RELAY_CONCURRENCY", 16, 1, 256);
    }

    static DeliveryPolicy of(CreateSubscriptionRequest request) {
        return new DeliveryPolicy(
                requireNonNullElse(request.getRetrySchedule(), DEFAULT_SCHEDULE),
                requireNonNullElse(request.getRetryOn(), RetryOn.TRANSIENT),
                requireNonNullElse(request.getTimeoutSeconds(), DEFAULT_TIMEOUT_SECONDS),
                requireNonNullElse(request.getRateLimitPerSecond(), 0),
                requireNonNullElse(request.getOrdered(), false),
                requireNonNullElse(request.getContentType(), DeliveryContentType.APPLICATION_JSON),
                request.getMaxConcurrency(),
                request.getDisableAfterFailures());
    }

    DeliveryPolicy merged(UpdateSubscriptionRequest patch) {
        return of(new CreateSubscriptionRequest()
                .retrySchedule(Json.merged(patch.getRetrySchedule(), retrySchedule))
                .retryOn(requireNonNullElse(patch.getRetryOn(), retryOn))
                .timeoutSeconds(Json.merged(patch.getTimeoutSeconds(), timeoutSeconds))
                .rateLimitPerSecond(Json.merged(patch.getRateLimitPerSecond(), ratePerSecond))
                .ordered(Json.merged(patch.getOrdered(), ordered))
                .contentType(requireNonNullElse(patch.getContentType(), contentType))
                .maxConcurrency(Json.merged(patch.getMaxConcurrency(), maxConcurrency))
                .disableAfterFailures(Json.merged(patch.getDisableAfterFailures(), disableAfterFailures)));
    }

    public Duration timeout() {
        return Duration.ofSeconds(timeoutSeconds);
    }

    public int concurrencyOr(int serverDefault) {
        return requireNonNullElse(maxConcurrency, serverDefault);
    }
}
