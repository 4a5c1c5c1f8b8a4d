package dev.handover.server.credential;

import dev.handover.api.model.IdentityVerification;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.query.Rows;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The people whom clients have named, and the identity checks recorded for them. */
@Component
final class PersonStore {

    private final JdbcClient jdbc;

    PersonStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    boolean knows(ClientId clientId, String mappedKey) {
        return jdbc.sql("select exists (select from person where client_id = :client and id = :id)")
                .param("client", clientId)
                .param("id", mappedKey)
                .query(Boolean.class)
                .single();
    }

    /** Returns those who were new. */
    List<String> addAll(ClientId clientId, Collection<String> mappedKeys, OffsetDateTime now) {
        // In sorted order, so that two rosters with the same new drivers cannot deadlock.
        return jdbc.sql("""
                insert into person (client_id, id, created_at)
                select :client, id, :now from unnest(:ids) as id order by id
                on conflict do nothing returning id""")
                .param("client", clientId)
                .param("ids", Rows.names(mappedKeys))
                .param("now", now)
                .query((row, n) -> row.getString(1))
                .list();
    }

    void addCheck(ClientId clientId, IdentityVerification check) {
        jdbc.sql("""
                insert into identity_verification (id, client_id, person_id, decision, provider, reference_id, credential_id, completed_at)
                values (:id, :client, :person, :decision, :provider, :reference, :credential, :now)""")
                .param("id", check.getVerificationId())
                .param("client", clientId)
                .param("person", check.getPersonIdentityKey())
                .param("decision", check.getDecision().getValue())
                .param("provider", check.getProvider())
                .param("reference", check.getReferenceId())
                .param("credential", check.getCredentialId())
                .param("now", check.getCompletedAt())
                .update();
    }
}
