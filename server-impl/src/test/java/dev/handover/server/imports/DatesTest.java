package dev.handover.server.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handover.api.model.DateOrder;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027-03-14",
                "20270314",
                "2027/3/14",
                "03/14/27",
                "3/14/2027",
                "14.03.2027",
                "14-Mar-27",
                "March 14, 2027",
                "Sun, 14 Mar 2027",
                "46460",
                "2027-03-14 00:00:00"
            })
    void aDayLastsToItsEndInTheSendersZone(String cell) {
        assertThat(column(null, cell).read(cell)).isEqualTo("2027-03-15T04:59:59Z");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027-03-14T23:00:00Z",
                "2027-03-15T01:00+02:00",
                "2027-03-14 18:00",
                "3/14/27 6:00 PM",
                "46460.75",
                "46460,75"
            })
    void aTimeIsKept(String cell) {
        assertThat(column(null, cell).read(cell)).isEqualTo("2027-03-14T23:00:00Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0", "00000000", "N/A", "-", "9999-12-31"})
    void someCellsSayThatThereIsNone(String cell) {
        assertThat(column(null, cell).read(cell)).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"soon", "2027-02-30", "13/13/2027", "5", "#N/A", "2027-03-14 25:00", "3/14"})
    void whatIsNoDateIsRefused(String cell) {
        assertThatThrownBy(() -> column(null, cell).read(cell))
                .isInstanceOf(BadRow.class)
                .hasMessageContaining(cell);
    }

    @Test
    void aDateThatReadsTwoWaysNeedsTheColumnOrTheSenderToSettleIt() {
        assertThat(column(null, "03/25/27").read("03/04/27")).isEqualTo("2027-03-05T05:59:59Z");
        assertThat(column(null, "25/03/27").read("03/04/27")).isEqualTo("2027-04-04T04:59:59Z");
        assertThat(column(DateOrder.DMY).read("03/04/27")).isEqualTo("2027-04-04T04:59:59Z");
        assertThat(column(null).read("03/03/27")).isEqualTo("2027-03-04T05:59:59Z");
        assertThatThrownBy(() -> column(null).read("03/04/27")).hasMessageContaining("two ways");
        assertThatThrownBy(() -> column(null, "03/25/27", "25/03/27").read("03/04/27"))
                .hasMessageContaining("two ways");
        assertThatThrownBy(() -> column(null, "13.01.2027").read("01/04/2027")).hasMessageContaining("two ways");
        assertThatThrownBy(() -> column(DateOrder.MDY).read("2027-02-30")).hasMessageEndingWith("does not exist.");
        assertThatThrownBy(() -> column(DateOrder.DMY).read("03/25/27")).hasMessageContaining("with the day first");
    }

    @Test
    void aMidnightThatAPersonWroteStartsItsDay() {
        assertThat(column(null).read("3/14/27 12:00 AM")).isEqualTo("2027-03-14T06:00:00Z");
    }

    private static Dates column(DateOrder order, String... cells) {
        return new Dates(Stream.of(cells), order, ZoneId.of("America/Chicago"), LocalDate.of(1899, 12, 30));
    }
}
