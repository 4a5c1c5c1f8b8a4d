package dev.handover.server.site.address;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the house where a vehicle stands from what only looks like it: a count, a car, a landmark or the sender's address. */
final class Lookalikes {
    static final Pattern MODEL_YEAR = Pattern.compile("19[89]\\d|20[0-4]\\d");

    private static final Set<String> COUNTED = AddressWords.set("HOUR HOURS HR HRS DAYS CARS VEHICLES UNITS TRUCKS");
    /** Without those that name many a street, such as Lincoln and Dodge. */
    private static final Set<String> MAKES = AddressWords.set("""
            ACURA AUDI BMW BUICK CHEVROLET CHEVY CHRYSLER FORD GMC HONDA HYUNDAI INFINITI JEEP KIA LEXUS MAZDA MERCEDES NISSAN
            PORSCHE SUBARU TESLA TOYOTA VOLKSWAGEN VOLVO VW""");
    /** The types of street that also end a model's name. */
    private static final Set<String> TRIMS = AddressWords.set("ST EXPRESS TRAIL");

    private static final Pattern BEARING = Pattern.compile(
            "(?:[NS]?[EW]|[NS]|LEFT|RIGHT|SHORT) OF|(?:ACROSS|MILES?|MI|KM|BLOCKS?|DOWN|AWAY|RD|ST) FROM"
                    + "|(?:NEXT|CL|ADJACENT|DOOR) TO");
    private static final Pattern OTHER_PARTY =
            Pattern.compile("(?:BILL|DELIVER|DELIVERY|SHIP|REMIT|MAIL|SOLD|GOING) TO");
    private static final Pattern OTHER_LABEL =
            Pattern.compile("(?:BILLING|MAILING|DELIVERY|DELIVER|DESTINATION|DROP ?OFF|TO)(?: ADDRESS| LOCATION)?"
                    + "|THANKS|THANK YOU|(?:BEST |KIND )?REGARDS|SINCERELY");
    private static final Pattern SIGNATURE = Pattern.compile("(?m)^[> ]*+[-_]{2,}+ ?$");

    private Lookalikes() {}

    /** As in "open 24 hours" and "2019 Ford Focus ST". */
    static boolean isCountOrCar(List<Token> part, int at) {
        String next = part.get(at + 1).text();
        boolean typeFollows = AddressWords.isRoadType(Token.wordAt(part, at + 2));
        if (COUNTED.contains(next)) return !typeFollows || part.get(at).is("24");
        if (!part.get(at).matches(MODEL_YEAR) || !MAKES.contains(next) || at + 2 == part.size()) return false;
        List<Token> model = Token.from(part, at + 2);
        return (!typeFollows || model.get(0).text().equals("EXPRESS"))
                && model.stream().allMatch(token -> !token.isRoadType() || TRIMS.contains(token.text()));
    }

    /** As in "2 miles north of 60 Mill Rd". */
    static boolean isLandmark(List<Token> part, int at) {
        return at > 1 && BEARING.matcher(Token.words(part.subList(at - 2, at))).matches();
    }

    /** Whether the words, after saying something else, turn to whoever signs, pays or takes delivery. */
    static boolean turnToAnotherParty(List<Token> words) {
        return words.stream()
                        .skip(1)
                        .anyMatch(token -> SIGNATURE.matcher(token.gap()).find())
                || Token.parts(words).stream()
                        .skip(1)
                        .anyMatch(part -> OTHER_LABEL.matcher(Token.texts(part)).matches())
                || IntStream.range(1, words.size() - 1)
                        .anyMatch(at -> OTHER_PARTY
                                .matcher(Token.texts(words.subList(at, at + 2)))
                                .matches());
    }

    /**
     * Whether a line with no type of street is too weak to outweigh the words around it, which would be dropped: the road in "84
     * Lumber, Route 18", or the name in "Ace Towing, 2 sedans".
     */
    static boolean isOutweighed(StreetLine line, List<List<Token>> parts) {
        List<Token> street = line.street();
        if (Street.isTyped(street)) return false;
        Token house = line.house().get(0);
        List<List<Token>> before = Token.parts(Token.flat(parts).stream()
                .takeWhile(token -> token.offset() < house.offset())
                .toList());
        List<List<Token>> between =
                line.rest().subList(0, Math.max(0, line.rest().size() - 1));
        if (before.stream().anyMatch(Lookalikes::isRoad) || between.stream().anyMatch(Lookalikes::isRoad)) return true;
        boolean streetLike = street.get(0).isDirection()
                || street.stream().anyMatch(token -> AddressWords.isForeignType(token.word()))
                || street.stream().skip(1).anyMatch(token -> AddressWords.isSuffix(token.word()));
        boolean named =
                before.stream().anyMatch(part -> !AddressUnits.strip(part).isEmpty())
                        || between.stream().anyMatch(Lookalikes::isBusiness);
        return named
                && !streetLike
                && (house.text().matches("\\d{1,2}|\\d{1,2}[-/]\\d{1,3}|[A-Z]+") || house.matches(MODEL_YEAR));
    }

    private static boolean isRoad(List<Token> part) {
        return Street.length(part) == part.size()
                && !part.get(0).matches(StreetLine.HOUSE)
                && !isBusiness(part)
                && !AddressUnits.isRemark(part);
    }

    private static boolean isBusiness(List<Token> part) {
        return part.stream().anyMatch(token -> AddressWords.isBusiness(token.text()));
    }
}
