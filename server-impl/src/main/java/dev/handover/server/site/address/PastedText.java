package dev.handover.server.site.address;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a text into words, and leaves out what is never part of an address. Every repeat is bounded, so no text is slow. */
final class PastedText {
    private static final Pattern ACCENT = Pattern.compile("\\p{InCombiningDiacriticalMarks}");
    private static final Pattern SILENT = Pattern.compile("(?<=\\b[A-Z])\\.(?=[A-Z]\\b)|['’]");
    private static final Pattern FRACTION = Pattern.compile("[¼½¾]");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}&&[^\\u200B]]");
    private static final Pattern HTML_BREAK = Pattern.compile("(?i)</?(?:br|p|div) ?/?>");
    private static final Pattern DASH = Pattern.compile("[\\p{Pd}\\u2212]");
    private static final Pattern SPACE = Pattern.compile("[\\p{Zs}\\t\\u200B]++");

    private static final String DAY = "(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\\.?";
    private static final String UNTIL = " ?(?:-|to|thru|through) ?";
    private static final String HOUR = "\\d{1,2}(?::\\d\\d)?";
    private static final String NOON = " ?[ap]\\.?m\\b\\.?";
    private static final String PHONE_LABEL =
            "\\b(?:tel|telephone|telefon|phone|ph|cell|mobile|fax|call)\\b[ .:#]{0,4}";
    private static final Pattern NOISE = Pattern.compile(
            String.join(
                    "|",
                    "\\b(?:https?://|www\\.)\\S++",
                    "(?<![\\w.+-])[\\w.+-]{1,64}+@[\\w-]{1,63}+\\.[\\w.-]++",
                    "(?:" + PHONE_LABEL
                            + ")?(?<![\\w-])(?:\\+?1[ .-]?)?(?:\\(\\d{3}\\) ?|\\d{3}[ ./-]?)\\d{3}[ .-]?\\d{4}"
                            + "(?: ?(?:x|ext\\.?) ?\\d{1,5})?(?!\\w)",
                    "(?:" + PHONE_LABEL + "\\+?|\\+)\\(?\\d[\\d ()./-]{5,18}\\d(?! ?\\p{L})",
                    "(?<![\\w.])-?\\d{1,3}(?:\\.\\d{4,20}°?|° ?\\d[\\d.'\"′ ]{0,20})(?: ?[NSEW]\\b)?",
                    "\\b" + DAY + UNTIL + DAY + "(?!\\w)",
                    "\\b" + HOUR + "(?:" + NOON + ")?" + UNTIL + HOUR + NOON,
                    "\\b\\d{1,2}:\\d\\d\\b(?:" + NOON + ")?|\\b\\d{1,2}[ap]m\\b",
                    "(?<![^\\n\\r,;] |[^\\n\\r,; ])(?:street|(?:pick ?-?up )?(?:address|location)|pick ?-?up(?: at| from)?|origin"
                            + "|from|city|state|zip(?: code)?|postal code|hours) ?:"),
            Pattern.CASE_INSENSITIVE);
    /** A direction in brackets is a part of the street. */
    private static final Pattern BRACKETED_DIRECTION =
            Pattern.compile("(?i)\\((north|south|east|west|[ns]?[ew]|[ns])\\)");

    private static final Pattern BRACKETS = Pattern.compile("\\([^()]*+\\)|\\[[^\\[\\]]*+]");
    private static final Pattern GLUED =
            Pattern.compile("(?i)\\b(suite|ste|unit|apt|bldg|box)(?=\\d)|\\b([a-z]{2})(?=\\d{5}(?:-\\d{4})?(?![\\w-]))"
                    + "|\\b([ns][ew])(?=\\d{1,3}(?:st|nd|rd|th) \\w)");
    /** House numbers that are written in pieces: "8,300" and "N 62 W 23400". */
    private static final Pattern IN_PIECES =
            Pattern.compile("(?im)(?<=^|, )(?:(\\d{1,2}),(\\d{3})|([ns]) (\\d{1,3}) ([ew]) (\\d{3,5}))(?= \\w)");
    /** Initials with dots are one word, and so are numbers such as 58-20, 1/2, 39.2 and 12-A. */
    private static final Pattern WORD = Pattern.compile(
            "(?<![\\p{L}\\p{N}])\\p{L}(?:\\.\\p{L}(?![\\p{L}\\p{N}])){1,5}"
                    + "|[\\p{L}\\p{M}\\p{N}][\\p{L}\\p{M}\\p{N}'’]*+(?:(?<=\\d)(?:[-/.]\\d++[A-Za-z]?|-[A-Da-d])(?![\\p{L}\\d])){0,6}|[#&@]");

    private static final Pattern PART_END = Pattern.compile("[,;|•·()\\[\\]\\r\\n\\u2028\\u2029]");
    private static final Pattern PAUSE = Pattern.compile(" -|- |--");

    private PastedText() {}

    /** Without phone numbers, opening hours, coordinates, links and labels. */
    static List<Token> words(String written, boolean withBrackets) {
        String text = NOISE.matcher(tidy(written)).replaceAll(",");
        text = IN_PIECES.matcher(text).replaceAll("$1$2$3$4$5$6");
        text = BRACKETED_DIRECTION.matcher(text).replaceAll(" $1 ");
        if (!withBrackets) text = BRACKETS.matcher(text).replaceAll(" ");
        return split(GLUED.matcher(text).replaceAll("$1$2$3 "));
    }

    static List<Token> everyWord(String written) {
        return split(tidy(written));
    }

    /** In upper case, without accents, apostrophes and the dots of initials. */
    static String plain(String written) {
        String text = written;
        if (!text.chars().allMatch(c -> c < 0x80)) {
            text = ACCENT.matcher(Normalizer.normalize(tidy(text), Normalizer.Form.NFKD))
                    .replaceAll("");
            text = Normalizer.normalize(text, Normalizer.Form.NFC);
        }
        return SILENT.matcher(text.toUpperCase(Locale.ROOT)).replaceAll("");
    }

    private static String tidy(String written) {
        String text =
                Normalizer.normalize(FRACTION.matcher(withoutHtml(written)).replaceAll(" $0"), Normalizer.Form.NFKC);
        // One ligature stands for 18 letters, and no address is made of such.
        if (text.length() > 3 * written.length() + 16) text = written;
        text = DASH.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll("-");
        return SPACE.matcher(text).replaceAll(" ").replace('\u2044', '/');
    }

    private static String withoutHtml(String written) {
        return HTML_BREAK
                .matcher(written)
                .replaceAll("\n")
                .replace("&nbsp;", " ")
                .replace("&amp;", "&");
    }

    private static List<Token> split(String text) {
        var tokens = new ArrayList<Token>();
        int end = 0;
        for (Matcher found = WORD.matcher(text); found.find(); end = found.end()) {
            String gap = text.substring(end, found.start());
            String plain = plain(found.group());
            if (plain.isEmpty()) continue;
            String word = AddressWords.standard(plain);
            boolean startsPart = tokens.isEmpty() || endsPart(Token.last(tokens), gap, word);
            // Between two streets, a slash means their corner.
            if (!startsPart && gap.contains("/") && Token.last(tokens).isRoadType())
                tokens.add(new Token(end, "&", "&", "&", " ", false));
            tokens.add(new Token(found.start(), plain, word, found.group(), gap, startsPart));
        }
        return tokens;
    }

    private static boolean endsPart(Token before, String gap, String next) {
        if (gap.equals(" ") || next.equals("JR")) return false;
        if (PART_END.matcher(gap).find()) return true;
        if (gap.contains(":")) return !AddressUnits.takesNumber(before) && !before.is("ATTN");
        return PAUSE.matcher(gap).find() && before.isRoadType() && !AddressWords.hasDigit(next);
    }
}
