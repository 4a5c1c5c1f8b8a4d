package dev.handover.contract.docs;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;

/**
 * Whether an example is true of what the server sent. The server may send more: a field that is new, or the older rows of a
 * list that other tests fill too.
 */
final class Likeness {
    /** The server's clock runs on while the story is played. */
    private static final Duration DRIFT = Duration.ofMinutes(10);

    /** A span of whole years has a leap day or none, depending on the date on which the story is played. */
    private static final Instant YEARS_AHEAD = Instant.parse("2028-03-01T00:00:00Z");

    private Likeness() {}

    static List<String> differences(String path, JsonNode shown, JsonNode sent) {
        var found = new ArrayList<String>();
        if (shown.isObject() && sent.isObject()) {
            shown.forEachEntry((key, value) -> found.addAll(differences(path + "/" + key, value, sent.path(key))));
        } else if (shown.isArray() && sent.isArray() && (shown.size() == sent.size() || path.endsWith("/items"))) {
            for (int i = 0; i < shown.size(); i++)
                found.addAll(differences(path + "/" + i, shown.get(i), sent.path(i)));
        } else if (path.matches("/[\\w.]+\\.expired/data/_platform/(sequence|correlationId)") && sent.isValueNode()) {
            // The sweeps for permits and for credentials run side by side, so either may announce its expiry first.
            // That swaps their numbers, and names the stand-in of their shared id.
            return found;
        } else if (!shown.toString().equals(sent.toString()) && !isSameTime(shown, sent)) {
            found.add("%s shows %s, but the server sent %s"
                    .formatted(path, shown, sent.isMissingNode() ? "nothing" : sent));
        }
        return found;
    }

    private static boolean isSameTime(JsonNode shown, JsonNode sent) {
        if (!isTime(shown) || !isTime(sent)) return false;
        Duration apart = Duration.between(Instant.parse(shown.asString()), Instant.parse(sent.asString()));
        boolean yearsAhead = Instant.parse(shown.asString()).isAfter(YEARS_AHEAD);
        return apart.abs().compareTo(yearsAhead ? DRIFT.plusDays(1) : DRIFT) < 0;
    }

    private static boolean isTime(JsonNode value) {
        return value.isString() && StandIns.TIME.matcher(value.asString()).matches();
    }
}
