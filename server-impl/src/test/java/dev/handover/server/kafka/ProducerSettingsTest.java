package dev.handover.server.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handover.server.platform.Settings;
import dev.handover.server.platform.StartupFailure;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProducerSettingsTest {
    @AutoClose
    private final ServerSocket silentBroker = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());

    private final Path file;

    ProducerSettingsTest(@TempDir Path folder) throws IOException {
        file = folder.resolve("producer.properties");
    }

    @Test
    void aLongRequestTimeOutLengthensTheDeliveryTimeOut() throws IOException {
        var settings = with("request.timeout.ms=60000");

        var producer = settings.openAtStart().orElseThrow();
        // Or the producer would wait out that minute for the broker's first answer.
        silentBroker.close();
        producer.close(Duration.ZERO);

        assertThat(settings.longestSend()).isGreaterThan(Duration.ofSeconds(60));
    }

    @ParameterizedTest
    @CsvSource({
        "request.timeout.ms=60000;delivery.timeout.ms=1000, delivery.timeout.ms",
        "retries=0, retries",
        "max.in.flight.requests.per.connection=9, max.in.flight",
        "transactional.id=yard, transactional.id",
        "linger.ms=soon, linger.ms",
        "security.protocol=SSL;ssl.truststore.location=no-such-store, no-such-store"
    })
    void aSettingThatCannotWorkStopsTheStart(String lines, String blamed) {
        assertThatThrownBy(() -> with(lines).openAtStart())
                .isInstanceOf(StartupFailure.class)
                .hasMessageContaining(blamed);
    }

    private ProducerSettings with(String lines) throws IOException {
        Files.writeString(file, lines.replace(';', '\n'));
        return ProducerSettings.of(
                "127.0.0.1:" + silentBroker.getLocalPort(),
                new Settings(Map.of("HANDOVER_KAFKA_CONFIG_FILE", file.toString())));
    }
}
