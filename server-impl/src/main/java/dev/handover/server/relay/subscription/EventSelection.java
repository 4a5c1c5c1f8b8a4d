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
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
                .filter(name -> name.getValue().lastIndexOf('*', name.getValue().length() - 2) >= 0)
                .map(name -> new FieldError(name.getKey(), "may have a * only at its end, as in custody.*"))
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
        return passesFilters(type) && (rules.isEmpty() || rules.stream().anyMatch(rule -> matches(rule, type, data)));
    }

    /** Such a name is most likely a slip, but may be that of a later release's event. */
    List<String> warnings() {
        var known = EventType.all();
        return namesByField().entrySet().stream()
                .filter(name -> known.stream().noneMatch(type -> matches(name.getValue(), type.name())))
                .map(name -> "%s: \"%s\" matches no known event type.".formatted(name.getKey(), name.getValue()))
                .limit(MAX_WARNINGS)
                .toList();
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
        return orEmpty(patterns).stream().anyMatch(pattern -> matches(pattern, type));
    }

    private static boolean matches(String pattern, String type) {
        return pattern.endsWith("*") ? type.regionMatches(0, pattern, 0, pattern.length() - 1) : type.equals(pattern);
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
