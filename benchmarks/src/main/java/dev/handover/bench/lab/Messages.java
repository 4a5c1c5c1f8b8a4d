package dev.handover.bench.lab;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;

/** Reads HTTP/1.1 messages that have a Content-Length, at far less cost to the shared cores than a real client. */
final class Messages {
    record Message(String firstLine, String body) {}

    private static final String LENGTH = "\r\ncontent-length:";

    private final InputStream in;
    private byte[] buffer = new byte[16 * 1024];

    Messages(InputStream in) {
        this.in = in;
    }

    /** Neither side pipelines, so a message is all that there is to read. */
    Message next() throws IOException {
        int filled = 0;
        while (true) {
            if (filled == buffer.length) buffer = Arrays.copyOf(buffer, filled * 2);
            int read = in.read(buffer, filled, buffer.length - filled);
            if (read < 0) throw new EOFException("The connection was closed");
            filled += read;
            String text = new String(buffer, 0, filled, ISO_8859_1);
            int headEnd = text.indexOf("\r\n\r\n");
            if (headEnd < 0) continue;
            int at = text.substring(0, headEnd).toLowerCase(Locale.ROOT).indexOf(LENGTH);
            int length = at < 0
                    ? 0
                    : Integer.parseInt(text.substring(at + LENGTH.length(), text.indexOf('\r', at + 2))
                            .strip());
            if (filled >= headEnd + 4 + length)
                return new Message(text.substring(0, text.indexOf('\r')), text.substring(headEnd + 4));
        }
    }
}
