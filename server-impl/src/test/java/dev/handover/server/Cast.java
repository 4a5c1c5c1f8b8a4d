package dev.handover.server;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.handover.api.model.ErrorCode;
import dev.handover.server.access.Author;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Refusal;
import dev.handover.server.vehicle.Vin;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.jspecify.annotations.Nullable;

/** The companies, the vehicle and the day of the rules' tests. */
public final class Cast {
    public static final ClientId YARD = new ClientId("yard");
    public static final ClientId OTHER_YARD = new ClientId("other-yard");
    public static final ClientId CARRIER = new ClientId("carrier");
    public static final ClientId RIVAL = new ClientId("rival");
    public static final Vin VIN = new Vin("1HGCM82633A004352");
    public static final Vin OTHER_VIN = new Vin("1M8GDM9AXKP042788");
    public static final OffsetDateTime NOON = at("12:00");

    private Cast() {}

    /** A time such as "10:00", or "10:00+2" for two days later. */
    public static OffsetDateTime at(String time) {
        String[] parts = time.split("\\+", -1);
        return OffsetDateTime.of(LocalDate.of(2026, 3, 2), LocalTime.parse(parts[0]), ZoneOffset.UTC)
                .plusDays(parts.length > 1 ? Long.parseLong(parts[1]) : 0);
    }

    public static Author clerkOf(ClientId company) {
        return new Author(company.value(), company.value(), "key", "Clerk");
    }

    /** Null if the act is allowed. */
    public static @Nullable ErrorCode refusalCode(ThrowingCallable act) {
        Refusal refusal = refusal(act);
        return refusal == null ? null : refusal.code();
    }

    /** Null if the act is allowed. */
    public static @Nullable Refusal refusal(ThrowingCallable act) {
        return catchThrowableOfType(Refusal.class, act);
    }
}
