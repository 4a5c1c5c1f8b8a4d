package dev.handover.server.yard;

import dev.handover.server.access.Author;
import dev.handover.server.access.Caller;
import dev.handover.server.access.ClientId;
import dev.handover.server.site.Place;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/**
 * One step of a word, as the history tells it.
 *
 * @param keeper whose history it goes into, and who is told of it
 * @param report what was sent, if the step is a report
 */
record WordStep(
        Kind kind,
        Author author,
        ClientId keeper,
        Place place,
        OffsetDateTime at,
        @Nullable Report report) {
    enum Kind {
        HOLD,
        CLEARANCE,
        WITHDRAWAL,
        REVOCATION,
        RELEASE,
        VOID,
        PICKUP_BEFORE_HOLD,
        OPERATOR_CHANGE
    }

    static WordStep of(Report report, ClientId keeper, Place place) {
        return new WordStep(
                report.clears() ? Kind.CLEARANCE : Kind.HOLD,
                report.author(),
                keeper,
                place,
                report.arrivedAt(),
                report);
    }

    /** By the caller of this request. */
    static WordStep of(Kind kind, ClientId keeper, Place place, OffsetDateTime at) {
        return new WordStep(kind, Caller.current().author(), keeper, place, at, null);
    }
}
