package dev.handover.server.user;

import dev.handover.api.model.Actor;
import dev.handover.api.model.Scope;
import dev.handover.api.model.UserRole;
import dev.handover.server.access.Caller;
import dev.handover.server.access.ClientId;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;

/** A person, and the client that they act for. */
record Member(UUID id, ClientId clientId, String name, UserRole role, List<Scope> scopes, OffsetDateTime createdAt) {
    /** As the tables of keys have it. */
    String keyId() {
        return id.toString();
    }

    boolean is(Caller caller) {
        return keyId().equals(caller.keyId());
    }

    /** Whether the caller may see and end their passkeys and sessions. */
    boolean isInCareOf(Caller caller) {
        return is(caller) || (caller.isManager() && clientId.equals(caller.clientId()));
    }

    Actor actor() {
        return new Actor(keyId(), name);
    }
}
