package dev.handover.server.platform.http;

import dev.handover.server.platform.spec.Operation;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import org.springframework.http.server.RequestPath;
import org.springframework.stereotype.Component;
import org.springframework.web.util.ContentCachingResponseWrapper;

/** Lets a request through to its {@link Execution} if there is room for it, its caller may make it, and it is valid. */
@Component
final class Admission {
    /** Fewer than the server has threads, so that some are always free to turn callers away. */
    private static final int MAX_IN_FLIGHT = 128;

    /** Room for the files being served, in shares of which the largest file takes {@link #SHARES_OF_A_FILE}. */
    private static final int FILE_SHARES = 24;

    private static final int SHARES_OF_A_FILE = 8;

    private final Semaphore inFlight = new Semaphore(MAX_IN_FLIGHT);
    private final Semaphore files = new Semaphore(FILE_SHARES);
    private final Gatekeeper gatekeeper;
    private final RequestValidator validator;
    private final Execution execution;

    Admission(Gatekeeper gatekeeper, RequestValidator validator, Execution execution) {
        this.gatekeeper = gatekeeper;
        this.validator = validator;
        this.execution = execution;
    }

    void serve(
            Operation operation,
            RequestPath path,
            HttpServletRequest request,
            ContentCachingResponseWrapper answer,
            FilterChain chain)
            throws ServletException, IOException {
        byte[] body = IncomingBody.of(request);
        boolean isFile = operation.takesAFile();
        // A probe must not mistake a busy server for a dead one.
        int places = operation.id().equals("getLiveness") ? 0 : 1;
        if (isFile) places = Math.min(SHARES_OF_A_FILE, body.length * SHARES_OF_A_FILE / operation.maxFileBytes() + 1);
        Semaphore room = isFile ? files : inFlight;
        if (!room.tryAcquire(places))
            throw isFile ? Problems.busyWithFiles() : Problems.unavailable("The server is overloaded.");
        try {
            String keyId = admit(operation, request);
            execution.run(operation, keyId, validator.check(operation, path, request, body), answer, chain);
            if (operation.isOpen() && answer.getStatus() < 300) gatekeeper.strangerSucceeded(request, operation);
        } finally {
            room.release(places);
        }
    }

    /** Returns the id of the caller's key, which is empty on an open route. */
    private String admit(Operation operation, HttpServletRequest request) {
        if (!operation.isOpen()) return gatekeeper.admit(request, operation);
        gatekeeper.admitStranger(request, operation);
        return "";
    }
}
