package dev.handover.server.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.handover.api.TokensApi;
import dev.handover.api.model.OAuthError;
import dev.handover.api.model.Token;
import dev.handover.server.platform.query.Rows;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URLDecoder;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestController;

/** The client credentials grant of RFC 6749. */
@RestController
class TokenController implements TokensApi {
    private static final class TokenRefusal extends RuntimeException {
        private final String error;

        TokenRefusal(String error, String description) {
            super(description, null, false, false);
            this.error = error;
        }
    }

    private final AccessKeyStore keys;
    private final Tokens tokens;
    private final HttpServletRequest request;

    TokenController(AccessKeyStore keys, Tokens tokens, HttpServletRequest request) {
        this.keys = keys;
        this.tokens = tokens;
        this.request = request;
    }

    @Override
    public ResponseEntity<Token> createToken(
            String grantType, @Nullable String clientId, @Nullable String clientSecret, @Nullable String scope) {
        if (request.getQueryString() != null)
            throw new TokenRefusal("invalid_request", "Send the parameters in the body, as a URL is apt to be logged.");
        if (!grantType.equals("client_credentials"))
            throw new TokenRefusal("unsupported_grant_type", "The only grant_type is client_credentials.");
        AccessKeyStore.Key key = authenticate(clientId, clientSecret)
                .orElseThrow(() -> new TokenRefusal(
                        "invalid_client", "The client id or secret is wrong, or the client is disabled."));
        List<String> held = List.of(Rows.names(key.scopes()));
        List<String> wanted = scope == null || scope.isBlank()
                ? held
                : Stream.of(scope.strip().split("\\s+")).distinct().toList();
        if (!held.containsAll(wanted))
            throw new TokenRefusal("invalid_scope", "This key has only these scopes: " + String.join(" ", held));
        String granted = String.join(" ", wanted);
        return ResponseEntity.ok()
                .header(HttpHeaders.PRAGMA, "no-cache")
                .body(new Token(tokens.issue(key, granted), "Bearer", (int) Tokens.LIFE.toSeconds(), granted));
    }

    private Optional<AccessKeyStore.Key> authenticate(@Nullable String clientId, @Nullable String clientSecret) {
        String header = requireNonNullElse(request.getHeader(HttpHeaders.AUTHORIZATION), "");
        if (!header.regionMatches(true, 0, "Basic ", 0, 6)) {
            return clientId == null || clientSecret == null
                    ? Optional.empty()
                    : keys.authenticate(clientId.strip(), clientSecret.strip());
        }
        try {
            String[] pair =
                    new String(Base64.getDecoder().decode(header.substring(6).strip()), UTF_8).split(":", 2);
            if (pair.length != 2) return Optional.empty();
            String id = URLDecoder.decode(pair[0], UTF_8).strip();
            // The standard has the secret form-encoded inside Basic. curl and many libraries send it as it is.
            return keys.authenticate(id, pair[1].strip())
                    .or(() -> keys.authenticate(id, URLDecoder.decode(pair[1], UTF_8)));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    @ExceptionHandler
    ResponseEntity<OAuthError> deny(TokenRefusal denial) {
        var answer = ResponseEntity.badRequest();
        if (denial.error.equals("invalid_client")) {
            answer = ResponseEntity.status(HttpStatus.UNAUTHORIZED);
            // Only in answer to Basic, as the standard asks: a browser shows its own dialog for this challenge.
            if (request.getHeader(HttpHeaders.AUTHORIZATION) != null)
                answer.header(HttpHeaders.WWW_AUTHENTICATE, "Basic realm=\"handover\"");
        }
        return answer.contentType(MediaType.APPLICATION_JSON)
                .body(new OAuthError(denial.error).errorDescription(denial.getMessage()));
    }

    @ExceptionHandler(MissingServletRequestParameterException.class)
    ResponseEntity<OAuthError> denyIncomplete() {
        return deny(new TokenRefusal("invalid_request", "Send a form with grant_type=client_credentials."));
    }
}
