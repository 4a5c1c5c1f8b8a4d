package dev.handover.server.site.address;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The state or province and the postal code that end an address in the US or Canada. Either may be empty.
 *
 * @param start the index of its first word in the text
 * @param end the index after its last
 * @param written the region as it stood in the text, and the postal code made whole
 */
record LastLine(int start, int end, String region, String postalCode, String written) {
    private static final Pattern ZIP = Pattern.compile("(\\d{5})(?:-\\d{1,4}|\\d{4}|\\.0)?");
    private static final Pattern ZIP_WITHOUT_ZEROS = Pattern.compile("(\\d{3,4})(?:-?\\d{4}|\\.0)?");
    private static final Pattern CANADIAN = Pattern.compile("([A-Z]\\d[A-Z]) ?(\\d[A-Z]\\d)");
    /** The states that are also a street's last word, as in "Elm Ct" and "Elm St NE", with their ZIP codes. */
    private static final Map<String, String> STREET_WORDS = Map.of("CT", "06...", "NE", "6[89]...", "WY", "8[23]...");

    /** Each region with a postal code after it, and each Canadian postal code. */
    static List<LastLine> complete(List<Token> text) {
        var found = new ArrayList<LastLine>();
        for (int at = 1; at < text.size(); at++) {
            if (!text.get(at).hasDigit()) continue;
            int country = Regions.startOfName(text, at, Regions::country);
            int regionEnd = country > 0 && Regions.startOfName(text, at, Regions::code) < 0 ? country : at;
            int start = Regions.startOfName(text, regionEnd, Regions::code);
            List<Token> name = start < 1 ? List.of() : text.subList(start, regionEnd);
            String region = Regions.code(Token.texts(name));
            int end = at + (text.get(at).text().length() == 3 && at + 1 < text.size() ? 2 : 1);
            Matcher canadian = CANADIAN.matcher(Token.texts(text.subList(at, end)));
            String zip = zipIn(region, text.get(at));
            if (canadian.matches()) {
                String code = canadian.group(1) + " " + canadian.group(2);
                found.add(
                        Regions.PROVINCES.containsKey(region)
                                ? of(start, end, name, code)
                                : of(at, end, List.of(), code));
            } else if (!zip.isEmpty() && isRegion(text, start, name, zip)) {
                found.add(of(start, at + 1, name, zip));
            }
        }
        // In "Example Auto Co 12345 Main St", the number is the house's.
        int last = found.size() - 1;
        return IntStream.rangeClosed(0, last)
                .filter(i -> i == last || text.get(found.get(i).start).startsPart() || endsPart(text, found.get(i).end))
                .mapToObj(found::get)
                .toList();
    }

    /** Each region and each ZIP code that stands alone, the likeliest first. */
    static List<LastLine> incomplete(List<Token> text) {
        var ownPart = new ArrayList<LastLine>();
        var others = new ArrayList<LastLine>();
        var beforeRemark = new ArrayList<LastLine>();
        var zips = new ArrayList<LastLine>();
        for (int end = 2; end <= text.size(); end++) {
            Matcher zip = ZIP.matcher(text.get(end - 1).text());
            boolean ends = endsPart(text, end) || Token.wordAt(text, end).matches("USA?|UNITED|CANADA");
            if (zip.matches()
                    && (ends || Token.wordAt(text, end).matches("\\d{4}"))
                    && !AddressUnits.takesNumber(text.get(end - 2)))
                zips.add(of(end - 1, end, List.of(), zip.group(1)));
            int start = Regions.startOfName(text, end, Regions::code);
            if (start < 1 || !isRegion(text, start, text.subList(start, end), "")) continue;
            if (!ends) {
                // As in "Dover, NH use the back gate".
                boolean code = text.get(start).startsPart()
                        && text.get(start).written().matches("[A-Z]{2}");
                if (code && AddressUnits.isRemark(text.subList(end, Math.min(end + 2, text.size()))))
                    beforeRemark.add(of(start, end, text.subList(start, end), ""));
                continue;
            }
            // In "Washington, PA", the first is the town.
            if (isRegionAt(text, end)) continue;
            // In "Court House Ct, Luton", the street goes on to its town.
            boolean townFollows =
                    end < text.size() && !AddressUnits.isRemark(text.subList(end, Math.min(end + 2, text.size())));
            if (townFollows
                    && !text.get(start).startsPart()
                    && text.get(start).text().matches("CT|NE|WY")) continue;
            LastLine line = of(start, end, text.subList(start, end), "");
            if (text.get(start).startsPart()) ownPart.add(line);
            else others.add(line);
        }
        return Stream.of(ownPart, others, beforeRemark, zips)
                .flatMap(List::stream)
                .toList();
    }

    static boolean isCanadian(String region, String postalCode) {
        return Regions.PROVINCES.containsKey(region)
                || CANADIAN.matcher(postalCode).matches();
    }

    String formatted() {
        return Street.join(region, postalCode);
    }

    private static LastLine of(int start, int end, List<Token> region, String postalCode) {
        return new LastLine(
                start,
                end,
                Regions.code(Token.texts(region)),
                postalCode,
                Street.join(Token.asWritten(region), postalCode));
    }

    private static String zipIn(String state, Token token) {
        if (!Regions.STATES.containsKey(state)) return "";
        Matcher whole = ZIP.matcher(token.text());
        if (whole.matches()) return whole.group(1);
        Matcher cut = ZIP_WITHOUT_ZEROS.matcher(token.text());
        // New York's only codes with a zero in front are Holtsville's two.
        if (state.equals("NY")
                && token.text().matches("501|544")
                && !token.gap().equals("-")) return "00" + token.text();
        if (!Regions.LEADING_ZERO.contains(state) || !cut.matches()) return "";
        // "NJ-440" is a road, and of the rest only the Caribbean's codes start with two zeros.
        boolean fits = !token.gap().equals("-") && (cut.group(1).length() == 3) == state.matches("PR|VI");
        return fits ? "0".repeat(5 - cut.group(1).length()) + cut.group(1) : "";
    }

    /** Streets are named for states, and end with words that look like their codes. */
    private static boolean isRegion(List<Token> text, int start, List<Token> name, String zip) {
        String written = Token.texts(name);
        if (name.get(0).startsPart() || (written.length() == 2 && !STREET_WORDS.containsKey(written))) return true;
        int from = start - 1;
        while (from > Math.max(0, start - 12) && !text.get(from).startsPart()) from--;
        List<Token> before = text.subList(from, start);
        if (STREET_WORDS.containsKey(written)) {
            if (Token.last(before).isRoadType()) return false;
            if (!zip.isEmpty() && !zip.matches(STREET_WORDS.getOrDefault(written, ""))) return false;
        }
        return (from > 0
                        && !before.get(0).matches(StreetLine.HOUSE)
                        && !Token.last(before).hasDigit())
                || (before.size() > 2 && Street.isTyped(Token.from(before, 1)))
                || (!zip.isEmpty() && before.size() > 2);
    }

    private static boolean isRegionAt(List<Token> text, int start) {
        return IntStream.rangeClosed(start + 1, Math.min(start + 3, text.size()))
                .anyMatch(end -> endsPart(text, end) && Regions.startOfName(text, end, Regions::code) == start);
    }

    private static boolean endsPart(List<Token> text, int end) {
        return end == text.size() || text.get(end).startsPart();
    }
}
