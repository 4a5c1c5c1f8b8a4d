package dev.handover.server.site.address;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A house and its street, found among the parts of a text. What stands before it is dropped, so in doubt none is found: two
 * sites must never become one.
 *
 * @param house the words of its number
 * @param street the words after them, which may run on into the town
 * @param rest the parts that follow
 */
record StreetLine(List<Token> house, List<Token> street, List<List<Token>> rest) {
    /** With Wisconsin's "N62W23400" and "N6210", and Illinois's "27W123". */
    static final Pattern HOUSE =
            Pattern.compile("\\d[\\d-]*+(?:/\\d+)?(?:[NS][EW]|[A-Z])?|(?:[NSEW]\\d+){1,2}[A-Z]?|\\d+[NSEW]\\d+");

    private static final Pattern GRID_HALF = Pattern.compile("[NSEW]\\d+");
    private static final Pattern COMPASS = Pattern.compile("[NSEW]");
    private static final Pattern WITH_DIRECTION = Pattern.compile("(\\d+)([NS]?[EW]|[NS])");
    private static final Pattern QUEENS = Pattern.compile("\\d{1,3}-\\d\\d[A-Z]?");
    private static final Pattern HAWAII = Pattern.compile("\\d\\d-\\d{3,4}[A-Z]?");
    private static final Pattern UNIT_FIRST = Pattern.compile("\\d+[A-Z]?-(\\d+[A-Z]?)");
    private static final Set<String> DISTANCES =
            AddressWords.set("MILE MILES MI KM BLOCK BLOCKS FT FEET YARDS MINUTES MIN DOORS");
    private static final Set<String> WHENCE =
            AddressWords.set("PAST FROM OF OFF AFTER BEFORE BEYOND DOWN UP AWAY OUT OUTSIDE TO ON");
    private static final Set<String> NUMBERED = AddressWords.set(
            "& OLD NO TERMINAL HC HCR RFD BX SPUR LOOP AVE RD CONTRACT MILE MM PLOT NEAR BEHIND OPPOSITE BESIDE PAST OFF");
    private static final Set<String> MONTHS = AddressWords.set(
            "ENERO FEBRERO MARZO ABRIL MAYO JUNIO JULIO AGOSTO SEPTIEMBRE OCTUBRE NOVIEMBRE DICIEMBRE");

    /** The least rank of a line whose street has a type. */
    private static final int TYPED = 3;

    private record HouseStart(int part, int at, int rank) {}

    static Optional<StreetLine> find(List<List<Token>> written) {
        List<List<Token>> parts = joinLoneNumber(written);
        var candidates = new ArrayList<HouseStart>();
        for (int i = 0; i < parts.size(); i++) {
            List<Token> part = parts.get(i);
            int at = startOfHouse(part);
            // "Behind 60 Mill Rd" is another's house.
            if (at < 0 || (!candidates.isEmpty() && AddressUnits.isRemark(part.subList(0, at)))) continue;
            int rank = rank(part, at);
            if (rank > 0 || at == 0) candidates.add(new HouseStart(i, at, rank));
        }
        int best = candidates.stream().mapToInt(HouseStart::rank).max().orElse(0);
        // Of two houses with a type of street, the one that starts its line is no likelier to be where the vehicle is.
        candidates.removeIf(candidate -> candidate.rank() < Math.min(best, TYPED));
        List<StreetLine> lines = candidates.stream()
                .map(found -> at(Token.from(parts.get(found.part()), found.at()), Token.from(parts, found.part() + 1)))
                .toList();
        if (lines.isEmpty()) return Optional.empty();
        StreetLine line = Token.last(lines);
        if (lines.size() > 1)
            return Optional.of(line)
                    .filter(last -> best >= TYPED && lines.stream().allMatch(last::repeats));
        List<Token> words = Token.flat(parts);
        int house = words.indexOf(
                parts.get(candidates.get(0).part()).get(candidates.get(0).at()));
        return Lookalikes.turnToAnotherParty(words.subList(0, house + 1)) ? Optional.empty() : Optional.of(line);
    }

