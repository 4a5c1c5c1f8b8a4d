package dev.handover.server.messaging;

import dev.handover.api.MessagesApi;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Message;
import dev.handover.api.model.MessageChannel;
import dev.handover.api.model.MessagePage;
import dev.handover.api.model.MessageSettings;
import dev.handover.api.model.MessageStatus;
import dev.handover.api.model.UpdateMessageSettingsRequest;
import dev.handover.server.access.Caller;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import dev.handover.server.platform.query.Page;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class MessageController implements MessagesApi {
    private final MessageStore messages;
    private final MessageSettingsStore settings;
    private final Outbox outbox;
    private final Transactions transactions;

    MessageController(MessageStore messages, MessageSettingsStore settings, Outbox outbox, Transactions transactions) {
        this.messages = messages;
        this.settings = settings;
        this.outbox = outbox;
        this.transactions = transactions;
    }

    @Override
    public ResponseEntity<MessagePage> listMessages(
            @Nullable UUID about, @Nullable MessageStatus status, @Nullable Integer limit, @Nullable String nextToken) {
        Page<Message> page = messages.list(Caller.current().clientId(), about, status, limit, nextToken);
        return ResponseEntity.ok(new MessagePage(page.items()).nextToken(page.nextToken()));
    }

    @Override
    public ResponseEntity<Message> getMessage(String id) {
        return ResponseEntity.ok(messages.find(Caller.current().clientId(), id)
                .orElseThrow(
                        () -> new Refusal(ErrorCode.MESSAGE_NOT_FOUND, "The client has no message with this id.")));
    }

    @Override
    public ResponseEntity<MessageSettings> getMessageSettings() {
        return ResponseEntity.ok(new MessageSettings()
                .sms(outbox.sends(MessageChannel.SMS))
                .email(outbox.sends(MessageChannel.EMAIL))
                .requireTextedCode(settings.requiresTextedCode(Caller.current().clientId())));
    }

    @Override
    public ResponseEntity<MessageSettings> updateMessageSettings(UpdateMessageSettingsRequest patch) {
        Caller caller = Caller.current();
        Boolean required = patch.getRequireTextedCode();
        if (required != null) {
            // Otherwise no driver could be invited at all.
            if (required) outbox.require(MessageChannel.SMS);
            transactions.run(() -> settings.requireTextedCode(caller.clientId(), required));
        }
        return getMessageSettings();
    }
}
