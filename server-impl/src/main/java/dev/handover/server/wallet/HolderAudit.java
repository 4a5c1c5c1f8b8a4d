package dev.handover.server.wallet;

import dev.handover.api.model.Actor;
import dev.handover.api.model.AuditEntry;
import dev.handover.api.model.Scope;
import dev.handover.server.audit.Audit;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.journey.PhoneStep;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.stereotype.Component;

/** Writes what a driver's phone did into the audit of the credential's owner. */
@Component
final class HolderAudit {

    private final Audit audit;

    HolderAudit(Audit audit) {
        this.audit = audit;
    }

    void add(String operation, HeldCredential credential) {
        add(operation, credential, Map.of());
    }

    void add(String operation, HeldCredential credential, Map<String, String> details) {
        audit.add(
                credential.clientId(),
                Scope.CUSTODY,
                new AuditEntry()
                        .actor(new Actor(credential.holderId(), PhoneStep.ACTOR))
                        .operation(operation)
                        .vin(credential.vin() == null ? null : credential.vin().value())
                        .details(new TreeMap<>(details))
                        .putDetailsItem("credentialId", credential.id().toString()));
    }
}
