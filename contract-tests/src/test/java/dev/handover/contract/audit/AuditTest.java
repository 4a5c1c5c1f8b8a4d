package dev.handover.contract.audit;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.Bodies.permit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import dev.handover.contract.wallet.TestWallet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AuditTest {
    private final TestServer server = TestServer.shared();
    private final TestYard yard = TestYard.open(server);
    private final Api carrier = server.newClient();
    private final String vin = anyVin();

    @Test
    void eachChangeNamesItsKeyAndItsVehicleAndNothingElseIsListed() {
        Api desk = carrier.newNamedKey("Night desk", "custody");
        var permit = TestPermit.create(desk, permit(vin, yard.facilityId(), "driverName", "Driver 417"));
        permit.accept(ALICE);
        desk.post("/v1/authorizations/filter", object()).expect(200);
        desk.post("/v1/authorizations", permit(vin, yard.facilityId())).expect(409);
        carrier.post(permit.path() + "/cancel").expect(200);
        carrier.delete("/v1/access-keys/" + desk.clientId()).expect(204);

        Answer all = carrier.get("/v1/audit").expect(200);

        assertThat(all.each("operation"))
                .containsExactly(
                        "deleteAccessKey",
                        "cancelAuthorization",
                        "acceptPoolEntry",
                        "createAuthorization",
                        "createAccessKey");
        assertThat(carrier.get("/v1/audit?vin=" + vin.toLowerCase(Locale.ROOT)).at("items"))
                .extracting(entry -> entry.at("/actor/name").asString())
                .containsExactly("Example Transport", "Night desk", "Night desk");
        assertThat(carrier.get("/v1/audit?actorId=" + desk.clientId()).each("operation"))
                .containsExactly("acceptPoolEntry", "createAuthorization");
        assertThat(carrier.get("/v1/audit?since=" + Api.encode(all.text("items/1/at")))
                        .each("operation"))
                .startsWith("deleteAccessKey", "cancelAuthorization")
                .doesNotContain("createAccessKey");
        assertThat(carrier.get("/v1/audit?until=" + Api.encode(all.text("items/1/at")))
                        .each("operation"))
                .endsWith("createAccessKey")
                .doesNotContain("deleteAccessKey", "cancelAuthorization");
        assertThat(all.text("items/3/details/authorizationId")).isEqualTo(permit.id());
        assertThat(all.body()).doesNotContain(desk.secret(), ALICE, "Driver 417");
        assertThat(yard.operator().get("/v1/audit").at("items")).isEmpty();
    }

    @Test
    void aPeriodHasAllItsEntriesThoughTheClockSteppedBack() {
        server.jdbc().sql("""
                        insert into audit_entry (id, client_id, scopes, at, actor_id, actor_name, operation, details)
                        select gen_random_uuid(), ?, '{}', timestamptz '2020-01-01Z' + day * interval '1 day', 'clerk', 'Clerk',
                            'day' || day, '{}'
                        from unnest(array[1, 9, 2, 3, 4, 8, 5]) as day""").param(carrier.clientId()).update();
        String period = "/v1/audit?limit=2&since=2020-01-06T00:00:00Z";

        Answer first = carrier.get(period).expect(200);
        Answer second =
                carrier.get(period + "&nextToken=" + first.text("nextToken")).expect(200);

        assertThat(first.each("operation")).containsExactly("day5", "day8");
        assertThat(second.each("operation")).containsExactly("day9");
    }

    @Test
    void aReplayedRequestIsListedOnce() {
        Api once = carrier.with("Idempotency-Key", "one");
        once.post("/v1/authorizations", permit(vin, yard.facilityId())).expect(201);
        once.post("/v1/authorizations", permit(vin, yard.facilityId())).expect(201);

        assertThat(carrier.get("/v1/audit").each("operation")).containsExactly("createAuthorization");
    }

    @Test
    void refusalsAtTheGateAreListedUnderTheTabletThatMetThem() {
        Api tablet = yard.operator().newNamedKey("North tablet", "gate");
        var permit = TestPermit.create(carrier, vin, yard.facilityId());
        TestWallet phone = new TestWallet(server)
                .collect(carrier.post(permit.entryOf(ALICE) + "/invitation").expect(201));
        yard.hold(vin);

        phone.present(tablet.post("/v1/verifications", object("vin", vin, "origin", yard.facilityId()))
                        .text("requestUri"))
                .expect(200);
        permit.releaseBy(tablet, null).expect(409);

        Answer listed =
                yard.operator().newKey("yard").get("/v1/audit?vin=" + vin).expect(200);
        assertThat(listed.each("operation"))
                .containsExactly("createRelease", "presentCredential", "createVerification", "setReleasability");
        assertThat(listed.at("items"))
                .filteredOn(entry -> entry.get("refused").asBoolean())
                .extracting(entry -> Stream.of("/actor/name", "/reasons/0", "/details/blockers")
                        .map(path -> entry.at(path).asString())
                        .toList())
                .containsExactly(
                        List.of("North tablet", "VEHICLE_NOT_RELEASABLE", "Title pending"),
                        List.of("North tablet", "VEHICLE_ON_HOLD", "Title pending"));
        assertThat(listed.at("items/1").toString())
                .as("a denial, which discloses no one")
                .doesNotContain(permit.id());
        assertThat(carrier.get("/v1/audit?vin=" + vin).text("items/0/actor/name"))
                .isEqualTo("Driver's phone");
    }

    @Test
    void aKeyReadsOnlyWhatItsScopesCover() {
        yard.hold(vin);

        assertThat(yard.operator().newKey("custody").get("/v1/audit").at("items"))
                .isEmpty();
        yard.operator().newKey("gate").get("/v1/audit").expect(403, "INSUFFICIENT_SCOPE");
    }

    @Test
    void anAdministratorSeesAdministrationWithoutItsSecrets() {
        Api admin = server.admin().newNamedKey("Second administrator", "admin");
        admin.patch(
                        yard.path(),
                        object(
                                "operatorClientId",
                                carrier.clientId(),
                                "releasabilityCheckUrl",
                                "http://localhost:1/check?token=t0ken"))
                .expect(200);
        String secret = admin.post("/v1/admin/clients/" + carrier.clientId() + "/rotate-secret")
                .text("clientSecret");

        Answer listed = server.admin().get("/v1/audit?actorId=" + admin.clientId());

        assertThat(listed.each("operation")).containsExactly("rotateClientSecret", "updateFacility");
        assertThat(listed.text("items/1/details/operatorClientId")).isEqualTo(carrier.clientId());
        assertThat(listed.body()).contains("releasabilityCheckUrl").doesNotContain("t0ken", secret);
    }

    @Test
    void aChangeWhoseEntryCannotBeWrittenIsNotKept() {
        Api key = yard.operator().newKey("gate");
        // The error class is that of a full disk, which the server answers with 503.
        server.jdbc()
                .sql(
                        "create function refuse_entry() returns trigger language plpgsql as $$ begin raise disk_full; end $$")
                .update();
        server.jdbc()
                .sql(
                        "create trigger refuse_entry before insert on audit_entry for each row when (new.client_id = '%s') execute function refuse_entry()"
                                .formatted(yard.operator().clientId()))
                .update();
        try {
            yard.report(vin, "releasable", true, "releaseTo", "ANY").expect(503);
            yard.operator().delete("/v1/access-keys/" + key.clientId()).expect(503);
        } finally {
            server.jdbc().sql("drop function refuse_entry cascade").update();
        }

        assertThat(yard.status(vin)).isEqualTo("UNKNOWN");
        key.signIn().expect(200);
    }

    @Test
    void theDatabaseRefusesToChangeAnEntry() {
        assertThatThrownBy(() -> server.jdbc()
                        .sql("delete from audit_entry where client_id = 'admin'")
                        .update())
                .hasStackTraceContaining("append-only");
    }
}
