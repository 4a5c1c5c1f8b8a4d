package dev.handover.server.site.address;

import static dev.handover.server.site.address.StreetLine.endsWithType;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A street address in normal form. Two addresses are the same if they share a key: one key is the street with its city
 * and state, and the other the street with its ZIP code, so that leaving out either part does not make a new site.
 *
 * <p>Keys are stored. A change to how they are made needs a migration that makes the stored ones again.
 */
public record Address(String formatted, List<String> keys) {
    private static final int MAX_LENGTH = 500;
    private static final Pattern ACCENT = Pattern.compile("\\p{InCombiningDiacriticalMarks}");
    private static final Pattern DASH = Pattern.compile("\\p{Pd}");
    private static final Pattern SILENT = Pattern.compile("(?<=\\b[A-Z])\\.(?=[A-Z]\\b)|['’]");
    private static final Pattern GLUED_UNIT = Pattern.compile("\\b(SUITE|STE|UNIT|APT|BLDG)(?=\\d)");
    private static final Pattern PART_END = Pattern.compile("[,;\\r\\n]");
    private static final Pattern WORD =
            Pattern.compile("[\\p{L}\\p{M}\\p{N}]+(?:(?<=\\d)[-/]\\d+(?![\\p{L}\\d]))*|[#&]");
    private static final Pattern COUNTRY = Pattern.compile("[ ,](USA?|UNITED STATES(?: OF AMERICA)?)$");
    private static final Pattern ZIP = Pattern.compile("[ ,](\\d{5})(?:[ -]?\\d{4})?$");
    private static final Pattern STATE =
            Pattern.compile("[ ,](" + String.join("|", AddressWords.STATES.keySet()) + ")$");

    /** Empty if the text is no address. */
    public static Optional<Address> parse(String written) {
        var text = new StringBuilder(AddressUnits.strip(split(plain(written))).stream()
                .map(part -> String.join(" ", part))
                .collect(Collectors.joining(",")));
        cut(COUNTRY, text);
        String zip = cut(ZIP, text);
        String state = cutState(text, !zip.isEmpty());
        List<List<String>> parts = StreetLine.from(split(text.toString()), !state.isEmpty(), !zip.isEmpty());
        if (!isPlausible(parts, !state.isEmpty() || !zip.isEmpty())) return Optional.empty();

        var lines = new ArrayList<String>();
        for (List<String> part : parts) lines.add(abbreviated(part));
        var keys = new ArrayList<String>();
        boolean hasCity =
                lines.size() > 1 || (!endsWithType(parts.get(0)) && parts.get(0).size() > 2);
        String place = hasCity && !state.isEmpty() ? state : (state + " " + zip).strip();
        keys.add((String.join(" ", lines) + " " + place).strip());
        if (!zip.isEmpty() && StreetLine.startsWithHouse(parts.get(0))) keys.add(lines.get(0) + " / " + zip);
        if (!(state + zip).isEmpty()) lines.add((state + " " + zip).strip());
        String formatted = String.join(", ", lines);
        return formatted.length() > MAX_LENGTH
                ? Optional.empty()
                : Optional.of(new Address(formatted, List.copyOf(keys)));
    }

    static String plain(String written) {
        String unaccented = ACCENT.matcher(Normalizer.normalize(written, Normalizer.Form.NFKD))
                .replaceAll("");
        String upper = Normalizer.normalize(unaccented, Normalizer.Form.NFC).toUpperCase(Locale.ROOT);
        return GLUED_UNIT
                .matcher(SILENT.matcher(DASH.matcher(upper).replaceAll("-")).replaceAll(""))
                .replaceAll("$1 ");
    }

    private static List<List<String>> split(String text) {
        return PART_END.splitAsStream(text)
                .map(part ->
                        WORD.matcher(part).results().map(MatchResult::group).toList())
                .filter(words -> !words.isEmpty())
                .toList();
    }

    /** Takes the pattern off the end of the text, and returns its group. */
    private static String cut(Pattern ending, StringBuilder text) {
        Matcher match = ending.matcher(text);
        if (!match.find()) return "";
        String found = match.group(1);
        text.setLength(match.start());
        return found;
    }

    /** In "12 Elm Ct" and "12 Elm St NE" the last word is no state. */
    private static String cutState(StringBuilder text, boolean hadZip) {
        String whole = text.toString();
        String found = cut(STATE, text);
        if (AddressWords.STREET_TYPES.containsKey(found) || AddressWords.DIRECTIONS.containsKey(found)) {
            List<String> before = List.of(text.toString().split(" "));
            boolean afterCity = whole.contains(",") || (hadZip && before.size() > 2 && !endsWithType(before));
            if (!afterCity) {
                text.replace(0, text.length(), whole);
                return "";
            }
        }
        return AddressWords.STATES.getOrDefault(found, "");
    }

    private static boolean isPlausible(List<List<String>> parts, boolean hasStateOrZip) {
        List<String> words = parts.stream().flatMap(List::stream).toList();
        String all = String.join("", words);
        boolean numbered = StreetLine.hasDigit(all)
                && all.codePoints().filter(Character::isLetter).count() >= 3;
        if (!numbered) return parts.size() > 1 && endsWithType(parts.get(0));
        if (all.codePoints().anyMatch(Character::isIdeographic) || (hasStateOrZip && StreetLine.startsWithHouse(words)))
            return true;
        boolean typed = words.stream().anyMatch(AddressWords.STREET_TYPES::containsKey);
        return words.size() >= 3
                && (typed
                        || parts.size() > 1
                        || hasStateOrZip
                        || words.stream().filter(StreetLine::hasDigit).count() > 1);
    }

    private static String abbreviated(List<String> words) {
        var joined = new StringJoiner(" ");
        for (int i = 0; i < words.size(); i++) {
            joined.add(i == 1 && isNamedForDirection(words) ? words.get(i) : AddressWords.abbreviate(words.get(i)));
        }
        return joined.toString();
    }

    /** "South St" is not "S St", but "North St Charles St" and "North Hwy 81" only lie to the north. */
    private static boolean isNamedForDirection(List<String> words) {
        return words.size() >= 3
                && StreetLine.startsWithHouse(words)
                && AddressWords.DIRECTIONS.containsKey(words.get(1))
                && AddressWords.STREET_TYPES.containsKey(words.get(2))
                && words.stream().skip(3).limit(1).noneMatch(StreetLine::hasDigit)
                && words.stream().skip(4).limit(2).noneMatch(AddressWords.STREET_TYPES::containsKey);
    }
}
