package dev.handover.server.site.address;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The houses of a text that has no town or postal code for them, so that the house and the street are all there is to go by. */
final class BareHouses {
    private static final Pattern POSTAL_CODE = Pattern.compile(
            "\\d{5}(?:-?\\d{4})?|[A-Z]{1,2}\\d[A-Z\\d]?\\d[A-Z]{2}|\\d[A-Z]{2}|([A-Z]\\d[A-Z])?\\d[A-Z]\\d");
    /** As DFW and NYC, which may cover any town. */
    private static final Pattern INITIALS = Pattern.compile("[A-Z]{1,3}|[a-z]{1,3}");

    private static final int LONGEST_TOWN = 3;
    /** The limit keeps the work linear. */
    private static final int MAX_HOUSES = 8;

    /** @param region empty if the text names none */
    record BareHouse(String number, String region) {}

    private BareHouses() {}

    static List<BareHouse> in(String origin) {
        List<Token> text = PastedText.words(origin, true);
        var houses = new ArrayList<BareHouse>();
        int tried = 0;
        for (int at = 0; at < text.size() - 1 && tried < MAX_HOUSES; at++) {
            if (!text.get(at).matches(StreetLine.HOUSE)) continue;
            tried++;
            List<Token> line =
                    beforeLastLine(Token.parts(Token.from(text, at + 1)).get(0));
            int length = Street.length(line);
            if (length == 0)
                length = (int)
                        line.stream().takeWhile(token -> !isLastLine(token)).count();
            if (length > 0) add(houses, text.get(at), Token.from(text, at + 1 + length));
        }
        return houses;
    }

    private static void add(List<BareHouse> houses, Token number, List<Token> after) {
        String region = "";
        for (List<Token> written : Token.parts(after)) {
            List<Token> part = AddressUnits.strip(written);
            if (part.stream().anyMatch(BareHouses::isPostalCode)) return;
            int country = Regions.startOfName(part, part.size(), Regions::country);
            if (country >= 0) part = part.subList(0, country);
            int state = Regions.startOfName(part, part.size(), Regions::code);
            // In "call me" and "drive in", the last word is no state.
            if (state == 0 || (state > 0 && !AddressUnits.isRemark(part))) {
                // In "Washington, PA", the first is the town.
                if (!region.isEmpty()) return;
                region = Regions.code(Token.texts(Token.from(part, state)));
                part = part.subList(0, state);
            }
            if (mayBeTown(part)) return;
        }
        houses.add(new BareHouse(number.text(), region));
    }

    /** In "Elm St Enfield CT 06082", the state is no type of street and the code no road's number. */
    private static List<Token> beforeLastLine(List<Token> part) {
        List<Token> line =
                part.stream().takeWhile(token -> !isPostalCode(token)).toList();
        if (line.size() < 2 || !isLastLine(Token.last(line))) return line;
        List<Token> rest = line.subList(0, line.size() - 1);
        return Street.isTyped(rest) && Street.length(rest) < rest.size() ? rest : line;
    }

    private static boolean isLastLine(Token token) {
        return isPostalCode(token)
                || (token.text().length() == 2 && !Regions.code(token.text()).isEmpty());
    }

    private static boolean isPostalCode(Token token) {
        return token.matches(POSTAL_CODE) && !token.text().matches("\\d(ST|ND|RD|TH)");
    }

    private static boolean mayBeTown(List<Token> part) {
        return !part.isEmpty()
                && part.size() <= LONGEST_TOWN
                && !(part.size() == 1 && INITIALS.matcher(part.get(0).written()).matches())
                && !AddressUnits.isRemark(part)
                && part.stream()
                        .noneMatch(token -> token.hasDigit()
                                || AddressWords.isBusiness(token.text())
                                || AddressUnits.isEntrance(token));
    }
}
