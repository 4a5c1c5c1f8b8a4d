package dev.handover.server.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.api.model.Carrier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CarrierQueryTest {
    private static final String ID = "0b9f6c1e-52d4-4a7b-9c3e-7d1f2a8b4c60";
    private static final Carrier CARRIER = new Carrier()
            .clientId(ID)
            .name("Peña & O'Neil Auto-Transport, L.L.C.")
            .usdotNumber("1234567")
            .phone("+1 (260) 555-0100");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pena",
                "ONEIL",
                "transport peña",
                " o’neil\u00a0llc ",
                "auto transport",
                "1234567",
                "USDOT #01234567",
                "260.555.0100",
                "555-0100",
                "001 260 555 0100",
                ID,
                "0B9F6C1E-52D4-4A7B-9C3E-7D1F2A8B4C60"
            })
    void findsACompanyByWhatAClerkKnowsOfIt(String typed) {
        assertThat(new CarrierQuery(typed).matches(CARRIER)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pena towing", "123456", "12345678", "0100", "261 555 0100", "0b9f6c1e", "%", "&", " "})
    void aPartOfANumberOrAWildcardFindsNothing(String typed) {
        assertThat(new CarrierQuery(typed).matches(CARRIER)).isFalse();
    }

    @Test
    void aNumberDoesNotFindACompanyThatHasNone() {
        assertThat(new CarrierQuery("1234567")
                        .matches(new Carrier().clientId(ID).name("Example Transport")))
                .isFalse();
    }
}
