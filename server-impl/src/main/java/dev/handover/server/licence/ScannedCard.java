package dev.handover.server.licence;

import dev.handover.server.platform.Refusal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The little that is needed of a licence's AAMVA barcode. The header's offsets are ignored: some cards have them wrong, and a
 * scanner that drops a control character shifts them.
 *
 * @param states the issuer's and the address's, either of which may be the one on file
 */
record ScannedCard(List<String> states, String number, LocalDate lastDay) {
    /** A control character, or what a scanner types in its place. */
    private static final Pattern SEPARATOR =
            Pattern.compile("\\p{Cc}|[<\\[{](?:LF|CR|RS)[>\\]}]|\\\\[NR]|\\^[JM^]|[~|]");

    private static final Pattern HEADER = Pattern.compile("(?:ANSI|AAMVA) ?(\\d{6})");
    private static final Pattern ON_ITS_OWN_LINE = Pattern.compile("\nD[A-D][A-Z]");
    /** A number may end in D, so an element that starts with DD must be followed by what it can hold. */
    private static final String NEXT_ELEMENT = "(?=D[ABC][A-Z]|DDA[FMN]|DD[BCD]\\d|DD[E-P]|Z[A-Z]Z[A-Z]{2}|\n|$)";

    private static final String NUMBER = "[A-Z0-9*][A-Z0-9* -]{0,24}?";
    private static final String DATE = "\\d{8}|\\d\\d-\\d\\d-\\d{4}|\\d{4}-\\d\\d-\\d\\d";
    /** British Columbia's barcode holds the tracks of a magnetic stripe. The second has the number, and then the expiry as YYMM. */
    private static final Pattern STRIPE = Pattern.compile(";636028(\\d{1,13})=(\\d\\d)(\\d\\d)\\d{8}");

    /** AAMVA's issuer identification numbers, from 636000 and from 604426 on. A dash is no state or province. */
    private static final List<String> FROM_636000 = List.of("""
            VA NY MA MD NC SC CT LA MT NM FL DE ON NS CA TX NL NB IA GU CO AR KS OH VT PA AZ - BC OR MO WI MI AL ND IL NJ IN MN NH
            UT ME SD DC SK WA KY HI MB NV ID MS RI TN NE GA - - OK AK WY WV VI""".split("\\s"));

    private static final List<String> FROM_604426 = List.of("PE", "AS", "QC", "YT", "MP", "PR", "AB", "NU", "NT");

    /** No refusal repeats any of the text. */
    static ScannedCard read(String barcode) {
        String text = SEPARATOR.matcher(barcode.toUpperCase(Locale.ROOT)).replaceAll("\n");
        try {
            Matcher header = HEADER.matcher(text);
            if (header.find()) return ofElements(Integer.parseInt(header.group(1)), text.substring(header.end()));
            Matcher stripe = STRIPE.matcher(text);
            if (!stripe.find()) throw unreadable("is not the PDF417 barcode on the back of a US or Canadian licence");
            var month = YearMonth.of(2000 + Integer.parseInt(stripe.group(2)), Integer.parseInt(stripe.group(3)));
            return new ScannedCard(List.of("BC"), stripe.group(1), month.atEndOfMonth());
        } catch (DateTimeException e) {
            throw unreadable("has an expiry that is no date");
        }
    }

    /** The gate's zone is not known, so a card's last day lasts until it is over in American Samoa. */
    boolean isExpiredAt(Instant now) {
        return LocalDate.ofInstant(now, ZoneOffset.ofHours(-11)).isAfter(lastDay);
    }

    private static ScannedCard ofElements(int issuer, String text) {
        List<String> states = Stream.of(stateOf(issuer), element(text, "DA[JO]", "[A-Z]{2}"))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        if (states.isEmpty()) throw unreadable("names no state or province. Scan it again");
        // Without separators a name such as Daquan looks like the number's element, but it has no digits.
        String number = element(text, "DAQ", "(?=(?:(?!D[A-D][A-Z])[A-Z* -]){0,12}\\d)" + NUMBER)
                .orElseThrow(() -> unreadable("has no licence number that can be read. Scan it again"));
        String expiry = element(text, "DBA", DATE)
                .orElseThrow(() -> unreadable("has no expiry date that can be read. Scan it again"));
        return new ScannedCard(states, number, dateOf(expiry.replace("-", "")));
    }

    /** From a line of its own if it has one, or else from between its neighbours. Empty if there is none, or there are several. */
    private static Optional<String> element(String text, String id, String value) {
        String element = id + "(" + value + ") *";
        List<String> values =
                ON_ITS_OWN_LINE.matcher(text).find() ? all("(?m)(?:^|DL|ID)" + element + "$", text) : List.of();
        if (values.isEmpty()) values = all(element + NEXT_ELEMENT, text);
        return values.size() == 1 ? Optional.of(values.get(0)) : Optional.empty();
    }

    private static List<String> all(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .distinct()
                .toList();
    }

    /** Canada and the oldest US cards put the year first. No month is 19 or more, so the digits tell. */
    private static LocalDate dateOf(String digits) {
        boolean yearFirst = Integer.parseInt(digits.substring(0, 2)) > 12;
        return LocalDate.parse(
                yearFirst ? digits : digits.substring(4) + digits.substring(0, 4), DateTimeFormatter.BASIC_ISO_DATE);
    }

    private static Optional<String> stateOf(int issuer) {
        List<String> block = issuer >= 636000 ? FROM_636000 : FROM_604426;
        int place = issuer - (issuer >= 636000 ? 636000 : 604426);
        return place >= 0 && place < block.size()
                ? Optional.of(block.get(place)).filter(state -> !state.equals("-"))
                : Optional.empty();
    }

    private static Refusal unreadable(String why) {
        return Refusal.invalid("barcode", why);
    }

    @Override
    public String toString() {
        return "a scanned card";
    }
}
