package dev.handover.server.platform.http;

import dev.handover.server.platform.spec.Operation;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/**
 * Spring finds a path without variables in a table, and tries every mapping on any other. An admitted request's template is
 * already known, so this puts the templates into that table too.
 */
final class Routing extends RequestMappingHandlerMapping {
    @Override
    protected Set<String> getDirectPaths(RequestMappingInfo mapping) {
        return mapping.getPatternValues();
    }

    @Override
    protected @Nullable HandlerMethod lookupHandlerMethod(String path, HttpServletRequest request) throws Exception {
        return super.lookupHandlerMethod(
                request.getAttribute(Execution.ADMITTED) instanceof Operation admitted
                        ? admitted.path().getPatternString()
                        : path,
                request);
    }
}
