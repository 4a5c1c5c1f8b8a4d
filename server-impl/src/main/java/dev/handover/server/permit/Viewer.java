package dev.handover.server.permit;

import dev.handover.server.access.ClientId;
import dev.handover.server.access.Pseudonyms;
import org.jspecify.annotations.Nullable;

/** A client that is shown a permit: its owner, or the operator of its site, who sees less and other names. */
public record Viewer(ClientId clientId, ClientId ownerId, Pseudonyms pseudonyms) {
    public boolean isOwner() {
        return clientId.equals(ownerId);
    }

    /** The key by which this viewer knows one of the owner's drivers. */
    public String keyFor(String holderId) {
        return pseudonyms.seenBy(clientId, ownerId, holderId);
    }

    /** The value for the owner, and null for anyone else. */
    public <T> @Nullable T privately(@Nullable T value) {
        return isOwner() ? value : null;
    }
}
