package dev.handover.server.messaging;

import static java.util.Objects.requireNonNull;

import dev.handover.api.model.MessageChannel;
import dev.handover.api.model.MessageStatus;
import dev.handover.server.platform.Jobs;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Empties the outbox. Each channel has a job of its own, so that a stalled mail server delays no code. */
@Component
final class MessageSender {
    private static final Logger LOG = LoggerFactory.getLogger(MessageSender.class);
    private static final Duration PAUSE = Duration.ofMillis(200);
    private static final Duration TEXT_LEASE = Twilio.TIMEOUT.multipliedBy(2);
    /** An exchange with a mail server has several steps, each with its own time-out. */
    private static final Duration MAIL_LEASE = Duration.ofSeconds(45);
    /** Some networks never report a delivery, and such a text stays {@code sent}. */
    private static final Duration FOLLOWED = Duration.ofDays(2);

    private final MessageStore store;
    private final Clock clock;

    MessageSender(MessageStore store, MessageProviders providers, Jobs jobs, Clock clock) {
        this.store = store;
        this.clock = clock;
        providers.twilio.ifPresent(twilio -> {
            jobs.drainEvery(
                    PAUSE,
                    "send texts",
                    () -> next(
                            MessageChannel.SMS,
                            MessageStatus.QUEUED,
                            TEXT_LEASE,
                            claim -> twilio.send(
                                    requireNonNull(claim.letter()),
                                    Duration.between(
                                            clock.instant(), claim.usefulUntil().toInstant()))));
            jobs.drainEvery(
                    PAUSE,
                    "follow texts",
                    () -> next(
                            MessageChannel.SMS,
                            MessageStatus.SENT,
                            TEXT_LEASE,
                            claim -> twilio.ask(requireNonNull(claim.reference()))));
        });
        providers.smtp.ifPresent(smtp -> jobs.drainEvery(
                PAUSE,
                "send e-mail",
                () -> next(
                        MessageChannel.EMAIL,
                        MessageStatus.QUEUED,
                        MAIL_LEASE,
                        claim -> smtp.send(claim.id(), requireNonNull(claim.letter()), clock.instant()))));
    }

    /** False if nothing was due. */
    private boolean next(
            MessageChannel channel,
            MessageStatus status,
            Duration lease,
            Function<MessageStore.Claim, SendResult> step) {
        MessageStore.Claim claim = store.claim(channel, status, lease).orElse(null);
        if (claim == null) return false;
        SendResult result = step.apply(claim);
        var now = OffsetDateTime.now(clock);
        Duration age = Duration.between(claim.createdAt(), now);
        boolean abandoned = result.status() == MessageStatus.SENT && age.compareTo(FOLLOWED) > 0;
        store.record(
                claim,
                result,
                abandoned ? null : result.nextAfter(age).map(now::plus).orElse(null));
        if (result.failure() != null)
            LOG.warn(
                    "Message {} is {}: {}",
                    claim.id(),
                    result.status(),
                    result.failure().getMessage());
        return true;
    }
}
