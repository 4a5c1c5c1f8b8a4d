package dev.handover.server.messaging;

import dev.handover.server.access.ClientId;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What each client has decided about messages. */
@Component
public final class MessageSettingsStore {
    private final JdbcClient jdbc;

    MessageSettingsStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Whether a pickup's code may go only to the driver's phone on file, and to no dispatcher. */
    public boolean requiresTextedCode(ClientId clientId) {
        return jdbc.sql(
                        "select exists (select from message_settings where client_id = :client and require_texted_code)")
                .param("client", clientId)
                .query(Boolean.class)
                .single();
    }

    void requireTextedCode(ClientId clientId, boolean required) {
        jdbc.sql("""
                insert into message_settings (client_id, require_texted_code) values (:client, :required)
                on conflict (client_id) do update set require_texted_code = :required""").param("client", clientId).param("required", required).update();
    }
}
