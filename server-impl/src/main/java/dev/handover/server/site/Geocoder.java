package dev.handover.server.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handover.server.site.address.Address;
import dev.handover.server.site.address.FoundAddress;
import java.net.URLEncoder;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The geocoding services: how each is asked, and how its answer reads. */
enum Geocoder {
    CENSUS("https://geocoding.geo.census.gov", 10, Lookup.CENSUS) {
        /** It answers 400 to a longer address. */
        private static final int MAX_LENGTH = 100;

        @Override
        boolean covers(Address address) {
            return !address.abroad() && (address.hasHouse() || address.parts().form() == Address.Form.CORNER);
        }

        @Override
        Optional<String> request(Address address, Optional<String> contact) {
            return Stream.of(address.written(), address.formatted())
                    .filter(text -> text.length() <= MAX_LENGTH)
                    .findFirst()
                    .map(text -> "/geocoder/locations/onelineaddress?benchmark=Public_AR_Current&format=json&address="
                            + encode(text));
        }

        @Override
        List<Geocode.Candidate> read(JsonNode answer) {
            // Its positions are always calculated along a street's range of numbers.
            return listed(answer.at("/result/addressMatches"))
                    .map(match -> new Geocode.Candidate(
                            matched(match.path("matchedAddress").asString("")),
                            position(match.at("/coordinates/y"), match.at("/coordinates/x")),
                            true))
                    .toList();
        }
    },
    NOMINATIM("https://nominatim.openstreetmap.org", 1, Lookup.NOMINATIM) {
        private static final int MAX_LENGTH = 300;

        @Override
        boolean covers(Address address) {
            return address.hasHouse();
        }

        @Override
        Optional<String> request(Address address, Optional<String> contact) {
            // With one result, a tie would not show.
            return Optional.of(address.written())
                    .filter(text -> text.length() <= MAX_LENGTH)
                    .map(text -> "/search?format=jsonv2&addressdetails=1&limit=10"
                            + contact.map(email -> "&email=" + encode(email)).orElse("")
                            + "&q=" + encode(text));
        }

        @Override
        List<Geocode.Candidate> read(JsonNode answer) {
            // Without a house number it has found only the street or the town, which may be miles from the yard.
            return listed(answer)
                    .filter(place -> place.path("address").has("house_number"))
                    .map(place -> new Geocode.Candidate(
                            detailed(place.path("address")),
                            position(place.path("lat"), place.path("lon")),
                            isInterpolated(place)))
                    .toList();
        }
    };

    /** As in "905 W HARVEST PKWY, FORT WAYNE, IN, 46808". A corner has no number. */
    private static final Pattern CENSUS_ADDRESS =
            Pattern.compile("(?:(\\S*\\d\\S*) )?([^,]+), ([^,]*), [A-Z]{2},? ?(\\d*).*");

    final String publicUrl;
    final int requestsPerSecond;
    final Lookup source;

    Geocoder(String publicUrl, int requestsPerSecond, Lookup source) {
        this.publicUrl = publicUrl;
        this.requestsPerSecond = requestsPerSecond;
        this.source = source;
    }

    /** Whether the service knows addresses of that kind and country. */
    abstract boolean covers(Address address);

    /**
     * The path and query, or empty if no real address is that long.
     *
     * @param contact whom the service may write to about this installation
     */
    abstract Optional<String> request(Address address, Optional<String> contact);

    /** An answer of another shape throws. */
    abstract List<Geocode.Candidate> read(JsonNode answer);

    private static FoundAddress matched(String line) {
        Matcher parts = CENSUS_ADDRESS.matcher(line);
        return parts.matches()
                ? new FoundAddress(
                        Objects.toString(parts.group(1), ""), parts.group(2), List.of(parts.group(3)), parts.group(4))
                : new FoundAddress("", "", List.of(), "");
    }

    private static FoundAddress detailed(JsonNode address) {
        return new FoundAddress(
                address.path("house_number").asString(""),
                address.path("road").asString(""),
                Stream.of("city", "town", "village", "municipality", "hamlet", "borough", "suburb")
                        .map(label -> address.path(label).asString(""))
                        .filter(name -> !name.isEmpty())
                        .toList(),
                address.path("postcode").asString(""));
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    /** A house that is a way, or no map object at all, comes from a range of numbers. */
    private static boolean isInterpolated(JsonNode place) {
        return place.path("type").asString("").equals("house")
                && place.path("category").asString("").equals("place")
                && !place.path("osm_type").asString("").equals("node");
    }

    private static Stream<JsonNode> listed(JsonNode matches) {
        if (!matches.isArray()) throw new IllegalArgumentException("The answer has no list of matches");
        return matches.valueStream();
    }

    private static Position position(JsonNode latitude, JsonNode longitude) {
        var position = new Position(Double.parseDouble(latitude.asString()), Double.parseDouble(longitude.asString()));
        if (!position.isOnEarth()) throw new IllegalArgumentException("The answer's position is not on Earth");
        return position;
    }
}
