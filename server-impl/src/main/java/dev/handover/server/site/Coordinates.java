package dev.handover.server.site;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a position as people paste it: as decimals, in degrees and minutes, with labels, or in a map's link. */
final class Coordinates {
    private static final String DECIMAL = "[+-]?\\d{1,3}(?:\\.\\d{1,20})?";
    private static final String PART = "\\d{1,2}(?:\\.\\d{1,20})?";
    private static final String LABEL = "\"?(?:(LAT(?:ITUDE)?|LON(?:G|GITUDE)?|LNG)\\.?\"? ?[:=]? ?)?";
    /** Degrees, minutes and seconds. */
    private static final String SIZE =
            "(" + DECIMAL + ")(?: ?(?:°|DEG)(?: ?(" + PART + ") ?'(?: ?(" + PART + ") ?\"?)?)?)?";

    private static final String OPENING =
            "(?:(?:GPS|COORDINATES|COORDS|LOCATION|POSITION|LAT ?[/,] ?(?:LONG?|LNG)) ?:? ?){0,2}[(\\[{]? ?";
    /** The hemispheres stand both after their angles or both before them. */
    private static final List<Pattern> PAIRS = Stream.of("()" + SIZE + " ?([NSEW]?)", "([NSEW]?) ?" + SIZE + "()")
            .map(angle -> Pattern.compile(
                    OPENING + LABEL + angle + "(?: ?[,;/] ?| |(?<=[NS]))" + LABEL + angle + " ?[)\\]}]?\\.?"))
            .toList();
    /** As a navigator writes it, with only spaces: "33 55 28.8 N". */
    private static final Pattern SPACED =
            Pattern.compile("(?<![\\d.])(\\d{1,3}) (" + PART + ")(?: (" + PART + "))?(?![\\d.])");

    private static final Pattern DECIMAL_COMMAS =
            Pattern.compile("(-?\\d{1,3}),(\\d{3,20})[,;]? (-?\\d{1,3}),(\\d{3,20})");
    private static final Pattern LINK =
            Pattern.compile("(?:HTTPS?://|WWW\\.|MAPS\\.|GEO:|\\b[A-Z]{2,20}\\.(?:COM|ORG|GL|LY)/)\\S+");
    private static final String LINKED = "(?<lat>" + DECIMAL + "),[ +]?(?<lng>" + DECIMAL + ")(?![\\d.])";
    /** A pin counts before the middle of the view, which may be miles from it. */
    private static final List<Pattern> IN_LINK = List.of(
            Pattern.compile("^.*!3D(?<lat>" + DECIMAL + ")!4D(?<lng>" + DECIMAL + ")"),
            Pattern.compile("[?&]MLAT=(?<lat>" + DECIMAL + ")&MLON=(?<lng>" + DECIMAL + ")"),
            Pattern.compile(
                    "(?:[?&](?:Q|QUERY|DESTINATION|DADDR|COORDINATE|TO)=(?:LOC:|LL\\.)?|/PLACE/|/SEARCH/)" + LINKED),
            Pattern.compile("(?:[?&](?:LL|CENTER)=|/@|^GEO:(?!0,0))" + LINKED),
            Pattern.compile("#MAP=[\\d.]{1,6}/(?<lat>" + DECIMAL + ")/(?<lng>" + DECIMAL + ")"),
            Pattern.compile("[?&]CP=(?<lat>" + DECIMAL + ")~(?<lng>" + DECIMAL + ")"));

    private static final Pattern DIRECTIONS = Pattern.compile("/DIR/|/DIRECTIONS|[?&](?:DADDR|DESTINATION|RTP)=");
    /** Of directions, only the last stop counts. Their start and their view are elsewhere. */
    private static final List<Pattern> DESTINATION = List.of(
            Pattern.compile("/DIR/(?:[^/@?]*+/)+" + LINKED + "/?(?:$|\\?|(?<=/)(?:@|DATA=))"),
            Pattern.compile("[?&](?:DESTINATION|DADDR|TO)=(?:LOC:|LL\\.)?" + LINKED + "(?![+ ]TO:)"),
            Pattern.compile("[?&]ROUTE=[^&;]*?(?:;|%3B)" + LINKED));
    /** Among other words, only a pair too exact to be anything else. */
    private static final Pattern AMONG_WORDS = Pattern.compile(
            "(?<![\\w.-])(?:(?:LAT|LON|LNG)[A-Z]{0,6} ?[:=]? ?)?(?:[NS] ?)?-?\\d{1,3}(?:\\.\\d{4,20}°?|° ?\\d[\\d.'\" ]{1,20}?)(?: ?[NS])?[,; ]{1,2}"
                    + "(?:(?:LAT|LON|LNG)[A-Z]{0,6} ?[:=]? ?)?(?:[EW] ?)?-?\\d{1,3}(?:\\.\\d{4,20}°?|° ?\\d[\\d.'\" ]{1,20})(?: ?[EW]\\b)?");

    private Coordinates() {}

