package dev.handover.contract.support;

import static dev.handover.contract.support.Bodies.object;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A load in a test, and what its owner does with it. */
public record TestLoad(Api owner, String id, List<TestPermit> permits) {

    /** For {@link Bodies#ALICE}, with further names and values. */
    public static Map<String, Object> request(String origin, List<String> vins, Object... more) {
        var body = Bodies.permit(
                "",
                origin,
                "driverName",
                "Driver 417",
                "vehicles",
                vins.stream()
                        .map(vin -> object("vin", vin, "makeModel", "Ford F-150 2022"))
                        .toList());
        body.remove("vin");
        body.remove("makeModel");
        body.putAll(object(more));
        return body;
    }

    public static List<String> newVins(int count) {
        return Stream.generate(Bodies::anyVin).limit(count).toList();
    }

    public static TestLoad create(Api owner, String origin, List<String> vins, Object... more) {
        Answer created = owner.post("/v1/loads", request(origin, vins, more)).expect(201);
        return new TestLoad(
                owner,
                created.text("loadId"),
                created.at("authorizations")
                        .valueStream()
                        .map(permit -> new TestPermit(
                                owner,
                                permit.get("authorizationId").asString(),
                                permit.get("vin").asString(),
                                origin,
                                List.of(Bodies.ALICE)))
                        .toList());
    }

    /** Of new vehicles, all cleared. */
    public static TestLoad cleared(Api owner, TestYard yard, int vehicles, Object... more) {
        List<String> vins = newVins(vehicles);
        vins.forEach(vin -> yard.clear(vin, "ANY"));
        return create(owner, yard.facilityId(), vins, more);
    }

    public String path() {
        return "/v1/loads/" + id;
    }

    public String vin(int place) {
        return permits.get(place).vin();
    }

    public Answer get() {
        return owner.get(path()).expect(200);
    }

    public List<String> states() {
        return get().at("vehicles").findValuesAsString("state");
    }

    public Answer invite() {
        return owner.post(path() + "/invitation");
    }

    public Answer handTo(String driver, Object... more) {
        var body = object("personIdentityKey", driver);
        body.putAll(object(more));
        return owner.put(path() + "/driver", body);
    }
}
