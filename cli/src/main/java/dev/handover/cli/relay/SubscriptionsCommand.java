package dev.handover.cli.relay;

import static java.util.Objects.requireNonNullElse;

import dev.handover.cli.Query;
import dev.handover.client.model.ReplayRequest;
import dev.handover.client.model.RotateSecretRequest;
import dev.handover.client.model.SubscriptionStatus;
import dev.handover.client.model.UpdateSubscriptionRequest;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "subscriptions",
        description = "Manage where events are sent.",
        subcommands = CreateSubscriptionCommand.class)
public final class SubscriptionsCommand {
    private static final String ID = "The subscription's id.";

    @Command(description = "List the subscriptions, newest first.")
    void list(@Mixin Query query) {
        query.print(client -> client.subscriptions().list().stream().toList(), Views::subscriptions);
    }

    @Command(description = "Show a subscription's settings.")
    void show(@Parameters(paramLabel = "ID", description = ID) UUID id, @Mixin Query query) {
        query.print(client -> client.subscriptions().get(id), Views::subscription);
    }

    @Command(description = "Change how it is sent to. What is not named stays.")
    void update(
            @Parameters(paramLabel = "ID", description = ID) UUID id,
            @Mixin DeliveryOptions delivery,
            @Option(names = "--drop-header", paramLabel = "NAME", description = "A further header to send no more.")
                    @Nullable
                    List<String> dropped,
            @Mixin Query query) {
        query.print(
                client -> client.subscriptions().update(id, delivery.asChange(requireNonNullElse(dropped, List.of()))),
                Views::subscription);
    }

    @Command(description = "Hold its deliveries.")
    void pause(@Parameters(paramLabel = "ID", description = ID) UUID id, @Mixin Query query) {
        setStatus(id, SubscriptionStatus.PAUSED, query);
    }

    @Command(description = "Send again after a pause, or after it was disabled.")
    void resume(@Parameters(paramLabel = "ID", description = ID) UUID id, @Mixin Query query) {
        setStatus(id, SubscriptionStatus.ACTIVE, query);
    }

    @Command(description = "Replace its signing secret, and show the new one once.")
    void rotate(
            @Parameters(paramLabel = "ID", description = ID) UUID id,
            @Option(
                            names = "--overlap",
                            paramLabel = "SECONDS",
                            description = "How long the old secret signs too. Default: 0.")
                    int overlap,
            @Option(
                            names = "--secret",
                            paramLabel = "SECRET",
                            description = "Your own new secret. Default: a random one.")
                    @Nullable
                    String secret,
            @Mixin Query query) {
        query.print(
                client -> client.subscriptions()
                        .rotateSecret(
                                id,
                                new RotateSecretRequest()
                                        .overlapSeconds(overlap)
                                        .secret(secret)),
                Views::subscription);
    }

    @Command(description = "Send it a test event.")
    void test(
            @Parameters(paramLabel = "ID", description = ID) UUID id,
            @Option(
                            names = "--type",
                            paramLabel = "TYPE",
                            description = "Send an example of this type, such as custody.vehicle.released.")
                    @Nullable
                    String type,
            @Mixin Query query) {
        query.print(
                client -> type == null
                        ? client.subscriptions().test(id)
                        : client.subscriptions().test(id, type),
                Views::delivery);
    }

    @Command(description = "Send its dead deliveries again.")
    void replay(
            @Parameters(paramLabel = "ID", description = ID) UUID id,
            @Option(
                            names = "--since",
                            paramLabel = "TIME",
                            converter = TimeConverter.class,
                            description = "Only events from this time, such as 2027-03-04T15:00:00Z.")
                    @Nullable
                    OffsetDateTime since,
            @Option(
                            names = "--until",
                            paramLabel = "TIME",
                            converter = TimeConverter.class,
                            description = "Only events up to this time.")
                    @Nullable
                    OffsetDateTime until,
            @Mixin Query query) {
        query.print(
                client -> client.subscriptions()
                        .replay(id, new ReplayRequest().since(since).until(until)),
                result -> "Queued again: " + result.getReplayed());
    }

    @Command(description = "Delete it, with its deliveries.")
    void delete(@Parameters(paramLabel = "ID", description = ID) UUID id, @Mixin Query query) {
        query.print(
                client -> {
                    client.subscriptions().delete(id);
                    return Map.of("subscriptionId", id);
                },
                deleted -> "Deleted " + id);
    }

    private static void setStatus(UUID id, SubscriptionStatus status, Query query) {
        query.print(
                client -> client.subscriptions().update(id, new UpdateSubscriptionRequest().status(status)),
                Views::subscription);
    }
}
