package dev.handover.server.credential.mdoc;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSAVerifier;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.util.Base64URL;
import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Settings;
import java.net.URI;
import java.text.ParseException;
import java.time.Clock;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Signs mDocs, and records which device key each went to. The caller holds the lock that guards the subject. */
@Component
public final class Copies {
    private final CopyStore store;
    private final IssuerKeys keys;
    private final ApplicationEventPublisher listeners;
    private final Clock clock;
    private final URI publicUrl;

    Copies(CopyStore store, IssuerKeys keys, ApplicationEventPublisher listeners, Clock clock, Settings settings) {
        this.store = store;
        this.keys = keys;
        this.listeners = listeners;
        this.clock = clock;
        this.publicUrl = settings.publicUrl();
    }

    /**
     * The mDoc as base64url {@code IssuerSigned}. A device that asks again gets other bytes, which count as the same
     * copy.
     */
    public String issue(UUID subjectId, UUID credentialId, Mdoc content, ECKey deviceKey) {
        Copy copy = find(credentialId, deviceKey)
                .filter(found -> found.voided() == null)
                .orElseGet(() -> store.add(subjectId, credentialId, thumbprint(deviceKey), bareJwk(deviceKey)));
        var slot = StatusSlot.at(copy.id(), publicUrl);
        return Crypto.base64Url(content.asCopy(copy).sign(keys.signer(), deviceKey, slot, clock.instant()));
    }

    /** The newest copy of a credential that is bound to this key. */
    public Optional<Copy> find(UUID credentialId, ECKey deviceKey) {
        return store.newest(credentialId, thumbprint(deviceKey));
    }

    /** The record behind a presentation. Without one, even the issuer's own signature counts for nothing. */
    public Optional<Copy> behind(Presentation presentation) {
        return store.find(presentation.statusPosition(), thumbprint(presentation.deviceKey()))
                .filter(copy -> copy.credentialId().toString().equals(presentation.text(Element.CREDENTIAL_ID)));
    }

    /**
     * The values of {@link Element#COPY_ID} that are worth presenting: the live copies of these credentials, on each device that
     * has an active one. An app keeps only the first mDoc of a load, whose vehicle may have been cancelled. There are none if
     * one of those copies lacks the element, since asking for it would then shut that phone out.
     */
    public List<String> idsOfLive(List<UUID> credentialIds, List<UUID> activeIds) {
        return store.shownIdsOfLive(credentialIds, activeIds);
    }

    /** The copy with this id, if its device made this ES256 signature. */
    public Optional<Copy> thatSigned(long id, byte[] message, byte[] signature) {
        return store.publicKeyOf(id)
                .filter(jwk -> verifies(jwk, message, signature))
                .map(jwk -> store.get(id));
    }

    /** As it stands now. */
    public Copy reread(Copy copy) {
        return store.get(copy.id());
    }

    /** The newest copy of any of these credentials that is bound to the same key as this one. */
    public Optional<Copy> beside(Copy copy, List<UUID> credentialIds) {
        return store.newestBeside(copy.id(), credentialIds);
    }

    public void voidAll(UUID subjectId, Copy.Voided reason) {
        store.voidAll(subjectId, reason).forEach(listeners::publishEvent);
    }

    /** Empty for a list that no copy points to. */
    Optional<StatusList> statusList(long list) {
        long first = list * StatusList.SIZE;
        if (!store.anyFrom(first)) return Optional.empty();
        BitSet invalid = store.invalid(first, StatusList.SIZE);
        return Optional.of(new StatusList(StatusSlot.uriOfList(list, publicUrl), invalid, clock.instant()));
    }

    /** Without the members that a wallet may have added to it. */
    private static String bareJwk(ECKey key) {
        return new ECKey.Builder(key.getCurve(), key.getX(), key.getY()).build().toJSONString();
    }

    private static boolean verifies(String jwk, byte[] message, byte[] signature) {
        try {
            return new ECDSAVerifier(ECKey.parse(jwk))
                    .verify(new JWSHeader(JWSAlgorithm.ES256), message, Base64URL.encode(signature));
        } catch (JOSEException | ParseException e) {
            throw new IllegalStateException("A stored device key cannot be used", e);
        }
    }

    public static String thumbprint(ECKey key) {
        try {
            return key.computeThumbprint().toString();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }
}
