package dev.handover.server.stage;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The states that a pact may name. They apply in the pact's order, each building on those before. */
public final class ProviderStates {
    /** Has the client's events delivered from then on, so that a message has a webhook's headers. */
    public static final String LISTENING = "the client is listening for events";

    interface ProviderState {
        void bringAbout(Scene scene, Map<String, ?> parameters);
    }

    private static final Map<String, ProviderState> STATES = new TreeMap<>();

    static {
        AccessStates.addTo(STATES);
        PermitStates.addTo(STATES);
        LoadStates.addTo(STATES);
        YardStates.addTo(STATES);
        DriverStates.addTo(STATES);
        PhoneStates.addTo(STATES);
        DeliveryStates.addTo(STATES);
        RelayStates.addTo(STATES);
    }

    private ProviderStates() {}

    public static Set<String> names() {
        return Collections.unmodifiableSet(STATES.keySet());
    }

    static ProviderState named(String name) {
        ProviderState state = STATES.get(name);
        if (state != null) return state;
        throw Scene.failure("There is no such state. The states are: " + String.join("; ", names()));
    }

    /** A request's usual members, with the state's parameters over them. */
    static Map<String, Object> merged(Map<String, ?> usual, Map<String, ?> parameters) {
        Map<String, Object> body = new HashMap<>(usual);
        body.putAll(parameters);
        return body;
    }
}
