package dev.handover.server.audit;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** What an entry keeps of a call. It is kept for good, so a member is left out until it is listed here. */
public final class AuditDetails {
    private static final int MAX_LENGTH = 2000;
    private static final List<String> SENT = List.of(
            "id",
            "authorizationId",
            "clientId",
            "facilityId",
            "subscriptionId",
            "deliveryId",
            "origin",
            "originAddress",
            "destination",
            "endEarlier",
            "releasable",
            "blockers",
            "releaseTo",
            "reason",
            "cancellationReason",
            "transferType",
            "decision",
            "operatorClientId",
            "requireVerification",
            "requireTextedCode",
            "requireLicence",
            "allowOverride",
            "address",
            "aliases",
            "disabled",
            "name",
            "scopes",
            "role",
            "voidInvitations",
            "kind",
            "liftHolds",
            "skipBadRows",
            "force",
            "status");
    private static final List<String> ANSWERED = List.of(
            "id",
            "authorizationId",
            "clientId",
            "facilityId",
            "subscriptionId",
            "poolEntryId",
            "credentialId",
            "verificationId",
            "releaseId",
            "transferId",
            "importId",
            "result",
            "loadId",
            "driverKey",
            "blockers",
            "warnings");

    private AuditDetails() {}

    static Map<String, String> of(JsonNode request, JsonNode answer) {
        var details = new TreeMap<String, String>();
        // An id in the answer is in its usual form, so it replaces the one that was sent.
        for (String name : SENT) if (request.has(name)) details.put(name, text(request.get(name)));
        if (request.has("override")) details.put("override", text(request.at("/override/reason")));
        for (String name : ANSWERED) {
            String value = text(answer.path(name));
            if (!value.isEmpty()) details.put(name, value);
        }
        details.put("fields", joined(List.copyOf(request.propertyNames())));
        return details;
    }

    public static String joined(List<String> values) {
        String all = String.join("; ", values);
        return all.codePointCount(0, all.length()) <= MAX_LENGTH
                ? all
                : all.substring(0, all.offsetByCodePoints(0, MAX_LENGTH - 1)) + "…";
    }

    /** A null, which clears a field, is empty. */
    private static String text(JsonNode value) {
        Stream<JsonNode> parts = value.isArray() ? value.valueStream() : Stream.of(value);
        return joined(parts.filter(part -> part.isValueNode() && !part.isNull())
                .map(JsonNode::asString)
                .toList());
    }
}
