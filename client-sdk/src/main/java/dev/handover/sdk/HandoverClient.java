package dev.handover.sdk;

import dev.handover.client.api.AccessKeysApi;
import dev.handover.client.api.OperationsApi;
import dev.handover.client.model.Health;
import dev.handover.client.model.Identity;
import dev.handover.sdk.internal.Background;
import dev.handover.sdk.internal.RowSubscription;
import dev.handover.sdk.internal.Timing;
import dev.handover.sdk.internal.Transport;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The way in to the API. It is thread-safe and holds one token and one pool of connections, so make one and share
 * it. It needs no closing.
 */
public final class HandoverClient {
    private final Transport transport;
    private final Executor executor;

    HandoverClient(Transport transport, Executor executor) {
        this.transport = transport;
        this.executor = executor;
    }

    public static HandoverClientBuilder builder() {
        return new HandoverClientBuilder(Timing.SYSTEM);
    }

    /** A client set up from {@code HANDOVER_URL}, {@code HANDOVER_CLIENT_ID} and {@code HANDOVER_CLIENT_SECRET}. */
    public static HandoverClient fromEnvironment() {
        return builder()
                .baseUrl(variable("HANDOVER_URL"))
                .credentials(variable("HANDOVER_CLIENT_ID"), variable("HANDOVER_CLIENT_SECRET"))
                .build();
    }

    /** A view whose calls use these options. It costs nothing, and shares this client's token and connections. */
    public HandoverClient withOptions(RequestOptions options) {
        return new HandoverClient(transport.with(options.settings()), executor);
    }

    /**
     * Makes any call, or several in turn, without blocking this thread:
     *
     * <pre>{@code
     * CompletableFuture<Authorization> permit = client.async(api -> api.authorizations().create(request));
     * }</pre>
     *
     * Retries, time-outs and exceptions are those of the call. Cancelling the future, or its {@code orTimeout}, stops
     * the request or wait that is under way, and no further one is sent. The server may still carry out one that it has.
     */
    public <T extends @Nullable Object> CompletableFuture<T> async(Function<HandoverClient, T> calls) {
        return Background.start(executor, () -> calls.apply(this));
    }

    /** As {@link #async}, for calls that return nothing. */
    public CompletableFuture<@Nullable Void> runAsync(Consumer<HandoverClient> calls) {
        return this.<@Nullable Void>async(client -> {
            calls.accept(client);
            return null;
        });
    }

    /** A list's rows for a reactive library. Each subscriber starts from the first, and pages are fetched as it asks. */
    public <T> Flow.Publisher<T> publisher(Pager<T> list) {
        return subscriber -> RowSubscription.begin(list.iterator(), subscriber, executor);
    }

    public AuthorizationService authorizations() {
        return new AuthorizationService(transport);
    }

    public LoadService loads() {
        return new LoadService(transport);
    }

    public PoolEntryService poolEntries() {
        return new PoolEntryService(transport);
    }

    public CredentialService credentials() {
        return new CredentialService(transport);
    }

    public IdentityVerificationService identityVerifications() {
        return new IdentityVerificationService(transport);
    }

    public FacilityService facilities() {
        return new FacilityService(transport);
    }

    public ReleasabilityService releasability() {
        return new ReleasabilityService(transport);
    }

    public StockService stock() {
        return new StockService(transport);
    }

    public ImportService imports() {
        return new ImportService(transport);
    }

    public DriverService drivers() {
        return new DriverService(transport);
    }

    public DestinationService destinations() {
        return new DestinationService(transport);
    }

    public ReceiverService receivers() {
        return new ReceiverService(transport);
    }

    public MessageService messages() {
        return new MessageService(transport);
    }

    public InvitationService invitations() {
        return new InvitationService(transport);
    }

    public GateService gate() {
        return new GateService(transport);
    }

    public VerificationService verifications() {
        return new VerificationService(transport);
    }

    public ReleaseService releases() {
        return new ReleaseService(transport);
    }

    public TransferService transfers() {
        return new TransferService(transport);
    }

    public ReportService reports() {
        return new ReportService(transport);
    }

    public AuditService audit() {
        return new AuditService(transport);
    }

    public SubscriptionService subscriptions() {
        return new SubscriptionService(transport);
    }

    public DeliveryService deliveries() {
        return new DeliveryService(transport);
    }

    public EventService events() {
        return new EventService(transport);
    }

    public ClientService clients() {
        return new ClientService(transport);
    }

    public AccessKeyService accessKeys() {
        return new AccessKeyService(transport);
    }

    public UserService users() {
        return new UserService(transport);
    }

    public PairingService pairings() {
        return new PairingService(transport);
    }

    public IssuerKeyService issuerKeys() {
        return new IssuerKeyService(transport);
    }

    /** Whom this client's token stands for, and with which scopes. */
    public Identity me() {
        return transport.call(AccessKeysApi.class, AccessKeysApi::getIdentity);
    }

    /** Succeeds when the server can reach its database. It does not sign in. */
    public Health health() {
        return transport.anonymous().call(OperationsApi.class, OperationsApi::getHealth);
    }

    /** A current bearer token, for requests that you make yourself. */
    public String accessToken() {
        return transport.accessToken();
    }

    private static String variable(String name) {
        String value = System.getenv(name);
        if (value == null || value.isBlank())
            throw new IllegalStateException("Set the environment variable " + name + ".");
        return value;
    }
}
