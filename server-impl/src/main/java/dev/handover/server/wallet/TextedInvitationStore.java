package dev.handover.server.wallet;

import dev.handover.server.driver.DriverFile;
import dev.handover.server.platform.query.Rows;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The offers whose latest invitation went by text. An offer's lock guards its row. */
@Component
final class TextedInvitationStore {
    /** @param about the permit or the load that its messages concern */
    record Texted(UUID about, UUID driverId, OffsetDateTime phoneSince) {}

    private final JdbcClient jdbc;

    TextedInvitationStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void add(UUID offerId, Texted texted) {
        jdbc.sql(
                        "insert into texted_invitation (subject_id, about, driver_id, phone_since) values (:offer, :about, :driver, :since)")
                .param("offer", offerId)
                .param("about", texted.about())
                .param("driver", texted.driverId())
                .param("since", texted.phoneSince())
                .update();
    }

    Optional<Texted> find(UUID subjectId) {
        return one("select * from texted_invitation where subject_id = :subject", subjectId);
    }

    /** Those of active permits, in the order of their vehicles, in which they must be locked. */
    List<UUID> waitingOffersOf(DriverFile driver) {
        return jdbc.sql("""
                select entry.id from permit join pool_entry entry on entry.permit_id = permit.id
                join texted_invitation on subject_id = entry.id
                where permit.client_id = :client and permit.status in ('PENDING', 'ASSIGNED') and driver_id = :driver
                order by permit.vin collate "C", entry.id""")
                .param("client", driver.clientId())
                .param("driver", driver.id())
                .query((row, n) -> Rows.uuid(row, "id"))
                .list();
    }

    Optional<Texted> remove(UUID subjectId) {
        return one("delete from texted_invitation where subject_id = :subject returning *", subjectId);
    }

    private Optional<Texted> one(String sql, UUID subjectId) {
        return jdbc.sql(sql)
                .param("subject", subjectId)
                .query((row, n) ->
                        new Texted(Rows.uuid(row, "about"), Rows.uuid(row, "driver_id"), Rows.time(row, "phone_since")))
                .optional();
    }
}
