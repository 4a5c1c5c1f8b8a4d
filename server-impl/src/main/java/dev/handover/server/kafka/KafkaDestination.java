package dev.handover.server.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.handover.server.event.Event;
import dev.handover.server.event.EventSink;
import dev.handover.server.platform.Jobs;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.StartupFailure;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Sends every event at least once, in the structured mode of the CloudEvents Kafka binding. The key is the VIN, so one
 * vehicle's events share a partition and keep their order. An event about no vehicle is keyed by its client.
 */
@Component
final class KafkaDestination implements EventSink, AutoCloseable {
    private final OutboxStore outbox;
    private final String topic;
    private final @Nullable ProducerSettings configuration;
    private volatile @Nullable Producer<String, String> producer;

    KafkaDestination(Settings settings, JdbcClient jdbc, Clock clock, Jobs jobs, MeterRegistry meters) {
        outbox = new OutboxStore(jdbc, clock);
        topic = settings.optional("HANDOVER_KAFKA_TOPIC").orElse("handover.events");
        configuration = settings.optional("HANDOVER_KAFKA_BROKERS")
                .map(brokers -> ProducerSettings.of(brokers, settings))
                .orElse(null);
        if (configuration == null) return;
        if (!topic.matches("(?!\\.\\.?$)[A-Za-z0-9._-]{1,249}"))
            throw new StartupFailure(
                    "HANDOVER_KAFKA_TOPIC may have up to 249 letters, digits, dots, hyphens and underscores, not \""
                            + topic + "\".");
        producer = configuration.openAtStart().orElse(null);
        jobs.drainEvery(Duration.ofMillis(200), "send events to Kafka", this::sendBatch);
        Gauge.builder("handover.kafka.backlog", outbox, OutboxStore::size)
                .description("Events that Kafka has yet to acknowledge")
                .register(meters);
    }

    @Override
    public Consumer<List<Event>> readyFor(List<String> clientIds) {
        return configuration == null ? events -> {} : outbox::add;
    }

    private boolean sendBatch() {
        ProducerSettings settings = requireNonNull(configuration);
        List<OutboxStore.Pending> batch = outbox.claim(settings.longestSend());
        if (batch.isEmpty()) return false;
        Producer<String, String> kafka = producer;
        if (kafka == null) {
            kafka = settings.open();
            producer = kafka;
        }
        var acknowledgments = new ArrayList<Future<?>>();
        for (var event : batch) {
            var record = new ProducerRecord<>(topic, requireNonNullElse(event.vin(), event.clientId()), event.body());
            record.headers()
                    .add("content-type", "application/cloudevents+json; charset=UTF-8".getBytes(UTF_8))
                    .add("handover-client-id", event.clientId().getBytes(UTF_8));
            Future<?> acknowledgment = kafka.send(record);
            // With no broker, each send would wait out its own time limit.
            if (acknowledgment.isDone()) confirm(acknowledgment);
            acknowledgments.add(acknowledgment);
        }
        acknowledgments.forEach(KafkaDestination::confirm);
        outbox.remove(batch);
        return batch.size() == OutboxStore.BATCH;
    }

    private static void confirm(Future<?> acknowledgment) {
        try {
            acknowledgment.get();
        } catch (ExecutionException e) {
            throw new IllegalStateException("Kafka did not take an event", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        Producer<String, String> kafka = producer;
        if (kafka != null) kafka.close(Duration.ofSeconds(2));
    }
}
