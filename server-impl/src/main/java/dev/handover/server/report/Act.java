package dev.handover.server.report;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Something that happened to the vehicle.
 *
 * @param entry as the chain has it, so that no member of a later release is dropped
 * @param names by role: those that the entry proves, or the records' where it commits to none
 * @param place the entry's location, with a facility's id spelt out
 * @param checks those that a release passed, if the reader may see its record
 */
record Act(
        JsonNode entry,
        Map<String, String> names,
        String place,
        @Nullable List<String> checks) {
    /** A release by 1.0.0 left no entry on the operator's chain. */
    boolean isChained() {
        return entry.has("sequence");
    }

    String kind() {
        return entry.get("transferType").asString();
    }

    boolean is(String kind) {
        return kind().equals(kind);
    }

    boolean isReceiversWord() {
        return is("CONFIRMATION") || is("DISPUTE");
    }

    /** Whether its location is where it happened. That of the others is only the permit's destination. */
    boolean happenedThere() {
        return !isReceiversWord() && !is("REDIRECTION");
    }

    String permitId() {
        return entry.get("authorizationId").asString();
    }

    @Nullable
    String text(String member) {
        return entry.path(member).stringValue(null);
    }

    String time(String member) {
        return Section.time(OffsetDateTime.parse(entry.get(member).asString()));
    }

    @Nullable
    String name(String role) {
        return names.getOrDefault(role, entry.path("nameHashes").has(role) ? "(name erased)" : null);
    }
}
