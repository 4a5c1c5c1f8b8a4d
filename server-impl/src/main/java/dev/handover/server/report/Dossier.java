package dev.handover.server.report;

import dev.handover.server.vehicle.Vin;
import java.time.OffsetDateTime;
import java.util.List;
import tools.jackson.databind.node.ObjectNode;

/**
 * All that a report is written from.
 *
 * @param company the client whose chain it is
 * @param acts oldest first, and at least one
 */
record Dossier(
        Vin vin,
        String company,
        String service,
        OffsetDateTime madeAt,
        ObjectNode export,
        List<Act> acts,
        List<Carriage> carriages) {}
