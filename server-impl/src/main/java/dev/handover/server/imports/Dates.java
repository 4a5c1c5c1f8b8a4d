package dev.handover.server.imports;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.DateOrder;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one column of dates. A day without a time lasts to its end. */
final class Dates {
    private static final Pattern NONE = Pattern.compile("(?i)[-0/.: ]*|n/?a|none|null|never|[–—]");
    private static final Pattern SERIAL = Pattern.compile("[2-7]\\d{4}([.,]\\d+)?");
    private static final Pattern DAY_AND_TIME =
            Pattern.compile("(?i)(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? )?(?<day>.+?)"
                    + "(?:(?:T|,? (?:at )?)(?<hour>\\d{1,2}):(?<minute>\\d{2})(?::(?<second>\\d{2})(?:[.,](?<fraction>\\d{1,9}))?)?"
                    + " ?(?:(?<half>[ap])\\.?m\\.?)? ?(?<offset>Z|UTC|GMT|[+-]\\d{2}(?::?\\d{2})?)?)?");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})(?:(\\d{2})(\\d{2})|[-/.](\\d{1,2})[-/.](\\d{1,2}))");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})[-/.] ?(\\d{1,2})[-/.] ?(\\d{4}|\\d{2})");
    private static final Pattern MONTH_BY_NAME = Pattern.compile(
            "(?i)(?:(\\d{1,2})(?:st|nd|rd|th|\\.)?[- /]?([a-z]{3,9})\\.?|([a-z]{3,9})\\.?[- /](\\d{1,2})(?:st|nd|rd|th)?),?[- /]?(\\d{4}|(?<=[- /a-z])\\d{2})");
    private static final LocalTime END_OF_DAY = LocalTime.of(23, 59, 59);
    private static final int LONGEST = 60;
    private static final int MONTHS = 12;
    private static final int LAST_YEAR = 9998;

    private final @Nullable DateOrder chosen;
    /** By separator, since a date that is written otherwise came from elsewhere. */
    private final Map<Character, Set<DateOrder>> shown = new HashMap<>();

    private final ZoneId zone;
    private final LocalDate dayZero;

    /** @param chosen null to go by those of the column's dates that can be read only one way, if they all agree */
    Dates(Stream<String> column, @Nullable DateOrder chosen, ZoneId zone, LocalDate dayZero) {
        column.map(YEAR_LAST::matcher).filter(Matcher::lookingAt).forEach(date -> {
            DateOrder only = onlyOrder(number(date, 1), number(date, 2));
            if (only != null)
                shown.computeIfAbsent(separator(date), none -> EnumSet.noneOf(DateOrder.class))
                        .add(only);
        });
        this.chosen = chosen;
        this.zone = zone;
        this.dayZero = dayZero;
    }

    /**
     * Null for a cell that says there is none.
     *
     * @throws BadRow with the cause
     */
    @Nullable
    OffsetDateTime read(String cell) {
        if (NONE.matcher(cell).matches()) return null;
        try {
            if (SERIAL.matcher(cell).matches()) return fromSerial(Double.parseDouble(cell.replace(',', '.')));
            Matcher parts = DAY_AND_TIME.matcher(cell.replaceAll("[\\s\\p{Z}]+", " "));
            if (cell.length() > LONGEST || !parts.matches()) throw unreadable(cell);
            LocalDate day = day(parts.group("day"), cell);
            // Systems write the last day there is for "never".
            if (day.getYear() > LAST_YEAR) return null;
            if (parts.group("hour") == null) return at(day, LocalTime.MIDNIGHT);
            String offset = parts.group("offset");
            // A person who writes 12:00 AM means it. An export writes a bare day with seconds, or as 00:00.
            boolean typed = parts.group("half") != null && parts.group("second") == null;
            return offset == null && !typed
                    ? at(day, time(parts))
                    : day.atTime(time(parts))
                            .atZone(offset == null ? zone : ZoneId.of(offset.toUpperCase(Locale.ROOT)))
                            .toInstant()
                            .atOffset(ZoneOffset.UTC);
        } catch (DateTimeException impossible) {
            Matcher date = YEAR_LAST.matcher(cell);
            DateOrder order = date.lookingAt() ? orderOf(date) : null;
            throw BadRow.about(
                    "date",
                    cell,
                    "does not exist"
                            + (order == null
                                    ? ""
                                    : " with the " + (order == DateOrder.MDY ? "month" : "day") + " first"));
        }
    }

    private OffsetDateTime fromSerial(double days) {
        LocalDateTime time = dayZero.atStartOfDay()
                .plusSeconds(Math.round(days * Duration.ofDays(1).toSeconds()));
        return at(time.toLocalDate(), time.toLocalTime());
    }

    /** A spreadsheet stores a bare day as its midnight, and exports often write it so. */
    private OffsetDateTime at(LocalDate day, LocalTime time) {
        return day.atTime(time.equals(LocalTime.MIDNIGHT) ? END_OF_DAY : time)
                .atZone(zone)
                .toInstant()
                .atOffset(ZoneOffset.UTC);
    }

    private LocalDate day(String text, String cell) {
        Matcher date = YEAR_FIRST.matcher(text.replaceFirst("^(\\d{8})\\.0$", "$1"));
        if (date.matches()) {
            int month = date.group(2) == null ? 4 : 2;
            return LocalDate.of(number(date, 1), number(date, month), number(date, month + 1));
        }
        date = MONTH_BY_NAME.matcher(text);
        if (date.matches()) {
            String name = requireNonNullElse(date.group(2), date.group(3)).toUpperCase(Locale.ROOT);
            Month month = Stream.of(Month.values())
                    .filter(known -> known.name().startsWith(name))
                    .findFirst()
                    .orElseThrow(() -> unreadable(cell));
            return LocalDate.of(year(date, 5), month, number(date, date.group(1) == null ? 4 : 1));
        }
        date = YEAR_LAST.matcher(text);
        if (!date.matches()) throw unreadable(cell);
        int first = number(date, 1);
        int second = number(date, 2);
        DateOrder order = orderOf(date);
        DateOrder reading = order == null ? onlyOrder(first, second) : order;
        if (reading == null && first != second && first <= MONTHS)
            throw BadRow.about(
                    "date",
                    cell,
                    "is ambiguous, as it could be read two ways: month first or day first. Say which with the date order (mdy or dmy), or write it as YYYY-MM-DD");
        return reading == DateOrder.DMY
                ? LocalDate.of(year(date, 3), second, first)
                : LocalDate.of(year(date, 3), first, second);
    }

    private @Nullable DateOrder orderOf(Matcher date) {
        Set<DateOrder> orders = shown.getOrDefault(separator(date), Set.of());
        return chosen == null && orders.size() == 1 ? orders.iterator().next() : chosen;
    }

    private static char separator(Matcher date) {
        return date.group().charAt(date.end(1));
    }

    private static LocalTime time(Matcher parts) {
        int hour = Integer.parseInt(parts.group("hour"));
        String half = parts.group("half");
        if (half != null && hour <= 12) hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        return LocalTime.of(
                hour,
                Integer.parseInt(parts.group("minute")),
                Integer.parseInt(requireNonNullElse(parts.group("second"), "0")),
                Integer.parseInt((requireNonNullElse(parts.group("fraction"), "") + "000000000").substring(0, 9)));
    }

    private static @Nullable DateOrder onlyOrder(int first, int second) {
        if ((first > MONTHS) == (second > MONTHS)) return null;
        return first > MONTHS ? DateOrder.DMY : DateOrder.MDY;
    }

    private static int year(Matcher date, int group) {
        return number(date, group) + (date.group(group).length() == 2 ? 2000 : 0);
    }

    private static int number(Matcher date, int group) {
        return Integer.parseInt(date.group(group));
    }

    private static BadRow unreadable(String cell) {
        return BadRow.about("date", cell, "cannot be read. Write it as YYYY-MM-DD, or as YYYY-MM-DD HH:MM");
    }
}
