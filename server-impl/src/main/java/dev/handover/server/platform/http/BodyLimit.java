package dev.handover.server.platform.http;

import dev.handover.api.model.ErrorCode;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.spec.Contract;
import dev.handover.server.platform.spec.Operation;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.server.RequestPath;

/** How large a request's body may be. */
record BodyLimit(int bytes, boolean isFile) {
    static final BodyLimit USUAL = new BodyLimit(256 << 10, false);
    /** A Pact stage must be able to pass on a body that is too large, for its server to refuse. */
    private static final BodyLimit OUTSIDE_THE_SPEC = new BodyLimit(1 << 20, false);

    static BodyLimit of(HttpServletRequest request) {
        long declared = request.getContentLengthLong();
        if (declared >= 0 && declared <= USUAL.bytes) return USUAL;
        return Contract.INSTANCE
                .find(request.getMethod(), RequestPath.parse(request.getRequestURI(), ""))
                .map(BodyLimit::of)
                .orElse(OUTSIDE_THE_SPEC);
    }

    private static BodyLimit of(Operation operation) {
        return operation.takesAFile() ? new BodyLimit(operation.maxFileBytes(), true) : USUAL;
    }

    Refusal refusal() {
        String size = bytes < 1 << 20 ? (bytes >> 10) + " KB" : (bytes >> 20) + " MB";
        return new Refusal(
                ErrorCode.PAYLOAD_TOO_LARGE,
                isFile
                        ? "The file is too large: it must be at most " + size
                                + ". Delete the columns that are not needed, or split it."
                        : "The body must be at most " + size + ".");
    }
}
