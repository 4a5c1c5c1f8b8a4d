package dev.handover.server.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.server.platform.Json;
import dev.handover.server.site.address.Address;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which place in a geocoder's answer is the address. The answers are invented, and their places lie a degree apart. */
class GeocodeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            62 S Elm St, Ada, OH 45810    | 62 N ELM ST, ADA, OH, 45810; 62 S ELM ST, ADA, OH, 45810 | 1
            62 South Elm Ada OH           | 62 N ELM ST, ADA, OH, 45810; 62 S ELM ST, ADA, OH, 45810 | 1
            62 Elm St, Ada, OH 45810      | 62 N ELM ST, ADA, OH, 45810; 62 S ELM ST, ADA, OH, 45810 | TIED
            62 Elm St, Ada, OH 45810      | 62 N ELM ST, ADA, OH, 45810; 62 ELM ST, ADA, OH, 45810   | 1
            62 Elm Ave, Ada, OH 45810     | 62 ELM ST, ADA, OH, 45810; 62 ELM AVE, ADA, OH, 45810    | 1
            62 Elm, Ada, OH 45810         | 62 ELM ST, ADA, OH, 45810; 62 ELM AVE, ADA, OH, 45810    | TIED
            62 Elm St, Ada, OH 45811      | 62 ELM ST, ADA, OH, 45810; 62 ELM ST, ADA, OH, 45811     | 1
            62 Elm St, Ada, OH            | 62 ELM ST, ADA, OH, 45810; 62 ELM ST, ADA, OH, 45811     | TIED
            62 Elm St, Ada, OH 45810      | 62 N ELM ST, ADA, OH, 45810                              | 0
            62 Harvset Rd, Ada, OH 45810  | 62 HARVEST RD, ALGER, OH, 45810                          | 0
            62 OH-81, Ada, OH 45810       | 62 STATE RTE 81, ADA, OH, 45810                          | 0
            Elm St & Oak Ave, Ada, OH     | OAK AVE & ELM ST, ADA, OH, 45810                         | 0
            62 S Elm St, Ada, OH 45810    | 62 N ELM ST, ADA, OH, 45810                              | DOUBTED
            62 Elm St, Ada, OH 45810      | 62 ELM ST, LIMA, OH, 45801                               | DOUBTED
            """)
    void censusMatchesAreJudgedByWhatWasAsked(String asked, String matches, String expected) {
        List<String> found = List.of(matches.split("; ", -1));
        List<?> listed = IntStream.range(0, found.size())
                .mapToObj(i -> Map.of("matchedAddress", found.get(i), "coordinates", Map.of("x", 0, "y", i)))
                .toList();

        assertThat(outcome(Geocoder.CENSUS, asked, Map.of("result", Map.of("addressMatches", listed))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Kaistr. 7, 24114 Kiel      | 7/Kaistraße/Kiel/24114                                         | 0
            Kaistr. 7a, 24114 Kiel     | 7A/Kaistraße/Kiel/24114                                        | 0
            62 Elm St, Ada, OH 45810   | 60;62/Elm Street/Ada/45810-1100                                | 0
            62 Elm St, Ada, OH 45810   | 26/Elm Street/Ada/45810, 62/Elm Street/Ada/45810               | 1
            62 Elm St, Ada, OH 45810   | 62/North Elm Street/Ada/45810, 62/South Elm Street/Ada/45810   | TIED
            62 Elm St, Ada, OH 45810   | 64/Elm Street/Ada/45810                                        | DOUBTED
            62 Elm St, Ada, OH 45810   | 620/Elm Street/Lima/45801                                      | DOUBTED
            62 Elm St, Ada, OH 45810   | 62/Harbor Street/Ada/45810                                     | DOUBTED
            Kaistr. 7, 24114 Kiel      | 17/Kaistraße/Kiel/24114                                        | DOUBTED
            """)
    void soAreNominatims(String asked, String places, String expected) {
        List<String> found = List.of(places.split(", ", -1));
        List<?> listed = IntStream.range(0, found.size())
                .mapToObj(i -> {
                    String[] parts = found.get(i).split("/", -1);
                    var address =
                            Map.of("house_number", parts[0], "road", parts[1], "town", parts[2], "postcode", parts[3]);
                    return Map.of("lat", i + ".0", "lon", "0", "address", address);
                })
                .toList();

        assertThat(outcome(Geocoder.NOMINATIM, asked, listed)).isEqualTo(expected);
    }

    @Test
    void twoEntriesForOneBuildingAreNoTie() {
        var house = Map.of("house_number", "62");
        var answer = List.of(
                Map.of("lat", "0.0001", "lon", "0", "address", house),
                Map.of("lat", "0.0003", "lon", "0", "address", house));

        assertThat(outcome(Geocoder.NOMINATIM, "62 Elm St, Ada, OH", answer)).isEqualTo("0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            62 Elm St, Ada, OH                   | true  | true
            150 Calle Luna, San Juan, PR 00901   | true  | true
            52 Mill St W, Guelph, ON N1H 2A9     | false | true
            52 Mill St W, Guelph, Canada         | false | true
            Kaistr. 7, 24114 Kiel                | false | true
            3 Kiln Rd, Luton LU1 3XL             | false | true
            Elm St & Oak Ave, Ada, OH            | true  | false
            Sample Terminal, Mobile, AL 36602    | false | false
            """)
    void aServiceIsAskedOnlyWhatItCouldKnow(String text, boolean census, boolean nominatim) {
        Address address = Address.parse(text).orElseThrow();

        assertThat(Geocoder.CENSUS.covers(address)).isEqualTo(census);
        assertThat(Geocoder.NOMINATIM.covers(address)).isEqualTo(nominatim);
    }

    /** The index of the place that was chosen, or why none was. */
    private static String outcome(Geocoder service, String asked, Object answer) {
        var chosen = Geocode.choose(
                Address.parse(asked).orElseThrow(), service.read(Json.MAPPER.valueToTree(answer)), service.source);
        return chosen.position() == null
                ? chosen.lookup().name()
                : String.valueOf((int) chosen.position().latitude());
    }
}
