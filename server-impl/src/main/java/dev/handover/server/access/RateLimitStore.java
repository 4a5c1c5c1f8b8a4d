package dev.handover.server.access;

import java.time.Clock;
import java.time.Duration;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Token buckets that all nodes share, at one statement a call. A row holds only the instant at which its bucket would
 * be full again (the generic cell rate algorithm).
 */
@Component
public final class RateLimitStore {
    private final JdbcClient jdbc;
    private final Clock clock;

    RateLimitStore(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** Call outside a transaction, which would hold the bucket's row until it ends. */
    public boolean tryTake(String name, int perSecond, int burst) {
        long interval = Math.max(1, 1_000_000L / perSecond);
        return jdbc.sql("""
                        insert into rate_limit (name, full_at_us) values (:name, :now + :interval)
                        on conflict (name) do update set full_at_us = greatest(rate_limit.full_at_us, :now) + :interval
                        where rate_limit.full_at_us + :interval <= :now + :capacity""")
                        .param("name", name)
                        .param("now", clock.millis() * 1000)
                        .param("interval", interval)
                        .param("capacity", interval * burst)
                        .update()
                == 1;
    }

    /** Empties a bucket that holds one token, for this long. */
    public void pause(String name, Duration pause) {
        jdbc.sql("""
                insert into rate_limit (name, full_at_us) values (:name, :until)
                on conflict (name) do update set full_at_us = greatest(rate_limit.full_at_us, :until)""")
                .param("name", name)
                .param("until", (clock.millis() + pause.toMillis()) * 1000)
                .update();
    }

    public Duration untilFull(String name) {
        long fullAt = jdbc.sql("select full_at_us from rate_limit where name = :name")
                .param("name", name)
                .query(Long.class)
                .optional()
                .orElse(0L);
        return Duration.ofMillis(Math.max(0, fullAt / 1000 - clock.millis()));
    }
}
