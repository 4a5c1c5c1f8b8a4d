package dev.handover.contract.model;

/** A company's open journey: the permit of its pickup, and the permit and credential of whoever drives now. */
record Trip(KnownPermit first, KnownPermit present, String credentialId) {
    boolean isStopped() {
        return first.voided || first.overtaken || present.isStopped();
    }
}
