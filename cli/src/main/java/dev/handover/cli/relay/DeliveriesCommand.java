package dev.handover.cli.relay;

import dev.handover.cli.Query;
import dev.handover.client.model.DeliveryStatus;
import dev.handover.sdk.DeliveryListParams;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "deliveries", description = "See what was sent, and send it again.")
public final class DeliveriesCommand {
    private static final int LARGEST_PAGE = 100;

    @Command(description = "List deliveries, newest first.")
    void list(
            @Option(names = "--subscription", paramLabel = "ID", description = "Only this subscription's.") @Nullable
                    UUID subscription,
            @Option(names = "--event", paramLabel = "ID", description = "Only this event's.") @Nullable String event,
            @Option(names = "--status", paramLabel = "STATUS", description = "pending, delivered or dead.") @Nullable
                    DeliveryStatus status,
            @Option(
                            names = "--limit",
                            paramLabel = "N",
                            defaultValue = "50",
                            description = "The most to list. Default: 50.")
                    int limit,
            @Mixin Query query) {
        if (limit < 1) throw new IllegalArgumentException("--limit must be at least 1.");
        DeliveryListParams params = narrowed(subscription, event, status);
        query.print(
                client -> client.deliveries().list(params).pageSize(Math.min(limit, LARGEST_PAGE)).stream()
                        .limit(limit)
                        .toList(),
                Views::deliveries);
    }

    @Command(description = "Show a delivery's attempts.")
    void show(@Parameters(paramLabel = "ID", description = "The delivery's id.") UUID id, @Mixin Query query) {
        query.print(client -> client.deliveries().get(id), Views::delivery);
    }

    @Command(description = "Send a dead or delivered one again. For all that are dead, see: subscriptions replay.")
    void replay(@Parameters(paramLabel = "ID", description = "The delivery's id.") UUID id, @Mixin Query query) {
        query.print(client -> client.deliveries().replay(id), Views::delivery);
    }

    private static DeliveryListParams narrowed(
            @Nullable UUID subscription, @Nullable String event, @Nullable DeliveryStatus status) {
        var params = DeliveryListParams.all();
        if (subscription != null) params = params.subscriptionId(subscription);
        if (event != null) params = params.eventId(event);
        return status != null ? params.status(status) : params;
    }
}
