package dev.handover.server.credential.mdoc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.authlete.cbor.CBORItem;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PresentationTest {
    private static final String ISSUER = "https://handover.example.com";
    private static final String TYPE = "example.pickup";
    private static final String VIN = "1FTFW1E58NFA10234";
    private static final Instant NOW = Instant.parse("2027-03-04T15:00:00Z");
    private static final Duration DAY = Duration.ofDays(1);
    private static final long POSITION = 3L * StatusList.SIZE + 17;
    private static final Challenge CHALLENGE = new Challenge("redirect_uri:" + ISSUER, "a-nonce", ISSUER);

    private final Signer signer =
            Signer.newRoot(ISSUER, NOW, DAY.multipliedBy(2)).newDocumentSigner(ISSUER, NOW, DAY.multipliedBy(2));
    private final byte[] genuine;

    PresentationTest() throws JOSEException {
        ECKey device = new ECKeyGenerator(Curve.P_256).generate();
        byte[] issued = new Mdoc(TYPE, Map.of(Element.VIN, VIN), NOW.plus(DAY))
                .sign(signer, device, StatusSlot.at(POSITION, URI.create(ISSUER)), NOW);
        CBORItem none = Cbor.embedded(Cbor.map(Map.of()));
        var signed = Cbor.embedded(Cbor.array("DeviceAuthentication", CHALLENGE.sessionTranscript(), TYPE, none));
        CBORItem signature = Sign1.sign(device.toPrivateKey(), Map.of(), Map.of(), signed.encode());
        var document = Map.of(
                "docType", TYPE,
                "issuerSigned", CborNode.decode("issued", issued).item(),
                "deviceSigned", Map.of("nameSpaces", none, "deviceAuth", Map.of("deviceSignature", signature)));
        genuine = Cbor.map(Map.of("documents", List.of(Cbor.map(document)))).encode();
    }

    @Test
    void whatWasSignedIsReadBack() {
        var presentation = new Presentation(genuine);

        assertThat(passes(presentation)).isTrue();
        assertThat(presentation.text(Element.VIN)).isEqualTo(VIN);
        assertThat(presentation.validUntil()).isEqualTo(NOW.plus(DAY));
        assertThat(presentation.statusPosition()).isEqualTo(POSITION);
    }

    @Test
    void theDevicesSignatureCoversEachPartOfTheRequest() {
        assertThat(List.of(
                        new Challenge("another", CHALLENGE.nonce(), CHALLENGE.responseUri()),
                        new Challenge(CHALLENGE.clientId(), "another", CHALLENGE.responseUri()),
                        new Challenge(CHALLENGE.clientId(), CHALLENGE.nonce(), "another")))
                .noneMatch(new Presentation(genuine)::answers);
    }

    @Test
    void noChangedByteCrashesTheCheckOrChangesWhatPasses() {
        var random = new Random(18013);
        int refused = 0;
        for (int at = 0; at < genuine.length; at++) {
            byte[] changed = genuine.clone();
            changed[at] = (byte) (changed[at] + 1 + random.nextInt(255));
            try {
                var presentation = new Presentation(changed);
                if (passes(presentation)) {
                    assertThat(presentation.text(Element.VIN)).isEqualTo(VIN);
                    assertThat(presentation.validUntil()).isEqualTo(NOW.plus(DAY));
                    continue;
                }
            } catch (MalformedMdocException expected) {
                assertThat(expected).hasMessageMatching("[ !#-\\[\\]-~]+");
            }
            refused++;
        }
        assertThat(refused).isGreaterThan(genuine.length / 2);
    }

    @Test
    void aRepeatedKeyIsRefused() {
        var twice = CborNode.decode("The map", HexFormat.of().parseHex("a2616101616102"));

        assertThatThrownBy(() -> twice.get("a")).hasMessage("The map is not a map with distinct keys.");
    }

    @Test
    void nestingStopsAtTheLimit() {
        String allowed = "81".repeat(CborBounds.MAX_DEPTH - 1) + "00";

        CborBounds.check(HexFormat.of().parseHex(allowed));
        assertThatThrownBy(() -> CborBounds.check(HexFormat.of().parseHex("81" + allowed)))
                .hasMessageContaining("nested");
    }

    /** The cheap checks come first only to keep the test quick. */
    private boolean passes(Presentation presentation) {
        return presentation
                        .issuerCertificate()
                        .filter(named -> Arrays.equals(named, signer.encodedCertificate()))
                        .isPresent()
                && presentation.isOfType(TYPE)
                && presentation.isUnaltered()
                && presentation.discloses(Element.VIN)
                && presentation.isSignedByIssuer(signer.certificate().getPublicKey())
                && presentation.answers(CHALLENGE);
    }
}
