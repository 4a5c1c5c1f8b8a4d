package dev.handover.server.platform.http;

import static java.util.Objects.requireNonNull;

import dev.handover.server.platform.Settings;
import dev.handover.server.platform.spec.Contract;
import dev.handover.server.platform.spec.Operation;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.RequestPath;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.util.ContentCachingResponseWrapper;
import org.springframework.web.util.WebUtils;

/** Applies the spec's rules to each of its operations, so that no controller can forget one. */
@Component
@Order(0)
final class OperationFilter extends OncePerRequestFilter {
    private static final Logger LOG = LoggerFactory.getLogger("dev.handover.requests");

    private final Admission admission;
    private final MeterRegistry meters;
    private final String pathPrefix;

    OperationFilter(Admission admission, MeterRegistry meters, Settings settings) {
        this.admission = admission;
        this.meters = meters;
        this.pathPrefix = settings.publicUrl().getRawPath();
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        var path = RequestPath.parse(request.getRequestURI(), "");
        Operation operation = Contract.INSTANCE.find(request.getMethod(), path).orElse(null);
        if (operation == null) {
            chain.doFilter(request, response);
            return;
        }
        var timer = Timer.start(meters);
        var answer = requireNonNull(WebUtils.getNativeResponse(response, ContentCachingResponseWrapper.class));
        try {
            admission.serve(operation, path, request, answer, chain);
        } catch (RuntimeException | ServletException e) {
            Problems.clear(answer);
            Problems.write(Problems.refusalFor(e), answer);
        }
        if (!answer.containsHeader(HttpHeaders.CACHE_CONTROL)) answer.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        String location = answer.getHeader(HttpHeaders.LOCATION);
        // A proxy takes the prefix off on the way in, and the caller needs it to come back.
        if (location != null) answer.setHeader(HttpHeaders.LOCATION, pathPrefix + location);
        int status = answer.getStatus();
        long nanos = timer.stop(
                meters.timer("handover.requests", "operation", operation.id(), "status", String.valueOf(status)));
        LOG.info("{} answered {} in {} ms", operation.id(), status, nanos / 1_000_000);
    }
}
