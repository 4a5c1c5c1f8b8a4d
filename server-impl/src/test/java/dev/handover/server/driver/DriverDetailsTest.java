package dev.handover.server.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handover.server.platform.spec.TextFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DriverDetailsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(214) 555-0142 | +12145550142",
                "214.555.0142 | +12145550142",
                "1-214-555-0142 | +12145550142",
                "tel:+1-214-555-0142 | +12145550142",
                "\u202a+1 (214) 555\u20110142\u202c | +12145550142",
                "２１４５５５０１４２ | +12145550142",
                "+52 55 1234 5678 | +525512345678",
                "+52 1 55 1234 5678 | +525512345678",
                "Cell: 214 555 0142 | +12145550142",
                "011 44 7400 123456 | +447400123456",
                "+44 (0)7400 123456 | +447400123456"
            })
    void aPhoneHasOneFormHoweverItIsWritten(String written, String tidy) {
        assertThat(PhoneNumbers.tidy(written)).isEqualTo(tidy);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "555-0142",
                "214 555 01423",
                "214 555 0142 x7",
                "214-5550 Ana",
                "214-555-0142 cell",
                "2.14556E+09",
                "+999 1234567",
                "214-555-0142 / 214-555-0143"
            })
    void whatNoTextCanReachIsRefusedWithoutBeingRepeated(String written) {
        assertThatThrownBy(() -> PhoneNumbers.tidy(written))
                .isInstanceOf(TextFormat.Invalid.class)
                .message()
                .doesNotContainPattern("\\d");
    }

    @Test
    void aNumberThatMayTakeNoTextsIsDoubted() {
        assertThat(PhoneNumbers.doubtAbout("+12145550142")).isEmpty();
        assertThat(PhoneNumbers.doubtAbout("+11145550142")).get().asString().contains("no known range");
        assertThat(PhoneNumbers.doubtAbout("+442079460000")).get().asString().contains("mobile");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "texas | 01234567 | TX | 1234567",
                "TX | TX 01234567 | TX | 1234567",
                "Ohio | OH-HX123456 | OH | HX123456",
                "OH | OH123456 | OH | OH123456",
                "Fla | s530-460-75-123-0 | FL | S530460751230",
                "N.Y. | 123 456 789 | NY | 123456789",
                "Calif. | D12345O7 | CA | D1234507",
                "Washington | SMITH*J123AB | wa | SMITHJ123AB",
                "Québec | Ａ１２３４ | QC | A1234"
            })
    void aTypedLicenceIsTheScannedOne(String typedState, String typedNumber, String state, String number) {
        assertThat(Licence.read(typedState, typedNumber)).isPresent().isEqualTo(Licence.read(state, number));
    }

    @ParameterizedTest
    @ValueSource(strings = {"N/A", "none", "on file", "1.23457E+11", "1,23457E+11", "12345678.0", "--"})
    void whatNoCardCouldMatchIsNotSavedAsALicence(String written) {
        assertThatThrownBy(() -> Licence.tidyNumber(written)).isInstanceOf(TextFormat.Invalid.class);
    }

    @ParameterizedTest
    @CsvSource({"123.456.000, 123456000", "1E234567, 1E234567", "s530-460, S530460"})
    void aLicenceWithPunctuationOrAnEIsSaved(String written, String tidy) {
        assertThat(Licence.tidyNumber(written)).isEqualTo(tidy);
    }

    @ParameterizedTest
    @CsvSource({"OK, 12345670", "TX, 1234567", "TX, 12345671", "TX, A12345670", "TZ, 12345670", "TX, ''"})
    void anotherStateOrNumberIsAnotherLicence(String state, String number) {
        assertThat(Licence.read(state, number)).isNotEqualTo(Licence.read("TX", "12345670"));
    }
}
