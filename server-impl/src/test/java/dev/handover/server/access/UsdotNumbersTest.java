package dev.handover.server.access;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsdotNumbersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1234567               | 1234567
            USDOT 1234567         | 1234567
            us dot# 1234567       | 1234567
            U.S. D.O.T. No. 80806 | 80806
            DOT Number: 1,234,567 | 1234567
            USDOT-0001234         | 1234
            12345678              | 12345678
            """)
    void readsANumberAsItIsPaintedOrPrinted(String written, String number) {
        assertThat(UsdotNumbers.parse(written)).contains(number);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "USDOT", "0", "123456789", "MC 123456", "12345O7", "1234567/7654321"})
    void refusesWhatIsNoUsdotNumber(String written) {
        assertThat(UsdotNumbers.parse(written)).isEmpty();
    }
}
