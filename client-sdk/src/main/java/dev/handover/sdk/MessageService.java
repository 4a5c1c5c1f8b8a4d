package dev.handover.sdk;

import dev.handover.client.api.MessagesApi;
import dev.handover.client.api.ReceiversApi;
import dev.handover.client.model.Message;
import dev.handover.client.model.MessagePage;
import dev.handover.client.model.MessageSettings;
import dev.handover.client.model.MessageStatus;
import dev.handover.client.model.SendLoadReceiverLinkRequest;
import dev.handover.client.model.SendReceiverLinkRequest;
import dev.handover.client.model.UpdateMessageSettingsRequest;
import dev.handover.sdk.internal.Transport;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The texts and e-mail that the server has sent for the client in the last 30 days, and the client's rule for codes. */
public final class MessageService {
    private final Transport transport;

    MessageService(Transport transport) {
        this.transport = transport;
    }

    /** Has the server send a vehicle's receiver a link, which the caller never sees. */
    public Message sendReceiverLink(UUID authorizationId, SendReceiverLinkRequest to) {
        return transport.call(
                ReceiversApi.class,
                api -> api.sendReceiverLink(authorizationId.toString(), to, transport.idempotencyKey()));
    }

    /** The same for a load's vehicles that go to one destination. */
    public Message sendLoadReceiverLink(UUID loadId, SendLoadReceiverLinkRequest to) {
        return transport.call(
                ReceiversApi.class, api -> api.sendLoadReceiverLink(loadId.toString(), to, transport.idempotencyKey()));
    }

    public Message get(UUID id) {
        return transport.call(MessagesApi.class, api -> api.getMessage(id.toString()));
    }

    /** Newest first. */
    public Pager<Message> list() {
        return list(null, null);
    }

    public Pager<Message> list(MessageStatus status) {
        return list(null, status);
    }

    /** Those about one authorization, load or saved driver. */
    public Pager<Message> about(UUID id) {
        return list(id, null);
    }

    public MessageSettings settings() {
        return transport.call(MessagesApi.class, MessagesApi::getMessageSettings);
    }

    /** Only for a manager or the primary secret. */
    public MessageSettings updateSettings(UpdateMessageSettingsRequest changes) {
        return transport.call(MessagesApi.class, api -> api.updateMessageSettings(changes));
    }

    private Pager<Message> list(@Nullable UUID about, @Nullable MessageStatus status) {
        return new Pager<>((limit, next) -> {
            MessagePage page = transport.call(MessagesApi.class, api -> api.listMessages(about, status, limit, next));
            return new Page<>(page.getItems(), page.getNextToken());
        });
    }
}
