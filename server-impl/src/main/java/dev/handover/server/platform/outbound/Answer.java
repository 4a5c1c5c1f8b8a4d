package dev.handover.server.platform.outbound;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.hc.core5.http.HttpResponse;
import org.jspecify.annotations.Nullable;

/** A response, as far as it was read. */
public final class Answer {
    private static final Pattern SECONDS = Pattern.compile("(\\d+)(\\.\\d+)?");
    private static final Pattern CHARSET = Pattern.compile("(?i)charset=\"?([a-z0-9][\\w.:-]*)");
    /** The three forms of an HTTP date, without the day of the week. */
    private static final DateTimeFormatter DATE = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern("[d MMM uuuu HH:mm:ss][d-MMM-uu HH:mm:ss][MMM d HH:mm:ss uuuu][ 'GMT'][ 'UTC'][ xx]")
            .parseDefaulting(ChronoField.OFFSET_SECONDS, 0)
            .toFormatter(Locale.US);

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
        var seconds = SECONDS.matcher(value);
        if (seconds.matches()) {
            return seconds.group(1).length() > 9
                    ? Duration.ofSeconds(Integer.MAX_VALUE)
                    : Duration.ofMillis((long) (Double.parseDouble(value) * 1000));
        }
        try {
            String withoutDay = value.replaceFirst("(?i)^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? *", "");
            Instant date = DATE.parse(withoutDay.replaceAll(" +", " "), Instant::from);
            return date.isBefore(now) ? Duration.ZERO : Duration.between(now, date);
        } catch (DateTimeException unreadable) {
            return Duration.ZERO;
        }
    }

    /** The start of the body, in its declared charset if Java knows that, and otherwise in UTF-8. */
    public String text(int maxBytes) {
        if (body.length == 0) return "";
        var declared = CHARSET.matcher(requireNonNullElse(header("Content-Type"), ""));
        Charset charset =
                declared.find() && Charset.isSupported(declared.group(1)) ? Charset.forName(declared.group(1)) : UTF_8;
        return new String(body, 0, Math.min(body.length, maxBytes), charset);
    }

    public byte[] body() {
        return body;
    }

    /** False if the body ran over the bytes or the time allowed, or broke off. */
    public boolean isWhole() {
        return whole;
    }
}
