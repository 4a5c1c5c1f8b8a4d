package dev.handover.server.relay.subscription;

import dev.handover.api.model.AuthConfig;
import dev.handover.api.model.FieldError;
import dev.handover.server.platform.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The headers that a subscription adds to its deliveries. Their values are secrets. */
public record OwnHeaders(Map<String, String> byName) {
    static final OwnHeaders NONE = new OwnHeaders(Map.of());

    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_.-]{0,63}");
    private static final int MOST = 20;
    /** Common web servers refuse a request whose head is much larger. */
    private static final int MOST_CHARACTERS = 8192;

    /** Names match in any case, and a null value removes its header. */
    OwnHeaders merged(Map<String, ? extends @Nullable String> changes) {
        var merged = new TreeMap<String, String>(String.CASE_INSENSITIVE_ORDER);
        merged.putAll(byName);
        changes.keySet().forEach(merged::remove);
        var errors = new ArrayList<FieldError>();
        changes.forEach((name, value) -> {
            if (value == null) return;
            String fault = merged.put(name, value.strip()) != null ? "is given twice" : faultOf(name, value.strip());
            if (fault != null) errors.add(new FieldError("headers." + name, fault));
        });
        if (!errors.isEmpty()) throw Refusal.invalid(errors);
        if (merged.size() > MOST) throw Refusal.invalid("headers", "may be at most " + MOST + " in all");
        if (merged.values().stream().mapToInt(String::length).sum() > MOST_CHARACTERS)
            throw Refusal.invalid("headers", "may have at most " + MOST_CHARACTERS + " characters in all");
        return new OwnHeaders(Collections.unmodifiableMap(merged));
    }

    void requireApartFrom(AuthConfig auth) {
        var taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.addAll(AuthConfigs.headersOf(auth));
        for (String name : byName.keySet()) {
            if (taken.contains(name))
                throw Refusal.invalid("headers." + name, "is also sent by authConfig, for " + auth.getType());
        }
    }

    List<String> names() {
        return List.copyOf(byName.keySet());
    }

    private static @Nullable String faultOf(String name, String value) {
        if (!NAME.matcher(name).matches())
            return "must have a name of up to 64 letters, digits, hyphens, dots and underscores";
        if (AuthConfigs.isReserved(name)) return "is reserved";
        return AuthConfigs.fitsAHeader(value) ? null : "must be printable ASCII, to fit in a header";
    }

    @Override
    public String toString() {
        return names().toString();
    }
}
