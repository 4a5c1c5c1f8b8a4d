package dev.handover.cli.relay;

import dev.handover.cli.Table;
import dev.handover.client.model.Delivery;
import dev.handover.client.model.DeliveryAttempt;
import dev.handover.client.model.EventFilters;
import dev.handover.client.model.Subscription;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Subscriptions and deliveries, for people. */
final class Views {
    private Views() {}

    static Object subscriptions(List<Subscription> subscriptions) {
        if (subscriptions.isEmpty()) return "No subscriptions.";
        var table = new Table().row("ID", "STATUS", "AUTH", "URL", "DESCRIPTION");
        subscriptions.forEach(
                s -> table.row(s.getSubscriptionId(), s.getStatus(), s.getAuthType(), s.getUrl(), s.getDescription()));
        return table;
    }

    static Object subscription(Subscription subscription) {
        EventFilters filters = subscription.getEventFilters();
        var table = new Table()
                .field("Id", subscription.getSubscriptionId())
                .field("URL", subscription.getUrl())
                .field("Description", subscription.getDescription())
                .field("Status", subscription.getStatus())
                .field("Disabled because", subscription.getDisabledReason())
                .field("Failing since", subscription.getFailingSince())
                .field("Auth", subscription.getAuthType())
                .field("Secret (shown once)", subscription.getAuthConfig().getSecret())
                .field("For Standard Webhooks", subscription.getStandardWebhooksSecret())
                .field("Secret ends in", subscription.getSecretTail())
                .field("Old secret signs until", subscription.getPreviousSecretExpiresAt())
                .field("Include", filters.getInclude())
                .field("Exclude", filters.getExclude())
                .field("Patterns", filters.getPatterns())
                .field("Product groups", filters.getProductGroups())
                .field(
                        "Rules",
                        subscription.getRules().isEmpty()
                                ? null
                                : subscription.getRules().size() + ", which --json shows")
                .field("Further headers", subscription.getHeaderNames())
                .field("Content type", subscription.getContentType())
                .field("Ordered", subscription.getOrdered() ? "by vehicle" : "no")
                .field("Requests in flight", subscription.getMaxConcurrency())
                .field("Disable after failures", subscription.getDisableAfterFailures())
                .field("Retry on", subscription.getRetryOn())
                .field("Retry after (s)", subscription.getRetrySchedule())
                .field("Time-out (s)", subscription.getTimeoutSeconds())
                .field(
                        "Requests a second",
                        subscription.getRateLimitPerSecond() == 0 ? "no limit" : subscription.getRateLimitPerSecond());
        subscription.getWarnings().forEach(warning -> table.field("Warning", warning));
        return table;
    }

    static Object deliveries(List<Delivery> deliveries) {
        if (deliveries.isEmpty()) return "No deliveries.";
        var table = new Table().row("ID", "CREATED", "EVENT TYPE", "STATUS", "ATTEMPTS", "LAST RESULT");
        for (Delivery delivery : deliveries) {
            List<DeliveryAttempt> attempts = delivery.getAttempts();
            table.row(
                    delivery.getDeliveryId(),
                    delivery.getCreatedAt(),
                    delivery.getEventType(),
                    delivery.getStatus(),
                    delivery.getAttemptCount(),
                    attempts.isEmpty() ? null : result(attempts.get(attempts.size() - 1)));
        }
        return table;
    }

    static Object delivery(Delivery delivery) {
        var fields = new Table()
                .field("Id", delivery.getDeliveryId())
                .field("Subscription", delivery.getSubscriptionId())
                .field("Event", delivery.getEventId() + " " + delivery.getEventType())
                .field("Status", delivery.getStatus())
                .field("Next attempt", delivery.getNextAttemptAt());
        if (delivery.getAttempts().isEmpty()) return fields;
        var attempts = new Table().row("ATTEMPT", "AT", "MS", "RESULT", "ANSWER");
        delivery.getAttempts()
                .forEach(a -> attempts.row(
                        a.getNumber(), a.getAttemptedAt(), a.getDurationMs(), result(a), a.getResponseExcerpt()));
        return "%s%n%n%s".formatted(fields, attempts);
    }

    private static String result(DeliveryAttempt attempt) {
        return Stream.of(attempt.getStatusCode(), attempt.getError())
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .collect(Collectors.joining(" "));
    }
}
