package dev.handover.server.audit;

import dev.handover.api.AuditApi;
import dev.handover.api.model.AuditEntry;
import dev.handover.api.model.AuditPage;
import dev.handover.api.model.Scope;
import dev.handover.server.access.Caller;
import dev.handover.server.platform.Ids;
import dev.handover.server.platform.query.Page;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.query.Where;
import java.time.OffsetDateTime;
import java.util.HashSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class AuditController implements AuditApi {

    private final AuditStore store;

    AuditController(AuditStore store) {
        this.store = store;
    }

    @Override
    public ResponseEntity<AuditPage> listAuditEntries(
            @Nullable String vin,
            @Nullable String actorId,
            @Nullable OffsetDateTime since,
            @Nullable OffsetDateTime until,
            @Nullable Integer limit,
            @Nullable String nextToken) {
        Where where = visibleTo(Caller.current()).andEqual("vin", vin);
        if (actorId != null) {
            var forms = Stream.concat(Stream.of(actorId), Stream.of(Ids.candidates(actorId)))
                    .map(Object::toString)
                    .distinct()
                    .toList();
            // Only for a single value does the index give the order too.
            if (forms.size() == 1) where.andEqual("actor_id", actorId);
            else where.and("actor_id = any(:actors)").param("actors", Rows.names(forms));
        }
        if (until != null) where.and("at < :until").param("until", until);
        Page<AuditEntry> page = store.page(Caller.current().clientId(), where, since, limit, nextToken);
        return ResponseEntity.ok(new AuditPage(page.items()).nextToken(page.nextToken()));
    }

    /** A key learns nothing here that its scopes keep from it, but a yard's office sees its gate. */
    private static Where visibleTo(Caller caller) {
        var where = new Where();
        if (caller.scopes().containsAll(caller.client().getScopes())) return where;
        var scopes = new HashSet<>(caller.scopes());
        if (caller.has(Scope.YARD)) scopes.add(Scope.GATE);
        return where.and("scopes && cast(:scopes as text[])").param("scopes", Rows.names(scopes));
    }
}
