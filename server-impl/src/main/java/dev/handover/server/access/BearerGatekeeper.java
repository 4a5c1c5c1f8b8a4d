package dev.handover.server.access;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jwt.SignedJWT;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Scope;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.http.Gatekeeper;
import dev.handover.server.platform.spec.Operation;
import jakarta.servlet.http.HttpServletRequest;
import java.text.ParseException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Admits a call by its bearer token, the present state of its key, the operation's scopes and the client's rate. */
@Component
final class BearerGatekeeper implements Gatekeeper {
    private static final Set<Scope> ONLY_METRICS = Set.of(Scope.METRICS);

    private final Tokens tokens;
    private final OutsideIssuer outsideIssuer;
    private final AccessKeyStore keys;
    private final RateLimitStore limits;
    private final OpenRouteLimits openLimits;
    private final LiveSessions sessions;

    BearerGatekeeper(
            Tokens tokens,
            OutsideIssuer outsideIssuer,
            AccessKeyStore keys,
            RateLimitStore limits,
            OpenRouteLimits openLimits,
            LiveSessions sessions) {
        this.outsideIssuer = outsideIssuer;
        this.tokens = tokens;
        this.keys = keys;
        this.limits = limits;
        this.openLimits = openLimits;
        this.sessions = sessions;
    }

    @Override
    public String admit(HttpServletRequest request, Operation operation) {
        Caller caller = identify(request.getHeader(HttpHeaders.AUTHORIZATION));
        int rate = caller.client().getRateLimitPerSecond();
        if (rate > 0 && !limits.tryTake("client " + caller.clientId(), rate, rate)) {
            throw new Refusal(ErrorCode.RATE_LIMIT_EXCEEDED, "The client may make " + rate + " requests a second.")
                    .header(HttpHeaders.RETRY_AFTER, "1");
        }
        List<String> needed = operation.scopes();
        if (needed.isEmpty() && caller.scopes().equals(ONLY_METRICS))
            throw insufficient("This token reads the metrics, and nothing else.");
        if (!needed.isEmpty() && needed.stream().map(Scope::fromValue).noneMatch(caller::has))
            throw insufficient("This operation needs the scope " + String.join(" or ", needed) + ".");
        if (operation.isForManagers() && !caller.isManager())
            throw new Refusal(
                    ErrorCode.MANAGER_REQUIRED, "Only a manager, or the client's primary secret, may do this.");
        request.setAttribute(Caller.ATTRIBUTE, caller);
        return caller.keyId();
    }

    @Override
    public void requireKnown(HttpServletRequest request) {
        identify(request.getHeader(HttpHeaders.AUTHORIZATION));
    }

    @Override
    public void admitStranger(HttpServletRequest request, Operation operation) {
        openLimits.take(request, operation);
    }

    @Override
    public void strangerSucceeded(HttpServletRequest request, Operation operation) {
        openLimits.succeeded(request, operation);
    }

    private Caller identify(@Nullable String header) {
        if (header == null || !header.regionMatches(true, 0, "Bearer ", 0, 7)) {
            throw new Refusal(
                            ErrorCode.UNAUTHENTICATED,
                            "Send an access token from /oauth2/token as Authorization: Bearer.")
                    .header(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        }
        Tokens.Grant grant = verify(header.substring(7).strip())
                .orElseThrow(() -> invalid("The access token is not valid, or has expired."));
        AccessKeyStore.Key key = keys.findUsable(grant.keyId())
                .filter(found ->
                        grant.secretStamp() == null || grant.secretStamp().equals(Tokens.stampOf(found)))
                .orElseThrow(() -> invalid("The token's key was deleted or changed, or its client is disabled."));
        Set<Scope> scopes = key.scopes().stream()
                .filter(scope -> grant.scopes().contains(scope.getValue()))
                .collect(Collectors.toSet());
        // A token that was narrowed, say for a tablet, must not manage the keys of the whole client.
        boolean primary = grant.secretStamp() != null
                && key.id().equals(key.client().getClientId())
                && scopes.containsAll(key.scopes());
        return new Caller(
                key.client(),
                key.id(),
                key.shownName(),
                scopes,
                primary,
                Tokens.stampOf(key),
                person(key, grant),
                key.facilityId());
    }

    /** A person acts only within a session, so an outside issuer's token cannot stand for one. */
    private Caller.@Nullable Person person(AccessKeyStore.Key key, Tokens.Grant grant) {
        if (key.role() == null) return null;
        if (grant.sessionId() == null || !sessions.isLive(grant.sessionId()))
            throw invalid("The session has ended. Sign in again.");
        return new Caller.Person(key.role(), grant.sessionId());
    }

    private Optional<Tokens.Grant> verify(String text) {
        Optional<Tokens.Grant> known = tokens.recall(text);
        if (known.isPresent()) return known;
        try {
            var token = SignedJWT.parse(text);
            return outsideIssuer.isNamedIn(token) ? outsideIssuer.verify(token) : tokens.verify(token);
        } catch (Refusal unavailable) {
            throw unavailable;
        } catch (ParseException | JOSEException | RuntimeException malformed) {
            return Optional.empty();
        }
    }

    private static Refusal insufficient(String message) {
        return new Refusal(ErrorCode.INSUFFICIENT_SCOPE, message)
                .header(HttpHeaders.WWW_AUTHENTICATE, "Bearer error=\"insufficient_scope\"");
    }

    private static Refusal invalid(String message) {
        return new Refusal(ErrorCode.UNAUTHENTICATED, message)
                .header(HttpHeaders.WWW_AUTHENTICATE, "Bearer error=\"invalid_token\"");
    }
}
