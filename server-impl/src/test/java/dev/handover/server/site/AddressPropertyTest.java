package dev.handover.server.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.server.site.address.Marks;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Invents lots, and writes each in random harmless ways. {@code -Daddresses.lots} and {@code -Daddresses.seed} run more. */
class AddressPropertyTest {
    private static final int LOTS = Integer.getInteger("addresses.lots", 400);

    private static final List<String> DIRECTIONS =
            List.of("", "", "N/North/N.", "S/South/So.", "E/East", "NW/Northwest/N.W.");
    private static final List<String> NAMES = List.of(
            "Harvest",
            "Iron Gate",
            "Dock",
            "Old Lot",
            "Spring Creek/Spg Crk",
            "St Charles/Saint Charles/St. Charles",
            "O'Neil/ONeil",
            "Washington",
            "Court House",
            "42nd/42/Forty-Second",
            "5th/Fifth/5",
            "8 Mile/Eight Mile",
            "Auction",
            "Peña/Pena",
            "Front");
    private static final List<String> TYPES = List.of(
            "St/Street/St./Str",
            "Ave/Avenue/Av",
            "Rd/Road",
            "Ct/Court",
            "Blvd/Boulevard",
            "Pkwy/Parkway/Pky",
            "Trl/Trail");
    private static final List<String> ROUTES = List.of(
            "US-%d/US Highway %d/U.S. %d/US Route %d",
            "I-%d/Interstate %d/I%d/IH %d",
            "CR %d/County Road %d/Co. Rd. %d",
            "SR %d/State Route %d/State Highway %d",
            "FM %d/Farm to Market Road %d/FM%d");
    private static final List<List<String>> TOWNS = List.of(
            List.of("Fort Wayne/Ft. Wayne", "IN/Indiana", "46808/46808-2210/46808 2210"),
            List.of("St. Louis/Saint Louis", "MO/Missouri", "63102/631021100"),
            List.of("Hartford", "CT/Connecticut/Conn.", "06103/6103/06103-1100"),
            List.of("Omaha", "NE/Nebraska", "68102"),
            List.of("Port Washington", "NY/New York/N.Y.", "11050"),
            List.of("Gate City", "VA/Virginia", "24251"),
            List.of("Thunder Bay", "ON/Ontario", "P7B 6T9/P7B6T9"));
    private static final String BEFORE =
            "////Sample Motors, /24 Hour Sample Towing\n/Pickup: /Sample Auto Sales /(555) 555-0142\n/Attn: Sam, /Suite 9, ";
    private static final String UNITS =
            "//// Suite 200/, Bldg C/ #12/ Gate 4/, 2nd Floor/ (rear lot)/\nAttn: Receiving";
    private static final String AFTER =
            "////./ 555-555-0142/\nPhone: 555.555.0142/ (use back gate)/\r\nMon-Fri 8am-5pm/, ask for Sam/\nsam@example.com";

    private final Random random = new Random(Long.getLong("addresses.seed", 1));

    /** Each part has its spellings between slashes. */
    private record Lot(int house, String direction, String name, String type, List<String> town) {}

    @Test
    void harmlessRewritingNeverChangesASite() {
        for (int i = 0; i < LOTS; i++) {
            Lot lot = anyLot();
            Site one = write(lot);
            Site other = write(lot);

            assertThat(one.isSameAs(other)).as("%s and %s", one, other).isTrue();
        }
    }

    @Test
    void anotherHouseOrStreetAlwaysDoes() {
        for (int i = 0; i < LOTS; i++) {
            Lot lot = anyLot();
            Lot donor = anyLot();
            Site site = write(lot);
            boolean bothTyped = !lot.type.isEmpty() && !donor.type.isEmpty();
            Stream.of(
                            new Lot(donor.house, lot.direction, lot.name, lot.type, lot.town),
                            new Lot(lot.house, donor.direction, lot.name, lot.type, lot.town),
                            new Lot(lot.house, lot.direction, donor.name, bothTyped ? lot.type : donor.type, lot.town),
                            new Lot(lot.house, lot.direction, lot.name, bothTyped ? donor.type : lot.type, lot.town))
                    .filter(neighbour -> !neighbour.equals(lot))
                    .map(this::write)
                    .forEach(other -> assertThat(site.isSameAs(other))
                            .as("%s and %s", site, other)
                            .isFalse());
        }
    }

