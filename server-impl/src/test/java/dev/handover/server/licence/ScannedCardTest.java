package dev.handover.server.licence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handover.server.platform.Refusal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The cards are made up, in layouts that issuers use. */
class ScannedCardTest {
    private static final String TEXAS =
            "@\n\u001e\rANSI 636015090002DL00410200ZT02410007DLDCAA\nDCBNONE\nDBA03312031\nDCSDRIVER\nDACDAQUAN\nDDFN\n"
                    + "DBB03311980\nDAG417 DEPOT RD\nDAIDALLAS\nDAJTX\nDAK752260000  \nDAQ40817263\nDCGUSA\nDDAF\rZTZTAN\r";

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r", "\r\n", "\t", "", " ", "~", "|", "<LF>", "[CR]", "\\n", "^J"})
    void aScannerMayDropOrReplaceTheControlCharacters(String typed) {
        String scanned = TEXAS.replace("\u001e", "").replace('\r', '\n').replace("\n", typed);
        var card = new ScannedCard(List.of("TX"), "40817263", LocalDate.of(2031, 3, 31));

        assertThat(fieldsOf(scanned)).isEqualTo(fieldsOf(card));
        assertThat(fieldsOf(scanned.toLowerCase(Locale.ROOT))).isEqualTo(fieldsOf(card));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # The oldest cards say AAMVA, have one name, and put the year first.
            @//AAMVA6360030101DL00290120DLDAQD-417-582-003-118/DAADRIVER,ONE,,/DAJMD/DBA20300209/DBB19800209 | [MD] D-417-582-003-118 2030-02-09
            # A header that lacks a digit, the residence's state, and a date with hyphens.
            @//AAMVA36004001DL00280100DLDABDRIVER/DAONC/DAQ41758200/DARC/DBA06-05-2030                         | [NC] 41758200 2030-06-05
            # Canada puts the year first, and Ontario's offset is zero.
            @//ANSI 636012030001DL00000200DLDCAG  /DBA20301112/DCSDRIVER,/DAJON/DAQD4175-82003-11812/DCGCAN    | [ON] D4175-82003-11812 2030-11-12
            @//ANSI 604428080001DL00310100DLDAQD417582003118   /DBA20301112                                    | [QC] D417582003118 2030-11-12
            # A holder who lives in another state.
            @//ANSI 636062090001DL00310100DLDAQ4175820/DBA11122030/DAJFL                                       | [VI, FL] 4175820 2030-11-12
            # A number that ends like the start of an element.
            @//ANSI 636050090001DL00310100DLDAQZA417582D/DCSDRIVER/DDEN/DBA11122030/DAJID/DAK837020000         | [ID] ZA417582D 2030-11-12
            @//ANSI 636045030001DL00310100DLDAQDRIVEO*417BC/DCSDRIVER/DDEN/DBA11122030/DAJWA/DAK981010000      | [WA] DRIVEO*417BC 2030-11-12
            %BCVICTORIA^DRIVER,$ONE^417 DEPOT RD^?;6360284175820=300219800214=?_%0A                            | [BC] 4175820 2030-02-28
            """)
    void readsEachLayoutWithAndWithoutItsSeparators(String card, String fields) {
        assertThat(fieldsOf(card.replace('/', '\n'))).isEqualTo(fields);
        assertThat(fieldsOf(card.replace("/", ""))).isEqualTo(fields);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            40817263                                                        | not the PDF417
            ANSI 636015090001DL00310100DLDAQ40817263/DAJTX                  | no expiry
            ANSI 636015090001DL00310100DLDAQ40817263/DBA02302031            | no date
            ANSI 636015090001DL00310100DLDCSDRIVER/DBA03312031              | no licence number
            ANSI 636015090001DL00310100DLDAQ40817263/DAQ40817264/DBA03312031 | no licence number
            ANSI 636056090001DL00310100DLDAQ40817263/DBA03312031            | no state
            """)
    void namesWhatIsMissingAndRepeatsNothing(String card, String cause) {
        assertThatThrownBy(() -> ScannedCard.read(card.replace('/', '\n')))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("4081726");
    }

    @Test
    void aCardIsGoodThroughItsLastDayInEveryZone() {
        ScannedCard card = ScannedCard.read(TEXAS);

        assertThat(card.isExpiredAt(Instant.parse("2031-04-01T10:59:59Z"))).isFalse();
        assertThat(card.isExpiredAt(Instant.parse("2031-04-01T11:00:00Z"))).isTrue();
    }

    private static String fieldsOf(String barcode) {
        return fieldsOf(ScannedCard.read(barcode));
    }

    private static String fieldsOf(ScannedCard card) {
        return card.states() + " " + card.number() + " " + card.lastDay();
    }
}
