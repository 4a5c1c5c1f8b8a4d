package dev.handover.server.access;

import dev.handover.api.model.Client;
import dev.handover.api.model.Scope;
import dev.handover.api.model.UserRole;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/**
 * The client behind this request, with its settings as they stand now.
 *
 * @param isPrimary whether its token was earned with the client's primary secret, and has all of its scopes
 * @param secretStamp stands for the secret that its key had when the request was admitted
 * @param person set if its key is a person
 * @param facilityId set if its key is a paired tablet, which works at that facility alone
 */
public record Caller(
        Client client,
        String keyId,
        String keyName,
        Set<Scope> scopes,
        boolean isPrimary,
        String secretStamp,
        @Nullable Person person,
        @Nullable String facilityId) {
    public record Person(UserRole role, UUID sessionId) {}

    static final String ATTRIBUTE = Caller.class.getName();

    /** Fails in an operation that is open to all. */
    public static Caller current() {
        return find().orElseThrow(() -> new IllegalStateException("This request has no caller"));
    }

    public static Optional<Caller> find() {
        return Optional.ofNullable(RequestContextHolder.getRequestAttributes())
                .map(request -> (Caller) request.getAttribute(ATTRIBUTE, RequestAttributes.SCOPE_REQUEST));
    }

    public Author author() {
        return new Author(client.getClientId(), client.getName(), keyId, keyName);
    }

    public ClientId clientId() {
        return new ClientId(client.getClientId());
    }

    public boolean has(Scope scope) {
        return scopes.contains(scope);
    }

    /** Whether it runs the company: a person with that role, or the primary secret. */
    public boolean isManager() {
        return isPrimary || (person != null && person.role() == UserRole.MANAGER);
    }
}
