package dev.handover.server.platform.http;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Gives each request an id that its answer, its log lines and its events all carry. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
public final class Correlation extends OncePerRequestFilter {
    static final String HEADER = "X-Correlation-ID";
    private static final String LOG_FIELD = "correlationId";
    private static final Pattern USABLE = Pattern.compile("[!-~][ -~]{0,127}");

    /** The answer to this thread's request, while its id is one that was made up and may still be replaced. */
    private static final ThreadLocal<HttpServletResponse> UNSETTLED = new ThreadLocal<>();

    private static final ThreadLocal<String> SENT = new ThreadLocal<>();

    /** The id that the caller chose, if it did. */
    public static @Nullable String sent() {
        return SENT.get();
    }

    /** Makes this the id of a request that came without one. Only the first call counts. */
    public static void adopt(String id) {
        HttpServletResponse response = UNSETTLED.get();
        if (response == null) return;
        keep();
        response.setHeader(HEADER, id);
        MDC.put(LOG_FIELD, id);
    }

    /** The request's id stays as it is. */
    public static void keep() {
        UNSETTLED.remove();
    }

    /** Null in background work. */
    public static @Nullable String current() {
        return MDC.get(LOG_FIELD);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String sent = request.getHeader(HEADER);
        boolean usable = sent != null && USABLE.matcher(sent).matches();
        String id = usable ? sent : UUID.randomUUID().toString();
        if (usable) SENT.set(id);
        else UNSETTLED.set(response);
        response.setHeader(HEADER, id);
        response.setHeader("X-Content-Type-Options", "nosniff");
        MDC.put(LOG_FIELD, id);
        try {
            chain.doFilter(request, response);
        } finally {
            MDC.remove(LOG_FIELD);
            SENT.remove();
            UNSETTLED.remove();
        }
    }
}
