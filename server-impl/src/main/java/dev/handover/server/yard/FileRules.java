package dev.handover.server.yard;

import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a spreadsheet's row may do to a word. A file has no date that can be trusted, so it may be yesterday's. */
final class FileRules {
    private FileRules() {}

    /** Whether the word already says all that the row does. */
    static boolean repeats(Word word, Report row) {
        if (row.clears()) {
            return word.revoked().clients().isEmpty()
                    && word.standing(row.arrivedAt())
                            .filter(row::saysTheSameAs)
                            .filter(standing -> Objects.equals(standing.releaseId(), row.releaseId()))
                            .filter(standing -> Objects.equals(end(standing), end(row)))
                            .isPresent();
        }
        Report held = word.ownHold().orElse(null);
        if (held == null || held.nearMiss() != null) return false;
        Set<String> said = reasons(Stream.of(row));
        boolean nothingNew = reasons(Stream.of(held, word.fetched())).containsAll(said);
        if (held.importId() == null) return nothingNew || held.blockers().size() == Report.MAX_BLOCKERS;
        return nothingNew
                && said.containsAll(reasons(Stream.of(held)))
                && Objects.equals(held.releaseId(), row.releaseId());
    }

    /** Why the row must leave the word as it is. A hold never must. */
    static Optional<String> obstacleTo(Word word, Report row, boolean liftHolds) {
        if (!row.clears()) return Optional.empty();
        if (row.lapsedAt(row.arrivedAt()))
            return Optional.of("This clearance's date has passed, so what stands was left.");
        Optional<String> outside = actOutsideAnImport(word, row);
        if (outside.isPresent()) return Optional.of(outside.get() + ", so a file does not clear it. Clear it by hand.");
        return word.ownHold()
                .filter(hold -> !liftHolds)
                .map(hold -> "An earlier import put it on hold, and this one was not told to lift holds.");
    }

    private static Optional<String> actOutsideAnImport(Word word, Report row) {
        Report own = word.own();
        Report fetched = word.fetched();
        if (own != null && word.ownInForce() && own.importId() == null)
            return Optional.of("It was " + (own.clears() ? "cleared" : "put on hold") + " outside an import");
        if (!word.revoked().clients().isEmpty())
            return Optional.of("The yard revoked a permit for it, or a restore put one in doubt");
        if (word.released() != null && (word.released().to() != null || !word.ownInForce()))
            return Optional.of("It has been released");
        if (fetched != null && !fetched.clears()) return Optional.of("The check URL has said no");
        if (fetched != null && word.ownStanding(row.arrivedAt()).isEmpty())
            return Optional.of("The check URL's answer stands");
        // A former operator's clearance ended with its tenure, which is no word of this one's.
        boolean withdrawn = own != null
                && !word.ownInForce()
                && (!own.clears() || own.author().clientId().equals(row.author().clientId()));
        return withdrawn ? Optional.of("What was last said of it has been taken back") : Optional.empty();
    }

    /** One cell has them all, so it cannot tell two reasons from one with a semicolon. */
    private static Set<String> reasons(Stream<@Nullable Report> reports) {
        return reports.filter(Objects::nonNull)
                .flatMap(report -> report.blockers().stream())
                .flatMap(blocker -> Stream.of(blocker.split("[;\\n]")))
                .map(reason -> reason.replaceAll("\\s+", " ").strip())
                .filter(reason -> !reason.isEmpty())
                .collect(Collectors.toSet());
    }

    private static @Nullable Instant end(Report clearance) {
        return clearance.validUntil() == null ? null : clearance.validUntil().toInstant();
    }
}
