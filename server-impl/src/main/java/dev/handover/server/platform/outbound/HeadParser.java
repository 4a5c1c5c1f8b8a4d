package dev.handover.server.platform.outbound;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.HttpVersion;
import org.apache.hc.core5.http.ProtocolException;
import org.apache.hc.core5.http.message.BasicHttpResponse;
import org.apache.hc.core5.http.nio.NHttpMessageParser;
import org.apache.hc.core5.http.nio.SessionInputBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the heads of one connection's answers, in bounded memory, and finds fault only with a status line. The client's
 * own parser throws away a 200 over one odd header, and the receiver would get again what it has already taken.
 *
 * <p>Where the headers leave the body's end in doubt, the connection is not used again.
 */
final class HeadParser implements NHttpMessageParser<HttpResponse> {
    private static final String PROTOCOL = "HTTP/";
    private static final Pattern STATUS =
            Pattern.compile("(\\d(?:\\.\\d)?)[ \\t]+([1-9]\\d\\d)(?:\\D.*)?", Pattern.DOTALL);
    private static final Pattern LENGTH = Pattern.compile("\\d{1,18}");
    private static final Pattern IDLE_TIME = Pattern.compile("timeout=\\d{1,6}(?!\\d)");
    /** Lists, whose repeats are joined. Of any other header the first counts. */
    private static final Set<String> FRAMING =
            Set.of("content-length", "transfer-encoding", "content-encoding", "connection");

    private static final int LONGEST_LINE = 2048;
    private static final int MOST_HEADERS = 100;
    /** Room for blank lines or a byte order mark before a connection's first answer. */
    private static final int MOST_STRAY_BYTES = 16;

    private final StringBuilder line = new StringBuilder();
    private final Map<String, String> headers = new HashMap<>();
    private @Nullable HttpResponse head;
    private int matched;
    private int strayBytes;
    private boolean answeredBefore;

    @Override
    public @Nullable HttpResponse parse(SessionInputBuffer buffer, boolean endOfStream) throws ProtocolException {
        while (buffer.hasData()) {
            char next = (char) buffer.read();
            if (matched < PROTOCOL.length()) {
                seekStatus(next);
            } else if (next != '\n') {
                if (line.length() < LONGEST_LINE) line.append(next);
            } else {
                HttpResponse complete = endLine();
                if (complete != null) return complete;
            }
        }
        if (endOfStream && matched == PROTOCOL.length())
            throw new ProtocolException("The connection closed in the middle of the answer's headers.");
        return null;
    }

    @Override
    public void reset() {
        head = null;
        matched = 0;
        headers.clear();
    }

    /** Passes over what an earlier answer sent beyond its declared length. */
    private void seekStatus(char next) throws ProtocolException {
        if (Character.toUpperCase(next) == PROTOCOL.charAt(matched)) {
            matched++;
            return;
        }
        matched = next == PROTOCOL.charAt(0) ? 1 : 0;
        if (!answeredBefore && ++strayBytes > MOST_STRAY_BYTES) throw new ProtocolException("The answer is not HTTP.");
    }

    private @Nullable HttpResponse endLine() throws ProtocolException {
        String text = line.toString();
        line.setLength(0);
        HttpResponse begun = head;
        if (begun == null) {
            head = statusOf(text);
            return null;
        }
        if (!text.isEmpty() && !text.equals("\r")) {
            keep(text);
            return null;
        }
        boolean interim = begun.getCode() < 200;
        if (!interim) {
            frame();
            headers.forEach(begun::addHeader);
            answeredBefore = true;
        }
        reset();
        return interim ? null : begun;
    }

    private static HttpResponse statusOf(String text) throws ProtocolException {
        var status = STATUS.matcher(text);
        if (!status.matches()) throw new ProtocolException("The answer had no valid status.");
        var response = new BasicHttpResponse(Integer.parseInt(status.group(2)));
        response.setVersion(status.group(1).equals("1.1") ? HttpVersion.HTTP_1_1 : HttpVersion.HTTP_1_0);
        return response;
    }

    /** A folded line keeps its leading space, and so is taken for no header that matters. */
    private void keep(String text) {
        int colon = text.indexOf(':');
        if (colon < 1) return;
        String name = text.substring(0, colon).stripTrailing().toLowerCase(Locale.ROOT);
        String value = text.substring(colon + 1).strip();
        if (FRAMING.contains(name)) {
            headers.merge(
                    name,
                    value.toLowerCase(Locale.ROOT),
                    (first, more) -> first.length() < LONGEST_LINE ? first + "," + more : first);
        } else if (headers.size() < MOST_HEADERS || name.equals("retry-after")) {
            headers.putIfAbsent(name, value);
        }
    }

    /** Leaves the framing headers in a form that the client cannot refuse. */
    private void frame() {
        List<String> lengths = take("content-length");
        List<String> codings = take("transfer-encoding");
        List<String> options = take("connection");
        boolean inDoubt;
        if (codings.contains("chunked")) {
            headers.put("transfer-encoding", "chunked");
            inDoubt = !lengths.isEmpty();
        } else {
            boolean usable =
                    lengths.size() == 1 && LENGTH.matcher(lengths.get(0)).matches();
            if (!lengths.isEmpty()) headers.put("content-length", usable ? lengths.get(0) : "0");
            inDoubt = !codings.isEmpty() || (!lengths.isEmpty() && !usable);
        }
        if (inDoubt || options.contains("close")) headers.put("connection", "close");
        else if (options.contains("keep-alive")) headers.put("connection", "keep-alive");
        headers.computeIfPresent("keep-alive", (name, value) -> {
            var idleTime = IDLE_TIME.matcher(value);
            return idleTime.find() ? idleTime.group() : null;
        });
    }

    private List<String> take(String name) {
        String list = headers.remove(name);
        return list == null
                ? List.of()
                : Stream.of(list.split(",", -1)).map(String::strip).distinct().toList();
    }
}
