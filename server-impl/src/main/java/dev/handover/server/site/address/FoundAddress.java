package dev.handover.server.site.address;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/**
 * An address as a geocoder gives it. Each part may be empty.
 *
 * @param house one number, or several of one building, as in "5;7"
 * @param towns every name that it has for the town or a part of it
 */
public record FoundAddress(String house, String street, List<String> towns, String postalCode) {
    /** It is another address than the one that was asked for. */
    public static final int CONTRADICTS = -1;

    private static final LevenshteinDistance TYPING_ERRORS = new LevenshteinDistance(2);

    /** Higher for more that agrees. A geocoder may add what was left out and mend a spelling, but change nothing else. */
    public int fit(Address asked) {
        List<Token> written = PastedText.everyWord(asked.written());
        String code = asked.parts().postalCode().replaceAll("[ -]", "");
        String foundCode = PastedText.plain(postalCode).replaceAll("[ -]", "");
        boolean bothCoded = !code.isEmpty() && !foundCode.isEmpty();
        boolean sameCode = bothCoded && (foundCode.startsWith(code) || code.startsWith(foundCode));
        String words = " " + Token.words(written) + " ";
        boolean sameTown = towns.stream()
                .map(PastedText::everyWord)
                .anyMatch(town -> words.contains(" " + Token.words(town) + " "));
        List<Token> askedStreet = PastedText.everyWord(asked.parts().street());
        List<Token> foundStreet = PastedText.everyWord(street);
        boolean sameStreet =
                AddressKeys.matchExactly(Street.spellings(askedStreet, ""), Street.spellings(foundStreet, ""));
        if (!hasHouseOf(asked, written)
                || (bothCoded && !sameCode && !sameTown)
                || (asked.hasHouse() && !sameStreet && isAnother(askedStreet, foundStreet, written)))
            return CONTRADICTS;
        return (sameStreet ? 4 : 0) + (sameCode ? 2 : 0) + (sameTown ? 1 : 0);
    }

    private boolean hasHouseOf(Address asked, List<Token> written) {
        if (house.isEmpty() || !asked.hasHouse()) return true;
        // Abroad, it is not always known which of the numbers is the house's.
        List<String> numbers = asked.parts().numbers().isEmpty()
                ? written.stream().map(Token::text).toList()
                : asked.parts().numbers();
        String whole = PastedText.plain(house).replace(" ", "");
        return Stream.concat(Stream.of(whole, whole.replace("-", "")), Stream.of(whole.split("[;,]", -1)))
                .flatMap(number -> Stream.of(number, number.replaceFirst("(?<=\\d)[A-Z]$", "")))
                .anyMatch(number -> numbers.contains(number)
                        || (asked.abroad() && !number.isEmpty() && isIdeographic(written, number)));
    }

    /** In Japan and China, no space sets the number apart. */
    private static boolean isIdeographic(List<Token> written, String number) {
        return written.stream()
                .anyMatch(token -> Character.isIdeographic(token.text().codePointAt(0))
                        && token.text().endsWith(number));
    }

    private static boolean isAnother(List<Token> asked, List<Token> found, List<Token> written) {
        if (found.isEmpty()) return false;
        if (differ(asked, found, Token::isDirection)) return true;
        if (AddressKeys.match(Street.spellings(asked, ""), Street.spellings(found, ""))) return false;
        boolean numbered = AddressWords.hasDigit(nameOf(asked)) && AddressWords.hasDigit(nameOf(found));
        boolean route =
                !Routes.spellings(found.stream().map(Token::word).toList(), "").isEmpty();
        if (!route && differ(asked, found, Token::isRoadType)) return true;
        String name = nameOf(found);
        if (numbered) return !name.replaceAll("\\D", "").equals(nameOf(asked).replaceAll("\\D", ""));
        if (asked.isEmpty()) return false;
        return !nameOf(written).contains(name)
                && !name.contains(nameOf(asked))
                && TYPING_ERRORS.apply(name, nameOf(asked)) < 0;
    }

    /** Whether both have such words, and not the same. */
    private static boolean differ(List<Token> one, List<Token> other, Predicate<Token> kind) {
        Set<String> ones = one.stream().filter(kind).map(Token::word).collect(Collectors.toSet());
        Set<String> others = other.stream().filter(kind).map(Token::word).collect(Collectors.toSet());
        return !ones.containsAll(others) && !others.containsAll(ones);
    }

    private static String nameOf(List<Token> street) {
        return street.stream()
                .filter(token -> !token.isDirection() && !token.isRoadType())
                .map(Token::word)
                .collect(Collectors.joining());
    }
}
