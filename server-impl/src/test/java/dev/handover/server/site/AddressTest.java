package dev.handover.server.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.server.site.address.Address;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The pairs are invented and model-labelled. */
class AddressTest {
    private static final String PLAIN = "905 W Harvest Pkwy, Fort Wayne, IN 46808";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "905 West Harvest Parkway, Fort Wayne, Indiana 46808",
                "905 w. harvest pkwy., ft. wayne, in 46808-2210, U.S.A.",
                "905 W HARVEST PKWY FORT WAYNE IN 468082210",
                "905\u00a0W\u00a0Harvest\u00a0Pkwy,\u00a0Fort Wayne,\tIN 46808",
                "905 W Harvest Pkwy\r\nFort Wayne, IN 46808\r\nUnited States",
                "905 W Harvest Pkwy, Suite 4B, Fort Wayne, IN 46808",
                "905 W Harvest Pkwy #12, Fort Wayne, IN 46808",
                "905 W Harvest Pkwy Bldg C Dock 14, Fort Wayne, IN 46808",
                "905 W Harvest Pkwy, 2nd Floor, Fort Wayne, IN 46808",
                "Example Motors, 905 W Harvest Pkwy, Fort Wayne, IN 46808",
                "24 Hour Example Towing, 905 W Harvest Pkwy, Fort Wayne, IN 46808",
                "Highway 30 Example Auction 905 W Harvest Pkwy Fort Wayne IN 46808",
                "905 W Harvest Pkwy, Fort Wayne, IN",
                "905 W Harvest Pkwy, 46808",
                "905 W Harvest Pkwy, IN 46808",
                "９０５ W Harvest Pkwy, Fort Wayne, IN 46808"
            })
    void spellingSuitesAndNamesDoNotChangeTheSite(String written) {
        assertThat(site(written).isSameAs(site(PLAIN)))
                .as("%s", Address.parse(written))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            70 Fifth Avenue, Troy, NY 12180       | 70 - 5th Ave, Troy, New York 12180
            18 Saint Paul St, St Paul, MN 55102   | 18 St. Paul Street, Saint Paul, MN 55102
            18 North St Paul St, Dallas, TX 75201 | 18 N St Paul St, Dallas, TX 75201
            300 South Highway 9, Tulsa, OK 74107  | 300 S Hwy 9 Tulsa OK 74107
            44 Elm Ct, Hartford, CT 06103         | 44 elm court hartford ct 06103
            44 Elm St NE, Omaha, NE 68102         | 44 Elm Street Northeast, Omaha, Nebraska
            100 Broadway, Denver, CO 80203        | Example Motors, 100 Broadway, Denver, CO 80203
            9 O’Neil Rd, Española, NM 87532       | 9 ONeil Road, Espanola, NM 87532
            Hafenstraße 5, 20359 Hamburg, Germany | Example Autohaus, HAFENSTRASSE 5, 20359 Hamburg, Germany
            """)
    void theseAreTheSameSite(String one, String other) {
        assertThat(site(one).isSameAs(site(other)))
                .as("%s and %s", Address.parse(one), Address.parse(other))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            905 W Harvest Pkwy, Gary, IN 46402    | 905 E Harvest Pkwy, Gary, IN 46402
            905 Harvest Pkwy, Gary, IN 46402      | 950 Harvest Pkwy, Gary, IN 46402
            905 Harvest Pkwy, Gary, IN 46402      | 905 Harvest Rd, Gary, IN 46402
            905 Harvest Pkwy, Salem, OR           | 905 Harvest Pkwy, Salem, MA
            905 Harvest Pkwy, 46402               | 905 Harvest Pkwy, 97301
            905 Harvest Pkwy, IN 46402            | 905 Harvest Pkwy, IN 46808
            610 E St SW, Washington, DC 20024     | 610 East St SW, Washington, DC 20024
            100 W 8 Mile Rd, Detroit, MI 48203    | 200 W 8 Mile Rd, Detroit, MI 48203
            100 Gate 5 Rd, Sausalito, CA 94965    | 100 Gate 6 Rd, Sausalito, CA 94965
            12-14 Mill Ln, Leeds, UK              | 12-16 Mill Ln, Leeds, UK
            Hafenstraße 5, 20359 Hamburg, DE      | Werftweg 9, 20359 Hamburg, DE
            100 County Road #12, Ada, OH 45810    | 100 County Road #47, Ada, OH 45810
            100, Main St, Ada, OH 45810           | 100, Oak Ave, Ada, OH 45810
            Lot 5 Mill Rd, Ada, OH 45810          | Lot 90 Mill Rd, Ada, OH 45810
            A1 Auto, 100 Broadway, Ada, OH 45810  | A1 Auto, 900 Broadway, Ada, OH 45810
            Via Roma, 12, Milano, 20121           | Via Roma, 980, Milano, 20121
            Calle 5 #12-34, Cali, Colombia        | Calle 5 #80-10, Cali, Colombia
            Av. Reforma #222, Puebla, 72000       | Av. Reforma #224, Puebla, 72000
            Via Roma, 10, 10121 Torino, Italy     | Via Po, 10, 10121 Torino, Italy
            Hafenstraße 5, 66386 St Ingbert       | Werftweg 9, 66386 St Ingbert
            東京都港区海岸1-2-3                      | 東京都港区海岸1-2-4
            """)
    void theseAreDifferentSites(String one, String other) {
        assertThat(site(one).isSameAs(site(other)))
                .as("%s and %s", Address.parse(one), Address.parse(other))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ",,,",
                "the usual place",
                "12345",
                "lot 7",
                "Dallas, TX",
                "Dallas, TX 75226",
                "USA",
                "!!! 1 ???"
            })
    void theseAreNoAddresses(String text) {
        assertThat(Address.parse(text)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A1 Auto Sales, %s",
                "3 Rivers Auto, %s",
                "Route 9 Example Motors, %s",
                "Example Motors %s",
                "Auto Plaza %s",
                "3 Rivers Auto %s",
                "Suite 200, %s",
                "%s Suite AB",
                "%s Suite One",
                "%s Suite No. 5",
                "%s Suite: 5",
                "%s Ste200",
                "%s Fl 2",
                "%s Unit AA1",
                "%s Suites 100-102",
                "%s Suite 200 B",
                "%s Suite 100 & 101",
                "%s, Lot 4"
            })
    void aNameOrASuiteChangesNoKindOfStreet(String form) {
        for (String street : List.of(
                "100 Broadway", "2200 El Camino Real", "4120 Commerce St", "100 W 8 Mile Rd", "300 County Road 12")) {
            String town = ", Tampa, FL 33602";
            assertThat(Address.parse(form.formatted(street) + town))
                    .isPresent()
                    .isEqualTo(Address.parse(street + town));
        }
    }

    @Test
    void theNormalFormIsReadableAndStable() {
        String normal = Address.parse("Example Motors, 905 West Harvest Parkway, Ste 2, Fort Wayne, Indiana 46808-2210")
                .orElseThrow()
                .formatted();

        assertThat(normal).isEqualTo("905 W HARVEST PKWY, FT WAYNE, IN 46808");
    }

    @Test
    void keysAreStoredSoAChangeToThemNeedsAMigrationThatRebuildsThem() {
        assertThat(Address.parse(PLAIN).orElseThrow().keys())
                .containsExactly(
                        "905 W HARVEST PKWY|FT WAYNE|IN",
                        "905 W HARVEST PKWY|46808",
                        "~905 W HARVEST|FT WAYNE|IN",
                        "~905 W HARVEST FT WAYNE|46808",
                        "~905 W HARVEST|46808");
    }

    @Test
    void noJumbleOfAddressWordsThrows() {
        var random = new Random(1);
        List<String> words = List.of(
                "12", "7B", "75226", "ST", "N", "NE", "CT", "TX", "SUITE", "#", ",", ",", "USA", "MAIN", "HWY", "-",
                "é", "😀");
        int parsed = 0;
        for (int i = 0; i < 20_000; i++) {
            String text = random.ints(random.nextInt(8), 0, words.size())
                    .mapToObj(words::get)
                    .collect(Collectors.joining(" "));
            parsed += Address.parse(text).stream()
                    .peek(address -> assertThat(address.keys()).as(text).isNotEmpty())
                    .toList()
                    .size();
        }
        assertThat(parsed).isPositive();
    }

    private static Site site(String text) {
        return Site.at("", Address.parse(text).orElseThrow(() -> new AssertionError("No address: " + text)));
    }
}
