package dev.handover.server.relay.subscription;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.CreateSubscriptionRequest;
import dev.handover.api.model.RetryOn;
import dev.handover.api.model.UpdateSubscriptionRequest;
import dev.handover.server.platform.Json;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How fast a subscription is sent to, how long an answer may take, and what follows a failure. */
public record DeliveryPolicy(List<Integer> retrySchedule, RetryOn retryOn, int timeoutSeconds, int ratePerSecond) {
    private static final List<Integer> DEFAULT_SCHEDULE = List.of(10, 60, 600, 3600, 36000);
    private static final int DEFAULT_TIMEOUT_SECONDS = 30;

    static DeliveryPolicy of(CreateSubscriptionRequest request) {
        return withDefaults(
                request.getRetrySchedule(),
                request.getRetryOn(),
                request.getTimeoutSeconds(),
                request.getRateLimitPerSecond());
    }

    DeliveryPolicy merged(UpdateSubscriptionRequest patch) {
        return withDefaults(
                Json.merged(patch.getRetrySchedule(), retrySchedule),
                requireNonNullElse(patch.getRetryOn(), retryOn),
                Json.merged(patch.getTimeoutSeconds(), timeoutSeconds),
                Json.merged(patch.getRateLimitPerSecond(), ratePerSecond));
    }

    public Duration timeout() {
        return Duration.ofSeconds(timeoutSeconds);
    }

    private static DeliveryPolicy withDefaults(
            @Nullable List<Integer> schedule,
            @Nullable RetryOn retryOn,
            @Nullable Integer timeout,
            @Nullable Integer rate) {
        return new DeliveryPolicy(
                requireNonNullElse(schedule, DEFAULT_SCHEDULE),
                requireNonNullElse(retryOn, RetryOn.TRANSIENT),
                requireNonNullElse(timeout, DEFAULT_TIMEOUT_SECONDS),
                requireNonNullElse(rate, 0));
    }
}
