package dev.handover.server.platform.http;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/** A large body that is kept in memory anyway. All its readers share it, where any other answer is copied for each. */
public final class SharedAnswer {
    private static final String ATTRIBUTE = SharedAnswer.class.getName();

    private SharedAnswer() {}

    /** For a route outside the spec. The body must never change. */
    public static ResponseEntity<Void> of(ResponseEntity.BodyBuilder head, byte[] body) {
        RequestContextHolder.currentRequestAttributes().setAttribute(ATTRIBUTE, body, RequestAttributes.SCOPE_REQUEST);
        return head.build();
    }

    static byte @Nullable [] in(HttpServletRequest request) {
        return (byte[]) request.getAttribute(ATTRIBUTE);
    }
}
