package dev.handover.server.site.address;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a place in the US or Canada that has no house number: a corner, a rural box, a terminal. Nothing but its words tells it
 * from its neighbours, so it keeps them all.
 */
final class NamedPlace {
    /** As in sections 24 and 25 of USPS Publication 28. "Rd 2" is rural delivery only where no county comes before it. */
    private static final Pattern RURAL = Pattern.compile(
            "(?:^(?:RD|RTE)|\\b(?:RR|R R|RFD|RURAL (?:RTE|DELIVERY|FREE DELIVERY))|\\b(HCR?|STAR RTE|HWY CONTRACT(?: RTE)?))"
                    + " ?(?:NO )?0*(\\d++) (?:BOX|BX) (?:NO )?0*(\\d\\S*+)(.*)");

    private static final Pattern CORNER_OF = Pattern.compile("(?:AT )?(?:THE )?(?:COR|INTERSECTION|JCT) OF");
    private static final Set<String> PLACES =
            AddressWords.set("TERMINAL YARD RAILYARD RAMP PLANT AIRPORT DEPOT WAREHOUSE FAIRGROUNDS");

    private NamedPlace() {}

    /** Empty for no more than a town. */
    static Optional<Address> read(List<List<Token>> written, LastLine last) {
        List<List<Token>> parts = written.stream()
                .filter(part -> !AddressUnits.isAddressee(part))
                .map(AddressUnits::stripIndoors)
                .filter(part -> !part.isEmpty())
                .toList();
        if (parts.isEmpty()) return Optional.empty();
        Matcher rural = RURAL.matcher(Token.words(Token.flat(parts)));
        if (rural.find()) {
            String box = Street.join(rural.group(1) == null ? "RR" : "HC", rural.group(2), "BOX", rural.group(3));
            return Optional.of(address(
                    parts,
                    last,
                    Address.Form.PLACE,
                    exactKeys(box, rural.group(4).strip(), last)));
        }
        List<Token> end = Token.last(parts);
        int street = lengthOfStreets(end);
        var names = new ArrayList<>(parts.subList(0, parts.size() - 1));
        if (street > 0) names.add(end.subList(0, street));
        String town = Token.words(Token.from(end, street));
        String name = names.stream().map(part -> spelling(part, last.region())).collect(Collectors.joining(" "));
        if (names.size() == 1 && isCorner(names.get(0)))
            return Optional.of(address(parts, last, Address.Form.CORNER, exactKeys(name, town, last)));
        if (last.region().isEmpty() || !isMoreThanATown(parts, street, last)) return Optional.empty();
        // One company may have two lots in a town, and one road may cross several ZIP codes.
        String key = Street.join(name, town) + "|" + last.region();
        var keys = new ArrayList<>(
                last.postalCode().isEmpty()
                        ? List.of(key)
                        : List.of(key + "|" + last.postalCode(), AddressKeys.partial(key)));
        // A corner has four lots, and the name may be all that tells them apart.
        if (!names.isEmpty() && isCorner(Token.last(names)))
            exactKeys(spelling(Token.last(names), last.region()), town, last)
                    .forEach(corner -> keys.add(AddressKeys.partial(corner)));
        return Optional.of(address(parts, last, Address.Form.PLACE, keys));
    }

    private static Address address(List<List<Token>> parts, LastLine last, Address.Form form, List<String> keys) {
        return Address.of(
                parts, last, keys, new Address.Parts(form, List.of(), Token.texts(parts.get(0)), last.postalCode()));
    }

    /** For what is as exact as a house, and so needs only its town or its postal code. */
    private static List<String> exactKeys(String name, String town, LastLine last) {
        var keys = new ArrayList<String>();
        if (last.postalCode().isEmpty() || (!town.isEmpty() && !last.region().isEmpty()))
            keys.add(name + "|" + town + "|" + last.region());
        if (!last.postalCode().isEmpty()) keys.add(name + "|" + last.postalCode());
        return keys;
    }

    private static boolean isMoreThanATown(List<List<Token>> parts, int street, LastLine last) {
        List<Token> end = Token.last(parts);
        if (parts.size() > 1)
            return parts.size() > 2
                    || parts.get(0).size() > 1
                    || !last.postalCode().isEmpty();
        // Not "Port St Lucie" or "Federal Way".
        if (street > 0 && street < end.size() && !end.get(street - 1).text().matches("ST|SAINT")) return true;
        return end.size() > 2
                && end.stream()
                        .anyMatch(token -> PLACES.contains(token.text()) || AddressWords.isBusiness(token.text()));
    }

    /** How many words of a part come before its town. */
    private static int lengthOfStreets(List<Token> part) {
        int second = connector(part) + 1;
        int length = Street.length(Token.from(part, second));
        return length == 0 ? 0 : second + length;
    }

    private static boolean isCorner(List<Token> part) {
        int at = connector(part);
        return at > 0 && (Street.isTyped(part.subList(0, at)) || Street.isTyped(Token.from(part, at + 1)));
    }

    /** The two streets of a corner come in either order. */
    private static String spelling(List<Token> part, String region) {
        int at = connector(part);
        if (at < 0) return Street.spellings(part, region).get(0);
        int start = IntStream.of(2, 3, 4)
                .filter(words -> words < at
                        && CORNER_OF
                                .matcher(Token.words(part.subList(0, words)))
                                .matches())
                .findFirst()
                .orElse(0);
        return Stream.of(part.subList(start, at), Token.from(part, at + 1))
                .map(street -> Street.spellings(street, region).get(0))
                .sorted()
                .collect(Collectors.joining(" & "));
    }

    private static int connector(List<Token> part) {
        return IntStream.range(1, part.size() - 1)
                .filter(at -> part.get(at).is("&") || part.get(at).is("AT"))
                .findFirst()
                .orElse(-1);
    }
}
