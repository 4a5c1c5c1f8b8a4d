package dev.handover.server.journey;

import dev.handover.api.model.Transfer;
import dev.handover.server.platform.Json;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What a phone was answered for each of its steps. */
@Component
final class PhoneStepStore {
    private final JdbcClient jdbc;

    PhoneStepStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Optional<Transfer> find(UUID permitId, UUID stepId) {
        return jdbc.sql("select answer from phone_step where permit_id = :permit and id = :id")
                .param("permit", permitId)
                .param("id", stepId)
                .query((row, n) -> Json.MAPPER.readValue(row.getString("answer"), Transfer.class))
                .optional();
    }

    void add(UUID permitId, UUID stepId, Transfer answer) {
        jdbc.sql("insert into phone_step (permit_id, id, answer) values (:permit, :id, cast(:answer as json))")
                .param("permit", permitId)
                .param("id", stepId)
                .param("answer", Json.MAPPER.writeValueAsString(answer))
                .update();
    }
}
