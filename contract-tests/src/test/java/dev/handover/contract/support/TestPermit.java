package dev.handover.contract.support;

import static dev.handover.contract.support.Bodies.object;

import java.util.List;
import java.util.Map;

/** An authorization in a test, and what its owner does with it. */
public record TestPermit(Api owner, String id, String vin, String origin, List<String> drivers) {
    /** With no drivers named, it is a single-driver request for {@link Bodies#ALICE}. */
    public static TestPermit create(Api owner, String vin, String origin, String... drivers) {
        return create(
                owner,
                drivers.length == 0 ? Bodies.permit(vin, origin) : Bodies.rosterPermit(vin, origin, drivers),
                drivers);
    }

    public static TestPermit create(Api owner, Map<String, Object> body, String... drivers) {
        Answer created = owner.post("/v1/authorizations", body).expect(201);
        return new TestPermit(
                owner,
                created.text("authorizationId"),
                created.text("vin"),
                created.text("origin"),
                drivers.length == 0 ? List.of(Bodies.ALICE) : List.of(drivers));
    }

    /** For a new vehicle at a new address, which its owner keeps. */
    public static TestPermit anywhere(Api owner, String... drivers) {
        return create(owner, Bodies.anyVin(), Bodies.anyAddress(), drivers);
    }

    public String path() {
        return "/v1/authorizations/" + id;
    }

    public Answer get() {
        return owner.get(path()).expect(200);
    }

    public String status() {
        return get().text("status");
    }

    /** The owner, sending the present version. */
    public Api current() {
        return owner.with("If-Match", get().header("ETag"));
    }

    public Answer entries() {
        return owner.get(path() + "/pool-entries").expect(200);
    }

    /** The path of the offer to one of the drivers that it was created with. */
    public String entryOf(String driver) {
        return "/v1/pool-entries/" + entries().each("poolEntryId").get(drivers.indexOf(driver));
    }

    /** Returns the credential's id. */
    public String accept(String driver) {
        return owner.post(entryOf(driver) + "/accept").expect(200).text("credentialId");
    }

    public Answer assign(String driver) {
        return current().put(path() + "/assign", object("personIdentityKey", driver));
    }

    public Answer drop(String driver) {
        return current().patch(path() + "/drivers", object("remove", List.of(driver)));
    }

    public Answer cancel() {
        return owner.post(path() + "/cancel");
    }

    /** Where the owner keeps the site. */
    public Answer clear() {
        return owner.put("/v1/releasability/" + vin, object("originAddress", origin, "releasable", true))
                .expect(200);
    }

    public Answer releaseBy(Api keeper, String holderId) {
        return keeper.post(
                "/v1/releases",
                object("vin", vin, "authorizationId", id, "releaseMethod", "gate_pass", "holderId", holderId));
    }

    public Answer transfer(String step, String credentialId, Object... more) {
        var body = object(
                "vin", vin, "transferType", step, "credentialId", credentialId, "location", "Somewhere on the road");
        body.putAll(object(more));
        return owner.post("/v1/transfers", body);
    }

    /** The owner's chain for the vehicle, with its names. */
    public Answer history() {
        return owner.get("/v1/transfers/history/" + vin + "?includeNames=true").expect(200);
    }

    public Answer redirect(String destination) {
        return owner.put(path() + "/destination", object("destination", destination, "reason", "The buyer moved."));
    }

    public String credentialStatus(String credentialId) {
        return owner.get("/v1/credentials/" + credentialId).expect(200).text("status");
    }
}
