package dev.handover.server.site.address;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads an address that names no state, province or ZIP code. Countries order their parts in too many ways to know them all, so
 * it keeps every word from the street on, and only makes the commonest abbreviations and the postal code alike.
 */
final class ForeignAddress {
    private static final Pattern BRITISH = Pattern.compile("[A-Z]{1,2}\\d[A-Z\\d]? ?\\d[A-Z]{2}");
    private static final Pattern DUTCH = Pattern.compile("\\d{4} ?(?!SA|SD|SS|ST)[A-Z]{2}");
    private static final Pattern NUMERIC = Pattern.compile("\\d{4,6}|\\d\\d-\\d{3}|\\d{4,5}-\\d{3}");
    private static final Pattern STREET_ENDING = Pattern.compile("(?<=[A-Z]) ?(?:STRASSE|STRAAT|STR)\\b");
    private static final Pattern NUMBER_SIGN = Pattern.compile("\\b(?:NO|NR|NUM|NUMERO) (?=\\d)");
    private static final Pattern HOUSE_LETTER = Pattern.compile("(?<=\\d)[ -](?=[A-D]\\b)");
    private static final Pattern SORTING_OFFICE = Pattern.compile(" CEDEX(?: \\d{1,2})?\\b");

    /** The word that starts it may be a country's letter, as in D-27576. */
    private record Postcode(int start, int end, String code) {}

    private final List<Token> text;
    private final List<Token> country;
    private final Postcode postcode;

    ForeignAddress(List<Token> written) {
        int end = endOfCountry(written);
        int start = end < 0 ? written.size() : Regions.startOfName(written, end, Regions::country);
        country = written.subList(start, Math.max(start, end));
        text = written.subList(0, start);
        postcode = postcodeIn(text);
    }

    /** Whether it shows that it is in neither the US nor Canada, whatever looks like a state in it. */
    boolean isOverseas() {
        if (!country.isEmpty()) return !countryCode().matches("US|CA");
        return BRITISH.matcher(postcode.code()).matches() || leadsTown();
    }

    /** Whether it has a street or a name, and a town that is surely one. */
    boolean isPlace() {
        List<List<Token>> parts = Token.parts(text);
        return isOverseas() && parts.size() > 1 && parts.get(0).size() > 1;
    }

    Address read() {
        List<List<Token>> parts = withoutRemarks(Token.parts(text.subList(0, end())));
        List<Token> code = text.subList(postcode.start(), postcode.end());
        Optional<StreetLine> line = StreetLine.find(without(code, parts))
                .filter(found -> Street.isTyped(found.street())
                        || AddressWords.isForeignType(found.street().get(0).word()))
                .filter(found -> !followsAStreet(parts, found.house().get(0)));
        List<List<Token>> kept = line.map(found -> keep(parts, found, code))
                .orElseGet(() -> Token.from(parts, startOfStreet(without(code, parts))));
        List<List<Token>> named = without(code, kept);
        if (named.isEmpty()) return Address.unclear(text);

        String words = spelling(Token.flat(named));
        var keys = new ArrayList<String>();
        if (!code.isEmpty()) keys.add(words + "|" + postcode.code());
        // Many countries have a Perth, and one has many a Neustadt.
        boolean british = BRITISH.matcher(postcode.code()).matches();
        String inCountry = words + "|" + (british ? "GB" : countryCode());
        keys.add(code.isEmpty() ? inCountry : AddressKeys.partial(inCountry));
        keys.add(AddressKeys.partial(words + "|"));
        List<Token> street = line.map(found -> found.street()
                        .subList(
                                0,
                                Street.isTyped(found.street())
                                        ? Street.length(found.street())
                                        : found.street().size()))
                .orElse(List.of());
        // A British postcode is a few houses, so the town and the county add nothing.
        if (line.isPresent() && british) keys.add(spelling(line.get().with(street)) + "|" + postcode.code());

        boolean numbered = Token.flat(named).stream().anyMatch(Token::hasDigit);
        boolean abroad = isOverseas()
                || countryCode().equals("CA")
                || (!named.get(0).get(0).hasDigit() && named.get(0).stream().anyMatch(ForeignAddress::isForeign));
        return Address.of(
                Stream.concat(kept.stream(), countryCode().matches("US|") ? Stream.empty() : Stream.of(country))
                        .toList(),
                abroad,
                keys,
                new Address.Parts(
                        numbered ? Address.Form.HOUSE : Address.Form.PLACE,
                        line.map(found -> found.numbers("", "")).orElse(List.of()),
                        Token.texts(street),
                        postcode.code()));
    }

