package dev.handover.server.site.address;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds where the street begins, after a business name. In doubt it drops nothing, as two sites must never become one. */
final class StreetLine {
    private static final Pattern HOUSE_NUMBER = Pattern.compile("\\d[\\d/-]*[A-Z]?");
    /** The number after one of these names a road. */
    private static final Set<String> ROUTE_WORDS = Set.of("HWY", "RTE", "US", "I", "INTERSTATE", "FM", "SR", "CR");
    /** The number after one of these is a house's, even though the name began with a number too. */
    private static final Set<String> BUSINESS_WORDS = Set.of(
            "AUTO",
            "AUTOS",
            "AUTOMOTIVE",
            "MOTORS",
            "SALES",
            "AUCTION",
            "AUCTIONS",
            "TOWING",
            "TRANSPORT",
            "LOGISTICS",
            "CARS",
            "TRUCKS",
            "GROUP",
            "INC",
            "LLC",
            "CORP",
            "COMPANY");

    private StreetLine() {}

    static List<List<String>> from(List<List<String>> written, boolean hasState, boolean hasZip) {
        List<List<String>> parts = joinLoneNumber(written);
        for (int i = parts.size() - 1; i >= 0; i--) {
            List<String> part = parts.get(i);
            // Abroad, a town follows its postal code, and a country's code may look like a state's.
            boolean mayBeTown = i > 0
                    && !endsWithType(part)
                    && !hasZip
                    && (!hasState || i == parts.size() - 1)
                    && !(hasState && hasTypeAfter(part, 0));
            if (startsWithHouse(part) && !mayBeTown) return cut(parts, i, 0);
        }
        for (int i = 0; i < parts.size(); i++) {
            List<String> part = parts.get(i);
            for (int at = 1; hasState && at < part.size() - 1; at++) {
                if (isHouseNumber(part.get(at)) && !followsRouteWord(part, at) && (hasZip || hasTypeAfter(part, at)))
                    return cut(parts, i, at);
            }
            if (part.stream().anyMatch(StreetLine::hasDigit)) {
                boolean isStreet =
                        part.size() > 1 && i < parts.size() - 1 && !part.get(0).matches(".*\\d{4}.*");
                return isStreet ? parts.subList(i, parts.size()) : parts;
            }
        }
        return parts;
    }

    static boolean isHouseNumber(String word) {
        return HOUSE_NUMBER.matcher(word).matches();
    }

    static boolean startsWithHouse(List<String> words) {
        return words.size() > 1 && isHouseNumber(words.get(0));
    }

    static boolean hasTypeAfter(List<String> words, int at) {
        return words.stream().skip(at + 1L).anyMatch(AddressWords.STREET_TYPES::containsKey);
    }

    static boolean followsRouteWord(List<String> words, int at) {
        String before = at == 0 ? "" : AddressWords.abbreviate(words.get(at - 1));
        return ROUTE_WORDS.contains(before)
                || (before.equals("RD") && at > 1 && words.get(at - 2).matches("COUNTY|CO|STATE|FARM|RANCH|TOWNSHIP"));
    }

    /** But for a direction or a road's number after it. */
    static boolean endsWithType(List<String> words) {
        int last = words.size() - 1;
        if (last > 0 && (AddressWords.DIRECTIONS.containsKey(words.get(last)) || hasDigit(words.get(last)))) last--;
        return AddressWords.STREET_TYPES.containsKey(words.get(last));
    }

    static boolean hasDigit(String word) {
        return word.codePoints().anyMatch(Character::isDigit);
    }

    private static List<List<String>> cut(List<List<String>> parts, int index, int from) {
        List<String> part = parts.get(index);
        int start = from;
        for (int at = from + 2; at < part.size() - 1; at++) {
            if (isHouseNumber(part.get(at)) && BUSINESS_WORDS.contains(part.get(at - 1))) start = at;
        }
        return Stream.concat(
                        Stream.of(part.subList(start, part.size())),
                        parts.stream().skip(index + 1L))
                .toList();
    }

    /** As in "100, Main St". */
    private static List<List<String>> joinLoneNumber(List<List<String>> parts) {
        var joined = new ArrayList<>(parts);
        for (int i = 0; i < joined.size() - 1; i++) {
            if (joined.get(i).size() == 1
                    && isHouseNumber(joined.get(i).get(0))
                    && (i == 0 || endsWithType(joined.get(i + 1)))) {
                joined.set(
                        i,
                        Stream.concat(joined.get(i).stream(), joined.remove(i + 1).stream())
                                .toList());
            }
        }
        return joined;
    }
}
