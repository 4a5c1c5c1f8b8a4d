package dev.handover.server.stage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.StringNode;

/** A provider state as a pact names it, with its parameters. */
record NamedState(String name, Map<String, JsonNode> parameters) {
    private static final Pattern LAST_PARAMETER = Pattern.compile(" with (id|ID|vin|origin|[a-zA-Z]+Id) (\\S+)$");

    /**
     * Version 2 of Pact has one text for an interaction's states, and no parameters. So the text may be several states
     * joined by "and", each ending in ids: {@code an authorization with id 7c1e… and the vehicle is cleared}.
     */
    static List<NamedState> allIn(String text, JsonNode parameters) {
        var states = new ArrayList<NamedState>();
        if (text.isBlank()) return states;
        for (String part : text.strip().split(" and ", -1)) {
            var all = new LinkedHashMap<String, JsonNode>();
            parameters.properties().forEach(given -> all.put(given.getKey(), given.getValue()));
            String name = part;
            for (Matcher last = LAST_PARAMETER.matcher(name); last.find(); last.reset(name)) {
                all.put(last.group(1).replace("ID", "id"), StringNode.valueOf(last.group(2)));
                name = name.substring(0, last.start());
            }
            states.add(new NamedState(name, all));
        }
        return states;
    }
}
