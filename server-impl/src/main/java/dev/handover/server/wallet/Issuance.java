package dev.handover.server.wallet;

import com.nimbusds.jose.jwk.ECKey;
import dev.handover.api.model.CredentialSummary;
import dev.handover.api.model.MdocRequest;
import dev.handover.api.model.WalletCredentialStored;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.credential.mdoc.Copies;
import dev.handover.server.credential.mdoc.ProtocolError;
import dev.handover.server.event.EventLog;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.Transactions;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** What a wallet gets for its access token. */
@Component
final class Issuance {
    private static final String PROOF_TYPE = "openid4vci-proof+jwt";

    private final HolderAudit audit;
    private final InvitationStore store;
    private final Subjects subjects;
    private final Copies copies;
    private final Nonces nonces;
    private final EventLog events;
    private final Transactions transactions;
    private final String issuerUrl;

    Issuance(
            HolderAudit audit,
            InvitationStore store,
            Subjects subjects,
            Copies copies,
            Nonces nonces,
            EventLog events,
            Transactions transactions,
            Settings settings) {
        this.audit = audit;
        this.store = store;
        this.subjects = subjects;
        this.copies = copies;
        this.nonces = nonces;
        this.events = events;
        this.transactions = transactions;
        this.issuerUrl = settings.publicUrl().toString();
    }

    CredentialSummary preview(String token) {
        return subjects.summarize(stillOpen(
                grantOf(token).subjectIds().stream().map(subjects::get).toList()));
    }

    /** One mDoc for each pickup that is still open. */
    List<String> collect(String token, MdocRequest request) {
        List<UUID> invited = grantOf(token).subjectIds();
        Subject offered = subjects.get(invited.get(0));
        if (request.getCredentialConfigurationId() == null) {
            throw new ProtocolError("invalid_credential_request", "Send the offer's credential_configuration_id.");
        }
        if (!request.getCredentialConfigurationId().equals(offered.docType())) {
            throw new ProtocolError(
                    "unknown_credential_configuration", "The invitation is for " + offered.docType() + ".");
        }
        ECKey deviceKey = KeyProof.verify(onlyProof(request), PROOF_TYPE, issuerUrl, nonces)
                .deviceKey();
        return transactions.write(() -> {
            List<Subject> locked = subjects.lock(invited);
            // Read again under the lock, as a new invitation or another device may have come first.
            InvitationStore.Granted granted = grantOf(token);
            String boundTo = granted.deviceKey();
            String thumbprint = Copies.thumbprint(deviceKey);
            if (boundTo != null && !boundTo.equals(thumbprint))
                throw denied("Another device has collected this invitation.");
            var mdocs = new ArrayList<String>();
            for (Subject open : stillOpen(locked.stream()
                    .filter(subject -> granted.subjectIds().contains(subject.id()))
                    .toList())) {
                Subject subject = subjects.accept(open);
                if (boundTo == null) {
                    store.bind(subject.id(), thumbprint);
                    announceStored(subject.issued());
                    audit.add("collectCredential", subject.issued());
                }
                mdocs.add(copies.issue(subject.id(), subject.issued().id(), subject.mdoc(), deviceKey));
            }
            return mdocs;
        });
    }

    void announceStored(HeldCredential credential) {
        events.publish(
                credential.clientId(),
                credential.vin(),
                credential.authorizationId(),
                new WalletCredentialStored()
                        .credentialId(credential.id())
                        .holderId(credential.holderId())
                        .credentialType(credential.docType())
                        .docType(credential.docType())
                        .issuedAt(credential.issuedAt()));
    }

    private InvitationStore.Granted grantOf(String token) {
        return store.grantOf(token)
                .orElseThrow(() -> new ProtocolError(
                        HttpStatus.UNAUTHORIZED,
                        "invalid_token",
                        "The access token is missing or has expired, or its invitation was voided."));
    }

    private static String onlyProof(MdocRequest request) {
        List<String> proofs =
                request.getProofs() == null ? null : request.getProofs().getJwt();
        if (proofs == null || proofs.size() != 1 || proofs.get(0) == null) {
            throw new ProtocolError("invalid_proof", "Send exactly one proof, in proofs.jwt.");
        }
        return proofs.get(0);
    }

    private static List<Subject> stillOpen(List<Subject> invited) {
        List<Subject> open = invited.stream().filter(Subject::isOpen).toList();
        if (open.isEmpty())
            throw denied("The offer was withdrawn, has expired or went to another driver. Call your dispatcher.");
        return open;
    }

    private static ProtocolError denied(String description) {
        return new ProtocolError("credential_request_denied", description);
    }
}
