package dev.handover.server.receiver;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.Message;
import dev.handover.api.model.MessageChannel;
import dev.handover.api.model.MessagePurpose;
import dev.handover.api.model.ReceiverLink;
import dev.handover.api.model.SendLoadReceiverLinkRequest;
import dev.handover.api.model.SendReceiverLinkRequest;
import dev.handover.server.access.Caller;
import dev.handover.server.driver.DriverFile;
import dev.handover.server.driver.SavedDrivers;
import dev.handover.server.load.Loads;
import dev.handover.server.messaging.Outbox;
import dev.handover.server.messaging.Recipient;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.Permits;
import dev.handover.server.platform.Languages;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Sends a receiver's link by text or e-mail, so that no one at the carrier holds it. */
@Component
final class ReceiverMessages {
    private static final Duration WORTH_TRYING = Duration.ofDays(3);

    private final ReceiverLinks links;
    private final Permits permits;
    private final Loads loads;
    private final SavedDrivers drivers;
    private final Outbox outbox;
    private final Transactions transactions;
    private final Clock clock;

    ReceiverMessages(
            ReceiverLinks links,
            Permits permits,
            Loads loads,
            SavedDrivers drivers,
            Outbox outbox,
            Transactions transactions,
            Clock clock) {
        this.links = links;
        this.permits = permits;
        this.loads = loads;
        this.drivers = drivers;
        this.outbox = outbox;
        this.transactions = transactions;
        this.clock = clock;
    }

    Message forPermit(Caller caller, String id, SendReceiverLinkRequest request) {
        Permit permit = permits.getOwn(caller.clientId(), id);
        Recipient to = recipient(List.of(permit), request.getEmail(), request.getPhone(), request.getLanguage());
        return send(
                caller,
                permit.id(),
                to,
                sentTo -> links.forPermit(caller, id, Boolean.TRUE.equals(request.getEndEarlier()), sentTo));
    }

    Message forLoad(Caller caller, String id, SendLoadReceiverLinkRequest request) {
        List<Permit> load = loads.permitsOf(caller.clientId(), id);
        Recipient to = recipient(load, request.getEmail(), request.getPhone(), request.getLanguage());
        return send(
                caller,
                requireNonNull(load.get(0).fixed().loadId()),
                to,
                sentTo -> links.forLoad(
                        caller, id, request.getDestination(), Boolean.TRUE.equals(request.getEndEarlier()), sentTo));
    }

    private Message send(Caller caller, UUID about, Recipient to, Function<String, ReceiverLink> make) {
        // The record of where it went is kept in the clear, which no whole phone number is.
        String sentTo = to.channel() == MessageChannel.EMAIL ? to.address() : to.masked();
        return transactions.write(() -> outbox.add(
                caller.clientId(),
                MessagePurpose.RECEIVER_LINK,
                about,
                to,
                Map.of("link", make.apply(sentTo).getReceiverUrl()),
                OffsetDateTime.now(clock).plus(WORTH_TRYING)));
    }

    private Recipient recipient(
            List<Permit> carried, @Nullable String email, @Nullable String phone, @Nullable String language) {
        String tag = requireNonNullElse(language, Languages.ENGLISH);
        if (email != null && phone != null) throw Refusal.invalid("phone", "must not be given with email");
        if (email != null) return new Recipient(MessageChannel.EMAIL, email, tag, null);
        if (phone == null) throw Refusal.invalid("email", "or phone is required");
        if (carried.stream().anyMatch(permit -> isADriversPhone(permit, phone)))
            throw Refusal.invalid("phone", "is the driver's, who must not be able to confirm the delivery");
        return new Recipient(MessageChannel.SMS, phone, tag, null);
    }

    private boolean isADriversPhone(Permit permit, String phone) {
        return permit.roster().drivers().stream()
                .flatMap(offer -> drivers.find(permit.clientId(), offer.holderId()).map(DriverFile::phone).stream())
                .anyMatch(onFile -> onFile.value().equals(phone));
    }
}
