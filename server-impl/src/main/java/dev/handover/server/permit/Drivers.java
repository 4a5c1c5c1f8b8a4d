package dev.handover.server.permit;

import dev.handover.api.model.AuthorizedDriver;
import dev.handover.api.model.ErrorCode;
import dev.handover.server.access.ClientId;
import dev.handover.server.credential.People;
import dev.handover.server.driver.SavedDrivers;
import dev.handover.server.platform.Refusal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Brings people onto rosters: maps their keys, bounds their number, and records those who are new. */
@Component
final class Drivers {
    private static final int POOL_CAPACITY = 100;

    private final People people;
    private final SavedDrivers saved;

    Drivers(People people, SavedDrivers saved) {
        this.people = people;
        this.saved = saved;
    }

    String keyOf(ClientId clientId, String sent) {
        return people.mappedKey(clientId, sent);
    }

    /** A driver who is sent without a name has the saved one, if any. */
    List<Roster.Driver> of(ClientId clientId, List<AuthorizedDriver> sent) {
        List<Roster.Driver> drivers = sent.stream()
                .map(driver -> new Roster.Driver(keyOf(clientId, driver.getPersonIdentityKey()), driver.getName()))
                .toList();
        if (drivers.stream().allMatch(driver -> driver.name() != null)) return drivers;
        Map<String, String> names = saved.namesOf(
                clientId, drivers.stream().map(Roster.Driver::holderId).toList());
        return drivers.stream()
                .map(driver -> driver.name() != null
                        ? driver
                        : new Roster.Driver(driver.holderId(), names.get(driver.holderId())))
                .toList();
    }

    /** For a permit about to be stored, among the vehicle's active ones. */
    void admit(Permit permit, List<Permit> active) {
        long open = Stream.concat(
                        Stream.of(permit),
                        active.stream()
                                .filter(other -> other.clientId().equals(permit.clientId())
                                        && !other.id().equals(permit.id())))
                .mapToLong(own ->
                        own.roster().offers().stream().filter(own::entitles).count())
                .sum();
        if (open > POOL_CAPACITY) {
            throw new Refusal(
                            ErrorCode.POOL_CAPACITY_EXCEEDED,
                            "The client would have %d open pool entries for this VIN, and may have %d."
                                    .formatted(open, POOL_CAPACITY))
                    .with(problem -> problem.attemptedCount((int) open).maxAllowed(POOL_CAPACITY));
        }
        var roles = new HashMap<String, String>();
        if (permit.fixed().buyerId() != null) roles.put(permit.fixed().buyerId(), "buyer");
        permit.roster()
                .drivers()
                .forEach(offer ->
                        roles.put(offer.holderId(), permit.fixed().role().getValue()));
        people.meet(permit.clientId(), roles);
    }
}
