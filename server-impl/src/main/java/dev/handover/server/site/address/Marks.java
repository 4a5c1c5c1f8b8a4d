package dev.handover.server.site.address;

import java.util.ArrayList;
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
 * <p>Marks are stored. A change to how they are made needs a migration that calls {@code rebuild_site_keys()}.
 */
public final class Marks {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+");
    private static final Pattern ID = Pattern.compile("LOC-[A-Z0-9_-]*[A-Z0-9]");
    private static final String BARE_HOUSE = "#";
    private static final Pattern RUN = Pattern.compile("\\p{N}+|\\P{N}+");
    private static final Pattern LINE_END = Pattern.compile("[,;\\r\\n]");
    private static final Pattern SORTING_OFFICE = Pattern.compile(" CEDEX\\b(?: \\d{1,2}\\b)?");
    /** These only say what kind of road a number is, which is what people get wrong. */
    private static final Set<String> ROUTE_WORDS =
            AddressWords.set("HWY RTE US I IH INTERSTATE FM RM SR SH CR STATE COUNTY CO FARM TO MARKET RANCH TOWNSHIP");

    private Marks() {}

    /** A name without its case, accents and punctuation. Empty if it has no word. */
    public static String nameKey(String name) {
        return String.join(" ", words(name));
    }

    /** The mark of a name. Empty if it has no word. */
    public static String ofName(String name) {
        return standard(nameKey(name));
    }

    /** An id counts whole, or every id would have the words of a shorter one. */
    public static String ofId(String facilityId) {
        return facilityId.toUpperCase(Locale.ROOT);
    }

    /** Of a text that is an address if it can be, and else a name. */
    public static List<String> of(String text) {
        return Address.parse(text).map(Marks::ofAddress).orElseGet(() -> List.of(nameKey(text))).stream()
                .filter(mark -> !mark.isEmpty())
                .map(Marks::standard)
                .distinct()
                .toList();
    }

    /** Each word of an origin, and each postal code that its spacing may have split or glued. */
    public static Set<String> termsOf(String origin) {
        List<String> words = words(origin);
        // A house number may look like a ZIP code.
        int first = startsWithStreet(words(LINE_END.split(origin, 2)[0])) ? 1 : 0;
        var terms = new HashSet<String>();
        ID.matcher(PastedText.plain(origin)).results().forEach(id -> terms.add(id.group()));
        for (BareHouses.BareHouse house : BareHouses.in(origin))
            terms.add(bareHouse(words(house.number()).get(0), house.region()));
        for (int i = first; i < words.size(); i++) {
            String word = words.get(i);
            terms.add(AddressWords.standard(word));
            if (word.matches("\\d{1,3}") && i + 1 < words.size() && isRoadType(words.get(i + 1)))
                terms.add(ordinal(word));
            RUN.matcher(word)
                    .results()
                    .map(MatchResult::group)
                    .forEach(
                            run -> terms.add(run.matches("\\d{9}") ? run.substring(0, 5) : AddressWords.standard(run)));
            if (i > first) terms.add(words.get(i - 1) + word);
        }
        for (String word : Street.inDigits(Token.from(words, first))) {
            if (AddressWords.hasDigit(word)) terms.addAll(List.of(word, word.replaceFirst("(ST|ND|RD|TH)$", "")));
        }
        return terms;
    }

    public static List<String> wordsOf(String mark) {
        return List.of(mark.split(" "));
    }

    private static String bareHouse(String number, String region) {
        return (region.isEmpty() ? "" : BARE_HOUSE + region) + BARE_HOUSE + number;
    }

    /** The number in "24 Hour Towing" or "10115 Berlin" is no house's. */
    private static boolean startsWithStreet(List<String> line) {
        return startsWithHouse(line)
                && line.stream().skip(1).takeWhile(word -> !isHouseNumber(word)).anyMatch(Marks::isRoadType);
    }

