package dev.handover.server.kafka;

import dev.handover.server.platform.Settings;
import dev.handover.server.platform.StartupFailure;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.serialization.StringSerializer;
import org.springframework.core.NestedExceptionUtils;

/**
 * The operator's producer settings over our defaults. One that cannot work stops the start.
 *
 * @param longestSend how long the producer may take to give up on an event
 */
record ProducerSettings(Properties properties, Duration longestSend) {
    private static final String DELIVERY_TIMEOUT = "delivery.timeout.ms";

    static ProducerSettings of(String brokers, Settings settings) {
        var properties = new Properties();
        properties.putAll(Map.of("max.block.ms", "5000", "request.timeout.ms", "5000", "enable.metrics.push", "false"));
        try {
            Optional<String> file = settings.optional("HANDOVER_KAFKA_CONFIG_FILE");
            if (file.isPresent())
                properties.load(
                        new StringReader(Files.readString(Path.of(file.get())).replace("\ufeff", "")));
            properties.put("bootstrap.servers", brokers);
            properties.putAll(Map.of("acks", "all", "enable.idempotence", "true"));
            properties.putAll(
                    Map.of("key.serializer", StringSerializer.class, "value.serializer", StringSerializer.class));
            if (properties.containsKey("transactional.id"))
                throw new ConfigException("transactional.id must not be set, as events are sent outside transactions");

            Map<String, Object> parsed = ProducerConfig.configDef().parse(properties);
            // The producer refuses a delivery time-out that is shorter than one request may take.
            long fitting = 2 * millis(parsed, "request.timeout.ms") + millis(parsed, "linger.ms");
            properties.putIfAbsent(DELIVERY_TIMEOUT, String.valueOf(Math.min(Integer.MAX_VALUE, fitting)));
            long delivery = millis(ProducerConfig.configDef().parse(properties), DELIVERY_TIMEOUT);
            return new ProducerSettings(properties, Duration.ofMillis(delivery));
        } catch (IOException | ConfigException e) {
            throw unusable(e);
        }
    }

    /**
     * Only a producer knows whether its settings fit together and its key stores open. Empty if no broker's name resolves,
     * which may pass and must not stop the server.
     */
    Optional<Producer<String, String>> openAtStart() {
        try {
            return Optional.of(open());
        } catch (KafkaException e) {
            Throwable cause = NestedExceptionUtils.getMostSpecificCause(e);
            if (String.valueOf(cause.getMessage()).contains("No resolvable bootstrap")) return Optional.empty();
            throw unusable(cause);
        }
    }

    Producer<String, String> open() {
        return new KafkaProducer<>(properties);
    }

    private static long millis(Map<String, Object> parsed, String name) {
        return Long.parseLong(String.valueOf(parsed.get(name)));
    }

    private static StartupFailure unusable(Throwable cause) {
        return new StartupFailure("Cannot use HANDOVER_KAFKA_BROKERS and HANDOVER_KAFKA_CONFIG_FILE: " + cause, cause);
    }

    @Override
    public String toString() {
        return "Kafka's producer settings";
    }
}
