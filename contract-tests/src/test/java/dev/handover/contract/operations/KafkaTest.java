package dev.handover.contract.operations;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.JSON;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import io.cloudevents.jackson.JsonFormat;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.test.KafkaClusterTestKit;
import org.apache.kafka.common.test.TestKitNodes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("long")
class KafkaTest {
    @Test
    void eventsWaitOutABrokerThatIsDownAndArriveAsCloudEventsInEachVehiclesOrder(@TempDir Path folder)
            throws Exception {
        Path patient = Files.writeString(folder.resolve("producer.properties"), "request.timeout.ms=60000\n");
        // So that Kafka's own chatter is under the server's log levels.
        TestServer.shared();
        var nodes = new TestKitNodes.Builder()
                .setCombined(true)
                .setNumBrokerNodes(1)
                .setNumControllerNodes(1)
                .build();
        try (var kafka = new KafkaClusterTestKit.Builder(nodes)
                .setConfigProp("num.partitions", "3")
                .build()) {
            kafka.format();
            kafka.startup();
            kafka.waitForReadyBrokers();
            try (var server = TestServer.start(Map.of(
                    "HANDOVER_KAFKA_BROKERS",
                    kafka.bootstrapServers(),
                    "HANDOVER_KAFKA_TOPIC",
                    "custody",
                    "HANDOVER_KAFKA_CONFIG_FILE",
                    patient.toString()))) {
                Api client = server.newClient();
                var permit = TestPermit.anywhere(client);
                await().until(() -> backlog(server) == 0);
                var broker = kafka.brokers().values().iterator().next();
                broker.shutdown();
                permit.accept(ALICE);
                permit.cancel().expect(200);
                assertThat(backlog(server)).isPositive();

                broker.startup();
                await().until(() -> backlog(server) == 0);

                List<ConsumerRecord<String, String>> records = readAll(
                        kafka.bootstrapServers(), server.eventsOf(client).size());
                assertThat(records.stream()
                                .filter(record -> record.key().equals(permit.vin()))
                                .map(record -> JSON.readTree(record.value()))
                                .distinct())
                        .containsExactlyElementsOf(server.eventsOf(client).stream()
                                .filter(event -> !event.get("type").asString().startsWith("authorization."))
                                .toList());
                assertThat(records).allSatisfy(record -> {
                    assertThat(new JsonFormat()
                                    .deserialize(record.value().getBytes(UTF_8))
                                    .getSource()
                                    .toString())
                            .startsWith("vecu.");
                    assertThat(record.headers().lastHeader("content-type").value())
                            .asString(UTF_8)
                            .startsWith("application/cloudevents+json");
                    assertThat(record.headers().lastHeader("handover-client-id").value())
                            .asString(UTF_8)
                            .isEqualTo(client.clientId());
                });
            }
        }
    }

    private static int backlog(TestServer server) {
        return server.jdbc()
                .sql("select count(*) from kafka_outbox")
                .query(Integer.class)
                .single();
    }

    private static List<ConsumerRecord<String, String>> readAll(String brokers, int distinct) {
        try (var consumer = new KafkaConsumer<>(
                Map.<String, Object>of("bootstrap.servers", brokers, "auto.offset.reset", "earliest"),
                new StringDeserializer(),
                new StringDeserializer())) {
            consumer.assign(IntStream.range(0, 3)
                    .mapToObj(partition -> new TopicPartition("custody", partition))
                    .toList());
            var records = new ArrayList<ConsumerRecord<String, String>>();
            await().pollInSameThread().until(() -> {
                consumer.poll(Duration.ofMillis(200)).forEach(records::add);
                return records.stream().map(ConsumerRecord::value).distinct().count() >= distinct;
            });
            return records;
        }
    }
}
