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
 * @param farDates dates that hold up no other report, but must not count once their time comes: those from over a day
 *     ahead, and that of a check URL's yes which was overruled or used up while its date still lay ahead
 */
record ReportOrder(@Nullable OffsetDateTime latest, Set<Instant> farDates) {
    static final ReportOrder NONE = new ReportOrder(null, Set.of());

    boolean isNew(OffsetDateTime date) {
        return (latest == null || date.isAfter(latest)) && !isSpent(date);
    }

    boolean isSpent(OffsetDateTime date) {
        return farDates.contains(date.toInstant());
    }

    ReportOrder after(Report report) {
        ReportOrder moved = after(report.countsAs());
        return report.farAhead() ? moved.spending(requireNonNull(report.dated())) : moved;
    }

    ReportOrder spending(OffsetDateTime date) {
        var dates = new HashSet<>(farDates);
        dates.add(date.toInstant());
        return new ReportOrder(latest, Set.copyOf(dates));
    }

    ReportOrder after(OffsetDateTime time) {
        return latest == null || time.isAfter(latest) ? new ReportOrder(time, farDates) : this;
    }
}
