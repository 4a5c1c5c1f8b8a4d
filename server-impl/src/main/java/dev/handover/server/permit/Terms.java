package dev.handover.server.permit;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.FieldChange;
import dev.handover.api.model.FieldChangeType;
import dev.handover.api.model.NamedCarrier;
import dev.handover.api.model.UpdateAuthorizationRequest;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the owner may change while a permit is active. */
public record Terms(
        String destination,
        String makeModel,
        @Nullable String transportOrderId,
        OffsetDateTime validUntil,
        @Nullable String key,
        Map<String, String> metadata,
        @Nullable NamedCarrier carrier,
        @Nullable OffsetDateTime deliverBy) {
    static final Duration DEFAULT_VALIDITY = Duration.ofHours(24);
    private static final Duration LONGEST_VALIDITY = Duration.ofDays(90);
    private static final int MAX_METADATA = 50;

    public Terms {
        metadata = Collections.unmodifiableMap(new TreeMap<>(metadata));
    }

    Terms merge(UpdateAuthorizationRequest patch) {
        var notes = new HashMap<>(metadata);
        Map<String, String> changes = Json.merged(patch.getMetadata(), Map.of());
        if (changes == null) notes.clear();
        else notes.putAll(changes);
        notes.values().removeIf(Objects::isNull);
        return new Terms(
                requireNonNullElse(patch.getDestination(), destination),
                requireNonNullElse(patch.getMakeModel(), makeModel),
                Json.merged(patch.getTransportOrderId(), transportOrderId),
                requireNonNullElse(patch.getValidUntil(), validUntil),
                Json.merged(patch.getKey(), key),
                notes,
                carrier,
                Json.merged(patch.getDeliverBy(), deliverBy));
    }

    Terms boundFor(String place) {
        return new Terms(place, makeModel, transportOrderId, validUntil, key, metadata, carrier, deliverBy);
    }

    Terms carriedBy(NamedCarrier named) {
        return new Terms(destination, makeModel, transportOrderId, validUntil, key, metadata, named, deliverBy);
    }

    void requireValid(OffsetDateTime createdAt, OffsetDateTime now) {
        if (!validUntil.isAfter(now)) throw Refusal.invalid("validUntil", "must be in the future");
        if (validUntil.isAfter(createdAt.plus(LONGEST_VALIDITY)))
            throw Refusal.invalid("validUntil", "must be at most 90 days after the authorization's creation");
        if (deliverBy != null && deliverBy.isBefore(createdAt))
            throw Refusal.invalid("deliverBy", "must not be before the authorization's creation");
        if (metadata.size() > MAX_METADATA)
            throw Refusal.invalid("metadata", "must have at most " + MAX_METADATA + " entries");
    }

    /** Whether a credential issued under the other terms would now say something untrue. */
    boolean outdatesCredentialsOf(Terms other) {
        return !destination.equals(other.destination) || !validUntil.isEqual(other.validUntil);
    }

    List<FieldChange> changesSince(Terms before) {
        Map<String, @Nullable String> old = before.fields();
        Map<String, @Nullable String> now = fields();
        var names = new LinkedHashSet<>(old.keySet());
        names.addAll(now.keySet());
        var changes = new ArrayList<FieldChange>();
        for (String name : names) {
            if (Objects.equals(old.get(name), now.get(name))) continue;
            var type = old.get(name) == null
                    ? FieldChangeType.CREATE
                    : now.get(name) == null ? FieldChangeType.REMOVE : FieldChangeType.UPDATE;
            changes.add(
                    new FieldChange().type(type).key(name).value(now.get(name)).oldValue(old.get(name)));
        }
        return changes;
    }

    private Map<String, @Nullable String> fields() {
        var fields = new LinkedHashMap<String, @Nullable String>();
        fields.put("destination", destination);
        fields.put("makeModel", makeModel);
        fields.put("transportOrderId", transportOrderId);
        fields.put("validUntil", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(validUntil));
        fields.put("key", key);
        fields.put("carrier.name", carrier == null ? null : carrier.getName());
        fields.put("carrier.usdotNumber", carrier == null ? null : carrier.getUsdotNumber());
        fields.put("deliverBy", deliverBy == null ? null : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(deliverBy));
        metadata.forEach((name, value) -> fields.put("metadata." + name, value));
        return fields;
    }
}
