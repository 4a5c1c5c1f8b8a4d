package dev.handover.server.yard;

import dev.handover.server.access.ClientId;
import dev.handover.server.site.Site;
import dev.handover.server.vehicle.Vin;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A word with where it is kept: at a facility, or privately for one client.
 *
 * @param site where it was last said
 * @param shadowed the client's other words that are near enough to count for the same place
 */
record KeptWord(UUID id, Vin vin, @Nullable ClientId privateTo, Site site, Word word, List<UUID> shadowed) {
    static KeptWord blank(Vin vin, @Nullable ClientId privateTo, Site site) {
        return new KeptWord(UUID.randomUUID(), vin, privateTo, site, Word.NONE, List.of());
    }

    KeptWord saying(Word changed) {
        return new KeptWord(id, vin, privateTo, site, changed, shadowed);
    }

    KeptWord at(Site said) {
        return new KeptWord(id, vin, privateTo, said, word, shadowed);
    }

    KeptWord shadowing(List<UUID> others) {
        return new KeptWord(id, vin, privateTo, site, word, others);
    }
}
