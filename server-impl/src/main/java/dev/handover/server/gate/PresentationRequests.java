package dev.handover.server.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handover.api.PresentationsApi;
import dev.handover.api.model.WalletCredentialPresented;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.credential.mdoc.Challenge;
import dev.handover.server.credential.mdoc.Element;
import dev.handover.server.credential.mdoc.Mdoc;
import dev.handover.server.credential.mdoc.WalletLink;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Settings;
import java.net.URI;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.springframework.web.util.UriUtils;

/** A question as an OpenID4VP 1.0 request. It is unsigned, so its client id is the URL that takes the answer. */
@Component
final class PresentationRequests {
    static final String QUERY_ID = "custody";
    /** Those that every pickup has. A wallet finds no match if it is asked for one that is not there. */
    static final List<Element> ELEMENTS = List.of(
            Element.DRIVER_ID,
            Element.VIN,
            Element.ORIGIN_LOCATION,
            Element.DESTINATION_LOCATION,
            Element.AUTHORIZATION_ID,
            Element.CREDENTIAL_ID);

    private final Clock clock;
    private final URI publicUrl;

    PresentationRequests(Clock clock, Settings settings) {
        this.clock = clock;
        this.publicUrl = settings.publicUrl();
    }

    private static List<String> pathOf(Element element) {
        return List.of(element.namespaceIn(HeldCredential.CUSTODY_DOC_TYPE), element.identifier());
    }

    Challenge challenge(Question question) {
        String responseUri =
                publicUrl + PresentationsApi.PATH_PRESENT_CREDENTIAL.replace("{requestToken}", question.token());
        return new Challenge("redirect_uri:" + responseUri, question.nonce(), responseUri);
    }

    WalletLink link(Question question) {
        return new WalletLink(publicUrl, "request", question.token());
    }

    String uri(Question question) {
        Challenge challenge = challenge(question);
        var algorithms = List.of(Mdoc.ALGORITHM);
        var formats = Json.MAPPER.createObjectNode();
        formats.putObject("vp_formats_supported")
                .putObject("mso_mdoc")
                .putPOJO("issuerauth_alg_values", algorithms)
                .putPOJO("deviceauth_alg_values", algorithms);
        return "openid4vp://?response_type=vp_token&response_mode=direct_post"
                + parameter("client_id", challenge.clientId())
                + parameter("response_uri", challenge.responseUri())
                + parameter("nonce", challenge.nonce())
                + parameter("dcql_query", query(question))
                + parameter("client_metadata", Json.MAPPER.writeValueAsString(formats));
    }

    /** The event that tells a credential's owner what this question made its driver show. */
    WalletCredentialPresented presented(Question question, HeldCredential credential) {
        return new WalletCredentialPresented()
                .credentialId(credential.id())
                .holderId(credential.holderId())
                .presentedAt(OffsetDateTime.now(clock))
                .verifierClientId(challenge(question).clientId())
                .claimsRequested(elementsOf(question).stream()
                        .map(element -> String.join("/", pathOf(element)))
                        .toList())
                .authorizationId(credential.authorizationId());
    }

    private static List<Element> elementsOf(Question question) {
        return question.wantedCopies().isEmpty()
                ? ELEMENTS
                : Stream.concat(ELEMENTS.stream(), Stream.of(Element.COPY_ID)).toList();
    }

    /** The values only help a wallet to choose among its pickups. The gate checks them again. */
    private static String query(Question question) {
        var query = Json.MAPPER.createObjectNode();
        var credential =
                query.putArray("credentials").addObject().put("id", QUERY_ID).put("format", "mso_mdoc");
        credential.putObject("meta").put("doctype_value", HeldCredential.CUSTODY_DOC_TYPE);
        var claims = credential.putArray("claims");
        for (Element element : elementsOf(question)) {
            var claim = claims.addObject().putPOJO("path", pathOf(element));
            if (element == Element.VIN && !question.forLoad())
                claim.putArray("values").add(question.vin().value());
            if (element == Element.COPY_ID) claim.putPOJO("values", question.wantedCopies());
        }
        return Json.MAPPER.writeValueAsString(query);
    }

    private static String parameter(String name, String value) {
        return "&" + name + "=" + UriUtils.encode(value, UTF_8);
    }
}
