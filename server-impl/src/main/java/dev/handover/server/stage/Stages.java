package dev.handover.server.stage;

import dev.handover.api.model.ErrorCode;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Jobs;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.http.Gatekeeper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.http.HttpHeaders;

/** This node's open stages, each known by a key that cannot be guessed. They cost a server each, so they are few and brief. */
public final class Stages implements DisposableBean {

    static final String PATH = "/sandbox/stages";

    private static final Logger LOG = LoggerFactory.getLogger(Stages.class);
    private static final int MOST = 4;
    private static final int MOST_PER_CLIENT = 2;
    private static final Duration LONGEST_IDLE = Duration.ofMinutes(10);

    private record OpenStage(Stage stage, ClientId owner, Instant usedAt) {}

    private final Map<String, OpenStage> open = new ConcurrentHashMap<>();
    private final Semaphore openers = new Semaphore(MOST);
    private final ThrowawayServers servers;
    private final Settings settings;
    private final Clock clock;

    Stages(Settings settings, Clock clock, Jobs jobs) {
        this.settings = settings;
        this.clock = clock;
        servers = new ThrowawayServers(settings, clock);
        try {
            servers.removeLeftovers();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        jobs.every(Duration.ofMinutes(1), "close idle stages", this::closeIdle);
    }

    /** Without this there are no stages, and no routes for them. */
    public static void addTo(GenericApplicationContext beans) {
        beans.registerBean(
                Stages.class,
                () -> new Stages(beans.getBean(Settings.class), beans.getBean(Clock.class), beans.getBean(Jobs.class)));
        beans.registerBean(
                StageController.class,
                () -> new StageController(beans.getBean(Stages.class), beans.getBean(Gatekeeper.class)));
    }

    /** Returns its URL, once its server takes requests. */
    URI open(ClientId owner) {
        // Servers start one at a time, and those who wait for that must not take up every request thread.
        if (!openers.tryAcquire()) throw allTaken();
        try {
            return open(owner, servers::start);
        } catch (CompletionException e) {
            LOG.error("A stage's server did not start", e.getCause());
            throw new Refusal(
                    ErrorCode.SERVICE_UNAVAILABLE,
                    "The stage's server did not start. The sandbox's log has the cause.");
        } finally {
            openers.release();
        }
    }

    /** A client that forgets to close its stages loses the one that it used least lately, and takes no one else's place. */
    public synchronized URI open(ClientId owner, Supplier<Backstage> backstage) {
        closeIdle();
        List<String> own = open.entrySet().stream()
                .filter(entry -> entry.getValue().owner().equals(owner))
                .sorted(Map.Entry.comparingByValue((a, b) -> a.usedAt().compareTo(b.usedAt())))
                .map(Map.Entry::getKey)
                .toList();
        if (own.size() >= MOST_PER_CLIENT) close(own.get(0));
        if (open.size() >= MOST) throw allTaken();
        String key = Crypto.randomToken();
        open.put(key, new OpenStage(new Stage(backstage.get()), owner, clock.instant()));
        return URI.create(settings.publicUrl() + PATH + "/" + key);
    }

    Stage get(String key) {
        OpenStage found =
                open.computeIfPresent(key, (same, was) -> new OpenStage(was.stage(), was.owner(), clock.instant()));
        if (found == null) {
            throw new Refusal(
                    ErrorCode.ROUTE_NOT_FOUND,
                    "No stage has this URL. One closes after %d idle minutes, and POST %s opens another."
                            .formatted(LONGEST_IDLE.toMinutes(), PATH));
        }
        return found.stage();
    }

    void close(String key) {
        OpenStage closed = open.remove(key);
        if (closed != null) closed.stage().close();
    }

    @Override
    public synchronized void destroy() {
        open.keySet().forEach(this::close);
    }

    private void closeIdle() {
        Instant since = clock.instant().minus(LONGEST_IDLE);
        open.forEach((key, each) -> {
            if (each.usedAt().isBefore(since)) close(key);
        });
    }

    private static Refusal allTaken() {
        return new Refusal(ErrorCode.SERVICE_UNAVAILABLE, "All " + MOST + " stages are in use. Try again shortly.")
                .header(HttpHeaders.RETRY_AFTER, "30");
    }
}