    private static List<String> ofAddress(Address address) {
        String formatted =
                SORTING_OFFICE.matcher(address.formatted()).replaceAll("").replaceFirst("^(\\d+)-\\d+", "$1");
        List<List<String>> lines =
                Stream.of(formatted.split(", ")).map(Marks::words).toList();
        var marks = new ArrayList<>(ofLines(lines));
        // A place with no house may have a name before its street.
        if (!address.hasHouse() && lines.size() > 3) marks.addAll(ofLines(lines.subList(1, lines.size())));
        // "4120 Commerce St, TX" may be this house, and "4120 Commerce St, OK" is not.
        String region = Regions.code(Token.last(lines).stream().findFirst().orElse(""));
        List.copyOf(marks).stream()
                .filter(mark -> mark.startsWith(BARE_HOUSE) && !region.isEmpty())
                .forEach(mark -> marks.add(BARE_HOUSE + region + mark));
        marks.add(address.parts().postalCode().replaceAll("[ -]", ""));
        return marks;
    }

    private static List<String> ofLines(List<List<String>> lines) {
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
        String houseAndStreet = startsWithHouse(first)
                ? BARE_HOUSE + first.get(0) + " " + String.join(" ", streetName(runsOn ? first.subList(0, end) : first))
                : "";
        return List.of(String.join(" ", streetAndTown), postalCode.length() < 4 ? "" : postalCode, houseAndStreet);
    }

    /** Where no comma ends the street, its type does, or the number of its route or its house. */
    private static int endOfStreet(List<String> words) {
        for (int i = 1; i < words.size() - 1; i++) {
            boolean numbered = isHouseNumber(words.get(i)) && (followsRouteWord(words, i) || !startsWithHouse(words));
            boolean typed = i > 1
                    && isRoadType(words.get(i))
                    && !(followsRouteWord(words, i + 1) && AddressWords.hasDigit(words.get(i + 1)));
            if (numbered || typed) return i + 1;
        }
        // "12 Kingsway London WC2B 6LH" has none of them, so only its postal code is set apart.
        for (int i = 3; i < words.size() && !isRoadType(Token.last(words)); i++) {
            if (AddressWords.hasDigit(words.get(i))) return i;
        }
        return words.size();
    }

    private static String digitsOf(List<String> words) {
        return words.stream().filter(AddressWords::hasDigit).collect(Collectors.joining());
    }

    /** Without the house, the type and the direction, which are what people get wrong. */
    private static List<String> streetName(List<String> line) {
        List<String> street = startsWithHouse(line)
                ? line.subList(1, line.size())
                : line.stream().filter(word -> !isHouseNumber(word)).toList();
        boolean numbered = street.stream().anyMatch(AddressWords::hasDigit);
        List<String> name = Street.inDigits(street).stream()
                .filter(word -> !(numbered && (ROUTE_WORDS.contains(word) || Regions.STATES.containsValue(word))))
                .filter(word -> !word.matches("[NSEW]\\d+"))
                .map(Routes::withoutKind)
                .filter(word -> !isRoadType(word) && !isDirection(word))
                .toList();
        return name.isEmpty() ? street.stream().limit(1).toList() : name;
    }

    private static List<String> townIn(List<String> line) {
        return line.stream()
                .filter(word -> word.length() > 2 && !AddressWords.hasDigit(word))
                .toList();
    }

    private static boolean isHouseNumber(String word) {
        return StreetLine.HOUSE.matcher(word).matches();
    }

    private static boolean startsWithHouse(List<String> words) {
        return words.size() > 1 && isHouseNumber(words.get(0));
    }

    private static boolean followsRouteWord(List<String> words, int at) {
        String before = words.get(at - 1);
        return ROUTE_WORDS.contains(before)
                || (before.equals("RD") && at > 1 && ROUTE_WORDS.contains(words.get(at - 2)));
    }

    private static boolean isRoadType(String word) {
        return AddressWords.isRoadType(AddressWords.standard(word));
    }

    private static boolean isDirection(String word) {
        return word.equals("NO") || AddressWords.isDirection(AddressWords.standard(word));
    }

    private static String ordinal(String number) {
        boolean teen = number.matches(".*1\\d");
        return number
                + (teen
                        ? "TH"
                        : number.endsWith("1")
                                ? "ST"
                                : number.endsWith("2") ? "ND" : number.endsWith("3") ? "RD" : "TH");
    }

    private static String standard(String mark) {
        return wordsOf(mark).stream().map(AddressWords::standard).collect(Collectors.joining(" "));
    }

    private static List<String> words(String text) {
        return WORD.matcher(PastedText.plain(text))
                .results()
                .map(MatchResult::group)
                .map(AddressWords::abbreviate)
                .toList();
    }
}