    /** The line of a part that gives a house with a type of street, by itself or as "the car is at" does. */
    static Optional<StreetLine> statedIn(List<Token> part) {
        int at = startOfHouse(part);
        boolean stated = at == 0 || (at > 0 && part.get(at - 1).text().matches("AT|PICKUP|UP|FROM"));
        return stated && rank(part, at) >= TYPED ? Optional.of(at(Token.from(part, at), List.of())) : Optional.empty();
    }

    /** Whether both have one house and street, whatever follows. */
    boolean repeats(StreetLine other) {
        return Token.words(with(street.subList(0, Street.length(street))))
                .equals(Token.words(other.with(other.street.subList(0, Street.length(other.street)))));
    }

    /** The house number's spellings, the usual one first. */
    List<String> numbers(String region, String postalCode) {
        String number =
                house.stream().map(token -> AddressWords.inDigits(token.text())).collect(Collectors.joining());
        number = number.replaceFirst("-(?=[A-Z]$)", "").replaceFirst("^0+(?=\\d+$)", "");
        Matcher unitFirst = UNIT_FIRST.matcher(number);
        if (LastLine.isCanadian(region, postalCode) && unitFirst.matches()) return List.of(unitFirst.group(1));
        // Elsewhere a hyphen is a range, and 12-14 is not 1214.
        boolean inQueens = postalCode.isEmpty() ? region.equals("NY") : postalCode.matches("11\\d{3}|07410");
        boolean inHawaii = region.equals("HI") || postalCode.matches("96[78]\\d\\d");
        boolean oneNumber = (inQueens && QUEENS.matcher(number).matches())
                || (inHawaii && HAWAII.matcher(number).matches());
        return oneNumber ? List.of(number.replace("-", ""), number) : List.of(number);
    }

    /** The house with these words of its street. */
    List<Token> with(List<Token> words) {
        return Token.flat(List.of(house, words));
    }

    private static StreetLine at(List<Token> line, List<List<Token>> following) {
        int length = lengthOfHouse(line);
        var house = new ArrayList<>(line.subList(0, length));
        var street = new ArrayList<>(Token.from(line, length));
        Matcher glued = WITH_DIRECTION.matcher(house.get(0).text());
        if (length == 1 && glued.matches()) {
            house.set(0, new Token(line.get(0).offset(), glued.group(1), glued.group(1), glued.group(1), " ", true));
            street.add(0, new Token(line.get(0).offset(), glued.group(2), glued.group(2), glued.group(2), "", false));
        }
        int next = 0;
        while (next < Math.min(2, following.size())
                && continues(street, following.get(next), next == following.size() - 1))
            street.addAll(following.get(next++));
        return new StreetLine(house, AddressUnits.stripFromStreet(street), Token.from(following, next));
    }

    /** As in "100 Main St, NW", or where a line broke within the street. There is a town called West. */
    private static boolean continues(List<Token> street, List<Token> part, boolean isLast) {
        if (!isLast
                && (street.stream().allMatch(Token::isDirection)
                        || (Routes.awaitsNumber(street, street.size())
                                && part.get(0).hasDigit()))) return true;
        return part.stream()
                .allMatch(token ->
                        Street.isEnding(token) && (!isLast || token.text().equals(token.word())));
    }

    private static int lengthOfHouse(List<Token> line) {
        if (line.size() < 3) return 1;
        Token first = line.get(0);
        Token second = line.get(1);
        boolean lettered = second.text().matches("[A-D]")
                && line.size() > 3
                && !line.get(2).isRoadType()
                && line.get(2).text().length() > 1;
        return first.matches(COMPASS) || (first.matches(GRID_HALF) && second.matches(GRID_HALF)) || lettered ? 2 : 1;
    }

    /** The first number that may be a house's, unless it began the name of a business or a car, as in "3 Rivers Auto 100 Broadway". */
    private static int startOfHouse(List<Token> part) {
        int start = -1;
        boolean typed = false;
        for (int at = 0; at < part.size() - 1; at++) {
            String before = at == 0 ? "" : part.get(at - 1).text();
            boolean afterName = AddressWords.isBusiness(before)
                    || before.equals("AT")
                    || (start >= 0 && at > start + 2 && part.get(start).matches(Lookalikes.MODEL_YEAR));
            boolean begins = start < 0 || (at > start + 1 && !typed && afterName);
            if (begins && isHouse(part, at)) start = at;
            else typed |= start >= 0 && part.get(at).isRoadType();
        }
        return start;
    }

