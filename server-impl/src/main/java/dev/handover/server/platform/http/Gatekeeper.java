package dev.handover.server.platform.http;

import dev.handover.server.platform.spec.Operation;
import jakarta.servlet.http.HttpServletRequest;

/** Decides who may call an operation. The platform asks, and the access package answers. */
public interface Gatekeeper {
    /** Returns the id of the key that makes the call, or throws the refusal. */
    String admit(HttpServletRequest request, Operation operation);

    /** Throws the refusal unless the token is good. It counts nothing, and does not replace {@link #admit}. */
    void requireKnown(HttpServletRequest request);

    /** For an open operation: counts the call against its sender's address, or throws the refusal. */
    void admitStranger(HttpServletRequest request, Operation operation);

    /** Follows {@link #admitStranger} if the call succeeded. */
    void strangerSucceeded(HttpServletRequest request, Operation operation);
}
