package dev.handover.sdk.internal;

import static java.util.Objects.requireNonNullElse;

import dev.handover.sdk.error.AuthException;
import dev.handover.sdk.error.ConnectionException;
import dev.handover.sdk.error.HandoverException;
import feign.Request;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Sends one call's request until it succeeds or may not be repeated. Each attempt has the same bytes and key. */
final class Exchange {
    private static final String USER_AGENT =
            "handover-java/" + requireNonNullElse(Exchange.class.getPackage().getImplementationVersion(), "dev");

    private final Connections connections;
    private final @Nullable TokenSource tokens;
    private final Call call;

    Exchange(Connections connections, @Nullable TokenSource tokens, Call call) {
        this.connections = connections;
        this.tokens = tokens;
        this.call = call;
    }

    HttpResponse<byte[]> send(Request request) {
        String refused = null;
        int retries = 0;
        while (true) {
            // Outside the try, because signing in has had its own retries.
            String token = tokens == null ? null : tokens.token(call, refused);
            try {
                HttpResponse<byte[]> answer = attempt(request, token);
                if (answer.statusCode() / 100 == 2) return answer;
                throw Failures.of(answer, call);
            } catch (AuthException failure) {
                if (token == null || refused != null) throw failure;
                refused = token;
            } catch (HandoverException failure) {
                if (retries >= call.maxRetries() || !Retries.allowed(request, failure)) throw failure;
                Duration delay = Retries.delay(retries++, failure);
                if (delay.compareTo(call.timeLeft()) >= 0) throw failure;
                call.sleep(delay);
            }
        }
    }

    private HttpResponse<byte[]> attempt(Request request, @Nullable String token) {
        if (call.nanosLeft() <= 0) throw call.timedOut();
        // A call that was cancelled between two requests must not send the second.
        if (Thread.currentThread().isInterrupted()) throw Timing.interrupted(new InterruptedException());
        // The JDK's own time-out stops at the headers, and would wait for ever on a body that trickles.
        var pending = connections.http().sendAsync(toJdk(request, token), HttpResponse.BodyHandlers.ofByteArray());
        try {
            return pending.get(call.nanosLeft(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            throw call.timedOut();
        } catch (InterruptedException e) {
            throw Timing.interrupted(e);
        } catch (ExecutionException e) {
            Throwable cause = requireNonNullElse(e.getCause(), e);
            String server = URI.create(request.url()).getAuthority();
            throw new ConnectionException(
                    Retries.isUnconnected(cause)
                            ? "Could not connect to " + server + connections.way() + reason(cause)
                            : "No answer came from " + server + connections.way() + ": " + cause,
                    call.correlationId(),
                    cause);
        } finally {
            pending.cancel(true);
        }
    }

    private static String reason(Throwable cause) {
        return cause.getMessage() == null ? "." : ": " + cause.getMessage() + ".";
    }

    private HttpRequest toJdk(Request request, @Nullable String token) {
        byte[] body = request.body();
        var builder = HttpRequest.newBuilder(URI.create(request.url()))
                .method(
                        request.httpMethod().name(),
                        body == null
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofByteArray(body))
                .header("User-Agent", USER_AGENT)
                .header("X-Correlation-ID", call.correlationId());
        // Some proxies refuse a POST that asks to upgrade to h2c.
        if (request.url().startsWith("http:")) builder.version(HttpClient.Version.HTTP_1_1);
        connections.authorize(builder);
        if (token != null) builder.header("Authorization", "Bearer " + token);
        request.headers().forEach((name, values) -> {
            if (!name.equalsIgnoreCase("Content-Length")) values.forEach(value -> builder.header(name, value));
        });
        // Feign rewrites a %2F even in a header, which would make two keys one.
        if (request.headers().containsKey("Idempotency-Key"))
            call.callersKey().ifPresent(key -> builder.setHeader("Idempotency-Key", key));
        return builder.build();
    }
}
