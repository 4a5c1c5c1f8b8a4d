package dev.handover.server.stage;

import static java.util.stream.Collectors.joining;

import dev.handover.server.platform.Ids;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The ids that a pact chose, each standing for one that the server made. The server takes no id from a caller and never
 * gives one out twice, while a pact uses the same in interaction after interaction.
 */
final class PactIds {
    /** Long enough not to turn up by chance, and with nothing that JSON would escape. */
    private static final Pattern USABLE = Pattern.compile("[\\w.:/-]{8,200}");

    private static final int PREFIX = 3;

    private final Map<String, String> real = new HashMap<>();
    private final Map<String, String> pacts = new HashMap<>();

    /** The chosen id must look like the real one, or a pact could hold that the server would never keep. */
    void let(String name, String chosen, String actual) {
        boolean isUuid = Ids.isUuid(actual);
        if (isUuid ? !Ids.isUuid(chosen) : !looksLike(chosen, actual)) {
            throw Scene.failure(name + " must be "
                    + (isUuid ? "a UUID" : "8 to 200 plain characters that start like " + actual.substring(0, PREFIX))
                    + ".");
        }
        if (!real.getOrDefault(chosen, actual).equals(actual))
            throw Scene.failure(name + " is " + chosen + ", which already stands for something else.");
        pair(chosen, actual);
        if (isUuid) {
            String friendly = Ids.friendly(UUID.fromString(chosen));
            String actualFriendly = Ids.friendly(UUID.fromString(actual));
            pacts.put(actualFriendly, friendly);
            // A UUID of mostly zeros has a short form such as "1", which is far too common a text to replace.
            if (USABLE.matcher(friendly).matches()) real.put(friendly, actualFriendly);
        }
    }

    String toReal(String text) {
        return replace(text, real);
    }

    String toPacts(String text) {
        return replace(text, pacts);
    }

    private void pair(String chosen, String actual) {
        real.put(chosen, actual);
        pacts.put(actual, chosen);
    }

    private static boolean looksLike(String chosen, String actual) {
        return USABLE.matcher(chosen).matches() && chosen.regionMatches(0, actual, 0, PREFIX);
    }

    private static String replace(String text, Map<String, String> ids) {
        if (ids.isEmpty()) return text;
        String anyId = ids.keySet().stream()
                .sorted(Comparator.comparing(String::length).reversed())
                .map(Pattern::quote)
                .collect(joining("|", "(?:", ")(?![\\w-])"));
        return Pattern.compile(anyId)
                .matcher(text)
                .replaceAll(id -> Matcher.quoteReplacement(ids.getOrDefault(id.group(), id.group())));
    }
}
