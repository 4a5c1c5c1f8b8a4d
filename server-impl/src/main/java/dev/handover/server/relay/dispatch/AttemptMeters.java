package dev.handover.server.relay.dispatch;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.DeliveryStatus;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.EnumMap;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Counts this node's attempts. */
@Component
final class AttemptMeters {
    private final Map<DeliveryStatus, Counter> attempts = new EnumMap<>(DeliveryStatus.class);

    AttemptMeters(MeterRegistry registry) {
        for (DeliveryStatus status : DeliveryStatus.values()) {
            attempts.put(
                    status,
                    Counter.builder("handover.relay.attempts")
                            .description("Delivery attempts, by what they left their delivery as")
                            .tag("outcome", status == DeliveryStatus.PENDING ? "retry" : status.getValue())
                            .register(registry));
        }
    }

    void count(Verdict verdict) {
        requireNonNull(attempts.get(verdict.status())).increment();
    }
}
