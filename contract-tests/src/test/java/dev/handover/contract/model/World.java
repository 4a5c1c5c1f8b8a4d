package dev.handover.contract.model;

import static dev.handover.contract.model.BrokenPromise.require;
import static dev.handover.contract.support.Bodies.JSON;
import static java.util.stream.Collectors.joining;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestServer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** One episode's vehicle, companies and places, and the record of all that they were told. Every call goes through it. */
final class World {
    final TestServer server;
    final Random random;
    final Tally tally;
    final String vin;
    final Geography geography;
    final Company admin;
    final List<Company> yards = new ArrayList<>();
    final List<Company> carriers = new ArrayList<>();
    final List<KnownPermit> permits = new ArrayList<>();
    final Map<Company, Trip> trips = new LinkedHashMap<>();
    final Map<String, CheckUrl> checkUrls = new ConcurrentHashMap<>();
    final PrivacyPromise privacy;
    final AuditPromise audit = new AuditPromise();
    final List<String> story = new ArrayList<>();

    /** The earliest time that the server's clock has shown. */
    Instant earliest;

    private final int episode;
    private int companions;

    World(TestServer server, Company admin, int episode, Random random, Tally tally) {
        this.server = server;
        this.admin = admin;
        this.episode = episode;
        this.random = random;
        this.tally = tally;
        vin = vin(100_000 + episode);
        geography = new Geography(episode, random);
        privacy = new PrivacyPromise(tally);
        earliest = now();
    }

    /** One that no other episode has. */
    String anotherVin() {
        return "2FTFW1E5%05d%04d".formatted(episode, ++companions);
    }

    Instant now() {
        return server.clock().now().toInstant();
    }

    List<Company> companies() {
        return Stream.concat(yards.stream(), carriers.stream()).toList();
    }

    boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Usually one that fits the command, and now and then any at all. */
    Optional<KnownPermit> permit(Predicate<KnownPermit> fits) {
        List<KnownPermit> choices =
                oneIn(8) ? permits : permits.stream().filter(fits).toList();
        return choices.isEmpty() ? Optional.empty() : Optional.of(any(choices));
    }

    /** Usually the entitled one, and now and then any company. */
    Company usually(@Nullable Company entitled) {
        return entitled == null || oneIn(10) ? any(companies()) : entitled;
    }

    Told get(Company reader, String path) {
        return send(reader.primary, reader.primary.api(), "GET", path, null);
    }

    Told change(Company company, String operation, String method, String path, @Nullable Object body) {
        return change(company, operation, method, path, body, null);
    }

    /** With any of the company's keys. The operation is its name in the audit. */
    Told change(
            Company company,
            String operation,
            String method,
            String path,
            @Nullable Object body,
            @Nullable String ifMatch) {
        return change(any(company.keys), operation, method, path, body, ifMatch);
    }

    Told change(
            Company.Key key,
            String operation,
            String method,
            String path,
            @Nullable Object body,
            @Nullable String ifMatch) {
        String call = episode + "." + story.size();
        Api api = key.api().with("X-Correlation-ID", call);
        if (ifMatch != null) api = api.with("If-Match", ifMatch);
        Told told = send(key, api, method, path, body);
        if (ifMatch != null) note("with If-Match " + ifMatch);
        audit.attempted(call, key, operation, told.answer());
        tally.countIf(told.ok(), operation);
        return told;
    }

    /** Whether the keeper's word may now stop the drivers who were released there. */
    void noteHoldAt(Lot lot, boolean held) {
        permits.stream().filter(permit -> permit.isAt(lot)).forEach(permit -> permit.heldByOperatorSinceRelease = held);
    }

    void note(String line) {
        story.add("      " + line);
    }

    /** Takes in what the check URLs said, brings everyone's rights up to date, and checks the answers so far. */
    void settle() {
        geography.lots.forEach(this::hearCheckUrl);
        checkUrls
                .values()
                .forEach(url ->
                        require(url.takeReplies().isEmpty(), "LOST HOLD: %s was asked after it had ended", url.token));
        geography.lots.forEach(this::shareBusinessAt);
        privacy.check();
    }

    void hearCheckUrl(Lot lot) {
        if (lot.checkUrl == null) return;
        for (CheckUrl.Reply reply : lot.checkUrl.takeReplies()) {
            note("the check URL of " + lot.id + " said " + reply);
            lot.holds.checkUrlSaid(reply, now());
            if (reply.blocker() != null) {
                lot.blockers.add(reply.blocker());
                lot.overruledBlocker = reply.blocker();
            }
            if (reply.releaseTo() != null && lot.operator != null)
                lot.clearances.allow(lot.operator, reply.releaseTo());
        }
    }

    private void shareBusinessAt(Lot lot) {
        Company operator = lot.operator;
        if (operator != null) privacy.share(lot.blockers, operator);
        for (KnownPermit permit : permits) {
            if (!permit.isAt(lot)) continue;
            if (permit.active || permit.isUnderWay()) privacy.share(lot.blockers, permit.owner);
            if (permit.active) privacy.share(lot.references, permit.owner);
            if (permit.active && operator != null) privacy.share(permit.shared, operator);
        }
    }

    private Told send(Company.Key key, Api api, String method, String path, @Nullable Object body) {
        settle();
        String json = body == null ? "" : JSON.writeValueAsString(body);
        String request = method + " " + path + " " + json;
        Instant before = now();
        var told = new Told(
                api.send(method, path, body == null ? null : json),
                before,
                server.clock().instant());
        Answer answer = told.answer();
        story.add("%5d %s %s: %s -> %d %s"
                .formatted(story.size(), before, key.company(), request, answer.status(), gist(answer)));
        tally.count("calls");
        require(
                answer.status() < 500 && answer.status() != 400,
                "The server could not take the request: %s",
                answer.body());
        privacy.read(key.company(), request, answer.body());
        return told;
    }

    /** With the right check digit, so that a warning is always about something else. */
    private static String vin(int serial) {
        int weightedSumOfThePrefix = 278;
        int sum = weightedSumOfThePrefix;
        for (int weight = 2, rest = serial; rest > 0; weight++, rest /= 10) sum += weight * (rest % 10);
        return "1FTFW1E5" + "0123456789X".charAt(sum % 11) + "NF" + serial;
    }

    private static String gist(Answer answer) {
        if (answer.body().isEmpty()) return "";
        JsonNode json = answer.json();
        return Stream.of(
                        "code",
                        "authorizationId",
                        "facilityId",
                        "status",
                        "releasabilityStatus",
                        "version",
                        "reasons",
                        "warnings")
                .filter(member ->
                        json.hasNonNull(member) && !json.get(member).toString().equals("[]"))
                .map(member -> member + "=" + json.get(member))
                .collect(joining(" "));
    }
}
