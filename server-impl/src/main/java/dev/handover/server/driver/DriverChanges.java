package dev.handover.server.driver;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.CreateSavedDriverRequest;
import dev.handover.api.model.DriverLicence;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.MessageChannel;
import dev.handover.api.model.MessagePurpose;
import dev.handover.api.model.SavedDriver;
import dev.handover.api.model.UpdateSavedDriverRequest;
import dev.handover.server.access.ClientId;
import dev.handover.server.credential.People;
import dev.handover.server.driver.DriverFile.OnFile;
import dev.handover.server.messaging.Outbox;
import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import dev.handover.server.platform.Versions;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Saves, changes and erases drivers. */
@Component
final class DriverChanges {
    private final SavedDriverStore store;
    private final SavedDrivers drivers;
    private final People people;
    private final TextedPickups pickups;
    private final Outbox outbox;
    private final Transactions transactions;
    private final Clock clock;

    DriverChanges(
            SavedDriverStore store,
            SavedDrivers drivers,
            People people,
            TextedPickups pickups,
            Outbox outbox,
            Transactions transactions,
            Clock clock) {
        this.store = store;
        this.drivers = drivers;
        this.people = people;
        this.pickups = pickups;
        this.outbox = outbox;
        this.transactions = transactions;
        this.clock = clock;
    }

    SavedDriver create(ClientId clientId, CreateSavedDriverRequest request) {
        String person =
                people.mappedKey(clientId, requireNonNullElse(request.getPersonIdentityKey(), Crypto.randomToken()));
        var now = OffsetDateTime.now(clock);
        var driver = new DriverFile(
                UUID.randomUUID(),
                clientId,
                person,
                request.getName(),
                requireNonNullElse(request.getLanguage(), "en"),
                OnFile.after(null, request.getPhone(), now),
                OnFile.after(null, hash(clientId, person, request.getLicence().orElse(null)), now),
                1,
                now,
                now);
        transactions.run(() -> {
            people.meet(clientId, Map.of(person, "driver"));
            if (!store.add(driver))
                throw new Refusal(
                        ErrorCode.DUPLICATE_DRIVER, "This person is saved already. Change that driver instead.");
        });
        return driver.shown().warnings(doubts(driver.phone()));
    }

    SavedDriver update(ClientId clientId, String id, UpdateSavedDriverRequest patch, @Nullable String ifMatch) {
        return transactions.write(() -> {
            DriverFile before = store.lock(clientId, id).orElseThrow(DriverChanges::notFound);
            Versions.check(ifMatch, before.version());
            DriverFile after = merged(before, patch);
            store.update(after);
            return after.shown().warnings(followUp(before, after));
        });
    }

    void delete(ClientId clientId, String id) {
        transactions.run(() -> {
            UUID found = store.lock(clientId, id)
                    .orElseThrow(DriverChanges::notFound)
                    .id();
            store.delete(found);
            outbox.forget(found);
        });
    }

    static Refusal notFound() {
        return new Refusal(ErrorCode.DRIVER_NOT_FOUND, "The client has no saved driver with this id.");
    }

    private DriverFile merged(DriverFile before, UpdateSavedDriverRequest patch) {
        var now = OffsetDateTime.now(clock);
        return before.revised(
                requireNonNullElse(patch.getName(), before.name()),
                requireNonNullElse(patch.getLanguage(), before.language()),
                patch.getPhone().isPresent()
                        ? OnFile.after(before.phone(), patch.getPhone().get(), now)
                        : before.phone(),
                patch.getLicence().isPresent()
                        ? OnFile.after(
                                before.licence(),
                                hash(
                                        before.clientId(),
                                        before.personId(),
                                        patch.getLicence().get()),
                                now)
                        : before.licence(),
                now);
    }

    /** Says what a change of the phone or the licence came to. The pipeline writes these words to the audit. */
    private List<String> followUp(DriverFile before, DriverFile after) {
        var warnings = new ArrayList<String>();
        if (!Objects.equals(before.phone(), after.phone())) {
            if (before.phone() != null) {
                // First, as the outbox must be locked last.
                int vehicles = pickups.takeBackFrom(before);
                String told = tellFormerPhone(before)
                        ? "A notice goes to the old number."
                        : "This server sends no texts, so the old number was not told.";
                warnings.add(
                        "The phone on file was %s. %s".formatted(after.phone() == null ? "removed" : "changed", told));
                if (vehicles > 0)
                    warnings.add("What was texted to the old number for %s no longer works. Invite the driver again."
                            .formatted(vehicles == 1 ? "1 vehicle" : vehicles + " vehicles"));
            }
            warnings.addAll(doubts(after.phone()));
        }
        if (before.licence() != null && !before.licence().equals(after.licence()))
            warnings.add("The licence on file was %s.".formatted(after.licence() == null ? "removed" : "changed"));
        return warnings;
    }

    /** A thief in a dispatcher's account would change the phone, and only its owner would notice. */
    private boolean tellFormerPhone(DriverFile before) {
        outbox.cancelTo(before.id());
        if (!outbox.sends(MessageChannel.SMS)) return false;
        outbox.add(
                before.clientId(),
                MessagePurpose.PHONE_CHANGED,
                before.id(),
                before.asRecipient(),
                Map.of(),
                OffsetDateTime.now(clock).plusDays(3));
        return true;
    }

    private static List<String> doubts(@Nullable OnFile phone) {
        return phone == null
                ? List.of()
                : PhoneNumbers.doubtAbout(phone.value()).stream().toList();
    }

    /** The spec's formats have tidied both parts. */
    private @Nullable String hash(ClientId clientId, String person, @Nullable DriverLicence sent) {
        return sent == null ? null : drivers.hash(clientId, person, new Licence(sent.getState(), sent.getNumber()));
    }
}
