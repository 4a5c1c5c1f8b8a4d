package dev.handover.sdk.internal;

import dev.handover.client.model.Problem;
import dev.handover.client.model.Token;
import dev.handover.sdk.error.ErrorResponse;
import dev.handover.sdk.error.UnexpectedResponseException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Signs in with an id and a secret. One thread renews the token, and the others wait for it and go on. */
final class ClientCredentials implements TokenSource {
    private static final Duration RENEW_EARLY = Duration.ofSeconds(60);

    private record Held(String token, Duration renewAt) {}

    private final Function<Call, Token> signIn;
    private final Timing timing;
    private final ReentrantLock renewal = new ReentrantLock();
    private volatile @Nullable Held held;

    ClientCredentials(Function<Call, Token> signIn, Timing timing) {
        this.signIn = signIn;
        this.timing = timing;
    }

    @Override
    public String token(Call call, @Nullable String refused) {
        return usable(refused).orElseGet(() -> renew(call, refused));
    }

    private Optional<String> usable(@Nullable String refused) {
        return Optional.ofNullable(held)
                .filter(it -> !it.token().equals(refused) && timing.elapsed().compareTo(it.renewAt()) < 0)
                .map(Held::token);
    }

    private String renew(Call call, @Nullable String refused) {
        try {
            if (!renewal.tryLock(call.nanosLeft(), TimeUnit.NANOSECONDS)) throw call.timedOut();
        } catch (InterruptedException e) {
            throw Timing.interrupted(e);
        }
        try {
            return usable(refused).orElseGet(() -> fetch(call));
        } finally {
            renewal.unlock();
        }
    }

    private String fetch(Call call) {
        Duration asked = timing.elapsed();
        Token token = signIn.apply(call);
        if (Stream.of(token.getAccessToken(), token.getExpiresIn()).anyMatch(Objects::isNull)) {
            var problem = new Problem()
                    .message("The sign-in gave no token. Check the base URL.")
                    .correlationId(call.correlationId());
            throw new UnexpectedResponseException(new ErrorResponse(200, "", problem, null));
        }
        Duration life = Duration.ofSeconds(token.getExpiresIn());
        Duration margin = Collections.min(List.of(RENEW_EARLY, life.dividedBy(2)));
        held = new Held(token.getAccessToken(), asked.plus(life).minus(margin));
        return token.getAccessToken();
    }
}
