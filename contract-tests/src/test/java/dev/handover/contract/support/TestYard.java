package dev.handover.contract.support;

import static dev.handover.contract.support.Bodies.object;

import java.util.List;

/** A facility in a test, and what its operator does there. */
public record TestYard(Api operator, String facilityId, String address, double latitude, double longitude) {
    /** A new facility with a new operator. The settings are names and values, in turn. */
    public static TestYard open(Node server, Object... settings) {
        Api operator = server.newClient();
        var body = Bodies.facility("operatorClientId", operator.clientId());
        body.putAll(object(settings));
        Answer facility = server.admin().post("/v1/facilities", body).expect(201);
        return new TestYard(
                operator,
                facility.text("facilityId"),
                facility.text("address"),
                facility.at("latitude").asDouble(),
                facility.at("longitude").asDouble());
    }

    public String path() {
        return "/v1/facilities/" + facilityId;
    }

    /** Coordinates due north of the centre. */
    public String north(double meters) {
        return (latitude + meters / 111_195) + "," + longitude;
    }

    public Answer clear(String vin, String releaseTo) {
        return report(vin, "releasable", true, "releaseTo", releaseTo).expect(200);
    }

    public Answer hold(String vin) {
        return report(vin, "releasable", false, "blockers", List.of("Title pending"))
                .expect(200);
    }

    public Answer report(String vin, Object... fields) {
        var body = object("originAddress", facilityId);
        body.putAll(object(fields));
        return operator.put("/v1/releasability/" + vin, body);
    }

    public Answer releasabilityFor(Api caller, String vin) {
        return caller.get("/v1/releasability/" + vin + "?origin=" + facilityId).expect(200);
    }

    /** The operator's pseudonyms for the present roster. */
    public List<String> driversOf(TestPermit permit) {
        Answer seen = operator.get(permit.path()).expect(200);
        if (seen.json().has("personIdentityKey")) return List.of(seen.text("personIdentityKey"));
        return seen.at("authorizedDrivers")
                .valueStream()
                .map(driver -> driver.get("personIdentityKey").asString())
                .toList();
    }

    /** To the only driver who fits. */
    public Answer release(TestPermit permit) {
        return permit.releaseBy(operator, null);
    }

    /** As its operator sees it. */
    public String status(String vin) {
        return releasabilityFor(operator, vin).text("releasabilityStatus");
    }

    public Answer withdraw(Api caller, String vin) {
        return caller.delete("/v1/releasability/" + vin + "?origin=" + facilityId);
    }

    /** Imports a stock file, with further parameters such as {@code liftHolds=true}. */
    public Answer importStock(Object file, String... parameters) {
        return operator.with("Content-Type", "text/csv")
                .post(
                        "/v1/imports?kind=stock&facilityId=" + facilityId
                                + (parameters.length == 0 ? "" : "&" + String.join("&", parameters)),
                        file);
    }

    public Answer stock(String query) {
        return operator.get(path() + "/vehicles" + query).expect(200);
    }

    /** The same facility under another operator, or none. */
    public TestYard handTo(Node server, Api next) {
        server.admin()
                .patch(path(), object("operatorClientId", next == null ? null : next.clientId()))
                .expect(200);
        return new TestYard(next, facilityId, address, latitude, longitude);
    }
}
