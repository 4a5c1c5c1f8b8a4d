package dev.handover.server.gate;

import dev.handover.server.access.ClientId;
import dev.handover.server.credential.mdoc.WalletLink;
import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Ids;
import dev.handover.server.site.Site;
import dev.handover.server.vehicle.Vin;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.UUID;

/**
 * What a gate asked, and of which client.
 *
 * @param token names it to the wallet. It is not the id, which reaches events and the permit's owner.
 */
record Question(
        UUID id,
        ClientId clientId,
        String token,
        String nonce,
        Vin vin,
        String origin,
        Site site,
        OffsetDateTime createdAt,
        OffsetDateTime expiresAt) {
    private static final Duration LIFE = Duration.ofMinutes(5);

    static Question ask(ClientId clientId, Vin vin, String origin, Site site, Clock clock) {
        var now = OffsetDateTime.now(clock);
        return new Question(
                Ids.ordered(clock),
                clientId,
                WalletLink.newSecret(),
                Crypto.randomToken(),
                vin,
                origin,
                site,
                now,
                now.plus(LIFE));
    }
}
