package dev.handover.contract.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestServer;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * {@code -Dcustody.commands} and {@code -Dcustody.seed} set the run. {@code -Dcustody.episode} starts it at the episode
 * that a failure names, since each depends only on the seed and its number. {@code -Dcustody.servers} shares the episodes
 * of a long run among several servers.
 */
@Tag("long")
class CustodyPropertyTest {
    private static final int COMMANDS = Integer.getInteger("custody.commands", 800);
    private static final long SEED = Long.getLong("custody.seed", 1);
    private static final int FIRST_EPISODE = Integer.getInteger("custody.episode", 0);

    private static final int SERVERS = Integer.getInteger("custody.servers", 1);
    private static final int MOST_FAILURES = 10;

    /** A run in which one of these never happened has not put the promises to the test. */
    private static final List<String> MUST_HAPPEN = List.of("""
            setReleasability, withdrawReleasability, updateFacility, updateClient, createAuthorization, acceptPoolEntry,
            updateAuthorization, cancelAuthorization, revokeAuthorization, revokeCredential, createVerification,
            withdrawVerification, createRelease, voidRelease, PICKUP, CHECKPOINT, HANDOFF, DELIVERY,
            createLoad, createLoadInvitation, setLoadDriver, cancelLoad, a replaced driver was turned away,
            a phone was approved by way of its load, an override stood in for the phone, the yard's word stopped an override,
            an override was tried without the right,
            the clock stepped back, the clock stepped on, an address was corrected, a check URL said no,
            a report was resent, a fresh form was taken, a stale form was refused, a phone was approved,
            a hold was dated, a hold came by a near miss, a hold changed operator, a hold lost its operator,
            a dated clearance left a hold, a dated clearance lifted a hold,
            a hold stopped a release, a hold stopped a pickup, a hold stopped a phone, a hold stopped a near miss,
            a keeper heard of a pickup before its hold, a pickup closed an older journey, a disabled client's permit yielded,
            a released driver delivered alone, a held vehicle was delivered in the end, driven to delivery,
            rightly read: token, rightly read: key, rightly read: blocker, rightly read: reference,
            rightly read: permit, rightly read: note, rightly read: release, rightly read: credential,
            audit entries matched, chains verified""".split(",\\s+", -1));

    private final Tally tally = new Tally();
    private final AtomicInteger commands = new AtomicInteger();
    private final AtomicInteger episodes = new AtomicInteger(FIRST_EPISODE);
    private final Queue<AssertionError> failures = new ConcurrentLinkedQueue<>();

    @Test
    void noHoldIsLostNoVehicleIsStuckNothingLeaksAndEveryChangeHasAName() throws Exception {
        long start = System.nanoTime();
        var threads = Executors.newFixedThreadPool(SERVERS);
        try {
            for (var played : threads.invokeAll(Collections.nCopies(SERVERS, Executors.callable(this::playOnAServer))))
                played.get();
        } finally {
            threads.shutdown();
        }

        assertAll(failures.stream().map(failure -> () -> {
            throw failure;
        }));
        System.out.printf(
                "Custody run: seed %d, %d commands on %d vehicles in %d s. %s%n",
                SEED,
                commands.get(),
                episodes.get() - FIRST_EPISODE,
                Duration.ofNanos(System.nanoTime() - start).toSeconds(),
                tally.counts());
        assertThat(tally.counts().keySet())
                .as("what happened with seed %d", SEED)
                .containsAll(MUST_HAPPEN);
    }

    /** A server of its own, since its clock steps back. */
    private void playOnAServer() {
        try (var server = TestServer.start(Map.of())) {
            var admin = new Company(server.admin().get("/v1/me").text("name"), server.admin());
            while (hasMoreToDo() && failures.size() < MOST_FAILURES) play(server, admin, episodes.getAndIncrement());
        }
    }

    /** A short run that has missed something goes on for it, so that a new command needs no luckier seed. */
    private boolean hasMoreToDo() {
        return commands.get() < COMMANDS
                || (commands.get() < 3 * COMMANDS && !tally.counts().keySet().containsAll(MUST_HAPPEN));
    }

    private int nextCommand() {
        int number = commands.incrementAndGet();
        if (number % 10_000 == 0) System.out.printf("Custody run: %d commands so far.%n", number);
        return number;
    }

    private void play(TestServer server, Company admin, int number) {
        var random = new Random(new SplittableRandom(SEED * 1_000_003 + number).nextLong());
        var world = new World(server, admin, number, random, tally);
        try (var yardSystems = new Receiver()) {
            var episode = new Episode(world, yardSystems);
            episode.begin();
            for (int left = 20 + random.nextInt(120); left > 0 && hasMoreToDo(); left--) episode.step(nextCommand());
            episode.end();
        } catch (AssertionError | RuntimeException e) {
            var failure = new AssertionError(
                    "Seed %d, episode %d, command %d: %s%nThe story of %s:%n%s"
                            .formatted(
                                    SEED,
                                    number,
                                    commands.get(),
                                    e.getMessage(),
                                    world.vin,
                                    String.join("\n", world.story)),
                    e);
            // A long run goes on, so this is shown at once.
            System.out.println(failure.getMessage());
            failures.add(failure);
        }
    }
}
