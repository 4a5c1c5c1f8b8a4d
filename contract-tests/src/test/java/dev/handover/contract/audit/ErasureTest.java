package dev.handover.contract.audit;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.BOB;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.Bodies.rosterPermit;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.report.PrintedReport;
import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestPerson;
import dev.handover.contract.support.TestReceiver;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestTwilio;
import dev.handover.contract.support.TestYard;
import dev.handover.contract.support.Traces;
import dev.handover.contract.wallet.TestWallet;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ErasureTest {
    private static final String COLLEAGUE = "Driver 582";

    private final TestServer server = TestServer.withMovingClock();
    private final Api carrier = server.newRosterClient();
    private final TestYard yard = TestYard.open(server);
    private final String name = "Quillon " + UUID.randomUUID().toString().substring(0, 8);

    @Test
    void theNameIsInNoTableReportOrLogAndBothChainsStillVerify(@TempDir Path folder) throws IOException {
        try (var traces = new Traces(server)) {
            String phone = TestTwilio.anyPhone();
            carrier.post("/v1/drivers", object("personIdentityKey", ALICE, "name", name, "phone", phone))
                    .expect(201);
            String sheet = "VIN,Origin,Destination,Driver,Driver ID\n%s,%s,Lot 9,%s,%s\n"
                    .formatted(anyVin(), yard.facilityId(), name, ALICE);
            carrier.with("Content-Type", "text/csv")
                    .post("/v1/imports?kind=permits", sheet)
                    .expect(200);
            String imported = carrier.get("/v1/authorizations").text("items/0/authorizationId");
            TestPermit permit = permit();
            carrier.post(permit.entryOf(ALICE) + "/invitation/send").expect(202);
            String credential = releaseAfterAPhoneCheck(permit);
            permit.transfer("PICKUP", credential).expect(201);
            permit.transfer("DELIVERY", credential).expect(201);
            carrier.post("/v1/authorizations/" + imported + "/cancel").expect(200);
            assertThat(traces.of(List.of(name)))
                    .containsExactly("ledger_name", "pool_entry", "saved_driver", "vehicle_release", "verification");

            Answer erased = eraseByForce().expect(200);

            assertThat(traces.of(List.of(name))).isEmpty();
            assertThat(carrier.get("/v1/messages").at("items/0").has("to")).isFalse();
            assertThat(Stream.of("savedDriver", "authorizations", "releases", "ledgerEntries")
                            .map(erased::text))
                    .containsExactly("true", "2", "1", "4");
            assertThat(permit.get().body()).contains(COLLEAGUE).doesNotContain(ALICE);
            for (Api party : List.of(carrier, yard.operator())) {
                assertThat(party.get("/v1/transfers/verify/" + permit.vin()).text("valid"))
                        .isEqualTo("true");
                var report = PrintedReport.of(server, party, permit.vin(), folder);
                assertThat(report.proof()).startsWith("VALID.").doesNotContain(name);
                assertThat(report.pages()).contains("(name erased)").doesNotContain(name);
                assertThat(new String(report.attachment(), UTF_8)).doesNotContain(name);
            }
            assertThat(carrier.get("/v1/audit?limit=1").text("items/0/details/force"))
                    .isEqualTo("true");
            assertThat(server.admin().get("/v1/audit?limit=1").text("items/0/details/driverKey"))
                    .isEqualTo(erased.text("driverKey"));
        }
    }

    @Test
    void aCarrierCannotWipeTheRecordOfAVehicleThatMayBeStolen() {
        carrier.post("/v1/drivers", object("personIdentityKey", ALICE, "name", name))
                .expect(201);
        TestPermit permit = permit();
        assertThat(refusal()).contains("may still collect " + permit.vin());
        eraseByForce().expect(409, "NAME_STILL_NEEDED");

        String credential = releaseAfterAPhoneCheck(permit);
        assertThat(refusal()).contains("not delivered");
        permit.transfer("PICKUP", credential).expect(201);
        assertThat(refusal()).contains("not delivered");
        permit.transfer("DELIVERY", credential).expect(201);
        var receiver = TestReceiver.of(server, carrier.post(permit.path() + "/receiver-link"));
        receiver.dispute(permit.vin(), "notes", "Never came").expect(200);
        assertThat(refusal()).contains("disputes");
        receiver.confirm(permit.vin()).expect(200);
        server.clock().advance(Duration.ofDays(89));
        assertThat(refusal()).contains("keeps the name for 1 more day.");
        assertThat(yard.operator().get("/v1/releases").body()).contains(name);
        assertThat(carrier.get("/v1/drivers").each("name")).containsExactly(name);

        server.clock().advance(Duration.ofDays(1));
        String key = erase(carrier, ALICE).expect(200).text("driverKey");

        assertThat(yard.operator().get("/v1/releases").body()).doesNotContain(name);
        assertThat(permit.history().body()).doesNotContain(name);
        assertThat(carrier.get("/v1/audit?limit=1").text("items/0/details/driverKey"))
                .isEqualTo(key);
        Answer told = yard.operator().get("/v1/audit?limit=1&vin=" + permit.vin());
        assertThat(told.each("operation")).containsExactly("eraseDriver");
        assertThat(told.body()).doesNotContain(key);
        assertThat(erase(carrier, key).expect(200).text("authorizations")).isEqualTo("0");
    }

    @Test
    void aDroppedDriverIsErasedWhileTheOthersPermitGoesOn() {
        TestPermit permit = permit();
        permit.drop(ALICE).expect(200);

        erase(carrier, ALICE).expect(200);

        permit.accept(BOB);
        yard.clear(permit.vin(), "ANY");
        assertThat(yard.release(permit).expect(201).text("driverName")).isEqualTo(COLLEAGUE);
        erase(carrier, ALICE).expect(200);
        assertThat(permit.history().body()).contains(COLLEAGUE);
        assertThat(permit.entries().body()).contains(COLLEAGUE).doesNotContain(name);
    }

    @Test
    void onlyTheCarriersManagerOrTheAdministratorErases() {
        TestPermit permit = permit();
        String seenByTheYard = yard.driversOf(permit).get(0);
        String mapped = permit.entries().text("items/0/personIdentityKey");
        permit.cancel().expect(200);

        for (String key : List.of(ALICE, mapped, seenByTheYard))
            erase(yard.operator(), key).expect(404, "DRIVER_NOT_FOUND");
        erase(TestPerson.hired(server, carrier, "dispatcher").api(), ALICE).expect(403, "MANAGER_REQUIRED");
        erase(carrier.newKey("custody"), ALICE).expect(403, "MANAGER_REQUIRED");
        carrier.post(forAdmin(), object("personIdentityKey", ALICE, "force", true))
                .expect(403, "INSUFFICIENT_SCOPE");
        erase(carrier, "driver-mistyped").expect(404, "DRIVER_NOT_FOUND");
        assertThat(permit.get().body()).contains(name);

        erase(TestPerson.hired(server, carrier, "manager").api(), mapped).expect(200);
        assertThat(permit.get().body()).doesNotContain(name);
    }

    @Test
    void aRetryStillGetsItsFirstAnswerButOnlyForADay() {
        Api retrying = carrier.with("Idempotency-Key", UUID.randomUUID());
        var request = Bodies.permit(anyVin(), yard.facilityId());
        request.remove("driverName");
        carrier.post("/v1/drivers", object("personIdentityKey", ALICE, "name", name))
                .expect(201);
        TestPermit.create(retrying, request).cancel().expect(200);
        erase(carrier, ALICE).expect(200);

        assertThat(retrying.post("/v1/authorizations", request).body()).contains(name);
        server.clock().advance(Duration.ofDays(1));
        assertThat(retrying.post("/v1/authorizations", request).expect(201).body())
                .doesNotContain(name);
    }

    private TestPermit permit() {
        var body = rosterPermit(anyVin(), yard.facilityId());
        body.put(
                "authorizedDrivers",
                List.of(
                        object("personIdentityKey", ALICE, "name", name),
                        object("personIdentityKey", BOB, "name", COLLEAGUE)));
        return TestPermit.create(carrier, body, ALICE, BOB);
    }

    /** Returns the driver's credential. */
    private String releaseAfterAPhoneCheck(TestPermit permit) {
        var phone = new TestWallet(server)
                .collect(carrier.post(permit.entryOf(ALICE) + "/invitation").expect(201));
        permit.assign(ALICE).expect(200);
        yard.clear(permit.vin(), "ANY");
        Answer asked =
                yard.operator().post("/v1/verifications", object("vin", permit.vin(), "origin", permit.origin()));
        phone.present(asked.text("requestUri")).expect(200);
        yard.release(permit).expect(201);
        return permit.entries().text("items/0/credentialId");
    }

    private String refusal() {
        return erase(carrier, ALICE).expect(409, "NAME_STILL_NEEDED").text("message");
    }

    private Answer eraseByForce() {
        return server.admin().post(forAdmin(), object("personIdentityKey", ALICE, "force", true));
    }

    private String forAdmin() {
        return "/v1/admin/clients/" + carrier.clientId() + "/erasures";
    }

    private static Answer erase(Api caller, String key) {
        return caller.post("/v1/erasures", object("personIdentityKey", key));
    }
}
