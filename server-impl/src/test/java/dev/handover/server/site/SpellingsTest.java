package dev.handover.server.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.server.site.address.Address;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which people write one lot, and the lots that look alike. All are invented and model-labelled. */
class SpellingsTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/addresses/same.txt", delimiter = '\t')
    void everySpellingOnALineIsTheSiteOfTheFirst(String line) {
        List<String> spellings = spellings(line);

        for (String other : spellings.subList(1, spellings.size())) {
            assertThat(site(other).isSameAs(site(spellings.get(0))))
                    .as("%s and %s", site(spellings.get(0)), site(other))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/addresses/different.txt", delimiter = '\t')
    void noTwoLotsOnALineAreOneSite(String line) {
        List<Site> lots = spellings(line).stream().map(SpellingsTest::site).toList();

        assertThat(lots)
                .hasSizeGreaterThan(1)
                .allSatisfy(lot -> assertThat(lots).filteredOn(lot::isSameAs).containsExactly(lot));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Sample Motors, Tel. 419-555-0100, 8 Water Gate Road Suite 4, Huron, Ohio 44839 (ask for Sam) | 8 Water Gate Road, Huron, Ohio 44839
            Pickup: 12-40 St. Mark's Pl., Astoria, NY 11102, Mon-Fri 9-5pm | 12-40 St. Mark's Pl, Astoria, NY 11102
            9 Mill St Lowell MA 1852                                       | 9 Mill St Lowell, MA 01852
            Muster Autohaus, Kaistraße 7, 24114 Kiel, Germany, +49 431 555010 | Kaistraße 7, 24114 Kiel, Germany
            """)
    void theAddressAsWrittenHasNothingAroundIt(String pasted, String written) {
        assertThat(Address.parse(pasted).orElseThrow().written()).isEqualTo(written);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Port St Lucie, FL 34953",
                "Federal Way, WA",
                "Brooklyn, New York, NY",
                "Salt Lake City UT 84101",
                "https://maps.app.goo.gl/AbCdEf",
                "Toronto, ON"
            })
    void aTownAloneIsNoSite(String text) {
        assertThat(Site.of(text)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://www.google.com/maps/dir/41.40338,-82.17403/Sample+Yard/@40.7,-82.6,9z",
                "https://maps.apple.com/?daddr=Sample+Yard&ll=40.7,-82.6",
                "<https://example.com/lots/64-Canal-Rd,Dover,NH-03820>",
                "google.com/maps/place/64+Canal+Rd,+Dover,+NH+03820"
            })
    void aLinkWithNoPositionIsNoSite(String link) {
        assertThat(Site.of(link)).isEmpty();
    }

    private static List<String> spellings(String line) {
        return Stream.of(line.split(" \\| ", -1))
                .map(text -> text.replace("\\n", "\n"))
                .toList();
    }

    private static Site site(String text) {
        return Site.of(text).orElseThrow(() -> new AssertionError("No site: " + text));
    }
}
