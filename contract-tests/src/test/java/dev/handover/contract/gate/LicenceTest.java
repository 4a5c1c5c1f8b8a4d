package dev.handover.contract.gate;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.BOB;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BarcodeFormat;
import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Race;
import dev.handover.contract.support.TestLoad;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import dev.handover.contract.support.Traces;
import dev.handover.contract.wallet.TestWallet;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

class LicenceTest {
    private static final String NUMBER = "K40817263X";
    private static final String OTHER_NUMBER = "K77310952X";
    private static final String OWN = card(NUMBER, "01312099");
    private static final String THIEFS = card(OTHER_NUMBER, "01312099");

    private final TestServer server = TestServer.withMovingClock();
    private final TestYard yard = TestYard.open(server, "requireLicence", true);
    private final Api dispatcher = server.newRosterClient();
    private final String driver = "/v1/drivers/"
            + dispatcher
                    .post(
                            "/v1/drivers",
                            object(
                                    "personIdentityKey",
                                    ALICE,
                                    "name",
                                    "Driver 417",
                                    "licence",
                                    object("state", "TX", "number", NUMBER)))
                    .expect(201)
                    .text("id");

    @Test
    void aForwardedPhoneFailsAndOneMatchServesTheWholeLoad() {
        TestLoad load = TestLoad.cleared(dispatcher, yard, 2);
        TestPermit first = load.permits().get(0);
        assertThat(approve(load).text("status")).isEqualTo("approved");
        yard.release(first).expect(409, "LICENCE_REQUIRED");

        assertThat(result(first, THIEFS)).isEqualTo("mismatch");
        yard.release(first).expect(409, "LICENCE_REQUIRED");
        assertThat(result(first, card(NUMBER, "01312020"))).isEqualTo("expired");
        yard.release(first).expect(409, "LICENCE_REQUIRED");

        assertThat(result(first, OWN)).isEqualTo("match");
        for (TestPermit permit : load.permits())
            assertThat(yard.release(permit).expect(201).texts("checks")).contains("PHONE", "LICENCE");
    }

    @Test
    void aMatchEndsWithALaterMismatchAWithdrawalOrAChangeOfTheFile() {
        TestLoad load = TestLoad.cleared(dispatcher, yard, 1);
        TestPermit permit = load.permits().get(0);

        result(permit, OWN);
        result(permit, THIEFS);
        yard.release(permit).expect(409, "LICENCE_REQUIRED");

        result(permit, OWN);
        yard.operator()
                .post("/v1/verifications/" + approve(load).text("verificationId") + "/withdraw")
                .expect(200);
        yard.release(permit).expect(409, "LICENCE_REQUIRED");

        result(permit, OWN);
        file(OTHER_NUMBER);
        yard.release(permit).expect(409, "LICENCE_REQUIRED");
    }

    @Test
    void aLicenceThatWasJustChangedMatchesWithAWarningForBothParties() {
        server.clock().advance(Duration.ofHours(25));
        List<TestPermit> permits = TestLoad.cleared(dispatcher, yard, 2).permits();
        assertThat(scan(permits.get(0), OWN).at("newOnFile").asBoolean()).isFalse();
        assertThat(yard.release(permits.get(0)).expect(201).texts("warnings")).isEmpty();

        file(OTHER_NUMBER);

        assertThat(scan(permits.get(1), THIEFS).at("newOnFile").asBoolean()).isTrue();
        assertThat(yard.release(permits.get(1)).expect(201).text("warnings/0")).contains("under a day");
        assertThat(server.eventsOf(dispatcher, "custody.vehicle.released")
                        .get(1)
                        .toString())
                .contains("under a day");
    }

    @Test
    void guessesAreBoundedAcrossVehiclesUntilAnHourHasPassed() {
        List<TestPermit> permits = Stream.generate(
                        () -> TestPermit.create(dispatcher, anyVin(), yard.facilityId(), ALICE))
                .limit(3)
                .toList();

        List<Answer> guesses = Race.of(9, i -> scan(permits.get(i % 3), card("1000" + i, "01312099")));

        assertThat(guesses).filteredOn(guess -> guess.status() == 200).hasSize(5);
        scan(permits.get(0), OWN).expect(409, "TOO_MANY_LICENCE_MISMATCHES");
        server.clock().advance(Duration.ofMinutes(61));
        assertThat(result(permits.get(0), OWN)).isEqualTo("match");
    }

    @Test
    void onlyTheKeeperAsksAndOnlyAboutADriverWhoMayCollect() {
        var permit = TestPermit.create(dispatcher, anyVin(), yard.facilityId(), ALICE, BOB);
        List<String> drivers = yard.driversOf(permit);
        yard.clear(permit.vin(), "ANY");

        dispatcher
                .post("/v1/licence-checks", object("authorizationId", permit.id(), "barcode", OWN))
                .expect(403, "NOT_SITE_KEEPER");
        scan(permit, OWN).expect(409, "HOLDER_REQUIRED");
        scan(permit, OWN, "holderId", drivers.get(1)).expect(409, "LICENCE_NOT_ON_FILE");
        scan(permit, OWN, "holderId", drivers.get(0)).expect(200);
        permit.releaseBy(yard.operator(), drivers.get(1)).expect(409, "LICENCE_REQUIRED");
        permit.drop(ALICE).expect(200);
        scan(permit, OWN, "holderId", drivers.get(0)).expect(409, "HOLDER_NOT_AUTHORIZED");
    }

