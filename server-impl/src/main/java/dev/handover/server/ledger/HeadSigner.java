package dev.handover.server.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import dev.handover.api.model.LedgerKey;
import dev.handover.api.model.LedgerKeySet;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Vault;
import dev.handover.server.vehicle.Vin;
import java.text.ParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** Signs the ends of chains, and seals exports. Whoever can write to the database but lacks the master key cannot. */
@Component
final class HeadSigner {
    /** What a signed head says. */
    record Head(String vin, String clientId, int length, String lastHash) {}

    private static final int REMEMBERED = 2000;

    private final ECKey key;

    /** Heads that this process has signed. To meet one again, letter for letter, proves as much as its signature would. */
    private final Map<String, Head> signedLately = new ConcurrentHashMap<>();

    /** Made at first use, since Java checks the whole of a signed jar before it loads a class from it. */
    private final SingletonSupplier<Es256> es256;

    HeadSigner(Vault vault) throws ParseException {
        key = ECKey.parse(new String(vault.serviceSecret("ledger signing key", HeadSigner::generate), UTF_8));
        es256 = SingletonSupplier.of(() -> new Es256(key));
    }

    LedgerKeySet publicKeys() {
        return new LedgerKeySet(
                List.of(Json.MAPPER.convertValue(key.toPublicJWK().toJSONObject(), LedgerKey.class)));
    }

    String sign(Head head) {
        String signed = sign(null, head);
        if (signedLately.size() >= REMEMBERED) signedLately.clear();
        signedLately.put(signed, head);
        return signed;
    }

    /** Its type keeps a seal from passing for a head, which has none. */
    String seal(String exportHash) {
        return sign(new JOSEObjectType("handover-export+jws"), Map.of("exportHash", exportHash));
    }

    private String sign(@Nullable JOSEObjectType type, Object content) {
        var jws = new JWSObject(
                new JWSHeader.Builder(JWSAlgorithm.ES256)
                        .type(type)
                        .keyID(key.getKeyID())
                        .build(),
                new Payload(Json.MAPPER.writeValueAsBytes(content)));
        try {
            jws.sign(es256.obtain());
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return jws.serialize();
    }

    /** Empty unless this service signed it, for this very chain. */
    Optional<Head> open(String signedHead, ClientId clientId, Vin vin) {
        return Optional.ofNullable(signedLately.remove(signedHead))
                .or(() -> verified(signedHead))
                .filter(head ->
                        head.clientId().equals(clientId.value()) && head.vin().equals(vin.value()));
    }

    private Optional<Head> verified(String signedHead) {
        try {
            var jws = JWSObject.parse(signedHead);
            if (jws.getHeader().getType() != null || !jws.verify(es256.obtain())) return Optional.empty();
            return Optional.of(Json.MAPPER.readValue(jws.getPayload().toBytes(), Head.class));
        } catch (ParseException | JOSEException forged) {
            return Optional.empty();
        }
    }

    private static byte[] generate() {
        try {
            return new ECKeyGenerator(Curve.P_256)
                    .keyUse(KeyUse.SIGNATURE)
                    .algorithm(JWSAlgorithm.ES256)
                    .keyIDFromThumbprint(true)
                    .generate()
                    .toJSONString()
                    .getBytes(UTF_8);
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }
}
