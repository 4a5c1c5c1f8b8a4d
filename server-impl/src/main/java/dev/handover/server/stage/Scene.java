package dev.handover.server.stage;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.ErrorCode;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** One interaction's own client, vehicle and site, and what its provider states have made of them. */
final class Scene {
    static final String FIRST_DRIVER = "driver-000001";
    static final String SECOND_DRIVER = "driver-000002";
    static final Map<String, ?> ROSTER_MODE =
            Map.of("driverAuthorizationMode", "multi_driver", "riskAcknowledgment", "No real vehicle is at stake.");

    /** A caller chooses these, so a parameter simply replaces them. */
    private static final Set<String> CHOSEN = Set.of("vin", "origin");

    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Duration PAUSE = Duration.ofMillis(25);

    final Backstage server;
    final Actor admin;
    final Actor client;
    private final StageReceiver receiver;
    private final Map<String, Object> values = Unused.values();
    private final PactIds ids = new PactIds();
    private final List<Actor> companies = new ArrayList<>();
    private final List<String> setByState = new ArrayList<>();
    private @Nullable Actor caller;
    private Actor keeper;
    private boolean listening;
    private int loads;

    Scene(Backstage server, Actor admin, StageReceiver receiver) {
        this.server = server;
        this.admin = admin;
        this.receiver = receiver;
        client = newClient(ROSTER_MODE);
        caller = client;
        keeper = client;
        values.put("clientId", client.id());
        values.put("clientSecret", client.secret());
        values.put("receiverUrl", receiver.url(StageReceiver.ACCEPTING));
    }

    /** Ends a state, with the cause for the pact's author. */
    static Refusal failure(String cause) {
        return new Refusal(ErrorCode.VALIDATION_ERROR, cause);
    }

    /** A parameter that is named like one of the scene's ids is the pact's name for it. The rest go to the state. */
    void bringAbout(NamedState named) {
        var state = ProviderStates.named(named.name());
        var chosenIds = new LinkedHashMap<String, String>();
        var members = new HashMap<String, JsonNode>();
        named.parameters().forEach((name, value) -> {
            if (!CHOSEN.contains(name) && !isId(name))
                members.put(name, Json.MAPPER.readTree(ids.toReal(value.toString())));
            else if (!value.isString()) throw failure(name + " must be a text.");
            else if (CHOSEN.contains(name)) values.put(name, ids.toReal(value.asString()));
            else chosenIds.put(name, value.asString());
        });
        setByState.clear();
        state.bringAbout(this, members);
        chosenIds.forEach((name, chosen) -> {
            if (name.equals("id") && setByState.isEmpty()) throw failure("It makes nothing that has an id.");
            ids.let(name, chosen, get(name.equals("id") ? setByState.get(0) : name));
        });
    }

    /** As the pact knows them. */
    Map<String, Object> values() {
        var shown = new TreeMap<>(values);
        shown.replaceAll((name, value) -> value instanceof String text ? ids.toPacts(text) : value);
        return shown;
    }

    PactIds ids() {
        return ids;
    }

    String get(String name) {
        return requireNonNull(values.get(name), name).toString();
    }

    /** The first value that a state sets is the one that its parameter {@code id} names. */
    void set(String name, String value) {
        values.put(name, value);
        setByState.add(name);
    }

    /** Sets the answer's member of this name. */
    void take(String name, JsonNode answer) {
        set(name, answer.path(name).asString());
    }

    /** These values by their own names, for a request's body. */
    Map<String, Object> body(String... names) {
        Map<String, Object> body = new HashMap<>();
        for (String name : names) body.put(name, requireNonNull(values.get(name), name));
        return body;
    }

    Actor newClient(Map<String, ?> settings) {
        var usual = Map.of("name", "Example Transport", "rateLimitPerSecond", 0);
        Actor company = admin.as(admin.post("/v1/admin/clients", ProviderStates.merged(usual, settings)));
        companies.add(company);
        return company;
    }

    /** Empty if the request is to keep the token that the pact gave it. */
    Optional<Actor> caller() {
        return Optional.ofNullable(caller);
    }

    void callAs(@Nullable Actor other) {
        caller = other;
    }

    Actor keeper() {
        return keeper;
    }

    void keptBy(Actor operator) {
        keeper = operator;
    }

    String nextLoad() {
        return "load-" + ++loads;
    }

    OffsetDateTime now() {
        return OffsetDateTime.now(server.clock()).truncatedTo(ChronoUnit.MILLIS);
    }

    /** Subscribes a path of the receiver to every event. */
    void subscribe(String path, Map<String, ?> settings) {
        var usual = Map.of("url", receiver.url(path), "authType", "HMAC_SHA256");
        take("subscriptionId", client.post("/event-relay/subscriptions", ProviderStates.merged(usual, settings)));
        listening |= path.equals(StageReceiver.RECORDING);
    }

    /** The client's first event of a type that the description names. If it listens, that is the webhook which it got. */
    EventMessage message(String description) {
        List<JsonNode> events = events();
        List<String> words = List.of(description.split("\\.*([^\\w.]+|$)"));
        JsonNode event = events.stream()
                .filter(each -> words.contains(typeOf(each)))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(
                        "description",
                        "must name the type of one of the events that the states caused: "
                                + events.stream().map(Scene::typeOf).distinct().toList()));
        var message = new EventMessage(event.toString(), Map.of());
        if (listening) {
            String id = event.path("id").asString();
            await("its webhook", () -> receiver.deliveryOf(id).isPresent());
            message = receiver.deliveryOf(id).orElseThrow();
        }
        var metadata = new TreeMap<>(message.metadata());
        metadata.put("contentType", metadata.getOrDefault("Content-Type", "application/json"));
        return new EventMessage(ids.toPacts(message.body()), metadata);
    }

    void awaitEvent(String type) {
        await(type, () -> events().stream().map(Scene::typeOf).anyMatch(type::equals));
    }

    void await(String what, BooleanSupplier happened) {
        for (long tries = PATIENCE.dividedBy(PAUSE); !happened.getAsBoolean(); tries--) {
            if (tries == 0) throw failure("It waited in vain for " + what + ".");
            try {
                Thread.sleep(PAUSE.toMillis());
            } catch (InterruptedException e) {
                throw Actor.interrupted();
            }
        }
    }

    /** A disabled client's permits yield, so that the next interaction can name the same vehicle and site. */
    void end() {
        companies.forEach(company -> admin.patch("/v1/admin/clients/" + company.id(), Map.of("disabled", true)));
    }

    private boolean isId(String name) {
        return name.equals("id") || (values.containsKey(name) && name.matches(".*(Id|Url|Secret)"));
    }

    private List<JsonNode> events() {
        var events = new ArrayList<JsonNode>();
        JsonNode page = client.get("/event-relay/events?limit=100");
        while (!page.path("items").isEmpty()) {
            page.path("items").forEach(events::add);
            page = client.get("/event-relay/events?limit=100&nextToken="
                    + page.path("nextToken").asString());
        }
        return events;
    }

    private static String typeOf(JsonNode event) {
        return event.path("type").asString();
    }
}
