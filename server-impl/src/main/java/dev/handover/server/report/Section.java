package dev.handover.server.report;

import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A part of the report. The pages show it, and the export repeats it under the seal. A heading holds no user's text. */
record Section(String heading, List<Fact> facts) {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm:ss 'UTC'", Locale.US).withZone(ZoneOffset.UTC);

    /** @param flagged whether a reader must not miss it */
    record Fact(String label, String text, boolean flagged) {}

    Section(String heading) {
        this(heading, new ArrayList<>());
    }

    static String time(OffsetDateTime time) {
        return TIME.format(time);
    }

    /** Adds nothing without a text. */
    void add(String label, @Nullable String text) {
        if (text != null) facts.add(new Fact(label, text, false));
    }

    void flag(String label, @Nullable String text) {
        if (text != null) facts.add(new Fact(label, text, true));
    }
}
