package dev.handover.server.yard;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.SetReleasabilityRequest;
import dev.handover.server.access.Author;
import dev.handover.server.access.ClientId;
import dev.handover.server.access.ClientStore;
import dev.handover.server.platform.Refusal;
import dev.handover.server.site.Place;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads a report from the body of a PUT, which is also the form of the check URL's answer. */
@Component
final class ReportReader {

    private final ClientStore clients;

    ReportReader(ClientStore clients) {
        this.clients = clients;
    }

    Report read(SetReleasabilityRequest sent, Author author, Place place, OffsetDateTime now) {
        List<String> blockers = requireNonNullElse(sent.getBlockers(), List.of());
        if (!sent.getReleasable()) return Report.hold(author, now, sent.getDetectedAt(), blockers, sent.getReleaseId());
        if (!blockers.isEmpty()) throw Refusal.invalid("blockers", "must be empty when releasable is true");
        if (sent.getValidUntil() != null && !sent.getValidUntil().isAfter(now))
            throw Refusal.invalid("validUntil", "must be in the future");
        return Report.clearance(
                author,
                now,
                sent.getDetectedAt(),
                collector(sent.getReleaseTo(), author, place),
                sent.getReleaseId(),
                sent.getValidUntil());
    }

    /** The check URL speaks for the keeper. */
    Author checkUrlOf(ClientId keeper) {
        return onBehalfOf(keeper, "check-url", "Check URL");
    }

    /** For what acts on a keeper's word without a key of its own. */
    Author onBehalfOf(ClientId keeper, String id, String name) {
        return new Author(keeper.value(), clients.get(keeper).getName(), id, name);
    }

    private String collector(@Nullable String releaseTo, Author author, Place place) {
        if (releaseTo == null) {
            if (place.operator() == null) return author.clientId();
            throw Refusal.invalid(
                    "releaseTo",
                    "is required in an operator's clearance: the id of the client that may collect, or ANY");
        }
        if (releaseTo.equalsIgnoreCase(Report.ANY)) return Report.ANY;
        return clients.find(releaseTo)
                .orElseThrow(() -> Refusal.invalid("releaseTo", "names no client, and is not ANY"))
                .getClientId();
    }
}
