package dev.handover.server.site.address;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A street without its house: where its name ends, and the spellings by which it is compared. */
final class Street {
    /** A highway's direction may stand on either side of it. In Seattle, "NE 8th St" and "8th St NE" are two streets. */
    private static final Set<String> HIGHWAYS = AddressWords.set("HWY FWY EXPY TPKE");
    /** After a street's type, these make another street of it. */
    private static final Set<String> QUALIFIERS =
            AddressWords.set("EXT SPUR BUS ALT CONNECTOR CONN CUTOFF ACCESS FRONTAGE SVC RAMP NO");
    /** Towns end with these too, as Federal Way and Glen Cove do. */
    private static final Set<String> TOWN_ENDINGS = AddressWords.set("WAY CV XING PL TER SQ");

    private static final Pattern ORDINAL = Pattern.compile("\\b(\\d+)(?:ST|ND|RD|TH| ND| TH|D(?= (?:ST|AVE)\\b))\\b");
    private static final Pattern GRID = Pattern.compile("(\\d{2,5})([NSEW])");
    private static final Pattern KING =
            Pattern.compile("\\b(?:DR )?(?:MARTIN (?:LUTHER|L) KING|M ?L KING|M ?L ?K)(?: JR)?\\b");

    private Street() {}

    /**
     * The first is the street's own. One that is {@linkplain AddressKeys#partial partial} leaves out what people often do.
     *
     * @param region empty if it is not known
     */
    static List<String> spellings(List<Token> written, String region) {
        List<Token> tokens = written.stream().filter(token -> !token.is("#")).toList();
        if (tokens.isEmpty()) return List.of("");
        List<String> words = standardWords(tokens);
        List<String> route = Routes.spellings(words, region);
        if (!route.isEmpty()) return route;

        int start = 0;
        int end = words.size();
        String after = "";
        if (end > 2 && isQuadrant(words.get(end - 2), words.get(end - 1)))
            after = words.get(end - 2) + words.get(end - 1);
        else if (end > 1 && AddressWords.isDirection(words.get(end - 1))) after = words.get(end - 1);
        end -= after.isEmpty() ? 0 : after.equals(words.get(end - 1)) ? 1 : 2;
        String suffix = end > 1 ? AddressWords.asSuffix(words.get(end - 1)) : "";
        if (!suffix.isEmpty()) words.set(end - 1, suffix);
        String type = AddressWords.isRoadType(suffix) ? suffix : "";
        if (!type.isEmpty()) end--;
        if (end > 2 && isQuadrant(words.get(0), words.get(1))) start = 2;
        else if (end > 1 && AddressWords.isDirection(words.get(0))) start = 1;
        String before = String.join("", words.subList(0, start));
        // "South St" is not "S St".
        boolean namedForDirection = end - start == 1 && AddressWords.isDirection(words.get(start));
        String name = namedForDirection ? tokens.get(start).text() : nameOf(words.subList(start, end));

        var spellings = new ArrayList<>(List.of(join(before, name, type, after)));
        if (HIGHWAYS.contains(type) && before.isEmpty() && !after.isEmpty()) spellings.add(join(after, name, type));
        if (!type.isEmpty() && !namedForDirection && !AddressWords.isRoadType(words.get(end - 1)))
            spellings.add(AddressKeys.partial(join(before, name, after)));
        return spellings;
    }

    /** How many of the words are the street's, where a town or a remark may follow with no comma. Zero if nothing shows it. */
    static int length(List<Token> words) {
        int end = 0;
        int name = words.size() > 1 && words.get(0).isDirection() ? 1 : 0;
        for (int at = 0; at < words.size(); at++) {
            Token token = words.get(at);
            boolean last = at == words.size() - 1;
            boolean beginsTown =
                    end > 0 && token.is("ST") && !last && !words.get(at + 1).isDirection();
            boolean endsTown = end > 0 && at > end && last && TOWN_ENDINGS.contains(token.word());
            // In "N St Paul Dallas" and "Avenue of the Americas", the name is yet to come.
            boolean named = at > name || (at > 0 && at + 2 >= words.size()) || (!last && isLabel(words.get(at + 1)));
            boolean numbered =
                    token.hasDigit() && (at == name ? isGridLine(words, at) : at > 0 && Routes.awaitsNumber(words, at));
            if ((token.isRoadType() && named && !beginsTown && !endsTown)
                    || (end == 0 && token.is("BROADWAY"))
                    || Routes.isNumberAt(words, at)
                    || numbered) end = at + 1;
        }
        while (end > 0 && end < words.size() && continues(words, end)) end++;
        return end;
    }

