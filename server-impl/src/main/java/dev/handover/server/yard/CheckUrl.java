package dev.handover.server.yard;

import dev.handover.api.model.SetReleasabilityRequest;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.outbound.OutboundHttp;
import dev.handover.server.platform.spec.InputCheck;
import dev.handover.server.vehicle.Vin;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.BooleanNode;
import tools.jackson.databind.node.ObjectNode;

/** Asks a yard's own system about a vehicle. */
@Component
final class CheckUrl {
    private static final Logger LOG = LoggerFactory.getLogger(CheckUrl.class);
    private static final Duration TIMEOUT = Duration.ofSeconds(3);
    private static final JsonNode REPORT_SCHEMA =
            Json.MAPPER.createObjectNode().put("$ref", "#/components/schemas/SetReleasabilityRequest");

    private final OutboundHttp http;

    CheckUrl(OutboundHttp http) {
        this.http = http;
    }

    Optional<SetReleasabilityRequest> ask(String url, Vin vin, String facilityId) {
        String base = url.replaceFirst("#.*", "");
        try {
            var reply = http.get(
                    URI.create(base + (base.contains("?") ? "&" : "?") + "vin=" + vin + "&facilityId=" + facilityId),
                    TIMEOUT);
            if (reply.status() == 404) return Optional.empty();
            if (reply.status() != 200) throw new IOException("It answered " + reply.status());
            if (!(Json.MAPPER.readTree(reply.body()) instanceof ObjectNode body))
                throw new IOException("Its answer is no JSON object");
            body.retain("releasable", "blockers", "detectedAt", "releaseId", "releaseTo", "validUntil")
                    .put("originAddress", facilityId);
            var check = new InputCheck(List.of(), false);
            JsonNode tidy = check.check("", body, REPORT_SCHEMA);
            // A no is a hold, however badly the rest of it is put.
            if (!check.isValid() && body.path("releasable").equals(BooleanNode.FALSE))
                return Optional.of(new SetReleasabilityRequest(facilityId, false));
            check.requireValid();
            return Optional.of(Json.MAPPER.treeToValue(tidy, SetReleasabilityRequest.class));
        } catch (IOException | JacksonException | IllegalArgumentException | Refusal e) {
            LOG.warn("The check URL of {} gave no usable answer: {}", facilityId, e.getMessage());
            return Optional.empty();
        }
    }
}
