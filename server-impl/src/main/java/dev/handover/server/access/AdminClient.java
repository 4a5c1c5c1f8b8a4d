package dev.handover.server.access;

import dev.handover.api.model.Client;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.Transactions;
import dev.handover.server.platform.database.DataFolder;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Makes sure that the client {@code admin} exists. A secret in the settings replaces the stored one at every start. */
@Component
public final class AdminClient implements SmartInitializingSingleton {
    private static final String FILE = "admin-secret";
    private static final String VARIABLE = "HANDOVER_ADMIN_SECRET";

    private final ClientStore clients;
    private final AccessKeyStore keys;
    private final Transactions transactions;
    private final Settings settings;
    private final ApplicationEventPublisher listeners;
    private @Nullable Path savedAt;

    AdminClient(
            ClientStore clients,
            AccessKeyStore keys,
            Transactions transactions,
            Settings settings,
            ApplicationEventPublisher listeners) {
        this.clients = clients;
        this.keys = keys;
        this.transactions = transactions;
        this.settings = settings;
        this.listeners = listeners;
    }

    /** As late as this, so that the listeners are there. */
    @Override
    public void afterSingletonsInstantiated() {
        transactions.run(() -> {
            // Nodes that start together take turns, so only one makes up a secret.
            clients.lockAdmin();
            Optional<Client> existing = clients.find(ClientStore.ADMIN);
            Optional<String> given = settings.optional(VARIABLE);
            if (existing.isPresent() && given.isEmpty()) return;
            String secret = given.orElseGet(AccessKeyStore::newSecret);
            if (given.isEmpty()) savedAt = new DataFolder(settings.dataDir()).save(FILE, secret);
            if (existing.isPresent()
                    && keys.authenticate(ClientStore.ADMIN, secret).isEmpty()) {
                clients.lock(ClientStore.ADMIN);
                listeners.publishEvent(new SecretRotated(ClientId.of(existing.get())));
            }
            keys.setPrimarySecret(
                    existing.orElseGet(() -> clients.save(clients.draft(ClientStore.ADMIN, "Administrator"))), secret);
        });
    }

    /** Where this start saved a secret that it made up. */
    public Optional<Path> savedAt() {
        return Optional.ofNullable(savedAt);
    }

    public Optional<String> secret() {
        return settings.optional(VARIABLE).or(() -> new DataFolder(settings.dataDir()).read(FILE));
    }
}