    static boolean isTyped(List<Token> words) {
        return length(words) > 0;
    }

    /** Whether the word, on its own after a comma, still belongs to the street before it. */
    static boolean isEnding(Token token) {
        return token.isDirection() || token.isRoadType() || QUALIFIERS.contains(token.word());
    }

    static String join(String... pieces) {
        return Stream.of(pieces)
                .map(String::strip)
                .filter(piece -> !piece.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** As in Utah's "S 900 W". */
    private static boolean isGridLine(List<Token> words, int number) {
        return words.get(number).matches(GRID) || AddressWords.isDirection(Token.wordAt(words, number + 1));
    }

    private static boolean continues(List<Token> words, int at) {
        Token token = words.get(at);
        if (token.isDirection()) return !(at + 1 < words.size() && AddressUnits.isEntrance(words.get(at + 1)));
        return Routes.awaitsNumber(words, at)
                || QUALIFIERS.contains(token.word())
                || token.is("#")
                || (isLabel(token) && !AddressUnits.isAddressee(Token.from(words, at)));
    }

    /** As in "Avenue K", "Road 12" and "County Road KK". */
    private static boolean isLabel(Token token) {
        String text = token.text();
        return token.hasDigit()
                || (text.length() == 1 && Character.isLetter(text.charAt(0)))
                || (text.length() == 2 && text.charAt(0) == text.charAt(1));
    }

    private static boolean isQuadrant(String first, String second) {
        return (first.equals("N") || first.equals("S")) && (second.equals("E") || second.equals("W"));
    }

    private static List<String> standardWords(List<Token> tokens) {
        var words = new ArrayList<>(tokens.stream().map(Token::word).toList());
        int last = words.size() - 1;
        // Before a hyphen and a number, these two are states.
        if (last > 0
                && tokens.get(last).gap().equals("-")
                && tokens.get(last).hasDigit()
                && tokens.get(last - 1).text().matches("NE|WY")) words.set(last - 1, "SR");
        // "No." is North, unless it numbers a road.
        if (words.get(0).equals("NO") && !String.join(" ", words).matches("NO( \\d+( RD| HWY)?( [NSEW])?)?"))
            words.set(0, "N");
        if (last > 1 && words.get(last).equals("NO")) words.set(last, "N");
        boolean french = last > 1 && (tokens.get(0).isRoadType() || AddressWords.isForeignType(words.get(0)));
        if (french && tokens.get(last).text().matches("EST|O"))
            words.set(last, words.get(last).equals("O") ? "W" : "E");
        Matcher grid = GRID.matcher(words.get(last));
        if (last <= 1 && grid.matches() && (last == 0 || tokens.get(0).isDirection())) {
            words.set(last, grid.group(1));
            words.add(grid.group(2));
        }
        return words;
    }

    /** The words with each spelled number in digits: "52ND" for "Fifty-Second". */
    static List<String> inDigits(List<String> words) {
        var digits = new ArrayList<String>();
        String tens = "";
        for (int at = 0; at < words.size(); at++) {
            String word = tens + AddressWords.inDigits(words.get(at));
            boolean compound = !word.equals(words.get(at))
                    && word.matches("[2-9]0")
                    && at + 1 < words.size()
                    && AddressWords.inDigits(words.get(at + 1)).matches("[1-9](ST|ND|RD|TH)?");
            tens = compound ? word.substring(0, 1) : "";
            if (!compound) digits.add(word);
        }
        return digits;
    }

    /** With bare numbers, as Publication 28 has "52ND" where many write "52". */
    private static String nameOf(List<String> words) {
        String name = String.join(" ", inDigits(words)).replaceAll("\\bMC ", "MC");
        return KING.matcher(ORDINAL.matcher(name).replaceAll("$1"))
                .replaceAll("MLK")
                .strip();
    }
}
