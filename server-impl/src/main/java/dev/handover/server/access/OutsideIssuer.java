package dev.handover.server.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.jwk.source.RateLimitReachedException;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.DefaultJOSEObjectTypeVerifier;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.Resource;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import dev.handover.api.model.ErrorCode;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.StartupFailure;
import dev.handover.server.platform.outbound.OutboundHttp;
import dev.handover.server.platform.query.Rows;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** Tokens from an OpenID Connect issuer that the settings name. A claim says which client or key each stands for. */
@Component
final class OutsideIssuer {
    private static final Logger LOG = LoggerFactory.getLogger(OutsideIssuer.class);
    private static final String ISSUER = "HANDOVER_OIDC_ISSUER";
    private static final Duration TIMEOUT = Duration.ofSeconds(3);

    private final OutboundHttp http;
    private final String issuer;
    private final String clientClaim;
    private final DefaultJWTProcessor<SecurityContext> processor = new DefaultJWTProcessor<>();

    OutsideIssuer(Settings settings, OutboundHttp http, Clock clock) throws MalformedURLException {
        this.http = http;
        // As it was written: a trailing slash is part of an issuer's identity.
        issuer = settings.optional(ISSUER).orElse("");
        clientClaim = settings.optional("HANDOVER_OIDC_CLIENT_CLAIM").orElse("handover_client_id");
        Optional<URI> base = settings.url(ISSUER);
        if (base.isEmpty()) return;
        if (!settings.sandbox() && !issuer.startsWith("https:"))
            throw new StartupFailure(ISSUER + " must be an https URL in production.");
        String audience = settings.optional("HANDOVER_OIDC_AUDIENCE")
                .orElseThrow(() -> new StartupFailure("HANDOVER_OIDC_AUDIENCE is required with " + ISSUER
                        + ", or tokens meant for other services would work here."));
        var algorithms = new HashSet<>(JWSAlgorithm.Family.RSA);
        algorithms.addAll(JWSAlgorithm.Family.EC);
        URL discovery =
                URI.create(base.get() + "/.well-known/openid-configuration").toURL();
        processor.setJWSKeySelector(new JWSVerificationKeySelector<>(
                algorithms,
                JWKSourceBuilder.<SecurityContext>create(discovery, this::fetchKeys)
                        .refreshAheadCache(false)
                        .outageTolerant(Duration.ofHours(1).toMillis())
                        .build()));
        processor.setJWSTypeVerifier(
                new DefaultJOSEObjectTypeVerifier<>(JOSEObjectType.JWT, new JOSEObjectType("at+jwt"), null));
        processor.setJWTClaimsSetVerifier(
                new DefaultJWTClaimsVerifier<>(
                        audience, new JWTClaimsSet.Builder().issuer(issuer).build(), Set.of("exp", clientClaim)) {
                    @Override
                    protected Date currentTime() {
                        return Date.from(clock.instant());
                    }
                });
    }

    boolean isNamedIn(SignedJWT token) throws ParseException {
        return !issuer.isEmpty() && issuer.equals(token.getJWTClaimsSet().getIssuer());
    }

    Optional<Tokens.Grant> verify(SignedJWT token) throws JOSEException, ParseException {
        try {
            JWTClaimsSet claims = processor.process(token, null);
            Object scope = requireNonNullElse(claims.getClaim("scope"), requireNonNullElse(claims.getClaim("scp"), ""));
            List<String> scopes = scope instanceof List<?> list
                    ? List.of(Rows.names(list))
                    : List.of(scope.toString().split(" "));
            return Optional.of(new Tokens.Grant(claims.getStringClaim(clientClaim), scopes, null, null));
        } catch (BadJOSEException | RateLimitReachedException refused) {
            return Optional.empty();
        } catch (KeySourceException e) {
            LOG.warn("Cannot get the keys of {}: {}", issuer, e.getMessage());
            throw new Refusal(
                            ErrorCode.SERVICE_UNAVAILABLE,
                            "The token's issuer is unreachable, so it cannot be checked.")
                    .header(HttpHeaders.RETRY_AFTER, "5");
        }
    }

    private Resource fetchKeys(URL discovery) throws IOException {
        try {
            JsonNode metadata = Json.MAPPER.readTree(fetch(discovery.toString()));
            if (!issuer.equals(metadata.path("issuer").asString("")))
                throw new IOException("Its metadata names another issuer");
            String keys = metadata.path("jwks_uri").asString("");
            if (!keys.startsWith("https:") && !keys.startsWith(discovery.getProtocol() + ":"))
                throw new IOException("Its jwks_uri is missing or not https");
            return new Resource(fetch(keys), MediaType.APPLICATION_JSON_VALUE);
        } catch (JacksonException | IllegalArgumentException e) {
            throw new IOException("Its metadata cannot be read", e);
        }
    }

    private String fetch(String url) throws IOException {
        var reply = http.getTrusted(URI.create(url), TIMEOUT);
        if (reply.status() != 200) throw new IOException(url + " answered " + reply.status());
        return new String(reply.body(), UTF_8);
    }
}
