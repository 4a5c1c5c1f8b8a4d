package dev.handover.server.licence;

import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.LicenceCheck;
import dev.handover.api.model.LicenceResult;
import dev.handover.server.access.ClientId;
import dev.handover.server.access.Pseudonyms;
import dev.handover.server.driver.DriverFile;
import dev.handover.server.driver.LicenceMatch;
import dev.handover.server.driver.SavedDrivers;
import dev.handover.server.licence.LicenceCheckStore.Visitor;
import dev.handover.server.permit.Offer;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.Permits;
import dev.handover.server.platform.Refusal;
import dev.handover.server.site.Sites;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Compares scanned licences with those on file, and tells a release what was found. */
@Component
public final class LicenceChecks {
    private static final int MOST_MISMATCHES = 5;
    private static final Duration MISMATCH_MEMORY = Duration.ofHours(1);
    private static final Duration NEW_ON_FILE = Duration.ofDays(1);

    private final Permits permits;
    private final Sites sites;
    private final SavedDrivers drivers;
    private final Pseudonyms pseudonyms;
    private final LicenceCheckStore store;
    private final Clock clock;

    LicenceChecks(
            Permits permits,
            Sites sites,
            SavedDrivers drivers,
            Pseudonyms pseudonyms,
            LicenceCheckStore store,
            Clock clock) {
        this.permits = permits;
        this.sites = sites;
        this.drivers = drivers;
        this.pseudonyms = pseudonyms;
        this.store = store;
        this.clock = clock;
    }

    /** Each driver's latest result at this keeper's gate. One from before the licence on file changed says nothing now. */
    public Supplier<List<LicenceFinding>> findingsLater(Permit permit, ClientId keeper) {
        var scans = store.latest(permit.id(), keeper);
        return () -> scans.get().stream()
                .flatMap(scan -> onFileSince(permit, scan.holderId())
                        .filter(since -> !since.isAfter(scan.at()))
                        .map(since -> new LicenceFinding(
                                scan.holderId(), scan.result(), scan.at(), isNew(since, permit, scan.at())))
                        .stream())
                .toList();
    }

    /** The vehicle did not leave, so whoever comes for it next shows a licence again. The caller holds its lock. */
    public void withdraw(UUID permitId, ClientId keeper) {
        store.removeMatches(permitId, keeper);
    }

    /** Call it in a transaction. */
    LicenceCheck check(ClientId keeper, String permitId, @Nullable String knownAs, ScannedCard card) {
        Permit found = permits.get(permitId);
        requireKeeper(keeper, found);
        UUID loadId = found.fixed().loadId();
        List<Permit> truck = permits.lockTogether(loadId == null ? List.of(found) : permits.ofLoads(List.of(loadId)));
        Permit permit = truck.stream()
                .filter(each -> each.id().equals(found.id()))
                .findFirst()
                .orElseThrow();
        requireKeeper(keeper, permit);
        permit.requireActive();
        var visitor = new Visitor(keeper, permit.clientId(), driverOf(permit, keeper, knownAs));
        // Taken before the file is read, so that a change in between voids the result.
        var now = OffsetDateTime.now(clock);
        OffsetDateTime since = onFileSince(permit, visitor.holderId())
                .orElseThrow(() -> new Refusal(
                        ErrorCode.LICENCE_NOT_ON_FILE,
                        "The driver's dispatcher has saved no licence for this driver."));
        requireTriesLeft(visitor, since, now);
        LicenceResult result = compare(visitor, card);
        store.add(visitor, truck.stream().filter(Permit::isActive).toList(), result, now);
        return new LicenceCheck(result, since, isNew(since, permit, now), now);
    }

    private void requireKeeper(ClientId keeper, Permit permit) {
        sites.current(permit.site()).requireKeeper(keeper, permit.clientId());
    }

    private String driverOf(Permit permit, ClientId keeper, @Nullable String knownAs) {
        List<String> fitting = permit.roster().offers().stream()
                .filter(permit.roster()::admits)
                .map(Offer::holderId)
                .filter(holder -> knownAs == null
                        || pseudonyms.seenBy(keeper, permit.clientId(), holder).equals(knownAs))
                .toList();
        if (fitting.isEmpty())
            throw new Refusal(
                    ErrorCode.HOLDER_NOT_AUTHORIZED,
                    "The driver may not collect: not on the roster, or not the assigned one.");
        if (fitting.size() > 1)
            throw new Refusal(ErrorCode.HOLDER_REQUIRED, "Several drivers could collect. Name one in holderId.");
        return fitting.get(0);
    }

    /** Without a bound, a gate could find the number on file by trying them all. */
    private void requireTriesLeft(Visitor visitor, OffsetDateTime onFileSince, OffsetDateTime now) {
        List<OffsetDateTime> mismatches =
                store.lockMismatches(visitor, Collections.max(List.of(onFileSince, now.minus(MISMATCH_MEMORY))));
        if (mismatches.size() < MOST_MISMATCHES) return;
        long minutes =
                Duration.between(now, mismatches.get(0).plus(MISMATCH_MEMORY)).toMinutes() + 1;
        throw new Refusal(
                ErrorCode.TOO_MANY_LICENCE_MISMATCHES,
                "%d licences have failed to match this driver. Try again in %d min, or once the dispatcher has corrected the one on file."
                        .formatted(MOST_MISMATCHES, minutes));
    }

    private LicenceResult compare(Visitor visitor, ScannedCard card) {
        boolean matches = card.states().stream()
                .anyMatch(state -> drivers.compareLicence(visitor.owner(), visitor.holderId(), state, card.number())
                        == LicenceMatch.MATCH);
        if (!matches) return LicenceResult.MISMATCH;
        return card.isExpiredAt(clock.instant()) ? LicenceResult.EXPIRED : LicenceResult.MATCH;
    }

    private Optional<OffsetDateTime> onFileSince(Permit permit, String holderId) {
        return drivers.find(permit.clientId(), holderId)
                .map(DriverFile::licence)
                .map(DriverFile.OnFile::since);
    }

    private static boolean isNew(OffsetDateTime onFileSince, Permit permit, OffsetDateTime checkedAt) {
        return onFileSince.isAfter(checkedAt.minus(NEW_ON_FILE))
                || onFileSince.isAfter(permit.fixed().createdAt());
    }
}
