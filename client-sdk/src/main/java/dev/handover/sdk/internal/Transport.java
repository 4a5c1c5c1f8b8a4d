package dev.handover.sdk.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.handover.client.api.TokensApi;
import dev.handover.client.model.SandboxFault;
import feign.Feign;
import feign.Response;
import feign.Retryer;
import feign.codec.DecodeException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.net.http.HttpResponse;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs an operation of the generated client with a token, retries and typed errors. Immutable. */
public record Transport(
        String baseUrl, Connections connections, @Nullable TokenSource tokens, CallSettings settings, Timing timing) {

    public Transport with(CallSettings overrides) {
        return new Transport(baseUrl, connections, tokens, overrides.over(settings), timing);
    }

    public Transport signedInAs(String id, String secret, @Nullable String scopes) {
        Transport anonymous = anonymous();
        return signedInBy(new ClientCredentials(
                call -> anonymous.call(
                        call, TokensApi.class, api -> api.createToken("client_credentials", id, secret, scopes)),
                timing));
    }

    public Transport withTokensFrom(Supplier<String> outside) {
        return signedInBy((call, refused) -> outside.get().strip());
    }

    private Transport signedInBy(TokenSource source) {
        return new Transport(baseUrl, connections, source, settings, timing);
    }

    /** For the operations that are open to all. */
    public Transport anonymous() {
        return new Transport(baseUrl, connections, null, settings, timing);
    }

    /** The key for one call: the caller's own, or a new one. */
    public String idempotencyKey() {
        return settings.idempotencyKey() != null
                ? settings.idempotencyKey()
                : UUID.randomUUID().toString();
    }

    public @Nullable SandboxFault sandboxFault() {
        return settings.sandboxFault();
    }

    public static String etag(int version) {
        return "\"" + version + "\"";
    }

    public String accessToken() {
        return requireNonNull(tokens).token(new Call(settings, timing), null);
    }

    public <A, T> T call(Class<A> api, Function<A, T> operation) {
        return call(new Call(settings, timing), api, operation);
    }

    private <A, T> T call(Call call, Class<A> api, Function<A, T> operation) {
        return invoke(call, api, operation, body -> {});
    }

    /** For an operation whose answer has no body. */
    public <A> void run(Class<A> api, Consumer<A> operation) {
        call(api, client -> {
            operation.accept(client);
            return true;
        });
    }

    /** The answer as it was sent, with the members that the generated models would drop or reformat. */
    public <A> JsonNode callForJson(Class<A> api, Function<A, ?> operation) {
        var sent = new AtomicReference<byte[]>();
        invoke(new Call(settings, timing), api, operation, sent::set);
        return Json.treeOrMissing(requireNonNull(sent.get()));
    }

    /** The answer in the operation's other media type, which the generated method can neither ask for nor return. */
    public <A> String callForText(Class<A> api, String mediaType, Function<A, ?> operation) {
        return new String(callForBytes(api, mediaType, operation), UTF_8);
    }

    public <A> byte[] callForBytes(Class<A> api, String mediaType, Function<A, ?> operation) {
        var call = new Call(settings, timing);
        var sent = new AtomicReference<byte[]>();
        A client = feign(call, success -> sent.set(success.body()))
                .requestInterceptor(request -> request.removeHeader("Accept").header("Accept", mediaType))
                .decoder((response, type) -> null)
                .target(api, baseUrl);
        Object unused = operation.apply(client);
        return requireNonNull(sent.get());
    }

    private Feign.Builder feign(Call call, Consumer<HttpResponse<byte[]>> onSuccess) {
        return Feign.builder()
                .contract(Routes.GENERATED)
                .retryer(Retryer.NEVER_RETRY)
                .encoder(new Bodies())
                .client((request, unusedTimeouts) -> {
                    HttpResponse<byte[]> success = new Exchange(connections, tokens, call).send(request);
                    onSuccess.accept(success);
                    return Response.builder()
                            .request(request)
                            .status(success.statusCode())
                            .body(success.body())
                            .build();
                });
    }

    private <A, T> T invoke(Call call, Class<A> api, Function<A, T> operation, Consumer<byte[]> onBody) {
        var answer = new AtomicReference<HttpResponse<byte[]>>();
        A client = feign(call, success -> {
                    answer.set(success);
                    onBody.accept(success.body());
                })
                .decoder((response, type) -> decode(requireNonNull(answer.get()).body(), type))
                .target(api, baseUrl);
        try {
            return operation.apply(client);
        } catch (DecodeException e) {
            throw Failures.unreadable(requireNonNull(answer.get()), call, e);
        }
    }

    private static Object decode(byte[] body, Type type) {
        if (type.equals(String.class)) return new String(body, UTF_8);
        try {
            return requireNonNull(Json.MAPPER.readValue(body, Json.MAPPER.constructType(type)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
