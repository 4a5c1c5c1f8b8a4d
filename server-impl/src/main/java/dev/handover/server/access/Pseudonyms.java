package dev.handover.server.access;

import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Vault;
import java.util.Arrays;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** The names under which clients know people. No two clients can tell that they know the same person. */
@Component
public final class Pseudonyms {
    private static final int BYTES = 18;

    private final byte[] key;

    Pseudonyms(Vault vault) {
        key = vault.serviceSecret("pseudonym key");
    }

    /** A client's mapped key for the person whom it calls by this raw key. */
    public String of(ClientId clientId, String rawKey) {
        return derive("person", clientId.value(), rawKey);
    }

    /** The key under which a client sees one of the owner's drivers: the owner's own, or an operator's for it. */
    public String seenBy(ClientId viewerId, ClientId ownerId, String mappedKey) {
        return viewerId.equals(ownerId) ? mappedKey : derive("operator", viewerId.value(), ownerId.value(), mappedKey);
    }

    /** What stands for one of the owner's credentials on another client's chain. */
    public UUID seenBy(ClientId viewerId, ClientId ownerId, UUID credentialId) {
        return viewerId.equals(ownerId)
                ? credentialId
                : UUID.nameUUIDFromBytes(Crypto.hmac(key, "credential", viewerId.value(), credentialId.toString()));
    }

    private String derive(String... parts) {
        return "vecu_" + Crypto.base64Url(Arrays.copyOf(Crypto.hmac(key, parts), BYTES));
    }
}
