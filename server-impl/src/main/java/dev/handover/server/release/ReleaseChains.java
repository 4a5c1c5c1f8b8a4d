package dev.handover.server.release;

import dev.handover.api.model.LedgerEntry;
import dev.handover.api.model.LedgerEntryType;
import dev.handover.server.access.Author;
import dev.handover.server.access.ClientId;
import dev.handover.server.access.Pseudonyms;
import dev.handover.server.ledger.Ledger;
import dev.handover.server.site.Position;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Writes a release, or its voiding, on the owner's chain and on the keeper's. The caller holds the vehicle's lock. */
@Component
public final class ReleaseChains {

    private final Ledger ledger;
    private final Pseudonyms pseudonyms;

    ReleaseChains(Ledger ledger, Pseudonyms pseudonyms) {
        this.ledger = ledger;
        this.pseudonyms = pseudonyms;
    }

    /** The position is where the gate said that it was. */
    public void released(ReleaseRecord release, @Nullable Position position) {
        ReleaseRecord.Evidence evidence = release.evidence();
        append(
                release,
                release.author(),
                release.at(),
                entry -> entry.transferType(LedgerEntryType.RELEASE)
                        .transferId(release.id())
                        .latitude(position == null ? null : position.latitude())
                        .longitude(position == null ? null : position.longitude())
                        .releaseMethod(evidence.method())
                        .override(evidence.override())
                        .positionChecked(evidence.positionChecked())
                        .warnings(evidence.warnings().isEmpty() ? null : evidence.warnings()));
    }

    public void voided(ReleaseRecord release, ReleaseRecord.Voiding voiding) {
        UUID id = UUID.randomUUID();
        append(
                release,
                voiding.by(),
                voiding.at(),
                entry -> entry.transferType(LedgerEntryType.VOID)
                        .transferId(id)
                        .releaseId(release.id())
                        .reason(voiding.reason()));
    }

    private void append(ReleaseRecord release, Author author, OffsetDateTime at, UnaryOperator<LedgerEntry> kind) {
        ReleaseRecord.Taker taker = release.taker();
        for (ClientId chain : new LinkedHashSet<>(List.of(taker.owner(), release.keeper()))) {
            var names = new HashMap<String, @Nullable String>();
            names.put("carrier", taker.company());
            names.put("hauler", taker.hauler() == null ? null : taker.hauler().getName());
            names.put("driver", taker.driverName());
            names.put("keeper", release.author().company());
            names.put("actor", author.seenBy(chain).getName());
            ledger.append(
                    chain,
                    kind.apply(new LedgerEntry()
                            .vin(release.vin().value())
                            .authorizationId(release.permitId())
                            .holderId(pseudonyms.seenBy(chain, taker.owner(), taker.holderId()))
                            .toCustodian(pseudonyms.seenBy(chain, taker.owner(), taker.credentialId()))
                            .location(release.site().origin())
                            .recordedBy(author.clientId())),
                    at,
                    names);
        }
    }
}
