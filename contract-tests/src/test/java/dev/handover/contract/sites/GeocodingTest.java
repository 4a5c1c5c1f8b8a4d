package dev.handover.contract.sites;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.anyAddress;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.Bodies.permit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class GeocodingTest {
    private static final String CREATE = "/v1/authorizations";
    private static final String NORTH_AND_SOUTH = """
            {"result": {"addressMatches": [
              {"matchedAddress": "62 N ELM ST, ADA, OH, 45810", "coordinates": {"x": -83.8, "y": 40.8}},
              {"matchedAddress": "62 S ELM ST, ADA, OH, 45810", "coordinates": {"x": -83.8, "y": 40.7}}]}}""";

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
                            CREATE,
                            permit(
                                    anyVin(),
                                    "Sample Motors, 260-555-0100, 905 West Harvest Parkway, Suite 2, Fort Wayne, IN 46808-2210"))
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
                            "/geocoder/locations/onelineaddress?benchmark=Public_AR_Current&format=json&address=905 West Harvest Parkway, Fort Wayne, IN 46808");

            aDeliveryIsComparedWithAnAddressThatTheServiceFinds(client);
            aTieAndAnAddressAbroadAreKeptWithoutCoordinates(client);
            aNewLotServesThroughoutWithAllowUnlocated(server, client);
            anUncheckedMatchStandsOnlyUntilTheServiceAnswers(server, client);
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
                            "/search?format=jsonv2&addressdetails=1&limit=10&email=ops@example.com&q=Hafenstraße 5, 20359 Hamburg, Germany");
            assertThat(geocoder.requests().get(0).headers().get("User-Agent").get(0))
                    .startsWith("Handover/")
                    .endsWith("(+" + server.url() + "; ops@example.com)");
            assertThat(created.text("originAttribution")).contains("© OpenStreetMap contributors");

            geocoder.answer(Receiver.status(429, "Retry-After", "600"));
            Answer refused =
                    client.post(CREATE, permit(anyVin(), anyAddress())).expect(503, "GEOCODING_SERVICE_UNAVAILABLE");
            Answer waiting =
                    client.post(CREATE, permit(anyVin(), anyAddress())).expect(503, "GEOCODING_SERVICE_UNAVAILABLE");
            client.post(CREATE, permit(anyVin(), "Hafenstr. 5, 20359 Hamburg")).expect(201);

            assertThat(refused.header("Retry-After")).isEqualTo("600");
            assertThat(Integer.parseInt(waiting.header("Retry-After"))).isBetween(500, 600);
            assertThat(geocoder.requests()).hasSize(3);
            // The wait is in the database, where every node takes its turn.
            server.jdbc().sql("delete from rate_limit where name = 'geocoder'").update();
            geocoder.answer(200, "[]");
            client.post(CREATE, permit(anyVin(), anyAddress())).expect(400, "INVALID_ORIGIN_ADDRESS");
        }
    }

    private void aTieAndAnAddressAbroadAreKeptWithoutCoordinates(Api client) {
        geocoder.answer(200, NORTH_AND_SOUTH);
        Answer south = client.post(CREATE, permit(anyVin(), "62 S Elm St, Ada, OH 45810"))
                .expect(201);
        Answer tied = client.post(CREATE, permit(anyVin(), "62 Elm St, Ada, OH 45810"))
                .expect(201);
        Answer abroad = client.post(CREATE, permit(anyVin(), "52 Mill St W, Guelph, ON N1H 2A9"))
                .expect(201);

        assertThat(south.at("originLat").asDouble()).isEqualTo(40.7);
        assertThat(List.of(tied, abroad))
                .noneMatch(permit -> permit.at("originLat").isNumber());
        assertThat(client.get(CREATE + "/" + tied.text("authorizationId"))
                        .at("warnings")
                        .toString())
                .contains("several places");
        assertThat(abroad.at("warnings").toString()).contains("does not cover");
    }

    private void aNewLotServesThroughoutWithAllowUnlocated(TestServer server, Api client) {
        geocoder.answer(200, "{\"result\": {\"addressMatches\": []}}");
        String vin = anyVin();
        String lot = "1 New Lot Rd, Ada, OH 45810";
        String word = "/v1/releasability/" + vin;
        String there = word + "?origin=" + Api.encode(lot);

        assertThat(client.post(CREATE, permit(vin, lot))
                        .expect(400, "INVALID_ORIGIN_ADDRESS")
                        .text("message"))
                .contains("allowUnlocated");
        assertThat(client.post(CREATE, permit(vin, lot, "allowUnlocated", true))
                        .expect(201)
                        .at("warnings")
                        .toString())
                .contains("cannot find");
        client.post(CREATE, permit(vin, "1 New Lot Road, Ada, OH", "allowUnlocated", true))
                .expect(409, "DUPLICATE_AUTHORIZATION");
        String file = "VIN,Origin,Destination,Driver\n" + anyVin() + ",\"" + lot + "\",Columbus,Bo";
        assertThat(client.post("/v1/imports?kind=permits", file)
                        .expect(400, "IMPORT_REJECTED")
                        .text("message"))
                .contains("allowUnlocated");
        assertThat(client.post("/v1/imports?kind=permits&allowUnlocated=true", file)
                        .expect(200)
                        .eachRow("outcome"))
                .containsExactly("created");
        Answer held = client.put(word, object("originAddress", lot, "releasable", false, "allowUnlocated", true))
                .expect(200);
        assertThat(held.at("warnings")).isEmpty();
        assertThat(held.at("notices").toString()).contains("cannot find");
        client.get(there).expect(400, "INVALID_ORIGIN_ADDRESS");
        assertThat(client.get(there + "&allowUnlocated=true").text("releasabilityStatus"))
                .isEqualTo("NOT_RELEASABLE");
        client.delete(there + "&allowUnlocated=true").expect(204);
        client.post("/v1/verifications", object("vin", vin, "origin", lot, "allowUnlocated", true))
                .expect(201);
        assertThat(server.admin()
                        .post("/v1/facilities/locate", object("origin", lot))
                        .expect(200)
                        .text("warning"))
                .contains("cannot find");
    }

    private void anUncheckedMatchStandsOnlyUntilTheServiceAnswers(TestServer server, Api client) {
        String south = "62 S Elm St, Ada, OH 45810";
        server.jdbc()
                .sql("update geocode set lookup = 'NONE', latitude = 40.8 where latitude = 40.7")
                .update();

        geocoder.answer(502, "");
        assertThat(client.post(CREATE, permit(anyVin(), south))
                        .expect(201)
                        .at("originLat")
                        .asDouble())
                .isEqualTo(40.8);
        geocoder.answer(200, NORTH_AND_SOUTH);
        assertThat(client.post(CREATE, permit(anyVin(), south))
                        .expect(201)
                        .at("originLat")
                        .asDouble())
                .isEqualTo(40.7);
    }

    private TestServer start(String name) {
        return TestServer.start(Map.of(
                "HANDOVER_GEOCODER",
                name,
                "HANDOVER_GEOCODER_URL",
                geocoder.origin(),
                "HANDOVER_GEOCODER_EMAIL",
                "ops@example.com"));
    }

    private void aDeliveryIsComparedWithAnAddressThatTheServiceFinds(Api client) {
        geocoder.answer(200, NORTH_AND_SOUTH);
        assertThat(deliveryTo(client, "Sample Motors, 62 N Elm St, Ada, OH 45810")
                        .texts("warnings"))
                .containsExactly("It happened 11.1 km from the authorization's destination.");

        geocoder.answer(502, "");
        assertThat(deliveryTo(client, anyAddress()).text("positionChecked")).isEqualTo("false");
    }

    private static Answer deliveryTo(Api client, String destination) {
        var permit = TestPermit.create(client, permit(anyVin(), "39.5,-84.5", "destination", destination));
        String credential = permit.accept(ALICE);
        permit.clear();
        permit.transfer("PICKUP", credential).expect(201);
        return permit.transfer("DELIVERY", credential, "location", "40.9,-83.8").expect(201);
    }
}
