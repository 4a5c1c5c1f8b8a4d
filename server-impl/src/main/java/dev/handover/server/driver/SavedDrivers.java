package dev.handover.server.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Vault;
import java.security.MessageDigest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** What other features may learn of a client's saved drivers. Each takes the person's mapped key. */
@Component
public final class SavedDrivers {
    private final SavedDriverStore store;
    private final byte[] licenceKey;

    SavedDrivers(SavedDriverStore store, Vault vault) {
        this.store = store;
        this.licenceKey = vault.serviceSecret("licence hash key");
    }

    public Optional<DriverFile> find(ClientId ownerId, String mappedKey) {
        return store.ofPerson(ownerId, mappedKey);
    }

    public Map<String, String> namesOf(ClientId ownerId, List<String> mappedKeys) {
        return store.names(ownerId, mappedKeys);
    }

    /** Deletes the person's details, if they are saved, and returns the id under which the outbox knows them. */
    public Optional<UUID> delete(ClientId ownerId, String mappedKey) {
        Optional<UUID> id = find(ownerId, mappedKey).map(DriverFile::id);
        id.ifPresent(store::delete);
        return id;
    }

    /** Takes the state and the number as typed or scanned. What cannot be read is a mismatch. */
    public LicenceMatch compareLicence(ClientId ownerId, String mappedKey, String state, String number) {
        DriverFile.OnFile onFile =
                find(ownerId, mappedKey).map(DriverFile::licence).orElse(null);
        if (onFile == null) return LicenceMatch.NONE_ON_FILE;
        return Licence.read(state, number)
                        .map(shown -> hash(ownerId, mappedKey, shown).getBytes(UTF_8))
                        .filter(shown ->
                                MessageDigest.isEqual(shown, onFile.value().getBytes(UTF_8)))
                        .isPresent()
                ? LicenceMatch.MATCH
                : LicenceMatch.MISMATCH;
    }

    /** It differs for each client and person, so that the table does not show who drives for two companies. */
    String hash(ClientId ownerId, String mappedKey, Licence licence) {
        return Crypto.base64Url(Crypto.hmac(licenceKey, ownerId.value(), mappedKey, licence.state(), licence.number()));
    }
}
