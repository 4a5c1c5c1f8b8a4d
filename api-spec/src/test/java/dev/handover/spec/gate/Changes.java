package dev.handover.spec.gate;

import dev.handover.spec.Node;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Collects differences, each once, however many operations lead to it. */
final class Changes {
    private final Set<Change> found = new LinkedHashSet<>();

    void add(String subject, String effect, boolean breaking) {
        found.add(new Change(subject, effect, breaking));
    }

    /** For what must never differ. */
    void requireSame(String subject, String what, String before, String after) {
        if (!before.equals(after)) {
            add(subject, what + " " + transition(before, after), true);
        }
    }

    /** For what generated code takes by position, where two of one type would swap silently. The old stay in front. */
    void requireOrder(String subject, String what, Collection<String> before, Collection<String> after) {
        List<String> kept = before.stream().filter(after::contains).toList();
        requireSame(
                subject,
                "order of " + what,
                kept.toString(),
                after.stream().limit(kept.size()).toList().toString());
    }

    /** For what may come but not go. */
    void requireKept(String subject, String what, Collection<String> before, Collection<String> after) {
        before.stream()
                .filter(name -> !after.contains(name))
                .forEach(name -> add(subject, what + " `" + name + "` was removed", true));
        after.stream()
                .filter(name -> !before.contains(name))
                .forEach(name -> add(subject, what + " `" + name + "` was added", false));
    }

    /** Compares an object's members: none may go, and each that stays is passed on as it was and as it is. */
    void requireKeptMembers(String subject, String what, Node before, Node after, BiConsumer<Node, Node> compare) {
        requireKept(subject, what, before.json().propertyNames(), after.json().propertyNames());
        before.children().stream()
                .filter(member -> after.has(member.name()))
                .forEach(member -> compare.accept(member, after.child(member.name())));
    }

    void noteDeprecation(String subject, Node before, Node after) {
        if (!before.is("deprecated") && after.is("deprecated")) {
            add(subject, "is now deprecated", false);
        }
    }

    List<Change> list() {
        return List.copyOf(found);
    }

    static String transition(String before, String after) {
        return "changed from " + shown(before) + " to " + shown(after);
    }

    static <T> Map<String, T> index(Collection<T> values, Function<T, String> key) {
        Map<String, T> index = new LinkedHashMap<>();
        values.forEach(value -> index.put(key.apply(value), value));
        return index;
    }

    private static String shown(String value) {
        return value.isEmpty() ? "none" : "`" + value + "`";
    }
}
