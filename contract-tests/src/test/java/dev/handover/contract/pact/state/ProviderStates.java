package dev.handover.contract.pact.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The states that a pact may name. They apply in the pact's order, each building on those before. */
public final class ProviderStates {
    interface State {
        void bringAbout(Scene scene, Map<String, ?> parameters);
    }

    private static final Map<String, State> STATES = new TreeMap<>();

    static {
        AccessStates.addTo(STATES);
        PermitStates.addTo(STATES);
        YardStates.addTo(STATES);
        PhoneStates.addTo(STATES);
        RelayStates.addTo(STATES);
    }

    private ProviderStates() {}

    public static Set<String> names() {
        return STATES.keySet();
    }

    public static void apply(String name, Map<String, ?> parameters, Scene scene) {
        assertThat(names()).as("the provider states of docs/contract-tests.md").contains(name);
        STATES.get(name).bringAbout(scene, parameters);
    }

    /** A request's usual members, with the state's parameters over them. */
    static Map<String, Object> merged(Map<String, ?> usual, Map<String, ?> parameters) {
        Map<String, Object> body = new HashMap<>(usual);
        body.putAll(parameters);
        return body;
    }
}
