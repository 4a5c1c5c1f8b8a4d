package dev.handover.server.messaging;

import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Message;
import dev.handover.api.model.MessageChannel;
import dev.handover.api.model.MessagePurpose;
import dev.handover.server.access.ClientId;
import dev.handover.server.access.ClientStore;
import dev.handover.server.platform.Languages;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Settings;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Takes messages in the open transaction, so that each commits with the change that it tells of, or not at all. */
@Component
public final class Outbox {
    private static final Duration HOUR = Duration.ofHours(1);

    private final MessageStore store;
    private final MessageProviders providers;
    private final ClientStore clients;
    private final Languages languages;
    private final Clock clock;
    private final int perHour;

    Outbox(
            MessageStore store,
            MessageProviders providers,
            ClientStore clients,
            Languages languages,
            Clock clock,
            Settings settings) {
        this.store = store;
        this.providers = providers;
        this.clients = clients;
        this.languages = languages;
        this.clock = clock;
        this.perHour = settings.number("HANDOVER_MESSAGES_PER_HOUR", 200, 1, 1_000_000);
    }

    public boolean sends(MessageChannel channel) {
        return providers.serve(channel);
    }

    public void require(MessageChannel channel) {
        if (sends(channel)) return;
        throw new Refusal(
                ErrorCode.CHANNEL_NOT_CONFIGURED,
                channel == MessageChannel.SMS
                        ? "This server sends no texts. Whoever runs it can set HANDOVER_TWILIO_URL and its kin."
                        : "This server sends no e-mail. Whoever runs it can set HANDOVER_SMTP_URL and HANDOVER_MAIL_FROM.");
    }

    /**
     * Words a message from the text {@code message.<purpose>} and queues it. It takes the client's turn to send until
     * the commit, so lock all else first.
     *
     * @param about the permit, load or saved driver that it concerns
     * @param values the text's blanks, besides {@code company}
     * @param usefulUntil when to stop trying
     */
    public Message add(
            ClientId sender,
            MessagePurpose purpose,
            UUID about,
            Recipient to,
            Map<String, String> values,
            OffsetDateTime usefulUntil) {
        require(to.channel());
        // A code is bounded by its invitation, and a driver at the gate must not wait for the hour to pass.
        if (purpose != MessagePurpose.CODE) requireRoom(sender);
        var blanks = new HashMap<>(values);
        blanks.put("company", clients.get(sender).getName());
        String key = "message." + purpose.getValue();
        String subject =
                to.channel() == MessageChannel.EMAIL ? languages.text(to.language(), key + ".subject", blanks) : "";
        var letter = new Letter(to.address(), subject, languages.text(to.language(), key, blanks));
        return store.add(sender, purpose, about, to, letter, usefulUntil);
    }

    /** Stops what is queued for a driver about one permit or load, as its link or code no longer works. */
    public void cancel(UUID about, UUID driverId, MessagePurpose... purposes) {
        store.cancelAbout(about, driverId, List.of(purposes));
    }

    /** Stops what is queued for a driver's former phone, but for the notice that it was changed. */
    public void cancelTo(UUID driverId) {
        store.cancelTo(driverId);
    }

    /** Also erases the last digits that the driver's messages show. */
    public void forget(UUID driverId) {
        store.cancelTo(driverId);
        store.eraseRecipient(driverId);
    }

    private void requireRoom(ClientId sender) {
        var now = OffsetDateTime.now(clock);
        store.nthNewestInTurn(sender, perHour)
                .map(oldest -> Duration.between(now, oldest.plus(HOUR)))
                .filter(wait -> wait.toMillis() > 0)
                .ifPresent(wait -> {
                    long seconds = Math.min(wait.toSeconds() + 1, HOUR.toSeconds());
                    throw new Refusal(
                                    ErrorCode.MESSAGE_LIMIT_EXCEEDED,
                                    "The client may send %d messages an hour, and can send the next in %d minutes."
                                            .formatted(perHour, (seconds + 59) / 60))
                            .header(HttpHeaders.RETRY_AFTER, String.valueOf(seconds));
                });
    }
}
