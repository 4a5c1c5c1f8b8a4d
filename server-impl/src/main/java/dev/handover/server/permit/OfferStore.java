package dev.handover.server.permit;

import dev.handover.server.platform.query.Pipeline;
import java.util.List;
import org.springframework.stereotype.Component;

/** Writes a permit's offers. They are read with their permit. */
@Component
final class OfferStore {

    private final Pipeline pipeline;

    OfferStore(Pipeline pipeline) {
        this.pipeline = pipeline;
    }

    void save(List<Offer> before, Permit permit) {
        List<Offer> offers = permit.roster().offers();
        for (int position = 0; position < offers.size(); position++) {
            Offer offer = offers.get(position);
            if (position < before.size() && before.get(position).equals(offer)) continue;
            pipeline.queue("""
                    insert into pool_entry (id, permit_id, position, holder_id, name, status, on_roster, credential_id,
                        expiration_reason, created_at, updated_at)
                    values (:id, :permit, :position, :holder, :name, :status, :onRoster, :credential, :reason, :createdAt, :updatedAt)
                    on conflict (id) do update
                    set status = excluded.status, on_roster = excluded.on_roster, credential_id = excluded.credential_id,
                        expiration_reason = excluded.expiration_reason, updated_at = excluded.updated_at""")
                    .param("id", offer.id())
                    .param("permit", permit.id())
                    .param("position", position)
                    .param("holder", offer.holderId())
                    .param("name", offer.name())
                    .param("status", offer.status().getValue())
                    .param("onRoster", offer.onRoster())
                    .param("credential", offer.credentialId())
                    .param(
                            "reason",
                            offer.expirationReason() == null
                                    ? null
                                    : offer.expirationReason().getValue())
                    .param("createdAt", offer.createdAt())
                    .param("updatedAt", offer.updatedAt())
                    .update();
        }
    }
}
