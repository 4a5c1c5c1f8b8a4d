package dev.handover.server.platform.http;

import dev.handover.server.platform.spec.Operation;
import tools.jackson.databind.JsonNode;

/** Writes down who made a call. The platform says when, and the audit package says what. */
public interface Auditor {
    /**
     * A call that was admitted and answered.
     *
     * @param request its body's members, with its path's variables and its query's parameters
     */
    record Served(Operation operation, JsonNode request, JsonNode answer) {}

    /** Called in the change's own transaction, just before the commit. */
    void changed(Served call);

    /** Called in a transaction of its own, as the request's was rolled back. */
    void refused(Served call);
}
