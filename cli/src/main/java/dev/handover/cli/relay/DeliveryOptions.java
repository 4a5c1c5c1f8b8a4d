package dev.handover.cli.relay;

import dev.handover.cli.NamedValue;
import dev.handover.client.model.CreateSubscriptionRequest;
import dev.handover.client.model.DeliveryContentType;
import dev.handover.client.model.RetryOn;
import dev.handover.client.model.UpdateSubscriptionRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** How a subscription is sent to, for the commands that create and change one. */
final class DeliveryOptions {
    static final class ContentTypes implements ITypeConverter<DeliveryContentType> {
        @Override
        public DeliveryContentType convert(String text) {
            return List.of(DeliveryContentType.APPLICATION_JSON, DeliveryContentType.APPLICATION_CLOUDEVENTS_JSON)
                    .stream()
                    .filter(type -> type.getValue().equals(text))
                    .findFirst()
                    .orElseThrow(
                            () -> new TypeConversionException("use application/json or application/cloudevents+json"));
        }
    }

    @Option(
            names = "--retry-schedule",
            split = ",",
            paramLabel = "SECONDS",
            description = "The wait before each retry. Default: 10,60,600,3600,36000.")
    @Nullable
    List<Integer> retrySchedule;

    @Option(names = "--retry-on", paramLabel = "KIND", description = "TRANSIENT, the default, or ANY_FAILURE.")
    @Nullable
    RetryOn retryOn;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "How long an attempt may take. Default: 30.")
    @Nullable
    Integer timeout;

    @Option(names = "--rate-limit", paramLabel = "N", description = "The most requests a second. Default: no limit.")
    @Nullable
    Integer rateLimit;

    @Option(names = "--ordered", negatable = true, description = "Send each vehicle's events in sequence. Default: no.")
    @Nullable
    Boolean ordered;

    @Option(
            names = "--max-concurrency",
            paramLabel = "N",
            description = "The most requests in flight, up to 256. Default: 16.")
    @Nullable
    Integer maxConcurrency;

    @Option(
            names = "--content-type",
            paramLabel = "TYPE",
            converter = ContentTypes.class,
            description = "application/json, the default, or application/cloudevents+json.")
    @Nullable
    DeliveryContentType contentType;

    @Option(
            names = "--disable-after-failures",
            paramLabel = "N",
            description = "Disable it after so many failed attempts in a row. In a change, 0 ends that.")
    @Nullable
    Integer disableAfterFailures;

    @Option(
            names = "--send-header",
            paramLabel = "NAME=VALUE",
            converter = NamedValue.Converter.class,
            description = "A further header, stored as a secret. May be repeated.")
    @Nullable
    List<NamedValue> headers;

    void applyTo(CreateSubscriptionRequest request) {
        request.retrySchedule(retrySchedule)
                .retryOn(retryOn)
                .timeoutSeconds(timeout)
                .rateLimitPerSecond(rateLimit)
                .ordered(ordered)
                .maxConcurrency(maxConcurrency)
                .contentType(contentType)
                .disableAfterFailures(disableAfterFailures)
                .headers(headers == null ? null : byName(headers));
    }

    /** Only what was given, since a null in a change restores the default. */
    UpdateSubscriptionRequest asChange(List<String> droppedHeaders) {
        var change = new UpdateSubscriptionRequest().retryOn(retryOn).contentType(contentType);
        if (retrySchedule != null) change.retrySchedule(retrySchedule);
        if (timeout != null) change.timeoutSeconds(timeout);
        if (rateLimit != null) change.rateLimitPerSecond(rateLimit);
        if (ordered != null) change.ordered(ordered);
        if (maxConcurrency != null) change.maxConcurrency(maxConcurrency);
        if (disableAfterFailures != null)
            change.disableAfterFailures(disableAfterFailures == 0 ? null : disableAfterFailures);
        var merged = new LinkedHashMap<String, String>();
        droppedHeaders.forEach(name -> merged.put(name, null));
        if (headers != null) merged.putAll(byName(headers));
        return merged.isEmpty() ? change : change.headers(merged);
    }

    private static Map<String, String> byName(List<NamedValue> headers) {
        var byName = new LinkedHashMap<String, String>();
        for (NamedValue header : headers) {
            if (byName.put(header.name(), header.value()) != null)
                throw new IllegalArgumentException("--send-header names " + header.name() + " twice.");
        }
        return byName;
    }
}
