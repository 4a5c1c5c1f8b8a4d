package dev.handover.server.access;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.Client;
import dev.handover.api.model.Scope;
import java.util.Set;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/**
 * The client behind this request, with its settings as they stand now.
 *
 * @param isPrimary whether its token was earned with the client's primary secret, and has all of its scopes
 * @param secretStamp stands for the secret that its key had when the request was admitted
 */
public record Caller(Client client, String keyId, Set<Scope> scopes, boolean isPrimary, String secretStamp) {
    static final String ATTRIBUTE = Caller.class.getName();

    /** Fails in an operation that is open to all. */
    public static Caller current() {
        Object caller = RequestContextHolder.currentRequestAttributes()
                .getAttribute(ATTRIBUTE, RequestAttributes.SCOPE_REQUEST);
        return (Caller) requireNonNull(caller, "This request has no caller");
    }

    public ClientId clientId() {
        return new ClientId(client.getClientId());
    }

    public boolean has(Scope scope) {
        return scopes.contains(scope);
    }
}