    /** Empty unless the whole text is a position. */
    static Optional<Position> parse(String written) {
        String text = plain(written);
        return LINK.matcher(text).matches() ? inLink(text) : pair(text);
    }

    /** The one position that stands among other words. */
    static Optional<Position> find(String written) {
        String text = plain(written);
        Matcher link = LINK.matcher(text);
        Optional<Position> linked = link.find() ? inLink(link.group()) : Optional.empty();
        if (linked.isPresent()) return linked;
        List<Position> found = AMONG_WORDS
                .matcher(link.replaceAll(" "))
                .results()
                .flatMap(match -> pair(match.group().strip()).stream())
                .toList();
        return found.stream().findFirst().filter(first -> found.stream().allMatch(other -> first.metersTo(other) < 10));
    }

    static boolean hasLink(String written) {
        return LINK.matcher(plain(written)).find();
    }

    /** Whether the text has a link, and no word beside it. */
    static boolean isOnlyLink(String written) {
        Matcher link = LINK.matcher(plain(written));
        return link.find() && link.replaceAll("").codePoints().noneMatch(Character::isLetterOrDigit);
    }

    private static String plain(String written) {
        String marked = written.replaceAll("[º˚]", "°")
                .replaceAll("[″”“]|['′’]{2}", "\"")
                .replaceAll("[′’‘´]", "'");
        return Normalizer.normalize(marked, Normalizer.Form.NFKC)
                .replaceAll("\\p{Cf}", "")
                .replaceAll("[\\u2212\\p{Pd}]", "-")
                .replaceAll("[\\s\\p{Z}]+", " ")
                .strip()
                .toUpperCase(Locale.ROOT);
    }

    private static Optional<Position> inLink(String link) {
        String text = link.replace("%2C", ",")
                .replace("%20", " ")
                .replace("%40", "@")
                .replace("%7E", "~")
                .replace("%21", "!");
        return (DIRECTIONS.matcher(text).find() ? DESTINATION : IN_LINK)
                .stream()
                        .map(form -> form.matcher(text))
                        .filter(Matcher::find)
                        .findFirst()
                        .map(found -> new Position(
                                Double.parseDouble(found.group("lat")), Double.parseDouble(found.group("lng"))));
    }

    private static Optional<Position> pair(String written) {
        Matcher commas = DECIMAL_COMMAS.matcher(written);
        String text = (commas.matches() ? commas.replaceFirst("$1.$2,$3.$4") : written)
                .replaceAll("\\b(?:([NS])O[RU]TH|(E)AST|(W)EST)\\b", "$1$2$3")
                .replaceAll("(\\d)D ?(\\d{1,2})M ?([\\d.]{1,12})S", "$1°$2'$3\"");
        if (text.length() < 60 && text.matches("[^°]*[NS][^°]*[EW][^°]*"))
            text = SPACED.matcher(text).replaceAll(angle -> "$1°$2'" + (angle.group(3) == null ? "" : "$3\""));
        // "80 N 100 E" is an address in Utah.
        if (text.matches("[\\d ,NSEW]+") && !text.matches("[\\d ,]+")) return Optional.empty();
        String marked = text;
        return PAIRS.stream()
                .map(form -> form.matcher(marked))
                .filter(Matcher::matches)
                .findFirst()
                .flatMap(Coordinates::position);
    }

    private static Optional<Position> position(Matcher pair) {
        Angle first = Angle.in(pair, 0);
        Angle second = Angle.in(pair, 6);
        if (first == null || second == null || (first.axis != Axis.EITHER && first.axis == second.axis))
            return Optional.empty();
        boolean swapped = first.axis == Axis.LONGITUDE || second.axis == Axis.LATITUDE;
        return Optional.of(
                swapped ? new Position(second.degrees, first.degrees) : new Position(first.degrees, second.degrees));
    }

    private enum Axis {
        LATITUDE,
        LONGITUDE,
        EITHER
    }

    private record Angle(double degrees, Axis axis) {
        /** Null for one that contradicts itself. */
        static @Nullable Angle in(Matcher pair, int before) {
            String label = pair.group(before + 1);
            double minutes = number(pair.group(before + 4));
            double seconds = number(pair.group(before + 5));
            String degrees = pair.group(before + 3);
            String hemisphere = pair.group(before + 2) + pair.group(before + 6);
            boolean negative = degrees.startsWith("-");
            if (minutes >= 60 || seconds > 60 || (negative && hemisphere.matches("[NE]"))) return null;
            double size = Math.abs(Double.parseDouble(degrees)) + minutes / 60 + seconds / 3600;
            Axis axis = !hemisphere.isEmpty()
                    ? hemisphere.matches("[NS]") ? Axis.LATITUDE : Axis.LONGITUDE
                    : label == null ? Axis.EITHER : label.startsWith("LAT") ? Axis.LATITUDE : Axis.LONGITUDE;
            return new Angle(negative || hemisphere.matches("[SW]") ? -size : size, axis);
        }

        private static double number(@Nullable String digits) {
            return digits == null ? 0 : Double.parseDouble(digits);
        }
    }
}
