package dev.handover.server.site;

import static dev.handover.server.site.Lots.auction;
import static dev.handover.server.site.Lots.lot;
import static dev.handover.server.site.Lots.place;
import static dev.handover.server.site.Lots.point;
import static dev.handover.server.site.Lots.written;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.api.model.Facility;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * An origin resembles a facility if it has its name, its postal code, or its street and town, or lies within 2 km of its
 * edge. The cases are invented and model-labelled.
 */
class NearMissTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "905 W Harvest Dr, Fort Wayne, IN 46808",
                "950 W Harvest Pkwy, Fort Wayne, IN 46808",
                "905 W Harvset Pkwy, Fort Wanye, IN 46808",
                "905 W Harvest Pkwy, Fort Wayne, IN 46808 260-555-0100",
                "905 W Harvest Pkwy, Fort Wayne, IN 46808 (ask for the night gate)",
                "Pickup:\t905 W Harvset Pkwy\r\nFort Wayne IN46808\r\nTel. (260) 555-0100",
                "905 W Harvset Pkwy, Fort Wayne, IN 46808-2210",
                "905 W Harvset Pkwy Fort Wayne IN 468082210",
                "905 W Harvset Pkwy, Fort Wayne, IN ４６８０８",
                "905 E Harvest Rd, Ft. Wayne, IN 46880",
                "905 harvest, ft wayne, indiana",
                "905Harvest Pkwy, Fort Wayne, IN",
                "Harvest Parkway, Fort Wayne",
                "Fort Wayne, W Harvest Pkwy 905",
                "46808",
                "905 W Harvest Pkwy Gate 2",
                "905 W Harvest Pkwy\nDock 7",
                "905 W Harvest Pkwy (260) 555-0100",
                "905 W Harvest Pkwy, IN",
                "905 W Harvest Pkwy Indiana USA",
                "905 W Harvest Pkwy, United States",
                "905 W Harvest Pkwy, FWA",
                "905 W Harvest Pkwy, ask for Sam",
                "The sale, 905 W Harvest Pkwy",
                "It is at 9 Elm St\n--\nSample Motors\n905 W Harvest Pkwy, Fort Wayne, IN",
                "Pickup: Sample Yard\nBill to: 905 W Harvest Pkwy, Fort Wayne, IN 46808",
                "A mile south of 905 W Harvest Pkwy, Fort Wayne, IN",
                "EXAMPLE AUCTION, 1 Back Ln, Huntertown, IN 46748",
                "1 Back Ln, Huntertown, IN 46748 c/o Éxample-Auction"
            })
    void aMistypedOrPastedOriginResemblesTheFacility(String origin) {
        assertThat(meant(written(origin), auction(null))).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "905 W Harvest Pkwy, Dayton, OH 45402",
                "905 W Harvest Pkwy, OH",
                "905 W Harvest Pkwy, Gary",
                "905 W Harvest Pkwy Gary IN",
                "905 W Harvest Pkwy, 46402",
                "950 W Harvest Pkwy, Gate 2",
                "905 W Jefferson Blvd, Fort Wayne, IN 46802",
                "905 W Harvest Pkwy, Fort Worth, TX 76102",
                "46808 Van Dyke Ave, Utica, MI 48317",
                "18 Canal St, Dayton, OH 45402, order 1468081",
                "Sample Auction, 18 Canal St, Dayton, OH 45402",
                "Example Towing, 18 Canal St, Dayton, OH 45402",
                "12.46808,-70.46808",
                "---"
            })
    void aStrangerDoesNot(String origin) {
        assertThat(meant(written(origin), auction(null))).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            120 King St W, Toronto, ON M5H 1J9              | 120 Knig St, Toronto ON m5h1j9
            120 King St W, Toronto, ON M5H1J9, Canada       | 120 Knig St, Toronto ON M5H 1J9
            120 King St W Toronto ON M5H 1J9                | 120 Knig St, Toronto, ON M5H 1J9
            120 King St W Toronto ON M5H 1J9, Canada        | 120 Knig St, Toronto, ON M5H 1J9
            12 Mill Lane, Reading RG1 2AB                   | 12 Mil Lane, Reading, RG12AB
            12 Mill Lane, Reading, Berkshire, RG1 2AB, UK   | 12 Mil Lane, Reading rg1 2ab
            Unit 5, Kennet Estate, Mill Lane, Reading, RG1 2AB | 5 Mil Lane, Reading RG1 2AB
            Hauptstraße 12, 10115 Berlin                    | Hauptstr. 12, D-10115 Berlin
            Hauptstraße 12, 10115 Berlin                    | 10115 Berlin, Hauptstr. 12
            Hauptstraße 12 10115 Berlin                     | Hauptstr. 12, 10115 Berlin
            8 rue de la Gare, 69003 Lyon Cedex 03           | 8 r. Garre, 69003 Lyon
            8 rue de la Gare 69003 Lyon                     | 8 r. Garre, 69003 Lyon
            12 Kingsway London WC2B 6LH                     | 12 Kingswy, London WC2B 6LH
            300 Hwy 7 Perth ON K7H 3C3                      | 300 Hwy 17, Perth ON K7H 3C3
            Havenweg 4, 1012 AB Amsterdam                   | Havenwg 4, 1012AB Amsterdam
            Storgatan 1, 114 55 Stockholm                   | Storg. 1, 114 55 Stockholm
            Storgatan 1, 114 55 Stockholm                   | Storg. 1, SE-11455 Stockholm
            ul. Polna 7, 00-950 Warszawa                    | Polnna 7, 00-950 Warszawa
            300 S Hwy 9 Tulsa OK 74107                      | 300 S Hwy 19, Tusla, OK 74107
            100 Main St, PO Box 12, Austin, TX 78701        | 100 Mian St, Austin, TX 78701
            100 Main St, Austin, TX 78701, 512-555-0100     | 100 Mian St, Austin, TX 78701
            100 Main St, Austin, TX 78701 512-555-0100      | 100 Mian St, Austin, TX 78701
            100 Main St, Austin, TX 78701-1234, Tel 555 0100 | 100 Mian St, Austin, TX 78701
            """)
    void thePostalCodeIsEnough(String address, String origin) {
        assertThat(meant(written(origin), lot("Sample Yard", address, 0, 300))).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            120 King St W, Toronto, ON M5H 1J9          | 210 King Street East, Toronto
            120 King St W Toronto ON M5H 1J9            | 210 King Street, Toronto
            120 King St W Toronto ON M5H 1J9, Canada    | 210 King Street, Toronto
            45 Rue Saint-Denis, Montréal, QC H2X 3K4    | 54 rue St Denis, Montreal
            12 Mill Lane, Reading RG1 2AB               | 21 Mill Road, Reading
            Hauptstraße 12, 10115 Berlin                | Hauptstrasse 21, Berlin
            Hauptstraße 12 10115 Berlin                 | Hauptstrasse 21, Berlin
            300 South Highway 9, Tulsa, OK 74107        | 3000 Route 9, Tulsa, OK
            300 S Hwy 9 Tulsa OK 74107                  | 3000 Route 9, Tulsa, OK
            4100 County Road 12, Elkhart, IN 46514      | 410 County Rd 12 Elkhart IN
            70 Fifth Avenue, Troy, NY 12180             | 7 5th St, Troy, NY
            70 Fifth Avenue, Troy                       | 7 5th St, Troy
            12 Kingsway London WC2B 6LH                 | 21 Kingsway, London
            70 South St, Troy, NY 12180                 | 7 South Ave, Troy, NY
            44 Elm St Hartford CT 06103                 | 4 Elm Ave, Hartford
            44 Elm St Hartford                          | 4 Elm Ave, Hartford
            100 Main St, PO Box 12, Austin, TX 78701    | 10 Main St, Austin, TX
            """)
    void soAreTheStreetAndTheTown(String address, String origin) {
        assertThat(meant(written(origin), lot("Sample Yard", address, 0, 300))).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            120 King St W, Toronto, ON M5H 1J9          | 120 King St W, Hamilton, ON L8P 4V2
            120 King St W, Toronto, ON M5H 1J9          | 120 Queen St W, Toronto, ON M5H 2N2
            120 King St W Toronto ON M5H 1J9            | 120 King St W Hamilton ON L8P 4V2
            120 King St W Toronto ON M5H 1J9, Canada    | 120 King St W, Hamilton, ON L8P 4V2, Canada
            12 Mill Lane, Reading RG1 2AB               | 12 Mill Lane, Leeds LS1 2AB
            12 Mill Lane, RG1 2AB, Reading              | 12 Mill Lane, Leeds LS1 2AB
            Hauptstraße 12, 10115 Berlin                | Hauptstraße 12, 50667 Köln
            Hauptstraße 12 10115 Berlin                 | Hauptstraße 12 50667 Köln
            300 South Highway 9, Tulsa, OK 74107        | 300 South Highway 75, Tulsa, OK 74131
            300 S Hwy 9 Tulsa OK 74107                  | 300 S Hwy 9 Norman OK 73072
            70 South St, Troy, NY 12180                 | 70 River St, Troy, NY 12182
            44 Elm St Hartford CT 06103                 | 44 Elm St Enfield CT 06082
            100 Main St, PO Box 12, Austin, TX 78701    | 9 Main St, PO Box 12, Waco, TX 76701
            100 Main St, PO Box 4455, Austin, TX 78701  | 9 Oak St, Suite 4455, Waco, TX 76701
            """)
    void aStreetOrATownAloneIsNot(String address, String origin) {
        assertThat(meant(written(origin), lot("Sample Yard", address, 0, 300))).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            24 Hour Towing     | 24 Hour Towing, 1 Back Ln, Huntertown, IN 46748
            1000 Islands Auto  | 1000 Islands Auto 1 Back Ln Huntertown IN 46748
            O'Neil's Motors    | ONEILS MOTORS, 1 Back Ln, Huntertown, IN 46748
            A.B.C. Auto Centre | ABC Auto Center, 1 Back Ln, Huntertown, IN 46748
            """)
    void soIsTheName(String name, String origin) {
        assertThat(meant(written(origin), lot(name, Lots.ADDRESS, 0, 300))).isTrue();
    }

    @Test
    void aliasesCountLikeTheNameAndTheAddress() {
        Facility auction = auction(null).aliases(List.of("Riverside Overflow", "1 Back Ln, Huntertown, IN 46748"));

        assertThat(meant(written("Riverside Overflow, 18 Canal St, Dayton, OH"), auction))
                .isTrue();
        assertThat(meant(written("11 Back Rd, Huntertown, IN"), auction)).isTrue();
    }

    @Test
    void itsWholeIdAmongOtherWordsOrItsBareStreetLineIsANearMiss() {
        FacilityArea area = FacilityArea.of(lot("Example Auction", "905 Harvest Pkwy, Fort Wayne, IN 46808", 0, 300)
                .facilityId("LOC-FW-1"));

        assertThat(List.of("5 Other St, Dallas, TX (loc-fw-1)", "905 N Harvest Pkwy"))
                .allMatch(origin -> area.resembles(written(origin)));
        assertThat(List.of("5 Other St, Dallas, TX (LOC-FW-12)", "906 Harvest Pkwy", "905 Harvest Pkwy, Dallas, TX"))
                .noneMatch(origin -> area.resembles(written(origin)));
    }

    @Test
    void aNameOrAnAliasWithoutAWordMatchesNothing() {
        FacilityArea area = FacilityArea.of(lot("***", Lots.ADDRESS, 0, 300).aliases(List.of("?")));

        assertThat(area.marks()).isNotEmpty().doesNotContain("");
        assertThat(area.nameKeys()).doesNotContain("");
    }

    @ParameterizedTest
    @CsvSource({"300, 301, true", "300, 2299, true", "300, 2301, false", "10000, -11990, true", "10000, 12010, false"})
    void aPositionResemblesWithinTwoKilometresOfTheEdge(int radius, double meters, boolean resembles) {
        Facility lot = lot("Sample Yard", Lots.ADDRESS, 0, radius);

        assertThat(place(point(meters), lot).area()).isNull();
        assertThat(meant(point(meters), lot)).isEqualTo(resembles);
    }

    @Test
    void theFacilityWithMoreInCommonIsSuggestedFirstAndThenTheNearer() {
        Facility sameZip = lot("A", "7 Oak St, Fort Wayne, IN 46808", 1000, 100);

        assertThat(place(written(Lots.MISTYPED), sameZip, auction(null)).resembled())
                .extracting(FacilityArea::id)
                .containsExactly("Example Auction", "A");
        assertThat(place(point(500), sameZip, auction(null)).resembled())
                .extracting(FacilityArea::id)
                .containsExactly("Example Auction", "A");
    }

    /** Whether the origin belongs to the facility or resembles it. Either way, the facility's hold binds it. */
    private static boolean meant(Site origin, Facility facility) {
        Place place = place(origin, facility);
        if (place.area() != null) return true;
        boolean resembles = !place.resembled().isEmpty();
        assertThat(FacilityArea.of(facility).resembles(origin)).isEqualTo(resembles);
        return resembles;
    }
}
