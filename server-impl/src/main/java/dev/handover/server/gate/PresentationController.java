package dev.handover.server.gate;

import static java.util.Objects.requireNonNull;

import dev.handover.api.PresentationsApi;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Facility;
import dev.handover.api.model.GateRequest;
import dev.handover.api.model.PresentationReceipt;
import dev.handover.server.access.ClientStore;
import dev.handover.server.credential.mdoc.MalformedMdocException;
import dev.handover.server.credential.mdoc.Presentation;
import dev.handover.server.credential.mdoc.ProtocolError;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import dev.handover.server.site.Sites;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** The wallet's side of a verification. The token from the QR code is all that these routes ask for. */
@RestController
class PresentationController implements PresentationsApi {
    private final VerificationStore store;
    private final PresentationRequests requests;
    private final Verifier verifier;
    private final Sites sites;
    private final ClientStore clients;

    PresentationController(
            VerificationStore store,
            PresentationRequests requests,
            Verifier verifier,
            Sites sites,
            ClientStore clients) {
        this.store = store;
        this.requests = requests;
        this.verifier = verifier;
        this.sites = sites;
        this.clients = clients;
    }

    @Override
    public ResponseEntity<GateRequest> getGateRequest(String token) {
        Question question = store.findPending(token)
                .orElseThrow(() -> new Refusal(
                        ErrorCode.VERIFICATION_NOT_FOUND, "No verification with this token is waiting for an answer."));
        Facility facility = sites.current(question.site()).facility();
        return ResponseEntity.ok(new GateRequest()
                .requestUri(requests.uri(question))
                .vin(question.vin().value())
                .site(facility == null ? question.origin() : facility.getName())
                .verifierName(clients.get(question.clientId()).getName())
                .expiresAt(question.expiresAt()));
    }

    @Override
    public ResponseEntity<PresentationReceipt> presentCredential(
            String token, @Nullable String vpToken, @Nullable String error) {
        Question question = store.findPending(token).orElseThrow(Verifier::notWaiting);
        if (vpToken == null && error == null) throw unreadable("Send a form with vp_token or error.");
        try {
            return ResponseEntity.ok(
                    vpToken == null
                            ? verifier.refuse(question, Denial.byWallet(requireNonNull(error)))
                            : verifier.judge(question, new Presentation(deviceResponse(vpToken))));
        } catch (MalformedMdocException malformed) {
            throw unreadable(requireNonNull(malformed.getMessage()));
        }
    }

    private static byte[] deviceResponse(String vpToken) {
        String shape = "The vp_token must be a JSON object whose member " + PresentationRequests.QUERY_ID
                + " lists one base64url DeviceResponse.";
        try {
            JsonNode listed = Json.MAPPER.readTree(vpToken).path(PresentationRequests.QUERY_ID);
            if (listed.size() != 1 || !listed.path(0).isString()) throw unreadable(shape);
            return Base64.getUrlDecoder().decode(listed.get(0).asString());
        } catch (JacksonException | IllegalArgumentException e) {
            throw unreadable(shape);
        }
    }

    private static ProtocolError unreadable(String description) {
        return new ProtocolError("invalid_request", description);
    }
}
