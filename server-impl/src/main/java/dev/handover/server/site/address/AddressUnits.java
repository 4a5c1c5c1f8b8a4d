package dev.handover.server.site.address;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Drops suites, floors and the like, which do not change the site. */
final class AddressUnits {
    private static final Set<String> UNITS = Set.of(
            "SUITE", "SUITES", "STE", "UNIT", "UNITS", "APT", "APARTMENT", "BLDG", "BUILDING", "FLOOR", "ROOM", "RM");
    /** In "Calle 5 #12-34" and "Lot 5 Mill Rd" these give the house, so they are units only beside another house number. */
    private static final Set<String> DOUBTFUL = Set.of("#", "LOT", "GATE", "DOCK", "FL");

    private static final Set<String> FILLERS = Set.of("#", "NO", "NUMBER", "&", "AND");
    private static final Pattern NAME =
            Pattern.compile(".*\\d.*|[A-Z]{1,2}|ONE|TWO|THREE|FOUR|FIVE|SIX|SEVEN|EIGHT|NINE|TEN");
    private static final Pattern ZIP = Pattern.compile("\\d{5}(-?\\d{4})?");
    private static final Pattern ORDINAL = Pattern.compile("\\d+(ST|ND|RD|TH)");

    private AddressUnits() {}

    static List<List<String>> strip(List<List<String>> parts) {
        boolean hasHouse = parts.stream().anyMatch(AddressUnits::hasHouseNumber);
        var kept = new ArrayList<List<String>>();
        for (List<String> part : parts) {
            var words = new ArrayList<String>();
            int at = 0;
            while (at < part.size()) {
                int end = endOfUnit(part, at, hasHouse);
                if (end == at && !part.get(at).matches("[#&]")) words.add(part.get(at));
                at = Math.max(end, at + 1);
            }
            if (!words.isEmpty()) kept.add(words);
        }
        return kept;
    }

    /** Where a unit that starts here ends, or the start itself if none does. */
    private static int endOfUnit(List<String> words, int at, boolean hasHouse) {
        String word = words.get(at);
        if (at + 1 == words.size() || (at == 1 && StreetLine.isHouseNumber(words.get(0)))) return at;
        if (ORDINAL.matcher(word).matches() && words.get(at + 1).matches("FLOOR|FL")) {
            return at + 2 < words.size() && ZIP.matcher(words.get(at + 2)).matches() ? at : at + 2;
        }
        boolean doubtful = DOUBTFUL.contains(word);
        if (doubtful ? !hasHouse || StreetLine.followsRouteWord(words, at) : !UNITS.contains(word)) return at;
        int name = at + 1;
        while (name < words.size() - 1 && FILLERS.contains(words.get(name))) name++;
        if (!NAME.matcher(words.get(name)).matches()
                || (word.equals("FL") && !words.get(name).matches("\\d{1,3}"))) return at;
        boolean restIsUnit = words.stream()
                .skip(name + 1L)
                .allMatch(next -> FILLERS.contains(next)
                        || (NAME.matcher(next).matches() && !ZIP.matcher(next).matches()));
        return restIsUnit ? words.size() : name + 1;
    }

    private static boolean hasHouseNumber(List<String> words) {
        return IntStream.range(0, words.size() - 1)
                .anyMatch(at -> StreetLine.isHouseNumber(words.get(at))
                        && (at == 0 || (!DOUBTFUL.contains(words.get(at - 1)) && StreetLine.hasTypeAfter(words, at))));
    }
}
