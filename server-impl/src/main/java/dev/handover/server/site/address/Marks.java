package dev.handover.server.site.address;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The words by which an origin resembles a place: its id, its name, its postal code, or its street and town. A mark is such a
 * set of words, and an origin has it if all of them occur anywhere in its text. So the parser never reads the origin,
 * and nothing that confuses it can hide one.
 *
 * <p>Marks are stored. A change to how they are made needs a migration that asks for them anew.
 */
public final class Marks {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+");
    private static final Pattern ID = Pattern.compile("LOC-[A-Z0-9_-]*[A-Z0-9]");
    private static final String BARE_HOUSE = "#";
    private static final Pattern RUN = Pattern.compile("\\p{N}+|\\P{N}+");
    private static final Pattern LINE_END = Pattern.compile("[,;\\r\\n]");
    /** Numbers beside an address that would be taken for a part of its postal code: a box, a French sorting office, a phone. */
    private static final Pattern ASIDE = Pattern.compile(String.join(
            "|",
            "[,\\s]PO\\.? BOX \\d+",
            "\\bCEDEX\\b(?: \\d{1,2}\\b)?",
            "\\b(?:TEL|PHONE)\\b[\\d .:()+-]{7,}",
            "(?:\\b1[ .-])?\\(?\\b\\d{3}\\)?[ .-]?\\d{3}[.-]\\d{4}\\b"));

    private Marks() {}

    /** A name without its case, accents and punctuation. Empty if it has no word. */
    public static String nameKey(String name) {
        return String.join(" ", words(name));
    }

    /** An id counts whole, or every id would have the words of a shorter one. */
    public static String ofId(String facilityId) {
        return facilityId.toUpperCase(Locale.ROOT);
    }

    /** Of a text that is an address if it can be, and else a name. */
    public static List<String> of(String text) {
        return Address.parse(ASIDE.matcher(Address.plain(text)).replaceAll(""))
                .map(Marks::ofAddress)
                .orElseGet(() -> List.of(nameKey(text)))
                .stream()
                .filter(mark -> !mark.isEmpty())
                .toList();
    }

    /** Each word of an origin, and each postal code that its spacing may have split or glued. */
    public static Set<String> termsOf(String origin) {
        List<String> words = words(origin);
        // A house number may look like a ZIP code.
        int first = startsWithStreet(words(LINE_END.split(origin, 2)[0])) ? 1 : 0;
        var terms = new HashSet<String>();
        ID.matcher(Address.plain(origin)).results().forEach(id -> terms.add(id.group()));
        // With no town to go by, the house and the street are all there is.
        if (first == 1
                && StreetLine.endsWithType(words)
                && endOfStreet(words) == words.size()
                && !LINE_END.matcher(origin).find()) terms.add(BARE_HOUSE + words.get(0));
        for (int i = first; i < words.size(); i++) {
            String word = words.get(i);
            terms.add(word);
            RUN.matcher(word)
                    .results()
                    .map(MatchResult::group)
                    .forEach(run ->
                            terms.add(run.matches("\\d{9}") ? run.substring(0, 5) : AddressWords.abbreviate(run)));
            if (i > first) terms.add(words.get(i - 1) + word);
        }
        return terms;
    }

    public static List<String> wordsOf(String mark) {
        return List.of(mark.split(" "));
    }

    /** The number in "24 Hour Towing" or "10115 Berlin" is no house's. */
    private static boolean startsWithStreet(List<String> line) {
        return StreetLine.startsWithHouse(line)
                && line.stream()
                        .skip(1)
                        .takeWhile(word -> !StreetLine.isHouseNumber(word))
                        .anyMatch(AddressWords.STREET_TYPES::containsKey);
    }

    private static List<String> ofAddress(Address address) {
        List<List<String>> lines =
                Stream.of(address.formatted().split(", ")).map(Marks::words).toList();
        List<String> first = lines.get(0);
        List<String> rest = lines.stream().skip(1).flatMap(List::stream).toList();
        List<String> town = lines.stream()
                .skip(1)
                .map(Marks::townIn)
                .filter(words -> !words.isEmpty())
                .findFirst()
                .orElse(List.of());
        int end = endOfStreet(first);
        List<String> tail = first.subList(end, first.size());
        // The first line may run on into the town, and leave the others only a state or a country.
        boolean runsOn = town.isEmpty()
                || (digitsOf(rest).isEmpty()
                        && !digitsOf(tail).isEmpty()
                        && !townIn(tail).isEmpty());
        var streetAndTown = new LinkedHashSet<>(streetName(runsOn ? first.subList(0, end) : first));
        streetAndTown.addAll(runsOn ? townIn(tail) : town);
        String postalCode = digitsOf(runsOn && digitsOf(rest).isEmpty() ? tail : rest);
        String houseAndStreet = StreetLine.startsWithHouse(first)
                ? BARE_HOUSE + first.get(0) + " " + String.join(" ", streetName(runsOn ? first.subList(0, end) : first))
                : "";
        return List.of(String.join(" ", streetAndTown), postalCode.length() < 4 ? "" : postalCode, houseAndStreet);
    }

    /** Where no comma ends the street, its type does, or the number of its route or its house. */
    private static int endOfStreet(List<String> words) {
        for (int i = 1; i < words.size() - 1; i++) {
            boolean numbered = StreetLine.isHouseNumber(words.get(i))
                    && (StreetLine.followsRouteWord(words, i) || !StreetLine.startsWithHouse(words));
            boolean typed = i > 1
                    && AddressWords.STREET_TYPES.containsKey(words.get(i))
                    && !(StreetLine.followsRouteWord(words, i + 1) && StreetLine.hasDigit(words.get(i + 1)));
            if (numbered || typed) return i + 1;
        }
        // "12 Kingsway London WC2B 6LH" has none of them, so only its postal code is set apart.
        for (int i = 3; i < words.size(); i++) {
            if (StreetLine.hasDigit(words.get(i))) return i;
        }
        return words.size();
    }

    private static String digitsOf(List<String> words) {
        return words.stream().filter(StreetLine::hasDigit).collect(Collectors.joining());
    }

    /** Without the house, the type and the direction, which are what people get wrong. */
    private static List<String> streetName(List<String> line) {
        List<String> street = StreetLine.startsWithHouse(line)
                ? line.subList(1, line.size())
                : line.stream().filter(word -> !StreetLine.isHouseNumber(word)).toList();
        List<String> name = street.stream()
                .filter(word ->
                        !AddressWords.STREET_TYPES.containsKey(word) && !AddressWords.DIRECTIONS.containsKey(word))
                .toList();
        return name.isEmpty() ? street.stream().limit(1).toList() : name;
    }

    private static List<String> townIn(List<String> line) {
        return line.stream()
                .filter(word -> word.length() > 2 && !StreetLine.hasDigit(word))
                .toList();
    }

    private static List<String> words(String text) {
        return WORD.matcher(Address.plain(text))
                .results()
                .map(MatchResult::group)
                .map(AddressWords::abbreviate)
                .toList();
    }
}
