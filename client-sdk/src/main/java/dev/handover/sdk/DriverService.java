package dev.handover.sdk;

import dev.handover.client.api.DriversApi;
import dev.handover.client.api.ErasuresApi;
import dev.handover.client.model.CreateSavedDriverRequest;
import dev.handover.client.model.EraseClientDriverRequest;
import dev.handover.client.model.EraseDriverRequest;
import dev.handover.client.model.Erasure;
import dev.handover.client.model.SavedDriver;
import dev.handover.client.model.SavedDriverPage;
import dev.handover.client.model.UpdateSavedDriverRequest;
import dev.handover.sdk.internal.Transport;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The client's saved drivers, with the phone that is texted and the licence that a gate compares. */
public final class DriverService {
    private final Transport transport;

    DriverService(Transport transport) {
        this.transport = transport;
    }

    public SavedDriver create(CreateSavedDriverRequest request) {
        return transport.call(DriversApi.class, api -> api.createSavedDriver(request, transport.idempotencyKey()));
    }

    public SavedDriver get(UUID id) {
        return transport.call(DriversApi.class, api -> api.getSavedDriver(id.toString()));
    }

    /** Newest first. */
    public Pager<SavedDriver> list() {
        return list(null, null);
    }

    /** Those whose name holds this text, in any case. */
    public Pager<SavedDriver> search(String partOfName) {
        return list(partOfName, null);
    }

    /** The saved driver for a person, by raw or mapped key. */
    public Optional<SavedDriver> find(String personIdentityKey) {
        return list(null, personIdentityKey).stream().findFirst();
    }

    /** Merges the fields that were set. Setting the phone or the licence to null clears it. */
    public SavedDriver update(UUID id, UpdateSavedDriverRequest changes) {
        return transport.call(DriversApi.class, api -> api.updateSavedDriver(id.toString(), changes, null));
    }

    /** Merges only if the driver is still at this version. */
    public SavedDriver update(UUID id, int version, UpdateSavedDriverRequest changes) {
        return transport.call(
                DriversApi.class, api -> api.updateSavedDriver(id.toString(), changes, Transport.etag(version)));
    }

    /** Erases the name, phone and licence. The driver's authorizations go on, and keep the name until {@link #erase}. */
    public void delete(UUID id) {
        transport.run(DriversApi.class, api -> api.deleteSavedDriver(id.toString()));
    }

    /** Takes the name of a driver, saved or not, off every record for good. It takes a raw or a mapped key. */
    public Erasure erase(String personIdentityKey) {
        var request = new EraseDriverRequest().personIdentityKey(personIdentityKey);
        return transport.call(ErasuresApi.class, api -> api.eraseDriver(request, transport.idempotencyKey()));
    }

    /** For {@code admin}: the same for any client's driver. */
    public Erasure eraseFor(String clientId, EraseClientDriverRequest request) {
        return transport.call(
                ErasuresApi.class, api -> api.eraseClientDriver(clientId, request, transport.idempotencyKey()));
    }

    private Pager<SavedDriver> list(@Nullable String partOfName, @Nullable String person) {
        return new Pager<>((limit, next) -> {
            SavedDriverPage page =
                    transport.call(DriversApi.class, api -> api.listSavedDrivers(partOfName, person, limit, next));
            return new Page<>(page.getItems(), page.getNextToken());
        });
    }
}
