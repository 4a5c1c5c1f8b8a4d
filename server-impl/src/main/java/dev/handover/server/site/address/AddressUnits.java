package dev.handover.server.site.address;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/**
 * Tells suites, gates and directions for the driver, which do not change the site, from the words of a street's name. The
 * designators are those of Appendix C2 of USPS Publication 28, and a yard's own.
 */
final class AddressUnits {
    /** These lie within one building, so they matter even less than the others, which may be all that tells two places apart. */
    private static final Set<String> INDOORS =
            AddressWords.set("SUITE SUITES STE APT APARTMENT FLOOR FLR ROOM RM DEPT DEPARTMENT PMB");

    private static final Set<String> OUTDOORS = AddressWords.set("UNIT UNITS BLDG BUILDING HANGAR HNGR SPC TRLR");
    /** These also occur in names, as in Iron Gate Road and FL-50. */
    private static final Set<String> DOUBTFUL =
            AddressWords.set("# LOT GATE DOCK FL PIER SLIP SPACE STOP TRAILER KEY BAY DOOR BERTH YARD OFFICE OFC BOX");

    private static final Set<String> FILLERS = AddressWords.set("# NO NUMBER &");
    private static final Set<String> REFERENCES =
            AddressWords.set("ORDER REF STOCK LOAD PO INVOICE ACCOUNT STORE EXIT MARKER KM");
    private static final Set<String> REMARKS = AddressWords.set("""
            ATTN ATTENTION CONTACT ASK CALL USE ENTER ENTRANCE PLEASE BEHIND ACROSS OPPOSITE NEAR NEXT BACK REAR FRONT FRNT SIDE
            BASEMENT BSMT LOBBY LBBY OFFICE OFC PENTHOUSE PH UPPR LOWR UPSTAIRS RECEIVING SHIPPING OPEN CLOSED APPOINTMENT""");
    private static final Set<String> ENTRANCES = AddressWords.set("GATE LOT YARD DOCK ENTRANCE SIDE");

    private static final Pattern ORDINAL = Pattern.compile("\\d+(ST|ND|RD|TH)");
    private static final Pattern LETTERS = Pattern.compile("[A-Z]{1,2}");

    private AddressUnits() {}

    /** Whether a number after this word is no house's. */
    static boolean takesNumber(Token token) {
        return isSure(token) || DOUBTFUL.contains(token.text()) || REFERENCES.contains(token.text());
    }

    /** A street, given without its house, without the units that follow its name. */
    static List<Token> stripFromStreet(List<Token> street) {
        int name = 0;
        while (name < street.size() - 1 && street.get(name).isDirection() && !isSure(street.get(name + 1))) name++;
        return strip(street, name + 1, at -> isUnitAfterName(street, at));
    }

    /** A part that follows the street's. */
    static List<Token> strip(List<Token> part) {
        return strip(part, 0, at -> takesNumber(part.get(at)));
    }

    static List<Token> stripIndoors(List<Token> part) {
        return strip(
                part,
                0,
                at -> INDOORS.contains(part.get(at).text()) && !part.get(at).is("RM"));
    }

    /** Whether the words tell the driver something, and name no place. */
    static boolean isRemark(List<Token> words) {
        return isAddressee(words)
                || words.stream().anyMatch(token -> REMARKS.contains(token.text()))
                || (words.size() == 2
                        && isEntrance(words.get(1))
                        && (words.get(0).isDirection() || words.get(0).is("MAIN")));
    }

    static boolean isAddressee(List<Token> part) {
        String first = Token.wordAt(part, 0);
        return first.equals("ATTN")
                || first.equals("ATTENTION")
                || (first.equals("C") && Token.wordAt(part, 1).equals("O"));
    }

    static boolean isEntrance(Token token) {
        return ENTRANCES.contains(token.text());
    }

    private static boolean isSure(Token token) {
        return INDOORS.contains(token.text()) || OUTDOORS.contains(token.text());
    }

    /** After a street's type anything may name a unit. Before it, only a number that no type follows does. */
    private static boolean isUnitAfterName(List<Token> street, int at) {
        Token token = street.get(at);
        Token before = street.get(at - 1);
        String afterNumber = Token.wordAt(street, at + 2);
        // "St" may begin the town.
        if (AddressWords.isRoadType(afterNumber) && (at + 3 == street.size() || !afterNumber.equals("ST")))
            return false;
        // Texas has its ranch-to-market roads.
        if (isSure(token)) return !(token.is("RM") && Routes.awaitsNumber(street, at + 1));
        if (!DOUBTFUL.contains(token.text())) return false;
        // "Washington Road" may be a state's route, but "Gate 4" is not its number.
        if (Routes.awaitsNumber(street, at) && !isEntrance(token)) return false;
        if (before.isRoadType() && (at == 1 || (at == 2 && street.get(0).isDirection() && token.is("#")))) return false;
        if (before.isRoadType()
                || before.hasDigit()
                || (at > 1 && street.get(at - 2).isRoadType())) return true;
        boolean isRoute =
                token.is("FL") && (before.is("OLD") || street.get(at + 1).gap().contains("-"));
        return !isRoute && street.get(at + 1).hasDigit() && !afterNumber.equals("ST");
    }

    private static List<Token> strip(List<Token> words, int from, IntPredicate isDesignator) {
        int namesFrom = words.size();
        while (namesFrom > 0
                && (isName(words.get(namesFrom - 1))
                        || FILLERS.contains(words.get(namesFrom - 1).word()))) namesFrom--;
        var kept = new ArrayList<Token>();
        int at = 0;
        while (at < words.size()) {
            int end = at < from || at + 1 == words.size() ? at : endOfUnit(words, at, isDesignator);
            if (end == at) kept.add(words.get(at++));
            // As in "Suite 100 & 101".
            else at = end >= namesFrom && words.size() - end < 4 ? words.size() : end;
        }
        return kept;
    }

    /** Where a unit that starts here ends, or the start itself if none does. */
    private static int endOfUnit(List<Token> words, int at, IntPredicate isDesignator) {
        if (ORDINAL.matcher(words.get(at).word()).matches()
                && words.get(at + 1).text().matches("FLOOR|FLR|FL")) return at + 2;
        if (!isDesignator.test(at)) return at;
        int name = at + 1;
        while (name < Math.min(words.size() - 1, at + 3)
                && FILLERS.contains(words.get(name).word())) name++;
        // "Bldg North" is a unit, and Key West is not.
        if (!isName(words.get(name))
                && !(isSure(words.get(at)) && words.get(name).isDirection())) return at;
        // As in "Suite B-12".
        boolean hyphenated =
                name + 1 < words.size() && words.get(name + 1).gap().equals("-") && isName(words.get(name + 1));
        return name + (hyphenated ? 2 : 1);
    }

    private static boolean isName(Token token) {
        return AddressWords.hasDigit(AddressWords.inDigits(token.text()))
                || (token.matches(LETTERS) && !token.isRoadType());
    }
}
