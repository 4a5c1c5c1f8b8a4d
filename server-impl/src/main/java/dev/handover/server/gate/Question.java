package dev.handover.server.gate;

import dev.handover.server.access.Author;
import dev.handover.server.access.ClientId;
import dev.handover.server.credential.mdoc.WalletLink;
import dev.handover.server.permit.Permit;
import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Ids;
import dev.handover.server.site.Site;
import dev.handover.server.vehicle.Vin;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;

/**
 * What a gate asked, and with which key.
 *
 * @param token names it to the wallet. It is not the id, which reaches events and the permit's owner.
 * @param wantedCopies the ids of the copies that a wallet should choose from, or none if it may offer any
 * @param forLoad whether the vehicle belongs to a load, so that the credential of any of its vehicles will do
 */
record Question(
        UUID id,
        Author author,
        String token,
        String nonce,
        Vin vin,
        Site site,
        List<String> wantedCopies,
        OffsetDateTime createdAt,
        OffsetDateTime expiresAt,
        boolean forLoad) {
    private static final Duration LIFE = Duration.ofMinutes(5);

    static Question ask(Author author, Vin vin, Site site, Clock clock) {
        var now = OffsetDateTime.now(clock);
        return new Question(
                Ids.ordered(clock),
                author,
                WalletLink.newSecret(),
                Crypto.randomToken(),
                vin,
                site,
                List.of(),
                now,
                now.plus(LIFE),
                false);
    }

    /** The same question about another vehicle of the load. No wallet gets its token. */
    Question about(Vin other) {
        return new Question(
                UUID.randomUUID(),
                author,
                WalletLink.newSecret(),
                nonce,
                other,
                site,
                List.of(),
                createdAt,
                expiresAt,
                true);
    }

    boolean names(Permit permit) {
        return permit.vin().equals(vin);
    }

    Question wanting(List<String> copies, boolean ofLoad) {
        return new Question(id, author, token, nonce, vin, site, copies, createdAt, expiresAt, ofLoad);
    }

    ClientId clientId() {
        return new ClientId(author.clientId());
    }

    String origin() {
        return site.origin();
    }
}
