package dev.handover.server.platform.outbound;

import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import org.apache.hc.client5.http.utils.DateUtils;
import org.apache.hc.core5.http.HttpResponse;
import org.jspecify.annotations.Nullable;

/** A response, as far as it was read. */
public final class Answer {
    private final HttpResponse head;
    private final byte[] body;
    private final boolean whole;

    Answer(HttpResponse head, byte[] body, boolean whole) {
        this.head = head;
        this.body = body;
        this.whole = whole;
    }

    public int status() {
        return head.getCode();
    }

    public @Nullable String header(String name) {
        var header = head.getFirstHeader(name);
        return header == null ? null : header.getValue();
    }

    /** How long its {@code Retry-After} asks to wait, which is zero without a readable one. */
    public Duration retryAfter(Instant now) {
        String header = header("Retry-After");
        if (header == null) return Duration.ZERO;
        String value = header.strip();
        if (value.matches("\\d+"))
            return Duration.ofSeconds(value.length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(value));
        Instant date = DateUtils.parseDate(
                value, DateTimeFormatter.RFC_1123_DATE_TIME, DateUtils.FORMATTER_RFC1036, DateUtils.FORMATTER_ASCTIME);
        return date == null || date.isBefore(now) ? Duration.ZERO : Duration.between(now, date);
    }

    public byte[] body() {
        return body;
    }

    /** False if the body ran over the bytes or the time allowed, or broke off. */
    public boolean isWhole() {
        return whole;
    }
}
