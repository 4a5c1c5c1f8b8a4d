package dev.handover.server.platform.http;

import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.JsonNode;

/** Parses a body, in whatever encoding an editor saved it. */
final class RequestBodies {
    private RequestBodies() {}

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
