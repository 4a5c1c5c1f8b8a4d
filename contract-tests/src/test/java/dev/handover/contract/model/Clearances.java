package dev.handover.contract.model;

import static dev.handover.contract.model.BrokenPromise.require;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Whom the operators of one facility may have cleared the vehicle for. A clearance ends with its operator and with a
 * release, and a client whose permit the keeper revoked needs a newer one.
 */
final class Clearances {
    private final Map<Company, Set<String>> collectorsBySender = new HashMap<>();
    private final Set<Report> taken = new HashSet<>();
    private final Set<String> revoked = new HashSet<>();

    /** A dated clearance that is sent again is no newer than it was. */
    void given(Report clearance) {
        if (!taken.add(clearance) && clearance.date() != null) return;
        allow(clearance.sender(), requireNonNull(clearance.releaseTo()));
        revoked.clear();
    }

    void allow(Company sender, String releaseTo) {
        collectorsBySender.computeIfAbsent(sender, any -> new HashSet<>()).add(releaseTo);
    }

    void permitRevoked(Company owner) {
        revoked.add(owner.id());
    }

    void operatorLeft(Company operator) {
        collectorsBySender.remove(operator);
        revoked.clear();
    }

    void useUp(Company operator, Company collector) {
        Set<String> collectors = requireNonNullElse(collectorsBySender.remove(operator), Set.of());
        require(
                collectors.contains("ANY") || collectors.contains(collector.id()),
                "LOST HOLD: it was released to %s without a clearance",
                collector);
        require(
                !revoked.contains(collector.id()),
                "LOST HOLD: it was released to %s without a clearance newer than its revocation",
                collector);
    }
}
