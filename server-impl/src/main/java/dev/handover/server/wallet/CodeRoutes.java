package dev.handover.server.wallet;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.CodeDelivery;
import dev.handover.api.model.CodeRoute;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.MessagePurpose;
import dev.handover.server.driver.DriverFile;
import dev.handover.server.driver.SavedDrivers;
import dev.handover.server.messaging.MessageSettingsStore;
import dev.handover.server.messaging.Outbox;
import dev.handover.server.platform.Refusal;
import dev.handover.server.wallet.TextedInvitationStore.Texted;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Component;

/**
 * The two ways in which a pickup's code reaches a driver: by text to the phone on file, or through a dispatcher. A way
 * is judged again when the code is used, so a deleted driver or a changed rule needs to hunt down no invitation.
 */
@Component
public final class CodeRoutes {
    private final TextedInvitationStore store;
    private final Subjects subjects;
    private final SavedDrivers drivers;
    private final MessageSettingsStore settings;
    private final Outbox outbox;

    CodeRoutes(
            TextedInvitationStore store,
            Subjects subjects,
            SavedDrivers drivers,
            MessageSettingsStore settings,
            Outbox outbox) {
        this.store = store;
        this.subjects = subjects;
        this.drivers = drivers;
        this.settings = settings;
        this.outbox = outbox;
    }

    /** The weakest way among these offers. A new invitation voids every earlier copy, so a live one came by the latest. */
    public CodeDelivery behind(List<UUID> offerIds) {
        List<Texted> texted =
                offerIds.stream().flatMap(id -> store.find(id).stream()).toList();
        if (texted.size() < offerIds.size()) return new CodeDelivery(CodeRoute.DISPATCHER);
        return new CodeDelivery(CodeRoute.TEXTED)
                .phoneSince(texted.stream()
                        .map(Texted::phoneSince)
                        .max(Comparator.naturalOrder())
                        .orElseThrow());
    }

    void requireDispatcherMayHaveCode(Subject subject) {
        if (onlyByText(subject))
            throw new Refusal(
                    ErrorCode.TEXTED_CODE_REQUIRED,
                    "The client's codes go only to the driver's phone on file. Send the invitation instead.");
    }

    /** Whether the way that the subject's invitation took is still a good one. */
    boolean stillStands(UUID subjectId) {
        Subject subject = subjects.get(subjectId);
        return store.find(subjectId)
                .map(texted -> stillOnFile(subject, texted).isPresent())
                .orElseGet(() -> !onlyByText(subject));
    }

    /** The driver, as long as the phone that was texted is the one on file. */
    Optional<DriverFile> stillOnFile(Subject subject, Texted texted) {
        return driverOf(subject)
                .filter(driver -> driver.id().equals(texted.driverId())
                        && requireNonNull(driver.phone()).since().isEqual(texted.phoneSince()));
    }

    /** Empty unless the offer's driver is saved with a phone. */
    Optional<DriverFile> driverOf(Subject subject) {
        if (!(subject instanceof Subject.Custody custody)) return Optional.empty();
        return drivers.find(
                        subject.clientId(),
                        custody.permit().roster().offer(subject.id()).holderId())
                .filter(driver -> driver.phone() != null);
    }

    /** For a locked subject whose invitation is being replaced or withdrawn. */
    void forget(UUID subjectId) {
        store.remove(subjectId)
                .ifPresent(was ->
                        outbox.cancel(was.about(), was.driverId(), MessagePurpose.INVITATION, MessagePurpose.CODE));
    }

    private boolean onlyByText(Subject subject) {
        return subject instanceof Subject.Custody && settings.requiresTextedCode(subject.clientId());
    }
}
