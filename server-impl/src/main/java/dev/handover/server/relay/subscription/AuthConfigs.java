package dev.handover.server.relay.subscription;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.AuthConfig;
import dev.handover.api.model.AuthType;
import dev.handover.api.model.ExtraSignature;
import dev.handover.api.model.FieldError;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The rules of the flat {@code authConfig}, which its schema cannot state: which type takes which fields. */
final class AuthConfigs {
    private record Fields(List<String> required, List<String> optional) {}

    /** Headers that frame the request, or that the relay sets itself. */
    private static final Pattern RESERVED_HEADER = Pattern.compile(
            "x-vecu-.*|webhook-(id|timestamp|signature)|content-.*|proxy-.*|host|connection|keep-alive|transfer-encoding"
                    + "|te|trailer|upgrade|expect|user-agent",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern HEADER_VALUE = Pattern.compile("[ -~]+");
    private static final int SHORTEST_WITH_TAIL = 16;

    private AuthConfigs() {}

    /** Refuses what does not fit the type, and fills in its defaults. */
    static void complete(AuthConfig auth) {
        AuthType type = auth.getType();
        if (type == null) throw Refusal.invalid("authConfig.type", "is required, unless authType is given");
        // A header loses the spaces around it anyway, and a pasted token often ends in a line break.
        if (auth.getToken() != null) auth.token(auth.getToken().strip());
        var errors = misplacedFields(auth, type);
        errors.addAll(unsendableValues(auth));
        if (!errors.isEmpty()) throw Refusal.invalid(errors);

        if (type == AuthType.HMAC_SHA256)
            auth.secret(SigningSecret.of("authConfig.secret", auth.getSecret()).text());
        if (type == AuthType.API_KEY && auth.getHeader() == null) auth.header("X-API-Key");
        if (type == AuthType.OAUTH2 && auth.getGrantType() == null) auth.grantType("client_credentials");
        if (type == AuthType.OAUTH2 && auth.getScopes() == null) auth.scopes(List.of());
    }

    static boolean isReserved(String header) {
        return RESERVED_HEADER.matcher(header).matches();
    }

    static boolean fitsAHeader(String value) {
        return HEADER_VALUE.matcher(value).matches();
    }

    /** The headers that it sends, other than reserved ones. */
    static List<String> headersOf(AuthConfig auth) {
        ExtraSignature extra = auth.getExtraSignature();
        return switch (requireNonNull(auth.getType())) {
            case OAUTH2, BEARER, BASIC -> List.of("Authorization");
            case API_KEY -> List.of(requireNonNull(auth.getHeader()));
            case HMAC_SHA256, NONE ->
                extra == null
                        ? List.of()
                        : Stream.of(extra.getHeader(), extra.getTimestampHeader())
                                .filter(Objects::nonNull)
                                .toList();
        };
    }

    /** A copy of the fields that are known not to be secret. */
    static AuthConfig redacted(AuthConfig auth) {
        return new AuthConfig()
                .type(auth.getType())
                .extraSignature(auth.getExtraSignature())
                .tokenUrl(auth.getTokenUrl())
                .clientId(auth.getClientId())
                .scopes(auth.getScopes())
                .grantType(auth.getGrantType())
                .audience(auth.getAudience())
                .header(auth.getHeader())
                .username(auth.getUsername());
    }

    /** Enough to tell two secrets apart, and nothing of one so short that this would give much of it away. */
    static @Nullable String tail(AuthConfig auth) {
        return Stream.of(auth.getSecret(), auth.getClientSecret(), auth.getToken(), auth.getPassword())
                .filter(secret -> secret != null && secret.length() >= SHORTEST_WITH_TAIL)
                .map(secret -> secret.substring(secret.offsetByCodePoints(secret.length(), -4)))
                .findFirst()
                .orElse(null);
    }

    private static Fields fieldsOf(AuthType type) {
        return switch (type) {
            case HMAC_SHA256 -> new Fields(List.of(), List.of("secret", "extraSignature"));
            case OAUTH2 ->
                new Fields(List.of("tokenUrl", "clientId", "clientSecret"), List.of("scopes", "grantType", "audience"));
            case BEARER -> new Fields(List.of("token"), List.of());
            case BASIC -> new Fields(List.of("username", "password"), List.of());
            case API_KEY -> new Fields(List.of("token"), List.of("header"));
            case NONE -> new Fields(List.of(), List.of());
        };
    }

    private static List<FieldError> misplacedFields(AuthConfig auth, AuthType type) {
        JsonNode given = Json.MAPPER.valueToTree(auth);
        Fields fields = fieldsOf(type);
        var errors = new ArrayList<FieldError>();
        for (String name : fields.required()) {
            if (!given.has(name)) errors.add(error(name, "is required for " + type));
        }
        for (String name : given.propertyNames()) {
            if (!name.equals("type")
                    && !fields.required().contains(name)
                    && !fields.optional().contains(name)) {
                errors.add(error(name, "does not apply to " + type));
            }
        }
        return errors;
    }

    private static List<FieldError> unsendableValues(AuthConfig auth) {
        var errors = new ArrayList<FieldError>();
        if (auth.getToken() != null && !fitsAHeader(auth.getToken())) {
            errors.add(error("token", "must be printable ASCII, to fit in a header"));
        }
        if (auth.getUsername() != null && auth.getUsername().contains(":"))
            errors.add(error("username", "must not contain a colon"));
        checkHeader("header", auth.getHeader(), errors);
        ExtraSignature extra = auth.getExtraSignature();
        if (extra != null) {
            checkHeader("extraSignature.header", extra.getHeader(), errors);
            checkHeader("extraSignature.timestampHeader", extra.getTimestampHeader(), errors);
            if (extra.getHeader().equalsIgnoreCase(extra.getTimestampHeader())) {
                errors.add(error("extraSignature.timestampHeader", "must differ from header"));
            }
        }
        return errors;
    }

    private static void checkHeader(String field, @Nullable String name, List<FieldError> errors) {
        if (name != null && isReserved(name)) {
            errors.add(error(field, "must not be " + name + ", which is reserved"));
        }
    }

    private static FieldError error(String field, String message) {
        return new FieldError("authConfig." + field, message);
    }
}
