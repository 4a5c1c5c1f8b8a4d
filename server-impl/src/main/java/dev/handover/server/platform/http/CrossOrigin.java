package dev.handover.server.platform.http;

import dev.handover.server.platform.spec.Contract;
import dev.handover.server.platform.spec.Operation;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.RequestPath;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Lets a wallet on another origin call the routes that are for wallets. They are open, and none reads a cookie. */
@Component
@Order(-100)
final class CrossOrigin extends OncePerRequestFilter {
    private static final Set<String> WALLET_TAGS = Set.of("Issuance", "Issuer", "Holders", "Presentations");

    private final List<Operation> shared = Contract.INSTANCE.operations().stream()
            .filter(operation -> operation.isOpen()
                    && WALLET_TAGS.contains(operation.definition().at("/tags/0").asString()))
            .toList();

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String intended = request.getHeader(HttpHeaders.ACCESS_CONTROL_REQUEST_METHOD);
        boolean preflight = request.getMethod().equals("OPTIONS") && intended != null;
        String method = preflight ? intended : request.getMethod();
        var path = RequestPath.parse(request.getRequestURI(), "");
        if (shared.stream()
                .anyMatch(operation ->
                        operation.method().equals(method) && operation.path().matches(path))) {
            response.setHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN, "*");
            if (preflight) {
                response.setHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_METHODS, method);
                // The wildcard does not stand for Authorization.
                response.setHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_HEADERS, "Authorization, Content-Type, *");
                response.setHeader(HttpHeaders.ACCESS_CONTROL_MAX_AGE, "7200");
                response.setStatus(HttpStatus.NO_CONTENT.value());
                return;
            }
            response.setHeader(HttpHeaders.ACCESS_CONTROL_EXPOSE_HEADERS, "*");
        }
        chain.doFilter(request, response);
    }
}
