package dev.handover.server.site.address;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Numbered roads, each of which has many names. Appendix F of USPS Publication 28 lists most of them. */
final class Routes {
    /** What people call a US or state route when they do not say which it is. */
    private static final String ANY_HIGHWAY = "HWY";

    private static final Map<String, String> KINDS = AddressWords.table("""
            HWY=RTE US=U_S/HWY_US/US_HWY/US_RTE/U_S_HWY/U_S_RTE/USH/UNITED_STATES_HWY/UNITED_STATES_RTE
            I=IH/I_H/INTERSTATE/INTERSTATE_HWY/INTERSTATE_RTE/I_HWY
            SR=S_R/SH/STATE/STATE_RD/STATE_RTE/STATE_HWY/ST_RD/ST_RTE/ST_HWY/PROVINCIAL_HWY
            CR=C_R/CTH/COUNTY/COUNTY_RD/COUNTY_RTE/COUNTY_HWY/COUNTY_TRUNK/COUNTY_TRUNK_HWY/CO_RD/CO_RTE/CO_HWY/CTY_RD/CTY_HWY
            FM=F_M/FM_RD/FM_HWY/FARM_RD/FARM_MKT/FARM_MKT_RD/FARM_TO_MKT/FARM_TO_MKT_RD
            RM=RR/RM_RD/RNCH_RD/RNCH_TO_MKT/RNCH_TO_MKT_RD TR=TWP_RD/TWP_HWY/TWP_RTE""");
    /** Michigan and Kansas sign their routes with one letter. */
    private static final Map<String, String> INITIALS = Map.of("M", "MI", "K", "KS");

    private static final Set<String> PREFIXES = AddressWords.set("OLD NEW BUS ALT");
    private static final int LONGEST_NAME = 4;
    private static final Pattern STATES_ROAD = Pattern.compile("(.+?)(?: STATE)?(?: HWY| RTE| RD)?");
    private static final Pattern GLUED = Pattern.compile("([A-Z]{1,10})(\\d{1,4}[A-Z]?)");
    private static final Pattern NUMBER = Pattern.compile("\\d[\\d./-]*[A-Z]?|[A-Z]\\d[A-Z]");
    private static final Pattern LETTERS = Pattern.compile("[A-Z]{1,2}");
    private static final Pattern WITH_DIRECTION = Pattern.compile("(\\d+)([NSEW])");
    /** The letter of these makes another road, and gives no direction. */
    private static final String TWIN_ROADS = "9N|(9|11|19|25|31|35|45|49|69|99)[EW]";

    private Routes() {}

    /**
     * The spellings of a street that is a route, as {@link Street#spellings} gives them, and none for another street.
     *
     * @param region empty if it is not known
     */
    static List<String> spellings(List<String> written, String region) {
        List<String> words =
                written.stream().flatMap(word -> unglued(word, region)).toList();
        for (int start = 0; start < Math.min(3, words.size()); start++) {
            for (int end = Math.min(start + LONGEST_NAME, words.size() - 1); end > start; end--) {
                String name = String.join(" ", words.subList(start, end));
                String kind = kindOf(name, region);
                List<String> rest =
                        Token.from(words, words.get(end).equals("NO") && end + 1 < words.size() ? end + 1 : end);
                if (!kind.isEmpty() && isNumbered(name, rest)) return spellings(words.subList(0, start), kind, rest);
            }
            if (!isPrefix(words.get(start))) break;
        }
        return List.of();
    }

    /** Whether the street's words before this index are only a kind of route, such as "N County Road". */
    static boolean awaitsNumber(List<Token> street, int at) {
        int start = 0;
        while (start < Math.min(2, at - 1) && isPrefix(street.get(start).word())) start++;
        return at - start <= LONGEST_NAME
                && !kindOf(Token.words(street.subList(start, at)), "").isEmpty();
    }

    /** Whether the word at this index is a route's number, wherever the route's name began. */
    static boolean isNumberAt(List<Token> words, int at) {
        if (!words.get(at).hasDigit()) return false;
        if (unglued(words.get(at).word(), "").count() > 1) return true;
        for (int start = Math.max(0, at - LONGEST_NAME); start < at; start++) {
            String name = Token.words(words.subList(start, at));
            // "Example Auto Co 12 Mill Rd" is not in Colorado.
            if (KINDS.containsKey(name)
                    || (words.get(at).gap().equals("-") && !kindOf(name, "").isEmpty())) return true;
        }
        return false;
    }

    /** A word without the kind of route that is glued to it: "35" for "I35". */
    static String withoutKind(String word) {
        return Token.last(unglued(word, "").toList());
    }

    private static boolean isPrefix(String word) {
        return AddressWords.isDirection(word) || PREFIXES.contains(word);
    }

    private static String kindOf(String name, String region) {
        // In Colorado, only "Co Rd" is a county's.
        if (KINDS.containsKey(name) && !(region.equals("CO") && name.equals("CO HWY")))
            return KINDS.getOrDefault(name, "");
        Matcher road = STATES_ROAD.matcher(name);
        if (!road.matches() || road.group(1).equals("NE")) return "";
        String state = INITIALS.getOrDefault(road.group(1), Regions.code(road.group(1)));
        return !state.isEmpty() && (region.isEmpty() || region.equals(state)) ? "SR" : "";
    }

    /** Counties in Wisconsin and routes in Missouri have letters for numbers. */
    private static boolean isNumbered(String name, List<String> rest) {
        String number = rest.get(0);
        if (NUMBER.matcher(number).matches()) return true;
        return LETTERS.matcher(number).matches()
                && !AddressWords.isRoadType(number)
                && KINDS.containsKey(name)
                && name.matches("CR|CTH|(.* )?(RD|HWY|RTE|TRUNK)");
    }

    private static Stream<String> unglued(String word, String region) {
        Matcher glued = GLUED.matcher(word);
        if (!glued.matches()) return Stream.of(word);
        String name = AddressWords.standard(glued.group(1));
        return kindOf(name, region).isEmpty() ? Stream.of(word) : Stream.of(name, glued.group(2));
    }

    /** "Hwy 9 W" may be "W Hwy 9" or "Hwy 9W", though those two are different roads. */
    private static List<String> spellings(List<String> before, String kind, List<String> written) {
        Matcher glued = WITH_DIRECTION.matcher(written.get(0));
        List<String> rest = glued.matches() && !written.get(0).matches(TWIN_ROADS)
                ? Stream.concat(
                                Stream.of(glued.group(1), glued.group(2)),
                                written.stream().skip(1))
                        .toList()
                : written;
        boolean typed = rest.size() > 1
                && rest.get(1).matches("RD|HWY|FWY")
                && rest.stream().skip(2).allMatch(AddressWords::isDirection);
        List<String> after = Token.from(rest, typed ? 2 : 1);
        String number = rest.get(0);
        var forms = new ArrayList<List<String>>();
        boolean directed = !after.isEmpty() && AddressWords.isDirection(after.get(0));
        if (directed && before.stream().noneMatch(AddressWords::isDirection))
            forms.add(List.of(
                    after.get(0) + " " + String.join(" ", before),
                    number + " " + String.join(" ", Token.from(after, 1))));
        forms.add(List.of(String.join(" ", before), number + (directed ? "" : " ") + String.join(" ", after)));
        var spellings = new ArrayList<String>();
        for (List<String> form : forms) {
            spellings.add(Street.join(form.get(0), kind, form.get(1)));
            if (kind.equals("US") || kind.equals("SR"))
                spellings.add(AddressKeys.partial(Street.join(form.get(0), ANY_HIGHWAY, form.get(1))));
        }
        return spellings;
    }
}
