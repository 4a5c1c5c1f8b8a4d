package dev.handover.server.yard;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a word remembers of everything before, so that a late or a resent clearance is known for one.
 *
 * @param latest the latest date of any report, release or revocation
 * @param farDates dates from over a day ahead. They hold up no other report, but must not count once their day comes.
 */
record ReportOrder(@Nullable OffsetDateTime latest, Set<Instant> farDates) {
    static final ReportOrder NONE = new ReportOrder(null, Set.of());

    boolean isNew(OffsetDateTime date) {
        return (latest == null || date.isAfter(latest)) && !farDates.contains(date.toInstant());
    }

    ReportOrder after(Report report) {
        ReportOrder moved = after(report.countsAs());
        if (!report.farAhead()) return moved;
        var dates = new HashSet<>(farDates);
        dates.add(requireNonNull(report.dated()).toInstant());
        return new ReportOrder(moved.latest, Set.copyOf(dates));
    }

    ReportOrder after(OffsetDateTime time) {
        return latest == null || time.isAfter(latest) ? new ReportOrder(time, farDates) : this;
    }
}
