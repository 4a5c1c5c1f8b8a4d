package dev.handover.server.wallet;

import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.MessagePurpose;
import dev.handover.api.model.TextedCode;
import dev.handover.server.driver.DriverFile;
import dev.handover.server.messaging.Outbox;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.Transactions;
import dev.handover.server.wallet.TextedInvitationStore.Texted;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Texts the code for a texted link that someone has opened. Whoever that is, it goes to the phone on file. */
@Component
final class TextedCodes {
    static final int MOST = 5;

    private static final Duration LIFE = Duration.ofMinutes(10);
    private static final Duration APART = Duration.ofSeconds(30);
    private static final int DIGITS_SHOWN = 2;

    private final InvitationStore store;
    private final TextedInvitationStore texted;
    private final Subjects subjects;
    private final CodeRoutes routes;
    private final Outbox outbox;
    private final Transactions transactions;
    private final Clock clock;
    private final String host;

    TextedCodes(
            InvitationStore store,
            TextedInvitationStore texted,
            Subjects subjects,
            CodeRoutes routes,
            Outbox outbox,
            Transactions transactions,
            Clock clock,
            Settings settings) {
        this.store = store;
        this.texted = texted;
        this.subjects = subjects;
        this.routes = routes;
        this.outbox = outbox;
        this.transactions = transactions;
        this.clock = clock;
        this.host = settings.publicUrl().getHost();
    }

    /** Without {@code again}, a live code is left alone, so that a reload or a link's preview uses none up. */
    TextedCode request(String secret, boolean again) {
        return transactions.write(() -> {
            List<InvitationStore.AwaitingCode> rows = store.lockTexted(secret);
            Subject offer = rows.stream()
                    .map(row -> subjects.get(row.subjectId()))
                    .filter(Subject::isOpen)
                    .findFirst()
                    .orElseThrow(TextedCodes::notFound);
            Texted sent = texted.find(offer.id()).orElseThrow(TextedCodes::notFound);
            DriverFile driver = routes.stillOnFile(offer, sent).orElseThrow(TextedCodes::notFound);

            InvitationStore.AwaitingCode state = rows.get(0);
            var now = OffsetDateTime.now(clock);
            OffsetDateTime earliest = again ? state.codeExpiresAt().minus(LIFE).plus(APART) : state.codeExpiresAt();
            // A wait that is longer than any rule sets comes from a clock that was set back.
            boolean waits = now.isBefore(earliest)
                    && earliest.isBefore(now.plus(again ? APART : LIFE).plus(APART));
            boolean sends = state.codesLeft() > 0 && !waits;
            if (sends) {
                String code = Invitations.newTxCode();
                store.setTextedCode(secret, code, now.plus(LIFE));
                outbox.cancel(sent.about(), driver.id(), MessagePurpose.CODE);
                outbox.add(
                        offer.clientId(),
                        MessagePurpose.CODE,
                        sent.about(),
                        driver.asRecipient(),
                        Map.of("code", code, "host", host),
                        now.plus(LIFE));
            }
            String phone = driver.asRecipient().address();
            return new TextedCode(
                    sends, phone.substring(phone.length() - DIGITS_SHOWN), state.codesLeft() - (sends ? 1 : 0));
        });
    }

    private static Refusal notFound() {
        return new Refusal(
                ErrorCode.INVITATION_NOT_FOUND,
                "The link has expired, or was replaced or withdrawn. Ask your dispatcher for a new one.");
    }
}
