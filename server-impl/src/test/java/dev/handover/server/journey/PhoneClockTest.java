package dev.handover.server.journey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handover.api.model.TransferType;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhoneClockTest {
    private static final OffsetDateTime CREATED = OffsetDateTime.parse("2027-03-04T08:00:00Z");

    /** The hours count from the permit's creation, and the step arrives at 10. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "a true clock, 4, 10, 4",
        "one that is two days slow, -44, -38, 4",
        "one that is three hours fast, 7, 13, 4",
        "one that went wrong after the step, 4, 500, 4",
        "one that was put right after the step, -44, 10,",
        "no word on the clock, 4, , 4",
        "no word on a fast clock, 11, ,"
    })
    void aStepIsDatedByWhatCanBeTrue(String name, int signed, @Nullable Integer sent, @Nullable Integer happened) {
        assertThat(step(TransferType.PICKUP, signed, sent).happenedAt(CREATED, hour(10)))
                .isEqualTo(
                        Optional.ofNullable(happened).map(hours -> hour(hours).plusSeconds(1)));
    }

    @Test
    void aPickupWhileLoadingCountsFromTheRelease() {
        PhoneStep pickup = step(TransferType.PICKUP, 1, null);

        assertThat(pickup.notBefore(hour(3), hour(1))).isEqualTo(hour(3));
        assertThat(pickup.notBefore(hour(0), hour(1))).isEqualTo(hour(1));
        assertThatThrownBy(() -> pickup.notBefore(hour(14), hour(1))).hasMessageContaining("signed before");
        assertThatThrownBy(() -> step(TransferType.DELIVERY, 1, null).notBefore(hour(2), hour(1)))
                .hasMessageContaining("signed before");
    }

    private static PhoneStep step(TransferType type, int signed, @Nullable Integer sent) {
        return new PhoneStep(
                UUID.randomUUID(), type, hour(signed), sent == null ? null : hour(sent), null, null, "key");
    }

    private static OffsetDateTime hour(int hours) {
        return CREATED.plusHours(hours);
    }
}
