package dev.handover.contract.model;

import static dev.handover.contract.support.Bodies.object;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A hold, with its blocker, or a clearance, with the yard's reference, as a sender may send it again. */
record Report(
        Company sender,
        Origin origin,
        String mark,
        @Nullable String releaseTo,
        @Nullable Instant date,
        @Nullable Instant validUntil) {
    boolean isHold() {
        return releaseTo == null;
    }

    Map<String, Object> body() {
        var body = object("originAddress", origin.text(), "releasable", !isHold());
        body.putAll(isHold() ? object("blockers", List.of(mark)) : object("releaseTo", releaseTo, "releaseId", mark));
        if (date != null) body.put("detectedAt", date.toString());
        if (validUntil != null) body.put("validUntil", validUntil.toString());
        return body;
    }
}
