package dev.handover.server.driver;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.MessageChannel;
import dev.handover.api.model.SavedDriver;
import dev.handover.server.access.ClientId;
import dev.handover.server.messaging.Recipient;
import java.time.OffsetDateTime;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a client keeps about one driver.
 *
 * @param personId the mapped key
 * @param phone in E.164 form
 * @param licence its keyed hash
 */
public record DriverFile(
        UUID id,
        ClientId clientId,
        String personId,
        String name,
        String language,
        @Nullable OnFile phone,
        @Nullable OnFile licence,
        int version,
        OffsetDateTime createdAt,
        OffsetDateTime updatedAt) {

    /** A detail that a gate relies on, and so must know the age of. */
    public record OnFile(String value, OffsetDateTime since) {
        /** The same value again keeps its age. */
        static @Nullable OnFile after(@Nullable OnFile before, @Nullable String value, OffsetDateTime now) {
            if (value == null) return null;
            return before != null && before.value.equals(value) ? before : new OnFile(value, now);
        }

        @Override
        public String toString() {
            return "on file since " + since;
        }
    }

    /** Only for a driver with a phone. */
    public Recipient asRecipient() {
        return new Recipient(MessageChannel.SMS, requireNonNull(phone).value(), language, id);
    }

    DriverFile revised(
            String newName,
            String newLanguage,
            @Nullable OnFile newPhone,
            @Nullable OnFile newLicence,
            OffsetDateTime now) {
        boolean same = newName.equals(name)
                && newLanguage.equals(language)
                && Objects.equals(newPhone, phone)
                && Objects.equals(newLicence, licence);
        return same
                ? this
                : new DriverFile(
                        id,
                        clientId,
                        personId,
                        newName,
                        newLanguage,
                        newPhone,
                        newLicence,
                        version + 1,
                        createdAt,
                        now);
    }

    SavedDriver shown() {
        return new SavedDriver()
                .id(id)
                .personIdentityKey(personId)
                .name(name)
                .language(language)
                .phone(phone == null ? null : phone.value())
                .phoneSince(phone == null ? null : phone.since())
                .hasLicence(licence != null)
                .licenceSince(licence == null ? null : licence.since())
                .version(version)
                .createdAt(createdAt)
                .updatedAt(updatedAt);
    }
}
