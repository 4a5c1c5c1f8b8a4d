package dev.handover.server.site.address;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads an address in the US or Canada, from the words before its {@link LastLine}. */
final class NorthAmerica {
    /** No text has more addresses worth telling apart, and the limit keeps the work linear. */
    private static final int MAX_TRIES = 4;

    private static final int LONGEST_TOWN = 4;

    private NorthAmerica() {}

    /** With a region and a postal code. Of two different addresses, neither is the text's. */
    static Optional<Address> complete(List<Token> text) {
        var houses = new ArrayList<Address>();
        Optional<Address> place = Optional.empty();
        int from = 0;
        var otherCodes = new HashSet<String>();
        boolean turned = false;
        for (LastLine last : LastLine.complete(text).stream().limit(MAX_TRIES).toList()) {
            if (last.start() <= from) continue;
            List<List<Token>> parts = Token.parts(text.subList(from, last.start()));
            Optional<Address> house = withHouse(parts, last);
            // "Open 9 to 5 OK 12345" is no second address.
            if (houses.isEmpty() || parts.size() > 1 || Street.isTyped(parts.get(0))) house.ifPresent(houses::add);
            if (house.isEmpty()) {
                Optional<Address> named = NamedPlace.read(parts, last).or(() -> townFirst(text, parts, last));
                if (named.isPresent() && mayHoldVehicle(parts)) otherCodes.add(last.postalCode());
                place = place.or(() -> named);
            } else if (place.isPresent()) turned |= Lookalikes.turnToAnotherParty(text.subList(0, last.start()));
            from = last.end();
        }
        if (houses.isEmpty()) return place;
        otherCodes.remove(houses.get(0).parts().postalCode());
        boolean agree = !turned
                && otherCodes.isEmpty()
                && !statesAnotherHouse(text, from)
                && houses.stream()
                        .allMatch(other -> AddressKeys.match(houses.get(0).keys(), other.keys()));
        return Optional.of(agree ? houses.get(0) : Address.unclear(text));
    }

    /** With only one of the two. */
    static Optional<Address> incomplete(List<Token> text) {
        return LastLine.incomplete(text).stream()
                .limit(MAX_TRIES)
                .flatMap(last -> {
                    List<List<Token>> parts = Token.parts(text.subList(0, last.start()));
                    return withHouse(parts, last)
                            .map(house -> statesAnotherHouse(text, last.end()) ? Address.unclear(text) : house)
                            .or(() -> NamedPlace.read(parts, last))
                            .stream();
                })
                .findFirst();
    }

    /** As in "Elyria, OH 44035", with only a house and its street after it. */
    private static Optional<Address> townFirst(List<Token> text, List<List<Token>> town, LastLine last) {
        List<List<Token>> after = Token.parts(Token.from(text, last.end()));
        if (town.size() != 1 || town.get(0).size() != last.start() || after.size() != 1) return Optional.empty();
        return StreetLine.statedIn(after.get(0))
                .filter(line -> Street.length(line.street()) == line.street().size())
                .map(line -> read(new StreetLine(line.house(), line.street(), town), last));
    }

    /** A named place may, and a box for mail may not. */
    private static boolean mayHoldVehicle(List<List<Token>> parts) {
        return parts.size() > 1 && Token.flat(parts).stream().noneMatch(token -> token.is("BOX"));
    }

    /** Whether the words after the address give a house that those before did not. */
    private static boolean statesAnotherHouse(List<Token> text, int end) {
        Optional<StreetLine> own = StreetLine.find(Token.parts(text.subList(0, end)));
        return Token.parts(Token.from(text, end)).stream()
                .flatMap(part -> StreetLine.statedIn(part).stream())
                .anyMatch(line -> own.filter(line::repeats).isEmpty());
    }

    private static Optional<Address> withHouse(List<List<Token>> written, LastLine last) {
        List<List<Token>> parts = GridNumbers.regroup(written, last);
        // In Puerto Rico, one street and number recur in several urbanizations of a ZIP code.
        if (parts.stream().anyMatch(part -> part.get(0).is("URB"))) return Optional.empty();
        return StreetLine.find(parts)
                .filter(line -> Regions.STATES.containsKey(last.region()) || !mayBeOverseas(line, parts, last))
                .filter(line -> !Lookalikes.isOutweighed(line, parts))
                .map(line -> read(line, last));
    }

    /** Mexico has an N.L., a B.C. and codes of five digits too, and there the number follows the street. */
    private static boolean mayBeOverseas(StreetLine line, List<List<Token>> parts, LastLine last) {
        if (AddressWords.isForeignType(Token.wordAt(line.street(), 0)))
            return !LastLine.isCanadian(last.region(), last.postalCode());
        Token house = line.house().get(0);
        return !Street.isTyped(line.street())
                && (!house.startsPart()
                        || Token.flat(parts).stream()
                                .anyMatch(token -> token.offset() < house.offset() && token.hasDigit()));
    }

