package dev.handover.server.load;

import dev.handover.api.LoadsApi;
import dev.handover.api.model.CancelAuthorizationRequest;
import dev.handover.api.model.CreateLoadRequest;
import dev.handover.api.model.Invitation;
import dev.handover.api.model.Load;
import dev.handover.api.model.LoadDriverRequest;
import dev.handover.api.model.LoadPage;
import dev.handover.api.model.LoadState;
import dev.handover.api.model.Message;
import dev.handover.server.access.Caller;
import dev.handover.server.platform.query.Page;
import dev.handover.server.vehicle.Vin;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class LoadController implements LoadsApi {

    private final LoadCreation creation;
    private final Loads loads;
    private final LoadStore store;
    private final LoadView view;

    LoadController(LoadCreation creation, Loads loads, LoadStore store, LoadView view) {
        this.creation = creation;
        this.loads = loads;
        this.store = store;
        this.view = view;
    }

    @Override
    public ResponseEntity<Load> createLoad(CreateLoadRequest request, @Nullable String idempotencyKey) {
        TruckLoad load = creation.create(Caller.current().client(), request);
        return ResponseEntity.created(URI.create(PATH_CREATE_LOAD + "/" + load.id()))
                .body(view.of(load, Caller.current()));
    }

    @Override
    public ResponseEntity<LoadPage> listLoads(
            @Nullable LoadState state, @Nullable String vin, @Nullable Integer limit, @Nullable String nextToken) {
        Page<TruckLoad> page =
                store.page(Caller.current().clientId(), state, vin == null ? null : new Vin(vin), limit, nextToken);
        return ResponseEntity.ok(new LoadPage(view.of(page.items(), Caller.current())).nextToken(page.nextToken()));
    }

    @Override
    public ResponseEntity<Load> getLoad(String id) {
        return ResponseEntity.ok(view.of(store.getOwn(Caller.current().clientId(), id), Caller.current()));
    }

    @Override
    public ResponseEntity<Invitation> createLoadInvitation(String id, @Nullable String idempotencyKey) {
        return ResponseEntity.status(HttpStatus.CREATED).body(loads.invite(Caller.current(), id));
    }

    @Override
    public ResponseEntity<Message> sendLoadInvitation(String id, @Nullable String idempotencyKey) {
        return ResponseEntity.accepted().body(loads.textInvitation(Caller.current(), id));
    }

    @Override
    public ResponseEntity<Load> cancelLoad(
            String id, @Nullable String idempotencyKey, @Nullable CancelAuthorizationRequest request) {
        loads.cancel(Caller.current(), id, request == null ? null : request.getCancellationReason());
        return getLoad(id);
    }

    @Override
    public ResponseEntity<Load> setLoadDriver(String id, LoadDriverRequest request) {
        loads.setDriver(Caller.current(), id, request);
        return getLoad(id);
    }
}
