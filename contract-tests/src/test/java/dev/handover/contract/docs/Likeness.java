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

    private Likeness() {}

    static List<String> differences(String path, JsonNode shown, JsonNode sent) {
        var found = new ArrayList<String>();
        if (shown.isObject() && sent.isObject()) {
            shown.forEachEntry((key, value) -> found.addAll(differences(path + "/" + key, value, sent.path(key))));
        } else if (shown.isArray() && sent.isArray() && (shown.size() == sent.size() || path.endsWith("/items"))) {
            for (int i = 0; i < shown.size(); i++)
                found.addAll(differences(path + "/" + i, shown.get(i), sent.path(i)));
        } else if (!shown.toString().equals(sent.toString()) && !isSameTime(shown, sent)) {
            found.add("%s shows %s, but the server sent %s"
                    .formatted(path, shown, sent.isMissingNode() ? "nothing" : sent));
        }
        return found;
    }

    private static boolean isSameTime(JsonNode shown, JsonNode sent) {
        if (!isTime(shown) || !isTime(sent)) return false;
        Duration apart = Duration.between(Instant.parse(shown.asString()), Instant.parse(sent.asString()));
        return apart.abs().compareTo(DRIFT) < 0;
    }

    private static boolean isTime(JsonNode value) {
        return value.isString() && StandIns.TIME.matcher(value.asString()).matches();
    }
}
