package dev.handover.server.relay.delivery;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.function.DoubleSupplier;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;

/** Measures the backlog of all nodes, when it is asked for. */
@Component
final class BacklogMeters {
    BacklogMeters(MeterRegistry registry, DeliveryStore deliveries) {
        Gauge.builder("handover.relay.backlog", () -> measure(deliveries::countPending))
                .description("Pending deliveries, held ones included")
                .register(registry);
        Gauge.builder("handover.relay.backlog.age", () -> measure(deliveries::longestOverdueSeconds))
                .description("How long the most overdue delivery of an active subscription has been due")
                .baseUnit("seconds")
                .register(registry);
    }

    /** The other metrics must still be served while the database is away. */
    private static double measure(DoubleSupplier query) {
        try {
            return query.getAsDouble();
        } catch (DataAccessException e) {
            return Double.NaN;
        }
    }
}
