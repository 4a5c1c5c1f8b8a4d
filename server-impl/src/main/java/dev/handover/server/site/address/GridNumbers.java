package dev.handover.server.site.address;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** House numbers whose pieces only the region explains. */
final class GridNumbers {
    private static final Pattern WITH_STREET = Pattern.compile("(\\d[\\d-]*[A-Z]?)-(\\d{1,3}[A-Z]?)");
    private static final Pattern ILLINOIS = Pattern.compile("\\d{1,2} [NSW] \\d{3}");

    private GridNumbers() {}

    /** The parts with each house number as one word, and apart from its street. */
    static List<List<Token>> regroup(List<List<Token>> parts, LastLine last) {
        boolean canadian = LastLine.isCanadian(last.region(), last.postalCode());
        var regrouped = new ArrayList<List<Token>>();
        for (List<Token> part : parts) {
            boolean runsOn =
                    regrouped.size() == parts.size() - 1 && !last.region().equals("QC");
            regrouped.add(canadian ? parted(part, runsOn) : last.region().equals("IL") ? joined(part) : part);
        }
        return regrouped;
    }

    /** "10220-104 Ave" is a house on 104 Avenue, where "7-52 Mill St" is a unit of a house. */
    private static List<Token> parted(List<Token> part, boolean runsOn) {
        var words = new ArrayList<Token>();
        for (int at = 0; at < part.size(); at++) {
            Token token = part.get(at);
            Matcher both = WITH_STREET.matcher(token.text());
            if (both.matches() && lacksName(AddressUnits.strip(Token.from(part, at + 1)), runsOn)) {
                words.add(number(token.offset(), both.group(1), token.gap(), token.startsPart()));
                words.add(number(token.offset() + both.start(2), both.group(2), " ", false));
            } else words.add(token);
        }
        return words;
    }

    /** "St Clair Ave", "Avenue Rd" and "Highway 7" have their names. */
    private static boolean lacksName(List<Token> street, boolean runsOn) {
        if (street.isEmpty() || street.stream().allMatch(Token::isDirection)) return true;
        if (!street.get(0).isRoadType()) return false;
        if (street.size() == 1 || street.get(1).isDirection()) return true;
        if (street.get(1).hasDigit()) return false;
        boolean saint = street.get(1).is("ST") && street.size() > 2;
        return (runsOn || AddressUnits.isRemark(street))
                && street.stream().skip(saint ? 2 : 1).noneMatch(Token::isRoadType);
    }

    /** West of Chicago, "28 W 600 Roosevelt Rd" is house 28W600. */
    private static List<Token> joined(List<Token> part) {
        if (part.size() < 5 || Street.isEnding(part.get(3))) return part;
        String house = Token.texts(part.subList(0, 3));
        if (!ILLINOIS.matcher(house).matches()) return part;
        Token first = part.get(0);
        return Token.flat(List.of(
                List.of(number(first.offset(), house.replace(" ", ""), first.gap(), true)), Token.from(part, 3)));
    }

    private static Token number(int offset, String text, String gap, boolean startsPart) {
        return new Token(offset, text, text, text, gap, startsPart);
    }
}
