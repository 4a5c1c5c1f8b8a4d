package dev.handover.server.erasure;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.handover.api.model.AuditEntry;
import dev.handover.api.model.Erasure;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Scope;
import dev.handover.server.access.Author;
import dev.handover.server.access.ClientId;
import dev.handover.server.access.Pseudonyms;
import dev.handover.server.audit.Audit;
import dev.handover.server.driver.SavedDrivers;
import dev.handover.server.messaging.Outbox;
import dev.handover.server.platform.Refusal;
import dev.handover.server.vehicle.VehicleLocks;
import dev.handover.server.vehicle.Vin;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Takes a driver's name off all records, or off none. */
@Component
final class Erasures {
    private static final int OBJECTIONS_SHOWN = 3;

    private final ErasureStore store;
    private final SavedDrivers saved;
    private final VehicleLocks vehicles;
    private final Pseudonyms pseudonyms;
    private final Outbox outbox;
    private final Audit audit;
    private final Clock clock;

    Erasures(
            ErasureStore store,
            SavedDrivers saved,
            VehicleLocks vehicles,
            Pseudonyms pseudonyms,
            Outbox outbox,
            Audit audit,
            Clock clock) {
        this.store = store;
        this.saved = saved;
        this.vehicles = vehicles;
        this.pseudonyms = pseudonyms;
        this.outbox = outbox;
        this.audit = audit;
        this.clock = clock;
    }

    /** Call in a transaction. It locks in the order of a change of phone: the saved driver, the vehicles, the outbox. */
    Erasure erase(Author by, ClientId owner, String driver, boolean force) {
        Optional<UUID> savedId = saved.delete(owner, driver);
        vehicles.lockMany(vinsOf(store.engagements(owner, driver, OffsetDateTime.now(clock))));
        var now = OffsetDateTime.now(clock);
        List<Engagement> engagements = store.engagements(owner, driver, now);
        requireNoObjection(engagements, now, force);

        UUID[] permits = engagements.stream().map(Engagement::permitId).toArray(UUID[]::new);
        int named = store.eraseFromPermits(permits, driver);
        store.eraseFromVerifications(permits, driver);
        Set<UUID> released = Set.copyOf(store.eraseFromReleases(permits, driver));
        int entries = store.eraseFromChains(owner, vinsOf(engagements), driver);
        Map<ClientId, List<Engagement>> byYard = engagements.stream()
                .filter(each -> each.releasedBy() != null)
                .collect(groupingBy(each -> requireNonNull(each.releasedBy())));
        for (var yard : byYard.entrySet()) {
            ClientId keeper = yard.getKey();
            entries += store.eraseFromChains(keeper, vinsOf(yard.getValue()), pseudonyms.seenBy(keeper, owner, driver));
            for (Engagement each : yard.getValue()) if (released.contains(each.permitId())) tell(keeper, by, each);
        }
        savedId.ifPresent(outbox::forget);
        return new Erasure(driver, savedId.isPresent(), named, released.size(), entries);
    }

    private static void requireNoObjection(List<Engagement> engagements, OffsetDateTime now, boolean force) {
        List<String> objections = engagements.stream()
                .flatMap(each -> each.objection(now, force).stream())
                .toList();
        if (objections.isEmpty()) return;
        String shown = objections.stream().limit(OBJECTIONS_SHOWN).collect(joining(" "));
        int more = objections.size() - OBJECTIONS_SHOWN;
        throw new Refusal(
                ErrorCode.NAME_STILL_NEEDED,
                more > 0 ? "%s The name is needed for %d more.".formatted(shown, more) : shown);
    }

    /** A yard's record has changed, so its own audit says who did that. */
    private void tell(ClientId keeper, Author by, Engagement release) {
        audit.add(
                keeper,
                Scope.YARD,
                new AuditEntry()
                        .actor(by.seenBy(keeper))
                        .operation("eraseDriver")
                        .vin(release.vin().value())
                        .details(Map.of("authorizationId", release.permitId().toString())));
    }

    private static List<Vin> vinsOf(List<Engagement> engagements) {
        return engagements.stream()
                .map(Engagement::vin)
                .distinct()
                .sorted(Comparator.comparing(Vin::value))
                .toList();
    }
}
