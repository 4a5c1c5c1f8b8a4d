package dev.handover.server.driver;

import dev.handover.api.DriversApi;
import dev.handover.api.model.CreateSavedDriverRequest;
import dev.handover.api.model.SavedDriver;
import dev.handover.api.model.SavedDriverPage;
import dev.handover.api.model.UpdateSavedDriverRequest;
import dev.handover.server.access.Caller;
import dev.handover.server.access.ClientId;
import dev.handover.server.credential.People;
import dev.handover.server.platform.Versions;
import dev.handover.server.platform.query.Page;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class SavedDriverController implements DriversApi {
    private final SavedDriverStore store;
    private final DriverChanges changes;
    private final People people;

    SavedDriverController(SavedDriverStore store, DriverChanges changes, People people) {
        this.store = store;
        this.changes = changes;
        this.people = people;
    }

    @Override
    public ResponseEntity<SavedDriver> createSavedDriver(
            CreateSavedDriverRequest request, @Nullable String idempotencyKey) {
        SavedDriver driver = changes.create(Caller.current().clientId(), request);
        return ResponseEntity.created(URI.create(PATH_CREATE_SAVED_DRIVER + "/" + driver.getId()))
                .eTag(Versions.etag(driver.getVersion()))
                .body(driver);
    }

    @Override
    public ResponseEntity<SavedDriverPage> listSavedDrivers(
            @Nullable String q,
            @Nullable String personIdentityKey,
            @Nullable Integer limit,
            @Nullable String nextToken) {
        ClientId clientId = Caller.current().clientId();
        String person = personIdentityKey == null ? null : people.mappedKey(clientId, personIdentityKey);
        Page<DriverFile> page = store.list(clientId, q, person, limit, nextToken);
        return ResponseEntity.ok(new SavedDriverPage(page.map(DriverFile::shown)).nextToken(page.nextToken()));
    }

    @Override
    public ResponseEntity<SavedDriver> getSavedDriver(String id) {
        return ok(store.find(Caller.current().clientId(), id)
                .orElseThrow(DriverChanges::notFound)
                .shown());
    }

    @Override
    public ResponseEntity<SavedDriver> updateSavedDriver(
            String id, UpdateSavedDriverRequest patch, @Nullable String ifMatch) {
        return ok(changes.update(Caller.current().clientId(), id, patch, ifMatch));
    }

    @Override
    public ResponseEntity<Void> deleteSavedDriver(String id) {
        changes.delete(Caller.current().clientId(), id);
        return ResponseEntity.noContent().build();
    }

    private static ResponseEntity<SavedDriver> ok(SavedDriver driver) {
        return ResponseEntity.ok().eTag(Versions.etag(driver.getVersion())).body(driver);
    }
}