    private String countryCode() {
        return Regions.country(Token.texts(country));
    }

    /** As in "27576 Bremerhaven". */
    private boolean leadsTown() {
        if (postcode.code().isEmpty()
                || postcode.end() == text.size()
                || text.get(postcode.end()).startsPart()) return false;
        List<Token> town = Token.parts(Token.from(text, postcode.end())).get(0);
        List<Token> before = text.subList(0, postcode.start());
        boolean houseLast = text.get(postcode.start()).startsPart()
                && Token.last(before).hasDigit()
                && !before.get(0).hasDigit()
                && !AddressUnits.takesNumber(before.get(before.size() - 2));
        return !Street.isTyped(town) && (houseLast || before.stream().anyMatch(ForeignAddress::isForeign));
    }

    /** After a street and its house, the part with the town and the postal code is the last. */
    private int end() {
        boolean afterHouse = text.subList(0, postcode.start()).stream().anyMatch(Token::hasDigit);
        if (afterHouse && leadsTown())
            return postcode.end()
                    + Token.parts(Token.from(text, postcode.end())).get(0).size();
        boolean afterTown = Token.parts(text.subList(0, postcode.start())).size() > 1;
        return afterTown && BRITISH.matcher(postcode.code()).matches() ? postcode.end() : text.size();
    }

    private static List<List<Token>> withoutRemarks(List<List<Token>> parts) {
        return IntStream.range(0, parts.size())
                .filter(at -> !AddressUnits.isAddressee(parts.get(at)))
                .filter(at -> at < 2
                        || parts.get(0).stream().noneMatch(Token::hasDigit)
                        || !AddressUnits.isRemark(parts.get(at)))
                .mapToObj(at -> AddressUnits.stripIndoors(parts.get(at)))
                .filter(part -> !part.isEmpty())
                .toList();
    }

    /** The line and the parts after it, with the postal code still in its place. */
    private static List<List<Token>> keep(List<List<Token>> parts, StreetLine line, List<Token> code) {
        var kept = new ArrayList<>(List.of(line.with(line.street())));
        boolean codeKept = code.isEmpty();
        for (List<Token> part : Token.from(parts, parts.size() - countAfter(parts, line))) {
            boolean hasCode = !code.isEmpty() && part.contains(code.get(0));
            List<Token> rest = hasCode ? part : AddressUnits.strip(part);
            if (!rest.isEmpty()) kept.add(rest);
            codeKept |= hasCode;
        }
        if (!codeKept) kept.add(code);
        return kept;
    }

    /** How many parts follow the last one that the line has a word of. */
    private static int countAfter(List<List<Token>> parts, StreetLine line) {
        Token last = Token.last(line.street());
        return (int) IntStream.iterate(
                        parts.size() - 1, at -> at >= 0 && !parts.get(at).contains(last), at -> at - 1)
                .count();
    }

    /** In "Quarry Lane, 2 Mill Rd" or "Hafenstraße 5, 66386 St Ingbert", what comes first is no business's name. */
    private static boolean followsAStreet(List<List<Token>> parts, Token house) {
        return Token.flat(parts).stream()
                .takeWhile(token -> !token.equals(house))
                .anyMatch(ForeignAddress::isForeign);
    }

    /** The first part, unless it is a name and a street with its number follows it. */
    private static int startOfStreet(List<List<Token>> parts) {
        if (Lookalikes.turnToAnotherParty(Token.flat(parts))) return 0;
        for (int at = 0; at < parts.size() - 1; at++) {
            List<Token> part = parts.get(at);
            boolean street = part.stream().anyMatch(token -> token.isRoadType() || isForeign(token));
            boolean numbered = part.stream().anyMatch(Token::hasDigit);
            boolean afterBusiness =
                    at > 0 && parts.get(at - 1).stream().anyMatch(token -> AddressWords.isBusiness(token.text()));
            boolean loneNumberFollows =
                    parts.get(at + 1).size() == 1 && parts.get(at + 1).get(0).hasDigit();
            if ((street && (numbered || loneNumberFollows))
                    || (afterBusiness && numbered && part.size() > 1 && !AddressUnits.takesNumber(part.get(0))))
                return at;
            if (street || numbered || part.get(0).word().matches("COL|URB")) break;
        }
        return 0;
    }

