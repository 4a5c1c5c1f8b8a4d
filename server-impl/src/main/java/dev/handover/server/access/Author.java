package dev.handover.server.access;

import dev.handover.api.model.Actor;
import dev.handover.server.platform.Json;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Who made a change: a company, and the key that it used. Both names are kept as they were at the time.
 *
 * @param id the access key, or the client itself for its primary secret
 */
public record Author(String clientId, String company, String id, String name) {
    private static final ThreadLocal<Boolean> INCIDENTAL = ThreadLocal.withInitial(() -> false);

    /** The caller of this request. Empty in background work, on an open route, and in {@link #incidentally}. */
    public static Optional<Author> current() {
        return INCIDENTAL.get() ? Optional.empty() : Caller.find().map(Caller::author);
    }

    /** For what a request only happens to set off, such as an expiry. Naming its caller would tell others of its business. */
    public static <T> T incidentally(Supplier<T> work) {
        boolean before = INCIDENTAL.get();
        INCIDENTAL.set(true);
        try {
            return work.get();
        } finally {
            INCIDENTAL.set(before);
        }
    }

    public static Author read(ResultSet row, String column) throws SQLException {
        return Json.MAPPER.readValue(row.getString(column), Author.class);
    }

    public String toJson() {
        return Json.MAPPER.writeValueAsString(this);
    }

    public boolean actsFor(ClientId client) {
        return clientId.equals(client.value());
    }

    public boolean usedAKey() {
        return !id.equals(clientId);
    }

    /** Another client learns only the company. */
    public Actor seenBy(ClientId viewer) {
        return actsFor(viewer) ? new Actor(id, name) : new Actor(clientId, company);
    }
}
