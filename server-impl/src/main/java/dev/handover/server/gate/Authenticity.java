package dev.handover.server.gate;

import dev.handover.api.model.DenialReason;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.credential.mdoc.Challenge;
import dev.handover.server.credential.mdoc.Copies;
import dev.handover.server.credential.mdoc.IssuerKeys;
import dev.handover.server.credential.mdoc.Presentation;
import java.security.PublicKey;
import java.time.Clock;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Whether a presentation is our own unchanged custody credential, shown for this question by the device that holds it. */
@Component
final class Authenticity {
    private final Clock clock;
    private final IssuerKeys issuerKeys;
    private final Copies copies;
    private final VerificationStore store;

    Authenticity(Clock clock, IssuerKeys issuerKeys, Copies copies, VerificationStore store) {
        this.clock = clock;
        this.issuerKeys = issuerKeys;
        this.copies = copies;
        this.store = store;
    }

    /** Takes a presentation without a flaw. */
    PhoneProof proofIn(Presentation shown) {
        return new PhoneProof(
                copies.behind(shown).orElseThrow(),
                shown.fingerprint(),
                !shown.validUntil().isAfter(clock.instant()),
                false);
    }

    /** Stops at the first flaw, since each check vouches for what the next one reads. */
    Optional<DenialReason> flawIn(Presentation shown, Challenge challenge) {
        Optional<PublicKey> issuerKey = issuerKeys.trustedKeyFor(shown);
        if (issuerKey.isEmpty()) return Optional.of(DenialReason.UNKNOWN_ISSUER);
        if (!shown.isSignedByIssuer(issuerKey.get())) return Optional.of(DenialReason.ISSUER_SIGNATURE_INVALID);
        if (!shown.isOfType(HeldCredential.CUSTODY_DOC_TYPE)) return Optional.of(DenialReason.WRONG_DOCUMENT_TYPE);
        if (!shown.isUnaltered()) return Optional.of(DenialReason.ELEMENT_ALTERED);
        if (!PresentationRequests.ELEMENTS.stream().allMatch(shown::discloses))
            return Optional.of(DenialReason.ELEMENT_MISSING);
        if (!shown.answers(challenge)) return Optional.of(ofBadSignature(shown.fingerprint()));
        return copies.behind(shown).isPresent() ? Optional.empty() : Optional.of(DenialReason.UNKNOWN_ISSUER);
    }

    /** Empty unless a copy's device signed this question. No mDoc is shown, so only its credential's live expiry counts. */
    Optional<PhoneProof> proofInCode(OfflineCode code, Question question) {
        return copies.thatSigned(code.copyId(), code.signedFor(question), code.signature())
                .map(copy -> new PhoneProof(copy, code.fingerprint(), false, true));
    }

    /** A wrong nonce and a wrong key look alike to the signature check. Only memory tells them apart. */
    DenialReason ofBadSignature(byte[] fingerprint) {
        return store.hasSeen(fingerprint) ? DenialReason.PRESENTATION_REPLAYED : DenialReason.DEVICE_SIGNATURE_INVALID;
    }
}
