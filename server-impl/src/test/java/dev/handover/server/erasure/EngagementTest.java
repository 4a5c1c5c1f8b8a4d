package dev.handover.server.erasure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.server.vehicle.Vin;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EngagementTest {
    private static final OffsetDateTime NOW = OffsetDateTime.parse("2027-03-04T15:00:00Z");

    @ParameterizedTest
    @CsvSource(useHeadersInDisplayName = true, textBlock = """
            may collect, has it, disputed, days since taken, erasable, with force
            false,       false,  false,    ,                 true,     true
            true,        false,  false,    ,                 false,    false
            false,       true,   false,    ,                 false,    true
            false,       true,   false,    400,              false,    true
            false,       false,  true,     400,              false,    true
            false,       false,  false,    89,               false,    true
            false,       false,  false,    90,               true,     true
            """)
    void aNameStaysWhileAVehicleDependsOnIt(
            boolean mayCollect, boolean hasIt, boolean disputed, Integer days, boolean erasable, boolean withForce) {
        var engagement = new Engagement(
                UUID.randomUUID(),
                new Vin("1FTFW1E58NFA10234"),
                mayCollect,
                hasIt,
                disputed,
                days == null ? null : NOW.minusDays(days),
                null);

        assertThat(engagement.objection(NOW, false).isEmpty()).isEqualTo(erasable);
        assertThat(engagement.objection(NOW, true).isEmpty()).isEqualTo(withForce);
    }
}
