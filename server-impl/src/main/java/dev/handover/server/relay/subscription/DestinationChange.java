package dev.handover.server.relay.subscription;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.AuthConfig;
import dev.handover.api.model.AuthType;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.outbound.TargetGuard;
import java.net.URI;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriUtils;

/** The URL and the credentials that a request sets, checked. Either is null where the request leaves it alone. */
record DestinationChange(@Nullable URI url, @Nullable AuthConfig auth, Intent intent) {
    /** How plainly the request asks for other credentials. */
    enum Intent {
        STATED,
        /** An {@code authType} and no more, which may only repeat the present one. */
        TYPE_ALONE,
        /** A user and password in the URL, with no word of {@code BASIC}. */
        IMPLIED_BY_URL
    }

    private static final Pattern WITH_USER =
            Pattern.compile("([A-Za-z]+://)([^/?#:]*)(?::([^/?#]*))?@([^@/?#]*(?:[/?#].*)?)", Pattern.DOTALL);

    /** Waits for DNS, so it comes before the transaction. */
    static DestinationChange of(
            @Nullable String url, @Nullable AuthType authType, @Nullable AuthConfig given, TargetGuard guard) {
        AuthConfig auth = typed(authType, given);
        Intent intent = authType != null && given == null ? Intent.TYPE_ALONE : Intent.STATED;
        var withUser = WITH_USER.matcher(requireNonNullElse(url, ""));
        if (withUser.matches()) {
            intent = auth != null && auth.getType() == AuthType.BASIC ? Intent.STATED : Intent.IMPLIED_BY_URL;
            auth = basic(auth, withUser.group(2), requireNonNullElse(withUser.group(3), ""));
            url = withUser.group(1) + withUser.group(4);
        }
        if (auth != null && intent != Intent.TYPE_ALONE) AuthConfigs.complete(auth);
        URI target = url == null ? null : guard.check("url", url);
        if (auth != null && auth.getTokenUrl() != null) {
            auth.tokenUrl(guard.check("authConfig.tokenUrl", auth.getTokenUrl()).toString());
        }
        return new DestinationChange(target, auth, intent);
    }

    Destination asNew() {
        if (auth == null) throw Refusal.invalid("authConfig", "is required, such as {\"type\": \"HMAC_SHA256\"}");
        AuthConfig wanted = completed();
        return new Destination(requireNonNull(url), wanted, secretOf(wanted, null), null, OwnHeaders.NONE);
    }

    Destination applyTo(Destination present) {
        URI target = requireNonNullElse(url, present.url());
        if (!replacesAuthOf(present))
            return new Destination(target, present.auth(), present.secret(), present.previous(), present.headers());
        if (intent == Intent.IMPLIED_BY_URL && present.type() != AuthType.BASIC && present.type() != AuthType.NONE) {
            throw Refusal.invalid(
                    "url",
                    "has a user and password, which would replace " + present.type()
                            + ": remove them, or send authType BASIC too");
        }
        AuthConfig wanted = completed();
        return new Destination(target, wanted, secretOf(wanted, present.secret()), null, present.headers());
    }

    boolean replacesAuthOf(Destination present) {
        return auth != null && !(intent == Intent.TYPE_ALONE && auth.getType() == present.type());
    }

    private AuthConfig completed() {
        AuthConfig wanted = requireNonNull(auth);
        if (intent == Intent.TYPE_ALONE) AuthConfigs.complete(wanted);
        return wanted;
    }

    /** A secret that is sent again keeps its signatures. */
    private static @Nullable SigningSecret secretOf(AuthConfig wanted, @Nullable SigningSecret present) {
        String text = wanted.getSecret();
        if (text == null) return null;
        return present != null && present.text().equals(text) ? present : SigningSecret.of("authConfig.secret", text);
    }

    /** The two published bodies name the type in different places. */
    private static @Nullable AuthConfig typed(@Nullable AuthType authType, @Nullable AuthConfig given) {
        if (authType == null) return given;
        if (given == null) return new AuthConfig().type(authType);
        if (given.getType() != null && given.getType() != authType)
            throw Refusal.invalid("authType", "must be the same as authConfig.type");
        return given.type(authType);
    }

    private static AuthConfig basic(@Nullable AuthConfig given, String user, String password) {
        var nothingElse = Stream.of(
                new AuthConfig(), new AuthConfig().type(AuthType.BASIC), new AuthConfig().type(AuthType.NONE));
        if (given != null && nothingElse.noneMatch(given::equals)) {
            throw Refusal.invalid(
                    "url",
                    "has a user and password, which become BASIC, so authConfig must not give other credentials");
        }
        try {
            String name = UriUtils.decode(user, UTF_8);
            String secret = UriUtils.decode(password, UTF_8);
            if (name.isEmpty()
                    || name.length() > 256
                    || name.contains(":")
                    || (name + secret).chars().anyMatch(Character::isISOControl)) {
                throw Refusal.invalid(
                        "url", "must have a user of 1 to 256 characters without a colon, and no control characters");
            }
            return new AuthConfig().type(AuthType.BASIC).username(name).password(secret);
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid("url", "has a % in its user or password that must be written as %25");
        }
    }
}
