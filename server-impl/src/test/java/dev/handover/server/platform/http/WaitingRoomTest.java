package dev.handover.server.platform.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaitingRoomTest {
    private final List<String> evicted = new ArrayList<>();
    private long nanos = Long.MAX_VALUE - 1000;
    private final WaitingRoom room = new WaitingRoom(100, () -> nanos);

    @ParameterizedTest
    @CsvSource({"0, 0, 31", "10000000, 0, 31", "0, 1, 31", "0, 250, 61", "0, 500, 901", "0, 1000000, 901"})
    void aCallerStaysForAsLongAsItsPaceEarns(int atOnce, int bytesASecond, int seconds) {
        var seat = enter("caller", 1);
        seat.moved(atOnce);

        int stayed = 0;
        while (evicted.isEmpty() && stayed < 10_000) {
            passSeconds(1);
            stayed++;
            seat.moved(bytesASecond);
            room.evictOverdue();
        }

        assertThat(stayed).isEqualTo(seconds);
    }

    @Test
    void whoHasStalledMakesWayBeforeWhoCameFirst() {
        var slow = enter("slow", 40);
        passSeconds(1);
        enter("stalled", 40);
        passSeconds(1);
        slow.moved(1000);

        enter("new", 40);

        assertThat(evicted).containsExactly("stalled");
    }

    @Test
    void whoHasLeftOrWasEvictedTakesNoRoom() {
        enter("done", 90).leave();
        var first = enter("first", 90);
        passSeconds(1);
        enter("larger than the room", 500);

        first.hold(90);

        assertThat(evicted).containsExactly("first");
        assertThat(room.waiting()).isOne();
    }

    private WaitingRoom.Seat enter(String name, int bytes) {
        var seat = room.seat(() -> evicted.add(name));
        seat.hold(bytes);
        return seat;
    }

    private void passSeconds(int seconds) {
        nanos += Duration.ofSeconds(seconds).toNanos();
    }
}
