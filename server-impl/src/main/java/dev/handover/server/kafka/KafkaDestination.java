package dev.handover.server.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.handover.server.event.Event;
import dev.handover.server.event.EventSink;
import dev.handover.server.platform.Jobs;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.StartupFailure;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.serialization.StringSerializer;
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
    private final @Nullable Properties configuration;
    private volatile @Nullable Producer<String, String> producer;

    KafkaDestination(Settings settings, JdbcClient jdbc, Clock clock, Jobs jobs, MeterRegistry meters) {
        outbox = new OutboxStore(jdbc, clock);
        topic = settings.optional("HANDOVER_KAFKA_TOPIC").orElse("handover.events");
        configuration = settings.optional("HANDOVER_KAFKA_BROKERS")
                .map(brokers -> configure(brokers, settings))
                .orElse(null);
        if (configuration == null) return;
        jobs.drainEvery(Duration.ofMillis(200), "send events to Kafka", this::sendBatch);
        Gauge.builder("handover.kafka.backlog", outbox, OutboxStore::size)
                .description("Events that Kafka has yet to acknowledge")
                .register(meters);
    }

    @Override
    public void accept(List<Event> events) {
        if (configuration != null) outbox.add(events);
    }

    private boolean sendBatch() {
        List<OutboxStore.Pending> batch = outbox.claim();
        if (batch.isEmpty()) return false;
        // Made only now, because it fails on a broker's name that does not resolve, and that must not stop the server.
        Producer<String, String> kafka = producer;
        if (kafka == null) {
            kafka = new KafkaProducer<>(configuration);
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

    private static Properties configure(String brokers, Settings settings) {
        var properties = new Properties();
        properties.putAll(Map.of(
                "max.block.ms",
                "5000",
                "request.timeout.ms",
                "5000",
                "delivery.timeout.ms",
                "10000",
                "enable.metrics.push",
                "false"));
        try {
            Optional<String> file = settings.optional("HANDOVER_KAFKA_CONFIG_FILE");
            if (file.isPresent())
                properties.load(
                        new StringReader(Files.readString(Path.of(file.get())).replace("\ufeff", "")));
            properties.putAll(Map.of(
                    "bootstrap.servers",
                    brokers,
                    "acks",
                    "all",
                    "enable.idempotence",
                    "true",
                    "key.serializer",
                    StringSerializer.class,
                    "value.serializer",
                    StringSerializer.class));
            ProducerConfig.configDef().parse(properties);
            return properties;
        } catch (IOException | ConfigException e) {
            throw new StartupFailure("Cannot use HANDOVER_KAFKA_BROKERS and HANDOVER_KAFKA_CONFIG_FILE: " + e, e);
        }
    }

    @Override
    public void close() {
        Producer<String, String> kafka = producer;
        if (kafka != null) kafka.close(Duration.ofSeconds(2));
    }
}
