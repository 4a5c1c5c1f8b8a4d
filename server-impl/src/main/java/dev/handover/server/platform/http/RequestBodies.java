package dev.handover.server.platform.http;

import dev.handover.api.model.ErrorCode;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.JsonNode;

/** Reads a body within the limits, in whatever encoding an editor saved it. */
final class RequestBodies {
    private static final int MAX_BYTES = 256 * 1024;

    private RequestBodies() {}

    static byte[] read(HttpServletRequest request) {
        return read(request, MAX_BYTES, "The body must be at most 256 KB.");
    }

    static byte[] readFile(HttpServletRequest request, int maxBytes) {
        return read(
                request,
                maxBytes,
                "The file is too large: it must be at most %d MB. Delete the columns that are not needed, or split it."
                        .formatted(maxBytes >> 20));
    }

    private static byte[] read(HttpServletRequest request, int maxBytes, String tooLarge) {
        try {
            if (request.getContentLengthLong() <= maxBytes) {
                byte[] body = request.getInputStream().readNBytes(maxBytes + 1);
                if (body.length <= maxBytes) return body;
            }
        } catch (IOException e) {
            throw Refusal.invalid("body", "did not arrive whole");
        }
        throw new Refusal(ErrorCode.PAYLOAD_TOO_LARGE, tooLarge);
    }

    /** The parser itself sees a byte-order mark, UTF-16 and UTF-32. Any other encoding must be declared. */
    static JsonNode parse(byte[] body, @Nullable Charset declared) {
        try {
            boolean legacy = declared != null && !declared.name().startsWith("UTF");
            return legacy ? Json.MAPPER.readTree(new String(body, declared)) : Json.MAPPER.readTree(body);
        } catch (StreamConstraintsException e) {
            throw Refusal.invalid(
                    "body", "must have at most " + Json.MAX_DEPTH + " levels of depth, and no huge number or name");
        } catch (JacksonException e) {
            var at = e.getLocation();
            String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw Refusal.invalid("body", "is not valid JSON in UTF-8" + where + ": " + cause(e));
        }
    }

    /** The parser's first clause. The rest is advice on its own options, and a bare word may be a secret that lacks its quotes. */
    private static String cause(JacksonException e) {
        return e.getOriginalMessage()
                .replaceFirst("(?s)(: | \\(for | \\(start | \\(bound ).*", "")
                .replaceFirst("(?s)(?<=token) '.*", "");
    }
}
