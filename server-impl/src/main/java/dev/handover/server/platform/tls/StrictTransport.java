package dev.handover.server.platform.tls;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.time.Duration;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;

/** Tells browsers to keep to HTTPS. Not on localhost, where that would bind every other program's port too. */
final class StrictTransport extends ValveBase {
    private final String policy;

    StrictTransport(Duration life) {
        super(true);
        policy = "max-age=" + life.toSeconds();
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        if (request.isSecure() && !"localhost".equalsIgnoreCase(request.getServerName()))
            response.setHeader("Strict-Transport-Security", policy);
        getNext().invoke(request, response);
    }
}
