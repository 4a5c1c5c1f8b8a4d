package dev.handover.server.yard;

import dev.handover.server.access.Caller;
import dev.handover.server.access.ClientId;
import dev.handover.server.site.Place;
import dev.handover.server.vehicle.Vin;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.LinkedHashSet;
import java.util.List;
import org.springframework.stereotype.Component;

/** What the other features ask of a keeper's word, and do to it. What decides or changes needs the vehicle's lock. */
@Component
public final class Yard {

    private static final Duration PATIENCE_WITH_CHECK_URL = Duration.ofSeconds(10);

    private final Standings standings;
    private final WordStore store;
    private final WordChanges changes;
    private final ReleasabilityCheck check;

    Yard(Standings standings, WordStore store, WordChanges changes, ReleasabilityCheck check) {
        this.standings = standings;
        this.store = store;
        this.changes = changes;
        this.check = check;
    }

    /** Asks the site's check URL, if it has one. Call it before the transaction that decides for this client. */
    public void refresh(Vin vin, Place place, ClientId owner) {
        check.refresh(vin, place, owner);
    }

    /** The same for a load. If the URL is slow, the rest go by what it has said before: a release asks again in any case. */
    public void refreshEach(List<Vin> vins, Place place, ClientId owner) {
        long start = System.nanoTime();
        for (Vin vin : vins) {
            if (System.nanoTime() - start < PATIENCE_WITH_CHECK_URL.toNanos()) refresh(vin, place, owner);
        }
    }

    /** What binds each of these vehicles, in the same order. It needs no lock, and so decides nothing. */
    public List<Standing> peek(List<Vin> vins, Place place, ClientId owner) {
        return store.ofEach(vins).stream()
                .map(words -> standings.of(words, place, owner))
                .toList();
    }

    /** What binds this client's permits for the vehicle at the place. */
    public Standing standing(Vin vin, Place place, ClientId owner) {
        return standings.of(store.of(vin), place, owner);
    }

    /** Tells a new permit's owner, and the operator, what stood when it was created. */
    public void announce(Vin vin, Place place, ClientId owner, Standing standing) {
        changes.announce(vin, place, owner, standing);
    }

    /** Uses up the clearance. */
    public void released(Vin vin, Place place, ClientId owner, OffsetDateTime at) {
        KeptWord kept = store.of(vin).keptFor(place, owner);
        changes.record(
                kept,
                kept.word().releasing(owner, at),
                WordStep.of(WordStep.Kind.RELEASE, place.keeperFor(owner), place, at));
    }

    /** The keeper has revoked the owner's permit, so that owner needs a newer clearance. */
    public void revoked(Vin vin, Place place, ClientId owner) {
        Words words = store.of(vin);
        KeptWord kept = words.keptFor(place, owner);
        Word after = kept.word().revoking(owner, words.now());
        WordStep step = WordStep.of(WordStep.Kind.REVOCATION, place.keeperFor(owner), place, words.now());
        if (after.status(words.now()) == kept.word().status(words.now())) changes.record(kept, after, step);
        else changes.apply(kept, after, step);
    }

    /**
     * Holds a vehicle whose release was voided.
     *
     * @param releasedBy its keeper then. If that was an operator, the hold is the facility's even if it has none now.
     */
    public void voided(Vin vin, Place place, ClientId releasedBy, boolean byOperator, String reason) {
        Words words = store.of(vin);
        KeptWord kept =
                byOperator && place.area() != null ? words.ofFacility(place.area()) : words.keptFor(place, releasedBy);
        var blockers = new LinkedHashSet<>(List.of("The release was voided: " + reason));
        kept.word()
                .ownHold()
                .ifPresent(hold ->
                        hold.blockers().stream().limit(Report.MAX_BLOCKERS - 1L).forEach(blockers::add));
        Report hold = Report.hold(Caller.current().author(), words.now(), null, List.copyOf(blockers), null);
        changes.apply(
                kept,
                kept.word().take(hold),
                new WordStep(WordStep.Kind.VOID, hold.author(), place.keeperFor(releasedBy), place, words.now(), hold));
    }

    /** Notes in the keeper's history that a vehicle which it holds is said to have left before that. */
    public void pickedUpBeforeHold(Vin vin, Place place, ClientId keeper) {
        Words words = store.of(vin);
        KeptWord kept = words.keptFor(place, keeper);
        changes.record(kept, kept.word(), WordStep.of(WordStep.Kind.PICKUP_BEFORE_HOLD, keeper, place, words.now()));
    }
}
