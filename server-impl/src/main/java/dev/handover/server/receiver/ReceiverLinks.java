package dev.handover.server.receiver;

import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.ReceiverLink;
import dev.handover.api.model.VehicleProgress;
import dev.handover.server.access.Caller;
import dev.handover.server.access.RotationFence;
import dev.handover.server.credential.mdoc.WalletLink;
import dev.handover.server.journey.Receipts;
import dev.handover.server.journey.VehicleStates;
import dev.handover.server.load.Loads;
import dev.handover.server.permit.Permit;
import dev.handover.server.permit.Permits;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.Transactions;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Makes links for receivers. A caller that sends a link itself names the address in {@code sentTo}, calls this inside its own
 * transaction, and shows the link to no one else.
 */
@Component
public final class ReceiverLinks {
    private static final Duration LIFE = Duration.ofDays(120);

    private final LinkStore store;
    private final Permits permits;
    private final Loads loads;
    private final VehicleStates states;
    private final RotationFence fence;
    private final Transactions transactions;
    private final Clock clock;
    private final URI publicUrl;

    ReceiverLinks(
            LinkStore store,
            Permits permits,
            Loads loads,
            VehicleStates states,
            RotationFence fence,
            Transactions transactions,
            Clock clock,
            Settings settings) {
        this.store = store;
        this.permits = permits;
        this.loads = loads;
        this.states = states;
        this.fence = fence;
        this.transactions = transactions;
        this.clock = clock;
        this.publicUrl = settings.publicUrl();
    }

    public ReceiverLink forPermit(Caller caller, String id, boolean endEarlier, @Nullable String sentTo) {
        return make(caller, List.of(permits.getOwn(caller.clientId(), id)), null, endEarlier, sentTo);
    }

    /** The destination is needed if the load has several. */
    public ReceiverLink forLoad(
            Caller caller, String id, @Nullable String destination, boolean endEarlier, @Nullable String sentTo) {
        return make(caller, loads.permitsOf(caller.clientId(), id), destination, endEarlier, sentTo);
    }

    private ReceiverLink make(
            Caller caller,
            List<Permit> found,
            @Nullable String destination,
            boolean endEarlier,
            @Nullable String sentTo) {
        return transactions.write(() -> {
            fence.pass(caller);
            List<Permit> bound = boundFor(destination, expected(permits.lockTogether(found)));
            if (endEarlier) store.withdrawFrom(bound);
            String secret = WalletLink.newSecret();
            OffsetDateTime expiresAt = OffsetDateTime.now(clock).plus(LIFE);
            store.add(secret, caller.author(), sentTo, bound, expiresAt);
            return new ReceiverLink()
                    .receiverUrl(publicUrl + "/receive#link=" + secret)
                    .destination(bound.get(0).terms().destination())
                    .vins(bound.stream().map(permit -> permit.vin().value()).toList())
                    .expiresAt(expiresAt);
        });
    }

    /** Those whose vehicle has left, or still may. */
    private List<Permit> expected(List<Permit> all) {
        List<VehicleProgress> progress = states.of(all);
        List<Permit> expected = IntStream.range(0, all.size())
                .filter(i -> all.get(i).isActive()
                        || Receipts.hasLeft(progress.get(i).getState()))
                .mapToObj(all::get)
                .toList();
        if (expected.isEmpty())
            throw new Refusal(
                    ErrorCode.AUTHORIZATION_NOT_ACTIVE,
                    "No vehicle is coming: its authorization ended before it left, or its release was voided.");
        return expected;
    }

    private static List<Permit> boundFor(@Nullable String destination, List<Permit> expected) {
        List<String> all = expected.stream()
                .map(permit -> permit.terms().destination())
                .distinct()
                .toList();
        if (destination == null ? all.size() > 1 : !all.contains(destination))
            throw Refusal.invalid("destination", "must be one of the load's: \"" + String.join("\", \"", all) + "\"");
        return expected.stream()
                .filter(permit ->
                        destination == null || destination.equals(permit.terms().destination()))
                .toList();
    }
}
