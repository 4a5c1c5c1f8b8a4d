package dev.handover.server.user;

import dev.handover.api.model.Client;
import dev.handover.api.model.Scope;
import dev.handover.api.model.UserRole;
import dev.handover.server.platform.Refusal;
import java.util.List;

/** What each role stands for. */
final class Roles {
    private Roles() {}

    static List<Scope> scopesOf(UserRole role, Client client) {
        List<Scope> scopes = switch (role) {
            case MANAGER -> client.getScopes();
            case DISPATCHER -> List.of(Scope.CUSTODY);
            case CLERK -> List.of(Scope.YARD);
            case GUARD -> List.of(Scope.GATE);
        };
        if (client.getScopes().containsAll(scopes)) return scopes;
        throw Refusal.invalid("role", "must be manager, since the client lacks the scope " + scopes.get(0));
    }
}