    private static boolean isForeign(Token token) {
        return AddressWords.isForeignType(token.word())
                || token.text().matches("AVENIDA|AVDA|AV|STR")
                || Character.isIdeographic(token.text().codePointAt(0));
    }

    private static String spelling(List<Token> tokens) {
        var words = new StringBuilder();
        for (int at = 0; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            // Before a number, "Str." is German. "South St" is not "S St".
            boolean german = token.text().equals("STR") && AddressWords.hasDigit(Token.wordAt(tokens, at + 1));
            if (!token.is("#"))
                words.append(german || Address.namesStreet(tokens, at) ? token.text() : token.word())
                        .append(' ');
        }
        String plain =
                STREET_ENDING.matcher(NUMBER_SIGN.matcher(words).replaceAll("")).replaceAll("STR");
        // German writes an umlaut either way.
        if (plain.contains("STR ")) plain = plain.replaceAll("(?<=[AOU])E", "");
        return SORTING_OFFICE
                .matcher(HOUSE_LETTER.matcher(plain).replaceAll(""))
                .replaceAll("")
                .strip();
    }

    private static List<List<Token>> without(List<Token> code, List<List<Token>> parts) {
        return parts.stream()
                .map(part ->
                        part.stream().filter(token -> !code.contains(token)).toList())
                .filter(part -> !part.isEmpty())
                .toList();
    }

    /** The first country that ends a part after the town. "Lebanon, TN" is none. */
    private static int endOfCountry(List<Token> text) {
        int parts = 0;
        for (int end = 1; end <= text.size(); end++) {
            if (end < text.size() && !text.get(end).startsPart()) continue;
            parts++;
            int start = Regions.startOfName(text, end, Regions::country);
            if (start < 3 || Regions.startOfName(text, end, Regions::code) >= 0) continue;
            boolean regionFollows = end < text.size()
                    && IntStream.rangeClosed(end + 1, Math.min(end + 2, text.size()))
                            .anyMatch(next -> Regions.startOfName(text, next, Regions::code) >= 0);
            boolean afterTown = text.get(start).startsPart()
                    ? parts > 2
                            || !postcodeIn(text.subList(Math.max(0, start - 12), start))
                                    .code()
                                    .isEmpty()
                    : end == text.size()
                            && (!postcodeIn(text.subList(0, start)).code().isEmpty()
                                    || Token.texts(Token.from(text, start)).matches("USA?|UK"));
            if (afterTown && !regionFollows) return end;
        }
        return -1;
    }

    /** A number is one only after another, which is the house's, or where it starts a later part. */
    private static Postcode postcodeIn(List<Token> text) {
        boolean afterNumber = false;
        for (int at = 1; at < text.size(); at++) {
            afterNumber |= text.get(at - 1).hasDigit();
            Token token = text.get(at);
            if (!token.hasDigit()) continue;
            String pair = Token.texts(text.subList(at, Math.min(at + 2, text.size())));
            if (token.matches(BRITISH)) return new Postcode(at, at + 1, token.text());
            if (BRITISH.matcher(pair).matches() && !AddressWords.isRoadType(Token.wordAt(text, at + 2)))
                return new Postcode(at, at + 2, pair.replace(" ", ""));
            boolean townFollows = at + 1 < text.size() && !text.get(at + 1).startsPart();
            boolean placed = afterNumber
                    && (token.startsPart() || townFollows || !text.get(at - 1).hasDigit())
                    && !AddressUnits.takesNumber(text.get(at - 1))
                    && !Routes.isNumberAt(text, at);
            if (!placed) continue;
            if (token.matches(DUTCH)) return new Postcode(at, at + 1, token.text());
            if (townFollows && at + 2 < text.size() && DUTCH.matcher(pair).matches())
                return new Postcode(at, at + 2, pair.replace(" ", ""));
            boolean prefixed =
                    token.gap().equals("-") && text.get(at - 1).text().length() <= 2;
            if (token.matches(NUMERIC)) return new Postcode(prefixed ? at - 1 : at, at + 1, token.text());
        }
        return new Postcode(0, 0, "");
    }
}
