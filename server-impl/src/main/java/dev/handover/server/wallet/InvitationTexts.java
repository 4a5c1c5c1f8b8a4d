package dev.handover.server.wallet;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Message;
import dev.handover.api.model.MessageChannel;
import dev.handover.api.model.MessagePurpose;
import dev.handover.server.driver.DriverFile;
import dev.handover.server.messaging.Outbox;
import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Refusal;
import dev.handover.server.wallet.TextedInvitationStore.Texted;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Texts a driver the link alone. It has no code until {@link TextedCodes} sends one to the same phone. */
@Component
final class InvitationTexts {
    private final Invitations invitations;
    private final InvitationStore store;
    private final TextedInvitationStore texted;
    private final CodeRoutes routes;
    private final Outbox outbox;

    InvitationTexts(
            Invitations invitations,
            InvitationStore store,
            TextedInvitationStore texted,
            CodeRoutes routes,
            Outbox outbox) {
        this.invitations = invitations;
        this.store = store;
        this.texted = texted;
        this.routes = routes;
        this.outbox = outbox;
    }

    /** Takes one driver's offers, locked and open, in the order of their VINs. */
    Message send(List<Subject> offers) {
        outbox.require(MessageChannel.SMS);
        var first = (Subject.Custody) offers.get(0);
        DriverFile driver = routes.driverOf(first)
                .orElseThrow(() -> new Refusal(
                        ErrorCode.NO_PHONE_ON_FILE,
                        "The driver has no phone on file. Save the driver with one first."));
        UUID about = requireNonNullElse(
                first.permit().fixed().loadId(), first.permit().id());

        Invitations.Link link = invitations.replace(offers, Crypto.randomToken());
        store.awaitTextedCode(link.wallet().secret(), TextedCodes.MOST);
        offers.forEach(offer -> texted.add(
                offer.id(),
                new Texted(about, driver.id(), requireNonNull(driver.phone()).since())));
        return outbox.add(
                first.clientId(),
                MessagePurpose.INVITATION,
                about,
                driver.asRecipient(),
                Map.of("link", link.wallet().url() + "&by=text"),
                link.expiresAt());
    }
}
