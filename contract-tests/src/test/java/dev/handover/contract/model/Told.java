package dev.handover.contract.model;

import dev.handover.contract.support.Answer;
import java.time.Instant;

/** An answer, and the server's time just before and after it, between which the request arrived. */
record Told(Answer answer, Instant before, Instant after) {
    boolean ok() {
        return answer.status() < 300;
    }

    boolean warned() {
        return !answer.at("warnings").isEmpty();
    }

    String text(String path) {
        return answer.text(path);
    }

    /** Whether the refusal is the yard's word. */
    boolean notReleasable() {
        return answer.code().equals("VEHICLE_NOT_RELEASABLE");
    }
}
