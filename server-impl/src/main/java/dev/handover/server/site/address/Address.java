package dev.handover.server.site.address;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The address within a text. Two addresses are the same if their {@linkplain AddressKeys keys match}.
 *
 * <p>Keys are stored. A change to how they are made needs a migration that calls {@code rebuild_site_keys()}.
 *
 * @param formatted in normal form, for people to read
 * @param written in the text's own spelling, without the names, units and remarks around it
 * @param abroad whether it is surely outside the US
 */
public record Address(String formatted, String written, List<String> keys, boolean abroad, Parts parts) {
    private static final int MAX_LENGTH = 500;
    private static final Pattern ZIP = Pattern.compile("\\d{5}(-?\\d{4})?");
    private static final Pattern JOINT = Pattern.compile("(?<=\\d)(?:\\.|-(?=\\d*+\\p{L}))|[@#&]");

    /** A yard's few addresses come up in every request, and several times in each. */
    private static final Map<String, Optional<Address>> RECENT = new ConcurrentHashMap<>();

    private static final int REMEMBERED = 512;

    public enum Form {
        HOUSE,
        CORNER,
        /** A name, a road or a box, with no house number. */
        PLACE,
        /** Several addresses, or too little of one. It matches only the same words. */
        UNCLEAR
    }

    /**
     * What is known of its parts. Each may be empty.
     *
     * @param numbers the spellings of its house number
     */
    public record Parts(Form form, List<String> numbers, String street, String postalCode) {}

    /** Empty if the text is no address. */
    public static Optional<Address> parse(String written) {
        if (RECENT.size() > REMEMBERED) RECENT.clear();
        return RECENT.computeIfAbsent(written, Address::parseAnew);
    }

    private static Optional<Address> parseAnew(String written) {
        Optional<Address> found = read(PastedText.words(written, false));
        boolean bracketed = written.indexOf('(') >= 0 || written.indexOf('[') >= 0;
        // Brackets beside a house hold a remark. Elsewhere they may hold the house, or tell two places apart.
        if (bracketed && found.filter(Address::hasHouse).isEmpty()) found = read(PastedText.words(written, true));
        return found.or(
                () -> Optional.of(PastedText.everyWord(JOINT.matcher(written).replaceAll(" ")))
                        .filter(Address::isPlausible)
                        .map(Address::unclear));
    }

    public boolean hasHouse() {
        return parts.form() == Form.HOUSE;
    }

    /** Whether it is known which words are its house and its street. */
    public boolean hasStreet() {
        return !parts.numbers().isEmpty();
    }

    static Address of(List<List<Token>> lines, LastLine last, List<String> keys, Parts parts) {
        Address start = of(lines, LastLine.isCanadian(last.region(), last.postalCode()), keys, parts);
        return new Address(
                cut(start.formatted + ", " + last.formatted()),
                start.written + ", " + last.written(),
                start.keys,
                start.abroad,
                parts);
    }

    static Address of(List<List<Token>> lines, boolean abroad, List<String> keys, Parts parts) {
        return new Address(
                cut(lines.stream().map(Address::abbreviated).collect(Collectors.joining(", "))),
                lines.stream().map(Token::asWritten).collect(Collectors.joining(", ")),
                AddressKeys.tidy(keys),
                abroad,
                parts);
    }

    static Address unclear(List<Token> text) {
        return of(Token.parts(text), false, List.of(Token.words(text)), new Parts(Form.UNCLEAR, List.of(), "", ""));
    }

    /** "South St" is not "S St", but "North St Charles St" and "North Hwy 81" only lie to the north. */
    static boolean namesStreet(List<Token> line, int at) {
        return at == 1
                && line.size() >= 3
                && line.get(0).hasDigit()
                && line.get(1).isDirection()
                && line.get(2).isRoadType()
                && !AddressWords.hasDigit(Token.wordAt(line, 3))
                && line.stream().skip(4).limit(2).noneMatch(Token::isRoadType);
    }

    private static Optional<Address> read(List<Token> text) {
        return NorthAmerica.complete(text).or(() -> {
            var foreign = new ForeignAddress(text);
            return (foreign.isOverseas() ? Optional.<Address>empty() : NorthAmerica.incomplete(text))
                    .or(() -> foreign.isPlace() || isPlausible(text) ? Optional.of(foreign.read()) : Optional.empty());
        });
    }

    /** Whether words with no known form could still be an address, and more than a town with its state and ZIP code. */
    private static boolean isPlausible(List<Token> text) {
        int end = text.size();
        int country =
                Regions.startOfName(text, end, name -> name.matches("USA?|UNITED STATES( OF AMERICA)?") ? name : "");
        if (country > 0) end = country;
        int whole = end;
        if (end > 2
                && text.get(end - 2).text().matches("\\d{5}")
                && text.get(end - 1).text().matches("\\d{4}")) end--;
        if (end > 1 && text.get(end - 1).matches(ZIP)) end--;
        int state = Regions.startOfName(text, end, name -> Regions.STATES.getOrDefault(name, ""));
        List<Token> words = text.subList(0, state > 0 && !text.get(state).isRoadType() ? state : end);
        boolean placed = words.size() < whole || state > 0;
        boolean parted = Token.parts(words).size() > 1;
        boolean typed = words.stream().anyMatch(Token::isRoadType);
        long numbers = words.stream().filter(Token::hasDigit).count();
        String all = Token.texts(text.subList(0, end));
        if (numbers == 0 || all.codePoints().filter(Character::isLetter).count() < 3) return parted && typed;
        if (all.codePoints().anyMatch(Character::isIdeographic) || (placed && words.size() > 1)) return true;
        boolean located =
                words.stream().anyMatch(token -> token.matches(ZIP) || Regions.STATES.containsKey(token.text()));
        return words.size() >= 3 && (typed || parted || located || numbers > 1);
    }

    private static String abbreviated(List<Token> line) {
        return IntStream.range(0, line.size())
                .filter(at -> !line.get(at).is("#"))
                .mapToObj(at -> namesStreet(line, at)
                        ? line.get(at).text()
                        : AddressWords.abbreviate(line.get(at).text()))
                .collect(Collectors.joining(" "));
    }

    private static String cut(String text) {
        return text.codePointCount(0, text.length()) <= MAX_LENGTH
                ? text
                : text.substring(0, text.offsetByCodePoints(0, MAX_LENGTH));
    }
}
