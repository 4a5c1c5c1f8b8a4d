package dev.handover.server.access;

import dev.handover.api.model.Client;
import dev.handover.server.platform.query.SqlText;

/** A client's id, as it is stored. */
public record ClientId(String value) implements SqlText {
    public static ClientId of(Client client) {
        return new ClientId(client.getClientId());
    }

    @Override
    public String toString() {
        return value;
    }
}