    @Test
    void aMistypedHouseStillResemblesItsFacility() {
        for (int i = 0; i < LOTS / 4; i++) {
            Lot lot = anyLot();
            var area = FacilityArea.of(Lots.lot("Yard One", write(lot).origin(), 0, 100));
            Site mistyped = write(new Lot(lot.house + 1, lot.direction, lot.name, lot.type, lot.town));

            assertThat(area.resembles(mistyped))
                    .as("%s and %s", area.marks(), mistyped)
                    .isTrue();
        }
    }

    @Test
    void anyTextOfTheLongestLengthIsReadWithinTheLimitsOfWhatIsStored() {
        var pieces = List.of(
                "1",
                "1-",
                "12 ",
                "N ",
                "St ",
                "#",
                ",",
                "(",
                "Gate ",
                "Suite 1 ",
                "TX 75226 ",
                "NJ,",
                "& ",
                "a@",
                "°",
                "\ufdfa",
                "I-",
                "UK,",
                "Hwy ",
                "RR 2 Box ",
                "LU1 3XL ",
                "Kaistr ",
                "😀",
                "\n",
                "A.",
                ": ");
        var texts =
                new ArrayList<>(pieces.stream().map(piece -> piece.repeat(500)).toList());
        for (int i = 0; i < LOTS; i++) {
            texts.add(random.ints(i % 8 == 0 ? 250 : random.nextInt(10), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining()));
        }

        List<Site> read = texts.stream()
                .map(text -> text.substring(0, Math.min(500, text.length())))
                .peek(Marks::of)
                .flatMap(text -> Site.of(text).stream())
                .filter(site -> site.position() == null)
                .toList();

        assertThat(read).isNotEmpty().allSatisfy(site -> {
            assertThat(site.isSameAs(site)).as(site.origin()).isTrue();
            assertThat(site.address()).hasSizeLessThanOrEqualTo(500);
            assertThat(site.addressKeys()).hasSizeLessThan(50).allMatch(key -> key.length() < 500);
        });
    }

    private Lot anyLot() {
        boolean route = random.nextInt(4) == 0;
        return new Lot(
                1 + random.nextInt(random.nextBoolean() ? 99 : 29_999),
                any(DIRECTIONS),
                route ? any(ROUTES).replace("%d", String.valueOf(1 + random.nextInt(400))) : any(NAMES),
                route ? "" : any(TYPES),
                any(TOWNS));
    }

    private Site write(Lot lot) {
        String unit = spelling(UNITS);
        String text = spelling(BEFORE)
                + Stream.of(String.valueOf(lot.house), spelling(lot.direction), spelling(lot.name), spelling(lot.type))
                        .filter(word -> !word.isEmpty())
                        .collect(Collectors.joining(spelling(" / /  /\u00a0")))
                + unit
                + spelling(unit.contains("\n") ? "\n" : ", /,/\n/ ")
                + spelling(lot.town.get(0))
                + spelling(", / ")
                + spelling(lot.town.get(1))
                + (random.nextInt(5) == 0 ? "" : spelling(" / /, ") + spelling(lot.town.get(2)))
                + spelling(AFTER);
        String cased = any(List.of(text, text, text.toUpperCase(Locale.ROOT), text.toLowerCase(Locale.ROOT)));
        return Site.of(cased).orElseThrow(() -> new AssertionError("No site: " + cased));
    }

    private String spelling(String spellings) {
        return any(List.of(spellings.split("/", -1)));
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
