package dev.handover.server.user;

import static java.util.Objects.requireNonNull;

import com.webauthn4j.WebAuthnManager;
import com.webauthn4j.converter.AttestedCredentialDataConverter;
import com.webauthn4j.converter.util.ObjectConverter;
import com.webauthn4j.credential.CredentialRecordImpl;
import com.webauthn4j.data.AuthenticationData;
import com.webauthn4j.data.AuthenticationParameters;
import com.webauthn4j.data.AuthenticationRequest;
import com.webauthn4j.data.PublicKeyCredentialParameters;
import com.webauthn4j.data.PublicKeyCredentialType;
import com.webauthn4j.data.RegistrationData;
import com.webauthn4j.data.RegistrationParameters;
import com.webauthn4j.data.RegistrationRequest;
import com.webauthn4j.data.attestation.authenticator.AttestedCredentialData;
import com.webauthn4j.data.attestation.statement.COSEAlgorithmIdentifier;
import com.webauthn4j.data.client.CollectedClientData;
import com.webauthn4j.data.client.Origin;
import com.webauthn4j.data.client.challenge.Challenge;
import com.webauthn4j.server.ServerProperty;
import com.webauthn4j.verifier.exception.BadOriginException;
import com.webauthn4j.verifier.exception.BadRpIdException;
import com.webauthn4j.verifier.exception.MaliciousCounterValueException;
import com.webauthn4j.verifier.exception.UserNotVerifiedException;
import com.webauthn4j.verifier.exception.VerificationException;
import dev.handover.api.model.CreatePasskeyRequest;
import dev.handover.api.model.CreateUserSessionRequest;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.PasskeyChallenge;
import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Settings;
import java.net.URI;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/**
 * WebAuthn's two ceremonies, by webauthn4j. Any make of authenticator will do, but it must have checked who holds it.
 * The caller checks that the signed challenge is one of the server's.
 */
@Component
final class PasskeyChecks {
    private static final List<COSEAlgorithmIdentifier> ALGORITHMS =
            List.of(COSEAlgorithmIdentifier.ES256, COSEAlgorithmIdentifier.EdDSA, COSEAlgorithmIdentifier.RS256);

    record Proof(PasskeyKey key, Challenge challenge) {}

    private record Library(WebAuthnManager manager, AttestedCredentialDataConverter keys) {}

    /** Made at the first use, so that a server's start does not wait for it. */
    private final SingletonSupplier<Library> library = SingletonSupplier.of(() -> {
        var converter = new ObjectConverter();
        return new Library(
                WebAuthnManager.createNonStrictWebAuthnManager(converter),
                new AttestedCredentialDataConverter(converter));
    });

    private final URI pages;

    PasskeyChecks(Settings settings) {
        pages = settings.passkeyUrl();
    }

    static Refusal refused(String why) {
        return new Refusal(ErrorCode.PASSKEY_REFUSED, why);
    }

    PasskeyChallenge ask(byte[] challenge) {
        return new PasskeyChallenge()
                .challenge(Crypto.base64Url(challenge))
                .rpId(host())
                .pagesAt(pages.toString());
    }

    Proof checkNew(CreatePasskeyRequest request) {
        return judged(() -> {
            WebAuthnManager manager = library.obtain().manager();
            RegistrationData data = manager.parse(
                    new RegistrationRequest(decode(request.getAttestation()), decode(request.getClientData())));
            CollectedClientData client = requireNonNull(data.getCollectedClientData());
            var allowed = ALGORITHMS.stream()
                    .map(algorithm -> new PublicKeyCredentialParameters(PublicKeyCredentialType.PUBLIC_KEY, algorithm))
                    .toList();
            manager.verify(data, new RegistrationParameters(expecting(client), allowed, true, true));
            var made = requireNonNull(data.getAttestationObject()).getAuthenticatorData();
            AttestedCredentialData key = requireNonNull(made.getAttestedCredentialData());
            return new Proof(
                    new PasskeyKey(
                            Crypto.base64Url(key.getCredentialId()),
                            Crypto.base64Url(library.obtain().keys().convert(key)),
                            made.getSignCount()),
                    client.getChallenge());
        });
    }

    Proof checkSignature(CreateUserSessionRequest request, PasskeyKey key) {
        return judged(() -> {
            WebAuthnManager manager = library.obtain().manager();
            AuthenticationData data = manager.parse(new AuthenticationRequest(
                    decode(key.credentialId()),
                    decode(request.getAuthenticatorData()),
                    decode(request.getClientData()),
                    decode(request.getSignature())));
            CollectedClientData client = requireNonNull(data.getCollectedClientData());
            AttestedCredentialData publicData = library.obtain().keys().convert(decode(key.publicData()));
            var known = new CredentialRecordImpl(
                    null, null, null, null, key.signCount(), publicData, null, null, null, null);
            manager.verify(data, new AuthenticationParameters(expecting(client), known, null, true, true));
            long count = requireNonNull(data.getAuthenticatorData()).getSignCount();
            return new Proof(new PasskeyKey(key.credentialId(), key.publicData(), count), client.getChallenge());
        });
    }

    static byte[] decode(String base64Url) {
        try {
            return Base64.getUrlDecoder().decode(base64Url);
        } catch (IllegalArgumentException cutShort) {
            throw unreadable();
        }
    }

    private ServerProperty expecting(CollectedClientData client) {
        String port = pages.getPort() < 0 ? "" : ":" + pages.getPort();
        return ServerProperty.builder()
                .origin(new Origin(pages.getScheme() + "://" + host() + port))
                .rpId(host())
                .challenge(client.getChallenge())
                .build();
    }

    private String host() {
        return pages.getHost().toLowerCase(Locale.ROOT);
    }

    private Proof judged(Supplier<Proof> ceremony) {
        try {
            return ceremony.get();
        } catch (BadOriginException | BadRpIdException e) {
            throw refused("The passkey was used on another site. Passkeys work only at " + pages + ".");
        } catch (UserNotVerifiedException e) {
            throw refused("The device did not check a PIN, a face or a finger.");
        } catch (MaliciousCounterValueException e) {
            throw refused("The passkey seems to have been copied. Ask a manager for a new invitation.");
        } catch (VerificationException e) {
            throw refused("The passkey's proof is wrong.");
        } catch (RuntimeException malformed) {
            // The parsers of JSON, CBOR and COSE each fail in ways of their own.
            throw unreadable();
        }
    }

    private static Refusal unreadable() {
        return refused("The passkey's answer cannot be read.");
    }
}
