package dev.handover.server.access;

import dev.handover.server.platform.Jobs;
import java.time.Clock;
import java.time.Duration;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Token buckets that all nodes share, at one statement a call. A row holds only the instant at which its bucket would
 * be full again (the generic cell rate algorithm). Instants are in {@link SteadyTime}, so a clock that steps back
 * empties no bucket.
 */
@Component
public final class RateLimitStore {
    private final JdbcClient jdbc;
    private final SteadyTime time;

    RateLimitStore(JdbcClient jdbc, Clock clock, Jobs jobs) {
        this.jdbc = jdbc;
        this.time = new SteadyTime(clock);
        jobs.every(Duration.ofSeconds(1), "share the time of the rate limits", this::shareTime);
    }

    /** Call outside a transaction, which would hold the bucket's row until it ends. */
    public boolean tryTake(String name, int perSecond, int burst) {
        return tryTake(name, Duration.ofSeconds(1).dividedBy(perSecond), burst);
    }

    /** For a bucket that gains one token in each {@code refill}. */
    public boolean tryTake(String name, Duration refill, int burst) {
        long interval = micros(refill);
        return jdbc.sql("""
                        insert into rate_limit (name, full_at_us) values (:name, :now + :interval)
                        on conflict (name) do update set full_at_us = greatest(rate_limit.full_at_us, :now) + :interval
                        where rate_limit.full_at_us + :interval <= :now + :capacity""")
                        .param("name", name)
                        .param("now", time.now())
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
                .param("until", time.now() + pause.toMillis() * 1000)
                .update();
    }

    public Duration untilFull(String name) {
        long fullAt = jdbc.sql("select full_at_us from rate_limit where name = :name")
                .param("name", name)
                .query(Long.class)
                .optional()
                .orElse(0L);
        return Duration.ofMillis(Math.max(0, (fullAt - time.now()) / 1000));
    }

    void giveBack(String name, Duration refill) {
        jdbc.sql("update rate_limit set full_at_us = full_at_us - :interval where name = :name")
                .param("interval", micros(refill))
                .param("name", name)
                .update();
    }

    /** A full bucket is the same as none. */
    void forgetFull(String prefix) {
        jdbc.sql("""
                delete from rate_limit where name in (
                    select name from rate_limit where starts_with(name, :prefix) and full_at_us < :now for update skip locked)""").param("prefix", prefix).param("now", time.now()).update();
    }

    /** One row holds the latest time of any node. One whose clock is behind, or that started after a step, takes it up. */
    private void shareTime() {
        time.catchUpWith(
                jdbc.sql("""
                        insert into rate_limit (name, full_at_us) values ('time', :now)
                        on conflict (name) do update set full_at_us = greatest(rate_limit.full_at_us, :now)
                        returning full_at_us""").param("now", time.now()).query(Long.class).single());
    }

    private static long micros(Duration duration) {
        return Math.max(1, duration.toNanos() / 1000);
    }
}
