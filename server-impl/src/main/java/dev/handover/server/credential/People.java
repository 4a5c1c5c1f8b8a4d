package dev.handover.server.credential;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.UserCreated;
import dev.handover.api.model.UserRecordCreated;
import dev.handover.server.access.ClientId;
import dev.handover.server.access.Pseudonyms;
import dev.handover.server.event.EventLog;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.springframework.stereotype.Component;

/** The people whom each client has named. They are known only by their mapped keys. */
@Component
public final class People {
    private static final Pattern MAPPED = Pattern.compile("vecu_[A-Za-z0-9_-]{24}");

    private final PersonStore store;
    private final Pseudonyms pseudonyms;
    private final EventLog events;
    private final Clock clock;

    People(PersonStore store, Pseudonyms pseudonyms, EventLog events, Clock clock) {
        this.store = store;
        this.pseudonyms = pseudonyms;
        this.events = events;
        this.clock = clock;
    }

    /** The mapped key for a key as sent: itself if it is one that this client knows, and otherwise it is raw. */
    public String mappedKey(ClientId clientId, String sent) {
        boolean known = MAPPED.matcher(sent).matches() && store.knows(clientId, sent);
        return known ? sent : pseudonyms.of(clientId, sent);
    }

    public boolean knows(ClientId clientId, String mappedKey) {
        return store.knows(clientId, mappedKey);
    }

    /**
     * Records those who are new, with the role in which they first appear. Two long transactions that call it again and
     * again must take turns, or they could deadlock.
     */
    public void meet(ClientId clientId, Map<String, String> rolesByMappedKey) {
        if (rolesByMappedKey.isEmpty()) return;
        var now = OffsetDateTime.now(clock);
        List<String> added = store.addAll(clientId, rolesByMappedKey.keySet(), now);
        for (String id : added) {
            events.publish(
                    clientId,
                    null,
                    new UserCreated()
                            .userId(id)
                            .createdAt(now)
                            .wasAutoProvisioned(true)
                            .clientId(clientId.value()));
            events.publish(
                    clientId,
                    null,
                    new UserRecordCreated()
                            .authorizationId(UUID.randomUUID())
                            .userId(id)
                            .roleId("role_"
                                    + requireNonNull(rolesByMappedKey.get(id)).toLowerCase(Locale.ROOT))
                            .scope("vehicle-custody")
                            .createdAt(now)
                            .expiresAt(null)
                            .wasAutoProvisioned(true));
        }
    }
}
