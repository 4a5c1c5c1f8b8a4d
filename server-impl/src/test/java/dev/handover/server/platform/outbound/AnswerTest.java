package dev.handover.server.platform.outbound;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.message.BasicHttpResponse;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            90                                | 90000
            1.5                               | 1500
            Thu, 04 Mar 2027 15:01:30 GMT     | 90000
            Thu, 4 Mar 2027 16:01:30 +0100    | 90000
            Thursday, 04-Mar-27 15:01:30 GMT  | 90000
            Thu Mar  4 15:01:30 2027          | 90000
            Sun Mar 14 15:00:00 2027          | 864000000
            Thu, 04 Mar 2027 14:00:00 GMT     | 0
            -5                                | 0
            Thursday                          | 0
            soon                              | 0
            """)
    void retryAfterIsReadInEveryForm(String value, long millis) {
        var answer = new Answer(head("Retry-After", value), new byte[0], true);

        assertThat(answer.retryAfter(Instant.parse("2027-03-04T15:00:00Z"))).hasMillis(millis);
    }

    @ParameterizedTest
    @CsvSource({"gzip,false", "x-gzip,false", "deflate,false", "deflate,true"})
    void aPackedBodyIsUnpackedUpToTheCap(String coding, boolean bare) throws IOException {
        String text = "0123456789".repeat(500);
        var bytes = new ByteArrayOutputStream();
        try (var out = coding.endsWith("gzip")
                ? new GZIPOutputStream(bytes)
                : new DeflaterOutputStream(bytes, new Deflater(6, bare))) {
            out.write(text.getBytes(UTF_8));
        }
        byte[] packed = bytes.toByteArray();
        HttpResponse head = head("Content-Encoding", coding);

        Answer fitting = ContentCoding.decoded(head, packed, true, 5000);
        Answer capped = ContentCoding.decoded(head, packed, true, 4999);

        assertThat(fitting.body()).asString(UTF_8).isEqualTo(text);
        assertThat(fitting.isWhole()).isTrue();
        assertThat(capped.body()).hasSize(4999);
        assertThat(capped.isWhole()).isFalse();
        assertThat(ContentCoding.decoded(head, Arrays.copyOf(packed, packed.length / 2), true, 5000)
                        .isWhole())
                .isFalse();
    }

    private static HttpResponse head(String name, String value) {
        var head = new BasicHttpResponse(200);
        head.addHeader(name, value);
        return head;
    }
}
