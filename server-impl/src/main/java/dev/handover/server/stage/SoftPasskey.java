package dev.handover.server.stage;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.authlete.cbor.CBORizer;
import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Json;
import java.net.URI;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.ECPublicKey;
import java.security.spec.ECGenParameterSpec;
import java.util.Map;
import org.bouncycastle.util.BigIntegers;
import tools.jackson.databind.JsonNode;

/** A browser and its authenticator, for provider states and tests. It shares no code with the server's checks. */
public final class SoftPasskey {
    private static final int PRESENT = 0x01;
    private static final int VERIFIED = 0x04;
    private static final int WITH_KEY = 0x40;

    private final byte[] id = Crypto.randomBytes(16);
    private final KeyPair key = newKey();
    private int flags = PRESENT | VERIFIED;
    private int signatures;

    /** From now on it asks for no PIN, face or finger. */
    public void stopVerifying() {
        flags = PRESENT;
    }

    /** The body of {@code createPasskey}, made on the page that the challenge names. */
    public Map<String, Object> create(String invitation, JsonNode challenge) {
        var point = ((ECPublicKey) key.getPublic()).getW();
        byte[] coseKey = cbor(Map.of(
                1,
                2,
                3,
                -7,
                -1,
                1,
                -2,
                BigIntegers.asUnsignedByteArray(32, point.getAffineX()),
                -3,
                BigIntegers.asUnsignedByteArray(32, point.getAffineY())));
        byte[] head = authenticatorData(challenge, WITH_KEY);
        byte[] data = ByteBuffer.allocate(head.length + 18 + id.length + coseKey.length)
                .put(head)
                .put(new byte[16])
                .putShort((short) id.length)
                .put(id)
                .put(coseKey)
                .array();
        return Map.of(
                "invitation",
                invitation,
                "device",
                "Chrome on Android",
                "clientData",
                Crypto.base64Url(clientData("webauthn.create", challenge)),
                "attestation",
                Crypto.base64Url(cbor(Map.of("fmt", "none", "attStmt", Map.of(), "authData", data))));
    }

    /** The body of {@code createUserSession}. */
    public Map<String, Object> sign(JsonNode challenge) {
        signatures++;
        byte[] data = authenticatorData(challenge, 0);
        byte[] clientData = clientData("webauthn.get", challenge);
        try {
            var signer = Signature.getInstance("SHA256withECDSA");
            signer.initSign(key.getPrivate());
            signer.update(data);
            signer.update(Crypto.sha256(clientData));
            return Map.of(
                    "device", "Chrome on Android",
                    "credentialId", Crypto.base64Url(id),
                    "clientData", Crypto.base64Url(clientData),
                    "authenticatorData", Crypto.base64Url(data),
                    "signature", Crypto.base64Url(signer.sign()));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("A new P-256 key can sign", e);
        }
    }

    private byte[] authenticatorData(JsonNode challenge, int moreFlags) {
        return ByteBuffer.allocate(37)
                .put(Crypto.sha256(challenge.path("rpId").asString().getBytes(UTF_8)))
                .put((byte) (flags | moreFlags))
                .putInt(signatures)
                .array();
    }

    private static byte[] clientData(String type, JsonNode challenge) {
        URI pages = URI.create(challenge.path("pagesAt").asString());
        return Json.MAPPER.writeValueAsBytes(Map.of(
                "type",
                type,
                "challenge",
                challenge.path("challenge").asString(),
                "origin",
                pages.getScheme() + "://" + pages.getAuthority()));
    }

    private static byte[] cbor(Map<?, ?> map) {
        return new CBORizer().cborizeMap(map).encode();
    }

    private static KeyPair newKey() {
        try {
            var generator = KeyPairGenerator.getInstance("EC");
            generator.initialize(new ECGenParameterSpec("secp256r1"));
            return generator.generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java runtime has P-256", e);
        }
    }
}
