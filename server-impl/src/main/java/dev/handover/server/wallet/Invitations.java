package dev.handover.server.wallet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.handover.api.model.Invitation;
import dev.handover.api.model.WalletToken;
import dev.handover.server.credential.mdoc.Copies;
import dev.handover.server.credential.mdoc.Copy;
import dev.handover.server.credential.mdoc.ProtocolError;
import dev.handover.server.credential.mdoc.QrCodes;
import dev.handover.server.credential.mdoc.WalletLink;
import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.Transactions;
import java.net.URI;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.util.UriUtils;

/** Makes invitations, and trades their two codes for an access token. */
@Component
final class Invitations {
    static final String GRANT_TYPE = "urn:ietf:params:oauth:grant-type:pre-authorized_code";

    private static final Duration LIFE = Duration.ofHours(24);
    private static final Duration TOKEN_LIFE = Duration.ofMinutes(5);
    private static final int ATTEMPTS = 5;
    private static final int TX_CODE_DIGITS = 6;
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final String TOO_MANY = "The code was wrong five times. Ask your dispatcher for a new link.";

    record Link(WalletLink wallet, OffsetDateTime expiresAt) {}

    private final InvitationStore store;
    private final CodeRoutes routes;
    private final Copies copies;
    private final Transactions transactions;
    private final Clock clock;
    private final URI publicUrl;

    Invitations(
            InvitationStore store,
            CodeRoutes routes,
            Copies copies,
            Transactions transactions,
            Clock clock,
            Settings settings) {
        this.store = store;
        this.routes = routes;
        this.copies = copies;
        this.transactions = transactions;
        this.clock = clock;
        this.publicUrl = settings.publicUrl();
    }

    /** An invitation for the dispatcher to pass on, in place of the subjects' earlier ones. */
    Invitation invite(List<Subject> subjects) {
        routes.requireDispatcherMayHaveCode(subjects.get(0));
        String txCode = newTxCode();
        Link link = replace(subjects, txCode);
        String offerUri = offerUri(subjects.get(0).docType(), link.wallet().secret());
        return new Invitation()
                .walletUrl(link.wallet().url())
                .qrCode(link.wallet().qrCode())
                .credentialOfferUri(offerUri)
                .walletAppQrCode(QrCodes.forWalletApp(offerUri))
                .txCode(txCode)
                .expiresAt(link.expiresAt());
    }

    static String newTxCode() {
        return RANDOM.ints(TX_CODE_DIGITS, 0, 10).mapToObj(String::valueOf).collect(joining());
    }

    /** Takes subjects that are locked and open, in the order of their VINs. Their earlier invitations and devices stop counting. */
    Link replace(List<Subject> subjects, String txCode) {
        String code = WalletLink.newSecret();
        var latest = OffsetDateTime.now(clock).plus(LIFE);
        var lastValid = subjects.stream()
                .map(Subject::validUntil)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        var expiresAt = latest.isBefore(lastValid) ? latest : lastValid;
        for (int place = 0; place < subjects.size(); place++) {
            store.replace(subjects.get(place).id(), place, code, txCode, ATTEMPTS, expiresAt);
            copies.voidAll(subjects.get(place).id(), Copy.Voided.REPLACED);
        }
        subjects.forEach(subject -> routes.forget(subject.id()));
        return new Link(new WalletLink(publicUrl, "invitation", code), expiresAt);
    }

    /** Takes a subject that is locked. Its invitation and device stop counting. */
    void withdraw(UUID subjectId) {
        store.delete(subjectId);
        routes.forget(subjectId);
        copies.voidAll(subjectId, Copy.Voided.REPLACED);
    }

    WalletToken redeem(String code, String txCode, @Nullable String retryKey) {
        String token = Crypto.randomToken();
        // The refusal is thrown outside, since throwing inside would roll back the count of a wrong code.
        Optional<ProtocolError> refusal = transactions.write(() -> tryGrant(code, txCode, retryKey, token));
        if (refusal.isPresent()) throw refusal.get();
        return new WalletToken(token, "Bearer", (int) TOKEN_LIFE.toSeconds());
    }

    private Optional<ProtocolError> tryGrant(String code, String txCode, @Nullable String retryKey, String token) {
        InvitationStore.Redemption attempt =
                store.attempt(code, txCode, retryKey).orElse(null);
        if (attempt == null || !routes.stillStands(attempt.subjectId())) {
            return Optional.of(invalidGrant(
                    "The link has expired, or a newer one replaced it. Ask your dispatcher for the latest."));
        }
        if (attempt.attemptsLeft() == 0) return Optional.of(invalidGrant(TOO_MANY));
        // Before the code is judged, so that a stranger's guesses cannot void what the driver has redeemed.
        if (attempt.redeemed() && !attempt.sameWallet()) {
            return Optional.of(
                    invalidGrant(
                            "The link was already used in another browser or on another phone. Tell your dispatcher, who can send a new one."));
        }
        // Not counted, as no code would have been right. A wallet that is carrying on may use its code again.
        if (attempt.txCodeLapsed() && !attempt.redeemed()) {
            return Optional.of(invalidGrant("The code has lapsed, or none was texted yet."));
        }
        if (!attempt.rightTxCode()) {
            store.countWrongCode(code);
            int left = attempt.attemptsLeft() - 1;
            return Optional.of(
                    invalidGrant(left == 0 ? TOO_MANY : "The code is wrong.").withAttemptsLeft(left));
        }
        store.grant(code, token, TOKEN_LIFE, retryKey);
        return Optional.empty();
    }

    private String offerUri(String docType, String code) {
        var txCode = Map.of(
                "input_mode", "numeric", "length", TX_CODE_DIGITS, "description", "The code from your dispatcher");
        var offer = Map.of(
                "credential_issuer", publicUrl.toString(),
                "credential_configuration_ids", List.of(docType),
                "grants", Map.of(GRANT_TYPE, Map.of("pre-authorized_code", code, "tx_code", txCode)));
        return "openid-credential-offer://?credential_offer="
                + UriUtils.encode(Json.MAPPER.writeValueAsString(offer), UTF_8);
    }

    private static ProtocolError invalidGrant(String description) {
        return new ProtocolError("invalid_grant", description);
    }
}
