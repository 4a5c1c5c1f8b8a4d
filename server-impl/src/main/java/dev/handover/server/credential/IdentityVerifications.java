package dev.handover.server.credential;

import dev.handover.api.model.AuthorizationRole;
import dev.handover.api.model.IdentityDecision;
import dev.handover.api.model.IdentityVerification;
import dev.handover.api.model.IdentityVerificationCompleted;
import dev.handover.api.model.RecordIdentityVerificationRequest;
import dev.handover.server.access.ClientId;
import dev.handover.server.event.EventLog;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.Map;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Identity checks that were made elsewhere. */
@Component
final class IdentityVerifications {
    private static final int CREDENTIAL_YEARS = 2;

    private final PersonStore store;
    private final People people;
    private final Credentials credentials;
    private final EventLog events;
    private final Clock clock;

    IdentityVerifications(PersonStore store, People people, Credentials credentials, EventLog events, Clock clock) {
        this.store = store;
        this.people = people;
        this.credentials = credentials;
        this.events = events;
        this.clock = clock;
    }

    IdentityVerification record(ClientId clientId, RecordIdentityVerificationRequest check) {
        var now = OffsetDateTime.now(clock);
        UUID id = UUID.randomUUID();
        String person = people.mappedKey(clientId, check.getPersonIdentityKey());
        people.meet(clientId, Map.of(person, AuthorizationRole.DRIVER.getValue()));
        UUID credentialId = check.getDecision() == IdentityDecision.APPROVED
                ? credentials.issueIdentity(clientId, person, now.plusYears(CREDENTIAL_YEARS))
                : null;
        if (check.getDecision() == IdentityDecision.DENIED) credentials.revokeIdentities(clientId, person);
        var recorded = new IdentityVerification(id, person, check.getDecision(), check.getProvider(), now)
                .referenceId(check.getReferenceId())
                .credentialId(credentialId);
        store.addCheck(clientId, recorded);
        events.publish(
                clientId,
                null,
                new IdentityVerificationCompleted()
                        .verificationId(id)
                        .userId(person)
                        .decision(check.getDecision())
                        .provider(check.getProvider())
                        .referenceId(check.getReferenceId())
                        .credentialId(credentialId)
                        .completedAt(now));
        return recorded;
    }
}
