package dev.handover.server.platform.outbound;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpResponse;

/** Unpacks an answer that was compressed unasked, to no more bytes than a plain one may have. */
final class ContentCoding {
    private ContentCoding() {}

    static Answer decoded(HttpResponse head, byte[] body, boolean whole, int maxBytes) {
        Header header = head.getFirstHeader("Content-Encoding");
        if (header == null || body.length < 2) return new Answer(head, body, whole);
        String coding = header.getValue();
        if (coding.equals("br") || coding.equals("zstd")) return new Answer(head, new byte[0], false);
        // A proxy on the way may have unpacked the body and left the header.
        boolean gzip = coding.contains("gzip") && body[0] == 0x1f && body[1] == (byte) 0x8b;
        if (!gzip && !coding.equals("deflate")) return new Answer(head, body, whole);

        var plain = new ByteArrayOutputStream();
        // Some servers leave out the zlib wrapper that "deflate" calls for.
        var inflater = new Inflater((body[0] & 0x0f) != 8);
        var packed = new ByteArrayInputStream(body);
        try (InputStream in = gzip ? new GZIPInputStream(packed) : new InflaterInputStream(packed, inflater)) {
            boolean ended = copy(in, plain, maxBytes);
            return new Answer(head, plain.toByteArray(), whole && ended);
        } catch (IOException brokeOff) {
            return new Answer(head, plain.toByteArray(), false);
        } finally {
            inflater.end();
        }
    }

    /** Returns whether that was all. */
    private static boolean copy(InputStream in, ByteArrayOutputStream out, int maxBytes) throws IOException {
        var part = new byte[1024];
        for (int count = in.read(part); count >= 0; count = in.read(part)) {
            int room = maxBytes - out.size();
            out.write(part, 0, Math.min(count, room));
            if (count > room) return false;
        }
        return true;
    }
}
