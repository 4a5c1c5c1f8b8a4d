package dev.handover.server.relay.dispatch;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.server.relay.delivery.QueuedDelivery;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The moments between an answer and its record, which a test over HTTP cannot arrange. */
class ReadAheadTest {
    private static final String VIN = "1FTFW1E58NFA10234";
    private static final OffsetDateTime NOW = OffsetDateTime.parse("2027-03-04T15:00:00Z");
    private static final int MEMORY = 16 << 20;

    private final ReadAhead lane = new ReadAhead();

    @Test
    void aSuccessLetsTheNextGoBeforeItIsRecorded() {
        read(row(1, 0), row(2, 1));
        assertThat(send()).containsExactly(1L);

        lane.answered(VIN, true);

        assertThat(send()).containsExactly(2L);
    }

    @Test
    void afterAFailureNothingGoesUntilTheDatabaseHasIt() {
        read(row(1, 0), row(2, 1));
        send();
        lane.answered(VIN, false);

        read(row(2, 1));
        assertThat(send()).isEmpty();

        lane.recorded(id(1), VIN);
        assertThat(lane.wantsMore()).isTrue();
        read(row(2, 0));
        assertThat(send()).containsExactly(2L);
    }

    @Test
    void aReadThatWasUnderWayMayNameOneThatHasSinceBeenRecorded() {
        read(row(1, 0));
        send();
        lane.nextRequest(MEMORY, true, 0);
        lane.answered(VIN, true);
        lane.recorded(id(1), VIN);

        lane.add(List.of(row(2, 1)));

        assertThat(send()).containsExactly(2L);
    }

    @Test
    void aChangeOfTheSubscriptionLetsNothingPassARequestInFlight() {
        read(row(1, 0), row(2, 1));
        send();

        lane.discard();
        read(row(2, 1));

        assertThat(send()).isEmpty();
        assertThat(lane.hasUnrecorded()).isTrue();
    }

    @Test
    void thoseBehindARetryArePutOffUntilIt() {
        var retry = NOW.plusMinutes(10);
        lane.nextRequest(MEMORY, true, 0);

        var putOff = lane.add(List.of(row(2, 1, retry), row(3, 2)));

        assertThat(putOff).isEqualTo(Map.of(id(2), retry, id(3), retry));
        assertThat(send()).isEmpty();
    }

    @Test
    void aReservedDeliveryGoesOnlyAfterItsCommitAndOnlyOnce() {
        catchUp(false);
        List<QueuedDelivery> coming = List.of(row(1, 0));
        assertThat(lane.reserve(coming)).isTrue();

        lane.nextRequest(MEMORY, false, 0);
        lane.add(coming);
        assertThat(send()).isEmpty();

        lane.settle(coming, true);
        assertThat(send()).containsExactly(1L);
    }

    @Test
    void aSlowReadDoesNotRepeatWhatWasSentAndRecordedMeanwhile() {
        catchUp(false);
        lane.nextRequest(MEMORY, false, 0);
        List<QueuedDelivery> coming = List.of(row(1, 0));
        lane.reserve(coming);
        lane.settle(coming, true);
        assertThat(send()).containsExactly(1L);
        lane.recorded(id(1), null);

        lane.add(coming);

        assertThat(send()).isEmpty();
    }

    @Test
    void aReservationThatIsGivenUpLeavesItsRowsToTheNextRead() {
        catchUp(false);
        List<QueuedDelivery> coming = List.of(row(1, 0));
        lane.reserve(coming);

        lane.settle(coming, false);
        assertThat(send()).isEmpty();
        assertThat(lane.hasUnrecorded()).isFalse();

        lane.nextRequest(MEMORY, false, 0);
        lane.add(coming);
        assertThat(send()).containsExactly(1L);
    }

    @Test
    void nothingIsReservedInOrderPastUnreadRowsOrBeyondAPage() {
        catchUp(true);
        assertThat(lane.reserve(List.of(row(1, 0)))).as("in order").isFalse();

        catchUp(false);
        lane.noteNewRows();
        assertThat(lane.reserve(List.of(row(1, 0)))).as("past unread rows").isFalse();

        catchUp(false);
        assertThat(lane.reserve(LongStream.rangeClosed(1, 256)
                        .mapToObj(seq -> row(seq, 0))
                        .toList()))
                .isTrue();
        assertThat(lane.reserve(List.of(row(257, 0)))).as("beyond a page").isFalse();
    }

    /** In each round the receiver answers all that is in flight. The last vehicles may need nine rounds more than the ideal. */
    @ParameterizedTest
    @CsvSource({"16, 1", "256, 1", "256, 2560"})
    void aSlowReceiverIsKeptAsBusyAsItAllows(int concurrency, int apart) {
        var table = new Table(100 * concurrency, apart);
        int rounds = 0;

        for (; !table.rows.isEmpty() && rounds < 1000; rounds++) {
            var inFlight = new ArrayList<QueuedDelivery>();
            while (true) {
                while (inFlight.size() < concurrency && !lane.isEmpty()) inFlight.add(lane.next());
                if (!lane.wantsMore()) break;
                lane.add(table.read(lane.nextRequest(MEMORY, true, rounds * 100_000_000L)));
            }
            for (QueuedDelivery delivery : inFlight) {
                lane.answered(requireNonNull(delivery.vin()), true);
                table.rows.remove(delivery.eventSeq());
                lane.recorded(delivery.id(), delivery.vin());
            }
        }

        assertThat(rounds).isBetween(100, 109);
    }

    /** A backlog in which each vehicle has ten deliveries, so many places apart. */
    private static final class Table {
        final TreeMap<Long, String> rows = new TreeMap<>();
        final int apart;

        Table(int size, int apart) {
            this.apart = apart;
            for (long n = 0; n < size; n++) rows.put(n + 1, "vin" + (n / (10L * apart) * apart + n % apart));
        }

        List<QueuedDelivery> read(ReadAhead.PageRequest request) {
            var taken = new HashSet<>(request.taken());
            var skipped = new HashSet<>(request.skippedVins());
            return rows.tailMap(request.afterSeq(), false).entrySet().stream()
                    .filter(row -> !taken.contains(id(row.getKey())) && !skipped.contains(row.getValue()))
                    .limit(request.limit())
                    .map(row -> delivery(row.getKey(), row.getValue()))
                    .toList();
        }

        private QueuedDelivery delivery(long seq, String vin) {
            var ahead = vin.equals(rows.get(seq - apart)) ? new QueuedDelivery.Ahead(seq - apart, NOW) : null;
            return new QueuedDelivery(id(seq), seq, NOW, 0, 0, "evt", "type", new byte[1], vin, ahead, false);
        }
    }

    private void read(QueuedDelivery... page) {
        lane.nextRequest(MEMORY, true, 0);
        lane.add(List.of(page));
    }

    private void catchUp(boolean ordered) {
        lane.nextRequest(MEMORY, ordered, 0);
        lane.add(List.of());
    }

    private List<Long> send() {
        var sent = new ArrayList<Long>();
        while (!lane.isEmpty()) sent.add(lane.next().eventSeq());
        return sent;
    }

    private static QueuedDelivery row(long seq, long ahead) {
        return row(seq, ahead, NOW);
    }

    private static QueuedDelivery row(long seq, long ahead, OffsetDateTime aheadDue) {
        var before = ahead == 0 ? null : new QueuedDelivery.Ahead(ahead, aheadDue);
        return new QueuedDelivery(id(seq), seq, NOW, 0, 0, "evt", "type", new byte[1], VIN, before, false);
    }

    private static UUID id(long seq) {
        return new UUID(0, seq);
    }
}
