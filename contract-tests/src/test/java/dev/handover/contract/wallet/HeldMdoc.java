package dev.handover.contract.wallet;

import static dev.handover.contract.support.Bodies.JSON;
import static dev.handover.contract.support.Bodies.object;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.authlete.cbor.CBORByteArray;
import com.authlete.cbor.CBORDecoder;
import com.authlete.cbor.CBORItem;
import com.authlete.cbor.CBORTaggedItem;
import com.authlete.cbor.CBORizer;
import com.authlete.cose.COSEException;
import com.authlete.cose.COSESigner;
import com.authlete.cose.constants.COSEAlgorithms;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.jwk.ECKey;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An {@code IssuerSigned} structure on a phone, and the ways to show it, honest or not. */
final class HeldMdoc {
    private static final byte[] ES256_HEADER = cbor(Map.of(1, COSEAlgorithms.ES256));

    private final byte[] encoded;
    private final String heldBack;

    private HeldMdoc(byte[] encoded, String heldBack) {
        this.encoded = encoded;
        this.heldBack = heldBack;
    }

    static HeldMdoc of(String base64Url) {
        return new HeldMdoc(Base64.getUrlDecoder().decode(base64Url), "");
    }

    static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    /** With some of its bytes overwritten by as many others. */
    HeldMdoc replacing(String text, String forged) {
        String bytes = new String(encoded, ISO_8859_1);
        assertThat(bytes).contains(text);
        assertThat(forged).hasSameSizeAs(text);
        return new HeldMdoc(bytes.replace(text, forged).getBytes(ISO_8859_1), heldBack);
    }

    HeldMdoc holdingBack(String element) {
        return new HeldMdoc(encoded, element);
    }

    String element(String identifier) {
        return namespaces().values().stream()
                .flatMap(List::stream)
                .map(HeldMdoc::decode)
                .filter(item -> item.get("elementIdentifier").equals(identifier))
                .findFirst()
                .map(item -> (String) item.get("elementValue"))
                .orElse(null);
    }

    byte[] certificate() {
        return (byte[]) ((Map<?, ?>) issuerAuth().get(1)).get(33);
    }

    /** The time that its {@code validityInfo} has under this name. */
    Instant validity(String name) {
        return Instant.parse((String) ((Map<?, ?>) securityObject().get("validityInfo")).get(name));
    }

    /** Whether a wallet that follows the request's query would offer it. */
    boolean matches(String requestUri) {
        return JSON.readTree(TestWallet.parameters(requestUri).get("dcql_query"))
                .at("/credentials/0/claims")
                .valueStream()
                .allMatch(claim -> {
                    String value = element(claim.at("/path/1").asString());
                    return value != null
                            && (!claim.has("values")
                                    || claim.get("values")
                                            .valueStream()
                                            .anyMatch(
                                                    wanted -> wanted.asString().equals(value)));
                });
    }

    /** Its {@code idx} and {@code uri}. */
    Map<?, ?> statusSlot() {
        return (Map<?, ?>) ((Map<?, ?>) securityObject().get("status")).get("status_list");
    }

    byte[] deviceResponse(Map<String, String> request, ECKey key) {
        Object docType = securityObject().get("docType");
        byte[] handover =
                cbor(Arrays.asList(request.get("client_id"), request.get("nonce"), null, request.get("response_uri")));
        var transcript = Arrays.asList(null, null, List.of("OpenID4VPHandover", sha256(handover)));
        CBORItem noElements = embed(cbor(Map.of()));
        byte[] payload = cbor(embed(cbor(List.of("DeviceAuthentication", transcript, docType, noElements))));
        byte[] signature = sign(key, cbor(List.of("Signature1", ES256_HEADER, new byte[0], payload)));
        var deviceAuth = object("deviceSignature", Arrays.asList(ES256_HEADER, Map.of(), null, signature));
        var document = object(
                "docType", docType,
                "issuerSigned", object("nameSpaces", disclosed(), "issuerAuth", issuerAuth()),
                "deviceSigned", object("nameSpaces", noElements, "deviceAuth", deviceAuth));
        return cbor(object("version", "1.0", "documents", List.of(document), "status", 0));
    }

    private Map<String, List<CBORItem>> disclosed() {
        var shown = new LinkedHashMap<String, List<CBORItem>>();
        namespaces()
                .forEach((namespace, items) -> shown.put(
                        namespace,
                        items.stream()
                                .filter(item ->
                                        !decode(item).get("elementIdentifier").equals(heldBack))
                                .map(HeldMdoc::embed)
                                .toList()));
        return shown;
    }

    @SuppressWarnings("unchecked")
    private Map<String, List<byte[]>> namespaces() {
        return (Map<String, List<byte[]>>) decode(encoded).get("nameSpaces");
    }

    private List<?> issuerAuth() {
        return (List<?>) decode(encoded).get("issuerAuth");
    }

    private Map<?, ?> securityObject() {
        return decode((byte[]) parse((byte[]) issuerAuth().get(2)));
    }

    private static Map<?, ?> decode(byte[] bytes) {
        return (Map<?, ?>) parse(bytes);
    }

    /** Java values, without their tags. */
    private static Object parse(byte[] bytes) {
        try {
            return new CBORDecoder(bytes).next().parse();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] cbor(Object value) {
        return new CBORizer().cborize(value).encode();
    }

    private static CBORItem embed(byte[] item) {
        return new CBORTaggedItem(24, new CBORByteArray(item));
    }

    private static byte[] sign(ECKey key, byte[] content) {
        try {
            return COSESigner.sign(key.toPrivateKey(), COSEAlgorithms.ES256, content);
        } catch (COSEException | JOSEException e) {
            throw new AssertionError(e);
        }
    }

    private static byte[] sha256(byte[] bytes) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(bytes);
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError(e);
        }
    }
}
