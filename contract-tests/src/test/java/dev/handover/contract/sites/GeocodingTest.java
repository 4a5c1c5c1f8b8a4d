package dev.handover.contract.sites;

import static dev.handover.contract.support.Bodies.anyAddress;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.permit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class GeocodingTest {
    private static final String CREATE = "/v1/authorizations";

    @AutoClose
    private final Receiver geocoder = new Receiver();

    @Test
    void censusPlacesAddressesOnceEachAndItsFailuresAreNamed() {
        try (var server = start("census")) {
            Api client = server.newClient();
            var yard = TestYard.open(server, "latitude", 41.1005, "longitude", -85.2);
            geocoder.answer(200, """
                    {"result": {"input": {}, "addressMatches": [
                      {"matchedAddress": "905 W HARVEST PKWY, FORT WAYNE, IN, 46808", "coordinates": {"x": -85.2, "y": 41.1}}]}}""");

            Answer created = client.post(
                            CREATE, permit(anyVin(), "905 West Harvest Parkway, Suite 2, Fort Wayne, IN 46808-2210"))
                    .expect(201);
            client.post(CREATE, permit(anyVin(), "905 W Harvest Pkwy, Ft Wayne, IN 46808"))
                    .expect(201);
            client.post(CREATE, permit(anyVin(), yard.address())).expect(201);

            assertThat(created.json().toString())
                    .contains(
                            "\"originLat\":41.1,",
                            "\"originLng\":-85.2,",
                            "\"originInterpolated\":true",
                            yard.facilityId());
            assertThat(geocoder.requests())
                    .extracting(Receiver.Request::decodedPath)
                    .containsExactly(
                            "/geocoder/locations/onelineaddress?benchmark=Public_AR_Current&format=json&address=905 W HARVEST PKWY, FT WAYNE, IN 46808");

            geocoder.answer(200, "{\"result\": {\"addressMatches\": []}}");
            client.post(CREATE, permit(anyVin(), anyAddress())).expect(400, "INVALID_ORIGIN_ADDRESS");
            String retried = anyAddress();
            for (Runnable fault : List.<Runnable>of(
                    () -> geocoder.answer(502, ""),
                    () -> geocoder.answer(200, "<html>"),
                    () -> geocoder.answer(200, "{}"),
                    geocoder::hang)) {
                fault.run();
                client.post(CREATE, permit(anyVin(), retried)).expect(503, "GEOCODING_SERVICE_UNAVAILABLE");
            }
            client.post(CREATE, permit(anyVin(), "1 " + "Long ".repeat(25) + "Rd, Dallas, TX"))
                    .expect(400, "INVALID_ORIGIN_ADDRESS");
        }
    }

    @Test
    void nominatimMustFindTheHouseAndIsAskedOnceASecond() {
        try (var server = start("nominatim")) {
            Api client = server.newClient();
            geocoder.answer(200, """
                    [{"lat": "53.5461", "lon": "9.9661", "osm_type": "node", "category": "place", "type": "house", "address": {"house_number": "5"}}]""");
            String vin = anyVin();

            Answer created = client.post(CREATE, permit(vin, "Hafenstraße 5, 20359 Hamburg, Germany"))
                    .expect(201);
            client.post(CREATE, permit(vin, "53.5462,9.9662")).expect(409, "DUPLICATE_AUTHORIZATION");
            geocoder.answer(
                    200,
                    "[{\"lat\": \"53.5\", \"lon\": \"9.9\", \"category\": \"highway\", \"address\": {\"road\": \"Werftweg\"}}]");
            client.post(CREATE, permit(anyVin(), "Werftweg 999, 20359 Hamburg, Germany"))
                    .expect(400, "INVALID_ORIGIN_ADDRESS");

            assertThat(created.at("originInterpolated").asBoolean()).isFalse();
            assertThat(geocoder.requests().get(0).decodedPath())
                    .isEqualTo(
                            "/search?format=jsonv2&addressdetails=1&limit=1&q=HAFENSTRASSE 5, 20359 HAMBURG, GERMANY");
            assertThat(geocoder.requests().get(0).headers().get("User-Agent").get(0))
                    .startsWith("Handover");
            // With the next turn taken far ahead, a new address is not asked about at all.
            server.jdbc()
                    .sql("update rate_limit set full_at_us = full_at_us + 600000000 where name = 'geocoder'")
                    .update();
            client.post(CREATE, permit(anyVin(), anyAddress())).expect(503, "GEOCODING_SERVICE_UNAVAILABLE");
            assertThat(geocoder.requests()).hasSize(2);
        }
    }

    private TestServer start(String name) {
        return TestServer.start(Map.of("HANDOVER_GEOCODER", name, "HANDOVER_GEOCODER_URL", geocoder.origin()));
    }
}
