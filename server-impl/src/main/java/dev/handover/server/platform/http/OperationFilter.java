package dev.handover.server.platform.http;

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
import java.util.concurrent.Semaphore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.RequestPath;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.util.ContentCachingResponseWrapper;

/** Applies the spec's rules to each of its operations, so that no controller can forget one. */
@Component
@Order(0)
final class OperationFilter extends OncePerRequestFilter {
    /** Fewer than the server has threads, so that some are always free to turn callers away. */
    private static final int MAX_IN_FLIGHT = 128;

    /** Room for the files being served, in shares of which the largest file takes {@link #SHARES_OF_A_FILE}. */
    private static final int UPLOAD_SHARES = 24;

    private static final int SHARES_OF_A_FILE = 8;

    private static final Logger LOG = LoggerFactory.getLogger("dev.handover.requests");

    private final Semaphore inFlight = new Semaphore(MAX_IN_FLIGHT);
    private final Semaphore uploads = new Semaphore(UPLOAD_SHARES);
    private final Gatekeeper gatekeeper;
    private final RequestValidator validator;
    private final Execution execution;
    private final MeterRegistry meters;
    private final String pathPrefix;

    OperationFilter(
            Gatekeeper gatekeeper,
            RequestValidator validator,
            Execution execution,
            MeterRegistry meters,
            Settings settings) {
        this.gatekeeper = gatekeeper;
        this.validator = validator;
        this.execution = execution;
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
        var answer = new ContentCachingResponseWrapper(response);
        try {
            if (operation.takesAFile()) serveUpload(operation, path, request, answer, chain);
            else serve(operation, path, request, answer, chain);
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
        answer.copyBodyToResponse();
    }

    private void serve(
            Operation operation,
            RequestPath path,
            HttpServletRequest request,
            ContentCachingResponseWrapper answer,
            FilterChain chain)
            throws ServletException, IOException {
        // The body is read first, so that a slow sender holds no place among those being served.
        byte[] body = RequestBodies.read(request);
        // A probe must not mistake a busy server for a dead one.
        int places = operation.id().equals("getLiveness") ? 0 : 1;
        if (!inFlight.tryAcquire(places)) throw Problems.unavailable("The server is overloaded.");
        try {
            String keyId = admit(operation, request);
            CheckedRequest checked = validator.check(operation, path, request, body);
            execution.run(operation, keyId, checked, answer, chain);
            if (operation.isOpen() && answer.getStatus() < 300) gatekeeper.strangerSucceeded(request, operation);
        } finally {
            inFlight.release(places);
        }
    }

    /** Returns the id of the caller's key, which is empty on an open route. */
    private String admit(Operation operation, HttpServletRequest request) {
        if (!operation.isOpen()) return gatekeeper.admit(request, operation);
        gatekeeper.admitStranger(request, operation);
        return "";
    }

    /** A file takes much memory, so it is read only from a known caller, and only while there is room for it. */
    private void serveUpload(
            Operation operation,
            RequestPath path,
            HttpServletRequest request,
            ContentCachingResponseWrapper answer,
            FilterChain chain)
            throws ServletException, IOException {
        String keyId = admit(operation, request);
        int most = operation.maxFileBytes();
        long length = request.getContentLengthLong();
        int shares = length < 0 || length >= most ? SHARES_OF_A_FILE : (int) (length * SHARES_OF_A_FILE / most) + 1;
        if (!uploads.tryAcquire(shares)) throw Problems.unavailable("The server is busy with other files.");
        try {
            byte[] file = RequestBodies.readFile(request, most);
            execution.run(operation, keyId, validator.check(operation, path, request, file), answer, chain);
        } finally {
            uploads.release(shares);
        }
    }
}
