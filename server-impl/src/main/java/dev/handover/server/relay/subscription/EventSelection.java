package dev.handover.server.relay.subscription;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import dev.handover.api.model.EventFilters;
import dev.handover.api.model.EventFiltersPatch;
import dev.handover.api.model.EventRule;
import dev.handover.api.model.FieldError;
import dev.handover.api.model.ProductGroup;
import dev.handover.api.model.UpdateSubscriptionRequest;
import dev.handover.server.event.EventType;
import dev.handover.server.event.ProductGroups;
import dev.handover.server.event.TypePatterns;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Which events a subscription wants. Its lists are never null. */
public record EventSelection(EventFilters filters, List<EventRule> rules) {
    private static final int MAX_WARNINGS = 100;

    /** From a request: fills in what is absent, and refuses a wildcard anywhere but at the end. */
    static EventSelection of(@Nullable EventFilters given, @Nullable List<EventRule> givenRules) {
        EventFilters filters = requireNonNullElseGet(given, EventFilters::new);
        var selection = new EventSelection(
                new EventFilters()
                        .include(orEmpty(filters.getInclude()))
                        .exclude(orEmpty(filters.getExclude()))
                        .patterns(orEmpty(filters.getPatterns()))
                        .productGroups(orEmpty(filters.getProductGroups())),
                orEmpty(givenRules).stream()
                        .map(rule -> new EventRule()
                                .eventTypes(orEmpty(rule.getEventTypes()))
                                .data(requireNonNullElse(rule.getData(), Map.of()))
                                .enabled(requireNonNullElse(rule.getEnabled(), true)))
                        .toList());
        var errors = selection.namesByField().entrySet().stream()
                .filter(name -> !TypePatterns.isWellFormed(name.getValue()))
                .map(name -> new FieldError(name.getKey(), TypePatterns.RULE))
                .toList();
        if (!errors.isEmpty()) throw Refusal.invalid(errors);
        return selection;
    }

    EventSelection merged(UpdateSubscriptionRequest patch) {
        EventFilters next = filters;
        if (patch.getEventFilters().isPresent()) {
            EventFiltersPatch lists = patch.getEventFilters().get();
            next = lists == null
                    ? null
                    : new EventFilters()
                            .include(Json.merged(lists.getInclude(), filters.getInclude()))
                            .exclude(Json.merged(lists.getExclude(), filters.getExclude()))
                            .patterns(Json.merged(lists.getPatterns(), filters.getPatterns()))
                            .productGroups(Json.merged(lists.getProductGroups(), filters.getProductGroups()));
        }
        return of(next, Json.merged(patch.getRules(), rules));
    }

    public boolean wants(String type, JsonNode data) {
        if (EventType.isOnlyByName(type) && !names(type)) return false;
        return passesFilters(type) && (rules.isEmpty() || rules.stream().anyMatch(rule -> matches(rule, type, data)));
    }

    /** Such a name is most likely a slip, but may be that of a later release's event. */
    List<String> warnings() {
        return namesByField().entrySet().stream()
                .flatMap(name -> warningAbout(name.getKey(), name.getValue()).stream())
                .limit(MAX_WARNINGS)
                .toList();
    }

    private static Optional<String> warningAbout(String field, String name) {
        var matched = EventType.all().stream()
                .filter(type -> TypePatterns.matches(name, type.name()))
                .toList();
        if (matched.isEmpty()) return Optional.of("%s: \"%s\" matches no known event type.".formatted(field, name));
        boolean inVain = name.endsWith("*")
                && !field.contains("exclude")
                && matched.stream().allMatch(EventType::onlyByName);
        return inVain
                ? Optional.of("%s: \"%s\" chooses nothing. Name %s in full."
                        .formatted(field, name, matched.get(0).name()))
                : Optional.empty();
    }

    private boolean names(String type) {
        return orEmpty(filters.getInclude()).contains(type)
                || orEmpty(filters.getPatterns()).contains(type)
                || rules.stream()
                        .anyMatch(rule -> Boolean.TRUE.equals(rule.getEnabled())
                                && orEmpty(rule.getEventTypes()).contains(type));
    }

    private boolean passesFilters(String type) {
        if (anyMatches(filters.getExclude(), type)) return false;
        List<ProductGroup> groups = orEmpty(filters.getProductGroups());
        if (orEmpty(filters.getInclude()).isEmpty()
                && orEmpty(filters.getPatterns()).isEmpty()
                && groups.isEmpty()) return true;
        return anyMatches(filters.getInclude(), type)
                || anyMatches(filters.getPatterns(), type)
                || groups.stream().anyMatch(group -> ProductGroups.includes(group, type));
    }

    private static boolean matches(EventRule rule, String type, JsonNode data) {
        return Boolean.TRUE.equals(rule.getEnabled())
                && (orEmpty(rule.getEventTypes()).isEmpty() || anyMatches(rule.getEventTypes(), type))
                && contains(data, Json.MAPPER.valueToTree(rule.getData()));
    }

    private static boolean contains(JsonNode actual, JsonNode wanted) {
        if (wanted.isObject()) {
            return actual.isObject()
                    && wanted.properties().stream()
                            .allMatch(member -> contains(actual.path(member.getKey()), member.getValue()));
        }
        if (wanted.isArray()) {
            return actual.isArray()
                    && wanted.valueStream()
                            .allMatch(element -> actual.valueStream().anyMatch(any -> contains(any, element)));
        }
        if (wanted.isNumber()) return actual.isNumber() && actual.decimalValue().compareTo(wanted.decimalValue()) == 0;
        return wanted.isNull() ? actual.isNull() || actual.isMissingNode() : wanted.equals(actual);
    }

    private static boolean anyMatches(@Nullable List<String> patterns, String type) {
        return orEmpty(patterns).stream().anyMatch(pattern -> TypePatterns.matches(pattern, type));
    }

    private Map<String, String> namesByField() {
        var names = new LinkedHashMap<String, String>();
        collect("eventFilters.include", filters.getInclude(), names);
        collect("eventFilters.exclude", filters.getExclude(), names);
        collect("eventFilters.patterns", filters.getPatterns(), names);
        for (int i = 0; i < rules.size(); i++)
            collect("rules[" + i + "].eventTypes", rules.get(i).getEventTypes(), names);
        return names;
    }

    private static void collect(String field, @Nullable List<String> list, Map<String, String> names) {
        for (int i = 0; list != null && i < list.size(); i++) names.put(field + "[" + i + "]", list.get(i));
    }

    private static <T> List<T> orEmpty(@Nullable List<T> list) {
        return list == null ? List.of() : list;
    }
}
