package dev.handover.contract.model;

import dev.handover.contract.support.Api;
import java.util.List;

/** A way to write a place, with the facilities that it belongs to or, as a near miss, resembles. */
record Origin(String text, List<Lot> lots, boolean nearMiss) {
    static Origin of(Lot lot, String text) {
        return new Origin(text, List.of(lot), false);
    }

    static Origin near(List<Lot> lots, String text) {
        return new Origin(text, lots, true);
    }

    static Origin elsewhere(String text) {
        return new Origin(text, List.of(), false);
    }

    boolean belongsTo(Lot lot) {
        return !nearMiss && lots.contains(lot);
    }

    String query() {
        return "?origin=" + Api.encode(text);
    }
}
