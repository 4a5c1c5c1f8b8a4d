package dev.handover.server.access;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.ClientsApi;
import dev.handover.api.model.Client;
import dev.handover.api.model.ClientPage;
import dev.handover.api.model.CreateClientRequest;
import dev.handover.api.model.DriverAuthorizationMode;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.UpdateClientRequest;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import dev.handover.server.platform.Versions;
import dev.handover.server.platform.query.Page;
import java.net.URI;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ClientController implements ClientsApi {
    private final ClientStore clients;
    private final AccessKeyStore keys;
    private final Transactions transactions;
    private final ApplicationEventPublisher listeners;
    private final Clock clock;

    ClientController(
            ClientStore clients,
            AccessKeyStore keys,
            Transactions transactions,
            ApplicationEventPublisher listeners,
            Clock clock) {
        this.clients = clients;
        this.keys = keys;
        this.transactions = transactions;
        this.listeners = listeners;
        this.clock = clock;
    }

    @Override
    public ResponseEntity<Client> createClient(CreateClientRequest request, @Nullable String idempotencyKey) {
        Client client = clients.draft(UUID.randomUUID().toString(), request.getName());
        merge(Json.MAPPER.convertValue(request, UpdateClientRequest.class), client);
        String secret = AccessKeyStore.newSecret();
        transactions.run(() -> keys.setPrimarySecret(clients.save(client), secret));
        return ResponseEntity.created(URI.create(PATH_CREATE_CLIENT + "/" + client.getClientId()))
                .eTag(Versions.etag(client.getVersion()))
                .body(client.clientSecret(secret));
    }

    @Override
    public ResponseEntity<ClientPage> listClients(@Nullable Integer limit, @Nullable String nextToken) {
        Page<Client> page = clients.list(limit, nextToken);
        return ResponseEntity.ok(new ClientPage(page.items()).nextToken(page.nextToken()));
    }

    @Override
    public ResponseEntity<Client> getClient(String clientId) {
        return ok(clients.find(clientId).orElseThrow(ClientController::notFound));
    }

    @Override
    public ResponseEntity<Client> updateClient(String clientId, UpdateClientRequest patch, @Nullable String ifMatch) {
        return ok(transactions.write(() -> {
            Client client = clients.lock(clientId).orElseThrow(ClientController::notFound);
            Versions.check(ifMatch, client.getVersion());
            merge(patch, client);
            return clients.save(client);
        }));
    }

    @Override
    public ResponseEntity<Client> rotateClientSecret(String clientId, @Nullable String idempotencyKey) {
        return ok(transactions.write(() -> {
            Client client = clients.lock(clientId).orElseThrow(ClientController::notFound);
            if (client.getClientId().equals(ClientStore.ADMIN))
                throw Refusal.invalid("clientId", "cannot be admin, whose secret HANDOVER_ADMIN_SECRET replaces");
            String secret = AccessKeyStore.newSecret();
            keys.setPrimarySecret(client, secret);
            keys.deleteAll(client.getClientId());
            listeners.publishEvent(new SecretRotated(ClientId.of(client)));
            return clients.save(client).clientSecret(secret);
        }));
    }

    private void merge(UpdateClientRequest patch, Client client) {
        client.name(requireNonNullElse(patch.getName(), client.getName()))
                .driverAuthorizationMode(
                        requireNonNullElse(patch.getDriverAuthorizationMode(), client.getDriverAuthorizationMode()))
                .driverListMax(requireNonNullElse(patch.getDriverListMax(), client.getDriverListMax()))
                .firstAcceptCancelsOthers(
                        requireNonNullElse(patch.getFirstAcceptCancelsOthers(), client.getFirstAcceptCancelsOthers()))
                .rateLimitPerSecond(requireNonNullElse(patch.getRateLimitPerSecond(), client.getRateLimitPerSecond()))
                .subscriptionMax(requireNonNullElse(patch.getSubscriptionMax(), client.getSubscriptionMax()))
                .usdotNumber(Json.merged(patch.getUsdotNumber(), client.getUsdotNumber()))
                .phone(Json.merged(patch.getPhone(), client.getPhone()))
                .disabled(requireNonNullElse(patch.getDisabled(), client.getDisabled()));
        String acknowledgment = Json.merged(patch.getRiskAcknowledgment(), client.getRiskAcknowledgment());
        if (!Objects.equals(acknowledgment, client.getRiskAcknowledgment())) {
            client.riskAcknowledgment(acknowledgment)
                    .riskAcknowledgedBy(
                            acknowledgment == null ? null : Caller.current().keyId())
                    .riskAcknowledgedAt(acknowledgment == null ? null : OffsetDateTime.now(clock));
        }
        if (acknowledgment == null && client.getDriverAuthorizationMode() == DriverAuthorizationMode.MULTI_DRIVER) {
            throw Refusal.invalid("riskAcknowledgment", "is required in multi_driver mode");
        }
        if (client.getDisabled() && client.getClientId().equals(ClientStore.ADMIN)) {
            throw Refusal.invalid("disabled", "cannot be set on admin, as no one could then undo it");
        }
    }

    private static ResponseEntity<Client> ok(Client client) {
        return ResponseEntity.ok().eTag(Versions.etag(client.getVersion())).body(client);
    }

    private static Refusal notFound() {
        return new Refusal(ErrorCode.CLIENT_NOT_FOUND, "No client has this id.");
    }
}
