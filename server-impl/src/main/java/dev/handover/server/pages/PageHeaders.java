package dev.handover.server.pages;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.web.servlet.HandlerInterceptor;

/** Confines the pages to this server's own files and API. They hold tokens and device keys, so no other code may run. */
final class PageHeaders implements HandlerInterceptor {
    private static final String POLICY = String.join(
            "; ",
            "default-src 'none'",
            "script-src 'self'",
            "style-src 'self'",
            "img-src 'self' data:",
            "connect-src 'self'",
            "base-uri 'none'",
            "form-action 'none'",
            "frame-ancestors 'none'",
            "require-trusted-types-for 'script'");

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        // With no policy allowed, the browser refuses every way of turning a string into markup. The wallet's makes
        // only the address of its worker.
        String policies = request.getRequestURI().equals("/wallet") ? "wallet-worker" : "'none'";
        response.setHeader("Content-Security-Policy", POLICY + "; trusted-types " + policies);
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("X-Frame-Options", "DENY");
        response.setHeader("Referrer-Policy", "no-referrer");
        response.setHeader("Cross-Origin-Opener-Policy", "same-origin");
        response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
        response.setHeader("Permissions-Policy", "camera=(self), microphone=(), geolocation=(self)");
        // File names carry no version, so a browser must ask again, or it would mix two releases.
        response.setHeader("Cache-Control", "no-cache");
        return true;
    }
}
