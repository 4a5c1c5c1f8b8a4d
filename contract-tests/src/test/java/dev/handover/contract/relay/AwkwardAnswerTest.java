package dev.handover.contract.relay;

import static dev.handover.contract.support.Receiver.body;
import static dev.handover.contract.support.Receiver.status;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpHandler;
import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a receiver answers, the attempt ends and is recorded. */
class AwkwardAnswerTest {
    private final Api client = TestServer.shared().newClient();

    @AutoClose
    private final Receiver receiver = new Receiver();

    @ParameterizedTest
    @ValueSource(ints = {301, 302, 303, 307, 308})
    void aRedirectFailsAndShowsItsLocation(int redirect) {
        receiver.answer(status(redirect, "Location", "/login"), status(200));

        Answer delivery = attemptOnce("dead", 30);

        assertThat(delivery.text("attempts/0/error")).endsWith("Location: /login");
        assertThat(receiver.requests()).hasSize(1);
    }

    @Test
    void invalidUtf8AndNulAreCleanedFromTheExcerpt() {
        receiver.answer(body(400, new byte[] {
            'a', 0, 'b', (byte) 0xC3, '(', 0x1B, '\n', '\\', '"', (byte) 0xED, (byte) 0xA0, (byte) 0x80
        }));

        assertThat(attemptOnce("dead", 30).text("attempts/0/responseExcerpt"))
                .matches("a\uFFFDb\uFFFD\\(\uFFFD\n\\\\\"\uFFFD+");
    }

    @Test
    void theExcerptNeverEndsInHalfACharacter() {
        receiver.answer(body(400, ("x" + "🚚".repeat(2000)).getBytes(UTF_8)));

        assertThat(attemptOnce("dead", 30).text("attempts/0/responseExcerpt")).isEqualTo("x" + "🚚".repeat(511));
    }

    @Test
    void anEndlessAnswerIsCutOffAndItsStatusCounts() {
        var hungUp = new AtomicBoolean();
        receiver.answer(exchange -> {
            exchange.sendResponseHeaders(200, 0);
            try {
                while (!Thread.interrupted())
                    exchange.getResponseBody().write("x".repeat(8192).getBytes(UTF_8));
            } catch (IOException e) {
                hungUp.set(true);
            }
        });

        assertThat(attemptOnce("delivered", 30).text("attempts/0/responseExcerpt"))
                .isEqualTo("x".repeat(1024));
        await().untilTrue(hungUp);
    }

    @Test
    void aTrickleIsCutOffByTheTotalTime() {
        receiver.answer(exchange -> {
            exchange.sendResponseHeaders(500, 0);
            while (!Thread.interrupted()) {
                exchange.getResponseBody().write('.');
                exchange.getResponseBody().flush();
                LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
            }
        });

        assertThat(attemptOnce("dead", 2).text("attempts/0/responseExcerpt")).matches("\\.+");
    }

    @ParameterizedTest
    @ValueSource(ints = {20_000, 300_000})
    void aHugeHeaderDoesNotUndoA200(int length) {
        receiver.answer(status(200, "X-Padding", "x".repeat(length)));

        attemptOnce("delivered", 30);
    }

    @Test
    void aCharsetThatJavaLacksDoesNotUndoA200() {
        receiver.answer(labelled(200, "Content-Type", "text/html; charset=utf8mb4", "Größe".getBytes(UTF_8)));

        assertThat(attemptOnce("delivered", 30).text("attempts/0/responseExcerpt"))
                .isEqualTo("Größe");
        assertThat(receiver.requests()).hasSize(1);
    }

    @Test
    void theExcerptIsReadInItsOwnCharset() {
        receiver.answer(
                labelled(400, "Content-Type", "text/plain; charset=\"ISO-8859-1\"", "Größe".getBytes(ISO_8859_1)));

        assertThat(attemptOnce("dead", 30).text("attempts/0/responseExcerpt")).isEqualTo("Größe");
    }

    @Test
    void aGzippedAnswerIsReadHoweverFarItUnpacks() {
        receiver.answer(gzipped(400, "No such load. " + "x".repeat(20_000_000)));

        assertThat(attemptOnce("dead", 30).text("attempts/0/responseExcerpt")).startsWith("No such load. xxx");
    }

    @Test
    void aDroppedConnectionIsAFailedAttempt() {
        receiver.answer(exchange -> {
            throw new IOException("Hanging up");
        });

        assertThat(attemptOnce("dead", 30).text("attempts/0/error")).containsIgnoringCase("connection");
        assertThat(receiver.requests()).hasSize(1);
    }

    static HttpHandler gzipped(int status, String text) {
        var packed = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(packed)) {
            gzip.write(text.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return labelled(status, "Content-Encoding", "gzip", packed.toByteArray());
    }

    private static HttpHandler labelled(int status, String header, String value, byte[] bytes) {
        return exchange -> {
            exchange.getResponseHeaders().add(header, value);
            body(status, bytes).handle(exchange);
        };
    }

    private Answer attemptOnce(String ending, int timeoutSeconds) {
        var subscription = TestSubscription.of(
                client, receiver.url(), "retrySchedule", List.of(), "timeoutSeconds", timeoutSeconds);
        return subscription.awaitStatus(subscription.test(), ending);
    }
}
