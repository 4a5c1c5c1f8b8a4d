package dev.handover.server.pairing;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.ErrorCode;
import dev.handover.server.access.Caller;
import dev.handover.server.gate.VerificationSites;
import dev.handover.server.permit.Permits;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.spec.Contract;
import dev.handover.server.platform.spec.Operation;
import dev.handover.server.site.Sites;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.RequestPath;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * Keeps a paired tablet to its facility in every operation that needs a scope, so that no controller can forget to.
 * Whatever the request names must be there, and a request that names nothing is refused, unless the spec marks its
 * operation {@code x-any-facility}.
 */
@Component
final class TabletFence implements WebMvcConfigurer, HandlerInterceptor {
    private final Sites sites;
    private final Permits permits;
    private final VerificationSites verifications;

    TabletFence(Sites sites, Permits permits, VerificationSites verifications) {
        this.sites = sites;
        this.permits = permits;
        this.verifications = verifications;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws IOException {
        Caller caller = Caller.find().orElse(null);
        if (caller == null || caller.facilityId() == null) return true;
        var path = RequestPath.parse(request.getRequestURI(), "");
        Operation operation = Contract.INSTANCE.find(request.getMethod(), path).orElseThrow();
        if (operation.scopes().isEmpty()) return true;
        boolean placed = false;
        for (Map.Entry<String, String> named : namedIn(request, operation, path))
            placed |= check(caller, named.getKey(), named.getValue());
        if (placed || operation.suitsAnyFacility()) return true;
        throw new Refusal(
                ErrorCode.INSUFFICIENT_SCOPE, "A paired tablet must name its facility, or something that is there.");
    }

    /** Returns whether the name is one that tells a facility. */
    private boolean check(Caller tablet, String name, String value) {
        String own = requireNonNull(tablet.facilityId());
        switch (name) {
            case "facilityId" -> requireOwn(own, value);
            case "origin" ->
                requireOwn(own, sites.resolve(name, value, true).site().facilityId());
            case "authorizationId" ->
                requireOwn(own, sites.current(permits.get(value).site()).site().facilityId());
            case "verificationId" -> verifications.requireAt(own, tablet.clientId(), value);
            default -> {
                return false;
            }
        }
        return true;
    }

    private static void requireOwn(String own, @Nullable String named) {
        if (!own.equalsIgnoreCase(named))
            throw new Refusal(
                    ErrorCode.NOT_SITE_KEEPER, "This tablet is paired with " + own + ", and works nowhere else.");
    }

    /** The path's variables, the query's parameters and the body's members. The {@code id} of /v1/things is a thingId. */
    private static List<Map.Entry<String, String>> namedIn(
            HttpServletRequest request, Operation operation, RequestPath path) throws IOException {
        var named = new ArrayList<Map.Entry<String, String>>();
        String ownId = operation.path().getPatternString().replaceFirst(".*/(\\w+)s/\\{id}.*", "$1Id");
        requireNonNull(operation.path().matchAndExtract(path))
                .getUriVariables()
                .forEach((name, value) -> named.add(Map.entry(name.equals("id") ? ownId : name, value)));
        request.getParameterMap().forEach((name, values) -> named.add(Map.entry(name, values[0])));
        if (operation.takesAFile()) return named;
        Json.MAPPER.readTree(request.getInputStream().readAllBytes()).forEachEntry((name, value) -> {
            if (value.isString()) named.add(Map.entry(name, value.asString()));
        });
        return named;
    }
}
