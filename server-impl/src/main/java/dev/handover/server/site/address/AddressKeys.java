package dev.handover.server.site.address;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * How addresses compare by their stored keys. Two that share a whole key are the same. So are two of which one has a partial
 * key that is the other's whole one: "5140 Alder" is "5140 Alder St", and also "5140 Alder Ave", though those two differ.
 */
public final class AddressKeys {
    private static final String PARTIAL = "~";
    /** Well within what an index takes. */
    private static final int MAX_LENGTH = 400;

    private AddressKeys() {}

    public static boolean match(List<String> one, List<String> other) {
        return matchExactly(one, other) || completes(one, other) || completes(other, one);
    }

    public static boolean matchExactly(List<String> one, List<String> other) {
        return one.stream().anyMatch(key -> !isPartial(key) && other.contains(key));
    }

    /** The keys with the partial form of each, which is what a query must look for. */
    public static List<String> toSearch(List<String> keys) {
        return keys.stream()
                .flatMap(key -> Stream.of(whole(key), partial(key)))
                .distinct()
                .toList();
    }

    static String partial(String key) {
        return PARTIAL + whole(key);
    }

    static boolean isPartial(String key) {
        return key.startsWith(PARTIAL);
    }

    /** A key of a house, one of its street's spellings and what follows. It is partial if the spelling is. */
    static String of(String house, String spelling, String place) {
        String key = Street.join(house, whole(spelling)) + place;
        return isPartial(spelling) ? partial(key) : key;
    }

    /** Whole keys first, each once. */
    static List<String> tidy(List<String> keys) {
        return keys.stream()
                .map(AddressKeys::shortened)
                .distinct()
                .sorted(Comparator.comparing(AddressKeys::isPartial))
                .toList();
    }

    private static String whole(String key) {
        return isPartial(key) ? key.substring(1) : key;
    }

    private static boolean completes(List<String> fuller, List<String> shorter) {
        return shorter.stream().anyMatch(key -> !isPartial(key) && fuller.contains(partial(key)));
    }

    private static String shortened(String key) {
        if (whole(key).length() <= MAX_LENGTH) return key;
        return (isPartial(key) ? PARTIAL : "")
                + UUID.nameUUIDFromBytes(whole(key).getBytes(StandardCharsets.UTF_8));
    }
}