    private static Address read(StreetLine line, LastLine last) {
        List<List<Token>> town = townIn(line.rest());
        List<Token> words = town.isEmpty() ? line.street() : withoutRemark(line.street());
        int length = town.isEmpty() ? Street.length(words) : words.size();
        List<Token> street = length == 0 ? words : words.subList(0, length);
        List<String> numbers = line.numbers(last.region(), last.postalCode());

        var keys = new ArrayList<String>();
        for (String number : numbers) {
            var house = new House(number, last, keys);
            if (town.isEmpty()) house.runningOn(words, length);
            else house.inTown(street, Token.flat(town));
            // "24 Seven Example, Quarry Road" may be a name, and then the ZIP code does not say where it is.
            if (town.size() < 2 || Street.isTyped(street)) house.inPostalCode(street);
        }
        var lines = new ArrayList<>(List.of(line.with(words)));
        lines.addAll(town);
        return Address.of(
                lines,
                last,
                keys,
                new Address.Parts(Address.Form.HOUSE, numbers, Token.texts(street), last.postalCode()));
    }

    /** The last part is the town whatever its words, as there are towns called Front Royal and Gate City. */
    private static List<List<Token>> townIn(List<List<Token>> rest) {
        List<List<Token>> parts = rest.stream()
                .map(AddressUnits::strip)
                .filter(part -> !part.isEmpty() && !Token.texts(part).matches("P ?O|POST OFFICE"))
                .toList();
        return IntStream.range(0, parts.size())
                .filter(at -> at == parts.size() - 1 || !isAside(parts.get(at)))
                .mapToObj(parts::get)
                .toList();
    }

    private static boolean isAside(List<Token> part) {
        return AddressUnits.isRemark(part)
                || part.stream().anyMatch(token -> token.hasDigit() || AddressWords.isBusiness(token.text()));
    }

    /** Drops a remark, a business's name or a cross street from the end of a street's own part. */
    private static List<Token> withoutRemark(List<Token> words) {
        int cross = IntStream.range(2, words.size())
                .filter(at -> words.get(at).word().matches("&|AT|NEAR|OFF|BEHIND|ACROSS|OPPOSITE"))
                .findFirst()
                .orElse(0);
        if (cross > 0 && Street.length(words.subList(0, cross)) == cross) return words.subList(0, cross);
        int length = Street.length(words);
        List<Token> rest = Token.from(words, length);
        boolean aside = AddressUnits.isRemark(rest)
                || Token.texts(rest).matches("P ?O")
                || rest.stream().anyMatch(token -> AddressWords.isBusiness(token.text()));
        return length > 0 && aside ? words.subList(0, length) : words;
    }

    /** Collects one house number's keys: the street with its town and region, and the street with its postal code. */
    private record House(String number, LastLine last, List<String> keys) {
        void inTown(List<Token> street, List<Token> town) {
            for (String spelling : Street.spellings(street, last.region())) {
                keys.add(AddressKeys.of(number, spelling, placeOf(town)));
                // For a text that has neither the street's type nor a comma before the town.
                if (AddressKeys.isPartial(spelling) && !last.postalCode().isEmpty())
                    keys.add(AddressKeys.of(number, spelling, " " + Token.words(town) + "|" + last.postalCode()));
            }
        }

        void inPostalCode(List<Token> street) {
            if (last.postalCode().isEmpty()) return;
            for (String spelling : Street.spellings(street, last.region()))
                keys.add(AddressKeys.of(number, spelling, "|" + last.postalCode()));
        }

        /** With no comma, the town may start elsewhere than it seems to, as in "Main St North Canton". */
        void runningOn(List<Token> words, int length) {
            if (length > 0 && length < words.size()) inTown(words.subList(0, length), Token.from(words, length));
            if (last.postalCode().isEmpty()) inTown(words, List.of());
            inPostalCode(words);
            for (int end = Math.max(1, words.size() - LONGEST_TOWN);
                    end < words.size() && length < words.size();
                    end++) {
                String spelling =
                        Street.spellings(words.subList(0, end), last.region()).get(0);
                String key = AddressKeys.of(number, spelling, placeOf(Token.from(words, end)));
                // What may be no town at all must not join two postal codes.
                keys.add(last.postalCode().isEmpty() ? key : AddressKeys.partial(key));
                // As in "Eagle Pt Laveen".
                if (length == 0
                        && !last.postalCode().isEmpty()
                        && end > 1
                        && AddressWords.isSuffix(words.get(end - 1).word())
                        && !AddressWords.isSuffix(words.get(end).word())
                        && !words.get(end).isDirection())
                    keys.add(AddressKeys.of(number, AddressKeys.partial(spelling), "|" + last.postalCode()));
            }
        }

        private String placeOf(List<Token> town) {
            return "|" + Token.words(town) + "|" + (last.region().isEmpty() ? last.postalCode() : last.region());
        }
    }
}