    @Test
    void aPairedTabletListsAndScansAtItsOwnFacilityAlone() {
        Api here = yard.operator().newTablet(yard.facilityId());
        Api elsewhere = yard.operator()
                .newTablet(TestYard.open(server).handTo(server, yard.operator()).facilityId());
        TestPermit permit = TestLoad.cleared(dispatcher, yard, 1).permits().get(0);
        String trucks = "/v1/expected-trucks?origin=" + yard.facilityId();
        var licence = object("authorizationId", permit.id(), "barcode", OWN);
        var code = object("code", "HO1" + "1".repeat(129));
        String offline = here.post("/v1/verifications", object("vin", permit.vin(), "origin", yard.facilityId()))
                        .header("Location")
                + "/offline-code";

        elsewhere.get(trucks).expect(403, "NOT_SITE_KEEPER");
        elsewhere.post("/v1/licence-checks", licence).expect(403, "NOT_SITE_KEEPER");
        elsewhere.post(offline, code).expect(404, "VERIFICATION_NOT_FOUND");

        here.get(trucks).expect(200);
        here.post("/v1/licence-checks", licence).expect(200);
        here.post(offline, code).expect(200);
        here.post("/v1/barcodes", object("image", Photos.of(BarcodeFormat.PDF_417, OWN, false)))
                .expect(200);
    }

    @Test
    void aPickupDoesNotGoAroundItWhereNoOneOperates() {
        yard.handTo(server, null);
        var permit = TestPermit.create(dispatcher, anyVin(), yard.facilityId(), ALICE);
        permit.clear();

        permit.transfer("PICKUP", permit.accept(ALICE)).expect(409, "RELEASE_REQUIRED");
    }

    @Test
    void nothingOfACardIsKeptLoggedOrRepeated() {
        TestPermit permit = TestLoad.cleared(dispatcher, yard, 1).permits().get(0);
        String frame = Photos.of(BarcodeFormat.PDF_417, OWN, false);
        List<String> secrets = List.of("40817263", "77310952", "CARDHOLDER", frame.substring(2000, 2040));
        try (var traces = new Traces(server)) {
            String read =
                    yard.operator().post("/v1/barcodes", object("image", frame)).text("barcodes/0/text");
            List<Answer> answers = List.of(
                    scan(permit, THIEFS).expect(200),
                    scan(permit, OWN.replace("DBA", "DBX")).expect(400),
                    scan(permit, OWN.repeat(99)).expect(400),
                    scan(permit, OWN, "holderId", "vecu_" + "a".repeat(24)).expect(409),
                    yard.operator()
                            .post("/v1/licence-checks", "{\"barcode\": " + NUMBER + "}")
                            .expect(400),
                    scan(permit, read).expect(200),
                    yard.release(permit).expect(201),
                    yard.operator().get("/v1/audit?vin=" + permit.vin()).expect(200));

            assertThat(answers.get(7).at("items").findValuesAsString("result")).containsExactly("match", "mismatch");
            assertThat(answers).allSatisfy(answer -> assertThat(answer.body()).doesNotContain(secrets));
            assertThat(traces.of(secrets)).isEmpty();
            LoggerFactory.getLogger(getClass()).warn("This line shows that the search finds {}", permit.vin());
            assertThat(traces.of(List.of(permit.vin()))).contains("audit_entry", "event", "log");
        }
    }

    private static String card(String number, String expiry) {
        return "@\n\u001e\rANSI 636015090001DL00310060DLDAQ" + number + "\nDCSCARDHOLDER\nDBA" + expiry + "\nDAJTX\r";
    }

    private void file(String number) {
        server.clock().advance(Duration.ofSeconds(1));
        dispatcher
                .patch(driver, object("licence", object("state", "TX", "number", number)))
                .expect(200);
    }

    private Answer approve(TestLoad load) {
        Answer asked =
                yard.operator().post("/v1/verifications", object("vin", load.vin(0), "origin", yard.facilityId()));
        new TestWallet(server)
                .collect(load.invite())
                .present(asked.text("requestUri"))
                .expect(200);
        return yard.operator().get(asked.header("Location"));
    }

    private String result(TestPermit permit, String barcode) {
        return scan(permit, barcode).expect(200).text("result");
    }

    private Answer scan(TestPermit permit, String barcode, Object... more) {
        var body = object("authorizationId", permit.id(), "barcode", barcode);
        body.putAll(object(more));
        return yard.operator().with("Idempotency-Key", UUID.randomUUID()).post("/v1/licence-checks", body);
    }
}
