package dev.handover.server.imports.sheet;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** Writes a workbook's number as its format shows it, where that changes the meaning: as a date, or with zeros in front. */
final class NumberFormats {
    private static final Pattern ZEROS = Pattern.compile("0{2,30}");
    /** From the 1950s to the 2110s. Any other number is no day of a vehicle's, whatever its format. */
    private static final int FIRST_DAY = 20_000;

    private static final int LAST_DAY = 79_999;

    private NumberFormats() {}

    static String shown(double value, int formatId, @Nullable String format, boolean countsFrom1904) {
        if (value >= FIRST_DAY
                && value <= LAST_DAY
                && (DateUtil.isInternalDateFormat(formatId) || DateUtil.isADateFormat(formatId, format))) {
            LocalDateTime time = dayZero(countsFrom1904)
                    .atStartOfDay()
                    .plusSeconds(Math.round(value * Duration.ofDays(1).toSeconds()));
            return time.toLocalDate() + (time.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + time.toLocalTime());
        }
        String number = SheetBuilder.number(value);
        if (format == null
                || !ZEROS.matcher(format).matches()
                || !number.chars().allMatch(Character::isDigit)) return number;
        return "0".repeat(Math.max(0, format.length() - number.length())) + number;
    }

    /** The 1900 system counts a 29 February that never was. */
    static LocalDate dayZero(boolean countsFrom1904) {
        return countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }
}