    private static boolean isHouse(List<Token> part, int at) {
        Token token = part.get(at);
        if (at == 0 && token.matches(COMPASS))
            return part.size() > 3 && part.get(1).text().matches("\\d{3,}") && !Street.isEnding(part.get(2));
        boolean spelled = at == 0 && !AddressWords.inDigits(token.text()).equals(token.text());
        if (!(token.matches(HOUSE) || spelled) || namesSomethingElse(part, at) || Lookalikes.isCountOrCar(part, at))
            return false;
        // "1. 57 Mill Rd" is an item of a list.
        if (at == 0) return !(part.get(1).gap().startsWith(".") && part.get(1).matches(HOUSE));
        Token before = part.get(at - 1);
        // In "Example Auto 2 100 Main St", the first number is the name's.
        boolean anotherFollows = at + 2 < part.size()
                && part.get(at + 1).matches(HOUSE)
                && !part.get(at + 1).text().contains("/")
                && !part.get(at + 1).matches(GRID_HALF)
                && !part.get(at + 1).matches(WITH_DIRECTION)
                && !Street.isEnding(part.get(at + 2))
                && !namesSomethingElse(part, at + 1);
        if (anotherFollows || token.gap().equals("-")) return false;
        if (Lookalikes.isLandmark(part, at)) return false;
        if (before.is("#")) return at == 1;
        // "Oak St at 5 Points Rd" is a corner.
        if (before.is("AT") && at > 1 && Street.isEnding(part.get(at - 2))) return false;
        // A business's name may end with a word for a unit, as "Example Yard" does.
        boolean endsName = at > 1
                && (before.is("YARD")
                        || (AddressUnits.isEntrance(before) && token.text().length() > 2));
        return (endsName || !AddressUnits.takesNumber(before))
                && !NUMBERED.contains(before.word())
                && !before.matches(COMPASS)
                && !AddressWords.isForeignType(before.word())
                && !Routes.isNumberAt(part, at);
    }

    /** A distance, or a road such as "12 Mile Rd", "52 St" or "5 de Mayo". */
    private static boolean namesSomethingElse(List<Token> part, int at) {
        String next = Token.wordAt(part, at + 1);
        String then = Token.wordAt(part, at + 2);
        if (DISTANCES.contains(next) && (WHENCE.contains(then) || AddressWords.isDirection(then) || then.isEmpty()))
            return true;
        if (then.matches("PAST|BEYOND|BEFORE|AFTER|FROM")) return true;
        if (next.equals("MILE") && AddressWords.inDigits(part.get(at).text()).length() <= 2) return true;
        if (AddressWords.isRoadType(next) && (then.isEmpty() || then.equals("&"))) return true;
        return (next.equals("BOX") && AddressWords.hasDigit(then)) || (next.equals("DE") && MONTHS.contains(then));
    }

    /** A street with a type counts most, and one that starts its part more. What is only a business's name counts nothing. */
    private static int rank(List<Token> part, int at) {
        List<Token> street = Token.from(part, at + 1);
        int length = Street.length(street);
        boolean building = length > 0 && street.get(length - 1).word().matches("PLZ|SQ");
        boolean business = street.stream().anyMatch(token -> AddressWords.isBusiness(token.text()));
        if (business && (length == 0 || building)) return 0;
        return (length == 0 || building ? 1 : TYPED) + (at == 0 ? 1 : 0);
    }

    /** As in "100, Main St". */
    private static List<List<Token>> joinLoneNumber(List<List<Token>> parts) {
        var joined = new ArrayList<List<Token>>();
        int at = 0;
        while (at < parts.size()) {
            List<Token> part = parts.get(at);
            List<Token> next = at + 1 < parts.size() ? parts.get(at + 1) : List.of();
            boolean lone = part.size() == 1
                    && part.get(0).matches(HOUSE)
                    && !next.isEmpty()
                    && (startOfHouse(next) < 0
                            || (part.get(0).matches(GRID_HALF) && next.get(0).matches(GRID_HALF)))
                    && (at == 0
                            || Street.isTyped(next)
                            || AddressWords.isForeignType(next.get(0).word()));
            joined.add(lone ? Token.flat(List.of(part, next)) : part);
            at += lone ? 2 : 1;
        }
        return joined;
    }
}
