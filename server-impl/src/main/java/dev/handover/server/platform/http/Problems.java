package dev.handover.server.platform.http;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Problem;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.spec.Contract;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.HashMap;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.ServletRequestBindingException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.servlet.NoHandlerFoundException;
import org.springframework.web.servlet.resource.NoResourceFoundException;

/** Turns every failure into the contract's one error envelope. */
@RestControllerAdvice
final class Problems {
    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);
    /** Lost connections, deadlocks, exhausted resources, lock and statement time-outs, shutdowns, and a standby. */
    private static final Pattern PASSING_SQL_STATE = Pattern.compile("(08|40|53|57).*|55P03|25P03|25006");

    @ExceptionHandler
    void handle(Exception failure, HttpServletResponse response) throws IOException {
        if (response.isCommitted()) return;
        response.resetBuffer();
        write(refusalFor(failure), response);
    }

    static Refusal refusalFor(Exception failure) {
        if (failure instanceof Refusal refusal) return refusal;
        if (failure instanceof NoResourceFoundException || failure instanceof NoHandlerFoundException) return noRoute();
        if (failure instanceof HttpRequestMethodNotSupportedException e) {
            String allowed = String.join(", ", requireNonNullElse(e.getSupportedMethods(), new String[0]));
            return new Refusal(ErrorCode.METHOD_NOT_ALLOWED, "This path takes " + allowed + ".")
                    .header(HttpHeaders.ALLOW, allowed);
        }
        if (failure instanceof HttpMediaTypeNotSupportedException e) {
            return new Refusal(
                    ErrorCode.UNSUPPORTED_MEDIA_TYPE,
                    "Send the body as " + MediaType.toString(e.getSupportedMediaTypes()) + ".");
        }
        if (failure instanceof MethodArgumentTypeMismatchException e)
            return Refusal.invalid(e.getName(), "has the wrong type");
        if (failure instanceof HttpMessageNotReadableException) return Refusal.invalid("body", "cannot be read");
        if (failure instanceof ServletRequestBindingException e)
            return Refusal.invalid("parameters", "are wrong: " + e.getBody().getDetail());
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sql && isPassing(sql)) {
                LOG.warn("The database is unavailable: {}", sql.getMessage());
                return unavailable("The database is unreachable or busy.");
            }
        }
        LOG.error("A request failed", failure);
        return internalError();
    }

    static Refusal noRoute() {
        return new Refusal(ErrorCode.ROUTE_NOT_FOUND, "No operation has this path. /docs lists them.");
    }

    static Refusal internalError() {
        return new Refusal(
                ErrorCode.INTERNAL_ERROR, "The server failed. Its log has the cause under this correlation id.");
    }

    static Refusal unavailable(String cause) {
        return new Refusal(ErrorCode.SERVICE_UNAVAILABLE, cause + " Try again shortly.")
                .header(HttpHeaders.RETRY_AFTER, "1");
    }

    static Refusal busyWithFiles() {
        return unavailable("The server is busy with other files.");
    }

    static Refusal brokenBody() {
        return Refusal.invalid("body", "did not arrive whole");
    }

    static void write(Refusal refusal, HttpServletResponse response) throws IOException {
        int status = Contract.INSTANCE.statusOf(refusal.code());
        if (!response.containsHeader(Correlation.HEADER))
            response.setHeader(Correlation.HEADER, UUID.randomUUID().toString());
        Problem problem = refusal.problem()
                .status(status)
                .title(HttpStatus.valueOf(status).getReasonPhrase())
                .correlationId(response.getHeader(Correlation.HEADER));
        response.setStatus(status);
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        refusal.headers().forEach(response::setHeader);
        response.getOutputStream().write(Json.MAPPER.writeValueAsBytes(problem));
    }

    /** Takes back an answer that was begun, but for the headers that every answer has. */
    static void clear(HttpServletResponse answer) {
        var kept = new HashMap<String, String>();
        for (String name : List.of(
                Correlation.HEADER,
                "X-Content-Type-Options",
                "Strict-Transport-Security",
                HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN,
                HttpHeaders.ACCESS_CONTROL_EXPOSE_HEADERS)) {
            if (answer.containsHeader(name)) kept.put(name, answer.getHeader(name));
        }
        answer.reset();
        kept.forEach(answer::setHeader);
    }

    private static boolean isPassing(SQLException e) {
        // The pool reports a connection that it has already dropped without a state.
        return e instanceof SQLTransientConnectionException
                || "Connection is closed".equals(e.getMessage())
                || PASSING_SQL_STATE
                        .matcher(requireNonNullElse(e.getSQLState(), ""))
                        .matches();
    }
}
