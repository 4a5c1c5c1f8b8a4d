package dev.handover.server.wallet;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.IssuanceApi;
import dev.handover.api.model.AuthorizationServerMetadata;
import dev.handover.api.model.CredentialIssuerMetadata;
import dev.handover.api.model.CredentialSummary;
import dev.handover.api.model.IssuedMdoc;
import dev.handover.api.model.IssuedMdocs;
import dev.handover.api.model.MdocRequest;
import dev.handover.api.model.WalletNonce;
import dev.handover.api.model.WalletProtocolError;
import dev.handover.api.model.WalletToken;
import dev.handover.server.credential.mdoc.ProtocolError;
import dev.handover.server.platform.Settings;
import jakarta.servlet.http.HttpServletRequest;
import java.text.Normalizer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestController;

/** OpenID4VCI 1.0 with the pre-authorized code. Nothing here has been validated against the spec. */
@RestController
class IssuanceController implements IssuanceApi {
    private static final String BEARER = "Bearer ";
    /** 128 bits as base64url. A shorter one could be guessed by someone who has the link and the code. */
    private static final int MIN_RETRY_KEY = 22;

    private final Invitations invitations;
    private final Issuance issuance;
    private final Nonces nonces;
    private final IssuerMetadata metadata;
    private final HttpServletRequest request;

    IssuanceController(
            Invitations invitations, Issuance issuance, Nonces nonces, Settings settings, HttpServletRequest request) {
        this.invitations = invitations;
        this.issuance = issuance;
        this.nonces = nonces;
        this.metadata = new IssuerMetadata(settings.publicUrl().toString());
        this.request = request;
    }

    @Override
    public ResponseEntity<CredentialIssuerMetadata> getCredentialIssuerMetadata() {
        return ResponseEntity.ok(metadata.ofIssuer());
    }

    @Override
    public ResponseEntity<AuthorizationServerMetadata> getAuthorizationServerMetadata() {
        return ResponseEntity.ok(metadata.ofAuthorizationServer());
    }

    @Override
    public ResponseEntity<WalletToken> redeemInvitation(
            String grantType, @Nullable String code, @Nullable String txCode, @Nullable String retryKey) {
        if (!grantType.equals(Invitations.GRANT_TYPE)) {
            throw new ProtocolError(
                    "unsupported_grant_type",
                    "The only grant_type is " + Invitations.GRANT_TYPE + ". Clients sign in at /oauth2/token.");
        }
        String digits = Normalizer.normalize(requireNonNullElse(txCode, ""), Normalizer.Form.NFKC)
                .replaceAll("[\\s\\p{Pd}]", "");
        if (code == null || code.isBlank() || digits.isEmpty()) {
            throw new ProtocolError("invalid_request", "Send pre-authorized_code and tx_code.");
        }
        if (retryKey != null && retryKey.length() < MIN_RETRY_KEY) {
            throw new ProtocolError(
                    "invalid_request", "The retry_key needs at least " + MIN_RETRY_KEY + " characters.");
        }
        return ResponseEntity.ok(invitations.redeem(code.strip(), digits, retryKey));
    }

    @Override
    public ResponseEntity<CredentialSummary> previewCredential() {
        return ResponseEntity.ok(issuance.preview(accessToken()));
    }

    @Override
    public ResponseEntity<WalletNonce> createWalletNonce() {
        return ResponseEntity.ok(new WalletNonce(nonces.issue()));
    }

    @Override
    public ResponseEntity<IssuedMdocs> collectCredential(MdocRequest body) {
        if (body.getCredentialResponseEncryption() != null)
            throw new ProtocolError(
                    "invalid_encryption_parameters",
                    "This issuer does not encrypt. Leave out credential_response_encryption.");
        List<IssuedMdoc> mdocs = issuance.collect(accessToken(), body).stream()
                .map(IssuedMdoc::new)
                .toList();
        return ResponseEntity.ok(new IssuedMdocs(mdocs.subList(0, 1))
                .furtherCredentials(mdocs.size() > 1 ? mdocs.subList(1, mdocs.size()) : null));
    }

    @ExceptionHandler(MissingServletRequestParameterException.class)
    ResponseEntity<WalletProtocolError> refuseIncompleteForm() {
        return new ProtocolError("invalid_request", "Send a form with a grant_type.").answer();
    }

    @ExceptionHandler(HttpMessageNotReadableException.class)
    ResponseEntity<WalletProtocolError> refuseUnreadableBody() {
        return new ProtocolError("invalid_credential_request", "Send a Credential Request as application/json.")
                .answer();
    }

    private String accessToken() {
        String header = requireNonNullElse(request.getHeader(HttpHeaders.AUTHORIZATION), "");
        return header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? header.substring(BEARER.length()).strip()
                : "";
    }
}
