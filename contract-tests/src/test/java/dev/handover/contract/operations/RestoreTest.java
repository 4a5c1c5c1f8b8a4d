package dev.handover.contract.operations;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.ServerProcess.run;
import static dev.handover.contract.wallet.GateCheck.reasons;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Race;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestPerson;
import dev.handover.contract.support.TestPostgres;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import dev.handover.contract.wallet.GateCheck;
import dev.handover.contract.wallet.TestWallet;
import dev.handover.server.stage.SoftPasskey;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import tools.jackson.databind.JsonNode;

/** A backup is taken, life goes on, the data is lost, and the backup is restored at the same address. */
@Tag("long")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RestoreTest {
    private final String backup = TestPostgres.newFolder().toString();
    private final Receiver checkUrl = new Receiver().answer(200, "{\"releasable\": true, \"releaseTo\": \"ANY\"}");
    private TestServer server = TestServer.start(Map.of());
    private final TestYard yard = TestYard.open(server, "requireVerification", true);
    private final TestYard askedYard = TestYard.open(server, "releasabilityCheckUrl", checkUrl.url());
    private final Api carrier = server.newClient();

    private final TestPermit cancelled = cleared();
    private final TestWallet thiefsPhone = phoneFor(cancelled);
    private final TestPermit approved = cleared();
    private final Answer approval = ask(approved).answeredBy(phoneFor(approved));
    private final TestPermit invited = cleared();
    private final Answer leakedLink = invite(invited);
    private final TestPermit onTheRoad = cleared();
    private final TestWallet driversPhone = phoneFor(onTheRoad);
    private final TestPermit clearedLater = TestPermit.create(carrier, anyVin(), yard.facilityId());
    private final TestPermit clearedByUrl = TestPermit.create(carrier, anyVin(), askedYard.facilityId());
    private final TestPermit selfKept = TestPermit.anywhere(carrier);
    private final String selfKeptCredential = selfKept.accept(ALICE);
    private final String held = anyVin();
    private final String imported = anyVin();
    private final String stockFile = "VIN,Status,Carrier\n" + imported + ",paid,any\n";
    private final TestPerson clerk = TestPerson.hired(server, yard.operator(), "manager");
    private final Answer personsLink = TestPerson.invite(yard.operator(), "manager");
    private final Answer pairing = yard.operator()
            .post("/v1/pairings", object("name", "Gate", "facilityId", yard.facilityId()))
            .expect(201);

    private TestWallet phoneFromAfterTheBackup;
    private OffsetDateTime lostClearancesDate;
    private String feedPosition;
    private long lastSequence;
    private String told;
    private Answer clerksSession;
    private Answer listOfLostPhones;

    @BeforeAll
    void loseWhatHappenedAfterTheBackup() {
        selfKept.clear();
        yard.hold(held);
        yard.importStock(stockFile).expect(200);
        ask(onTheRoad).answeredBy(driversPhone);
        yard.release(onTheRoad).expect(201);
        run(server.variables(), 0, "backup", backup);

        cancelled.cancel().expect(200);
        yard.hold(cancelled.vin());
        yard.release(approved).expect(201);
        askedYard.release(clearedByUrl).expect(201);
        lostClearancesDate = server.clock().now();
        sendDatedClearance().expect(200);
        phoneFromAfterTheBackup = phoneFor(invited);
        feedPosition =
                carrier.get("/event-relay/events?after=latest").expect(200).text("nextToken");
        lastSequence = server.eventsOf(carrier).stream()
                .filter(event -> event.at("/data/vin").asString("").equals(cancelled.vin()))
                .mapToLong(event -> event.at("/data/_platform/sequence").asLong())
                .max()
                .orElseThrow();
        server.close();

        Map<String, String> restored = emptyInstallation();
        told = run(restored, 0, "restore", backup);
        // Two nodes start together, and each clearance is withdrawn once.
        List<TestServer> nodes = Race.of(2, node -> {
            var own = new HashMap<>(restored);
            if (node == 0) own.put("HANDOVER_PORT", String.valueOf(server.url().getPort()));
            return TestServer.start(own);
        });
        nodes.get(1).close();
        server = nodes.get(0);
        clerksSession = clerk.me();
        // Asked before a new phone is given a place in a later list.
        listOfLostPhones = server.anonymous().get("/v1/status-lists/1");
    }

    @AfterAll
    void stop() {
        server.close();
        checkUrl.close();
    }

    @Test
    void theCommandSaysWhatEnds() {
        assertThat(told).contains("withdraws all clearances (6)", "voids the phones of active permits (2)", "--move");
    }

    @Test
    void aThiefsOldPhoneIsRefusedAndAnHonestDriverGetsGoingAgain() {
        assertThat(cancelled.status()).isEqualTo("PENDING");
        assertThat(reasons(ask(cancelled).answeredBy(thiefsPhone))).contains("DEVICE_REPLACED");
        yard.release(cancelled).expect(409, "VEHICLE_NOT_RELEASABLE");

        yard.clear(cancelled.vin(), carrier.clientId());
        GateCheck offline = ask(cancelled);
        assertThat(reasons(offline.scan(offline.codeOn(thiefsPhone)))).containsExactly("DEVICE_REPLACED");
        yard.release(cancelled).expect(409, "VERIFICATION_REQUIRED");

        TestWallet honest = phoneFor(cancelled);
        GateCheck again = ask(cancelled);
        assertThat(again.scan(again.codeOn(honest)).text("status")).isEqualTo("approved");
        assertThat(ask(cancelled).answeredBy(honest).text("status")).isEqualTo("approved");
        yard.release(cancelled).expect(201);
    }

    @Test
    void anApprovalFromBeforeTheBackupReleasesNothing() {
        yard.clear(approved.vin(), "ANY");

        assertThat(reasons(yard.operator().get("/v1/verifications/" + approval.text("verificationId"))))
                .containsExactly("DEVICE_REPLACED");
        yard.release(approved).expect(409, "VERIFICATION_REQUIRED");
    }

    @Test
    void aLinkThatWasUsedAfterTheBackupCollectsNothingAndThatPhoneIsRevoked() {
        assertThatThrownBy(() -> new TestWallet(server).collect(leakedLink)).hasMessageContaining("invalid_grant");

        TestWallet newPhone = phoneFor(invited);

        assertThat(phoneFromAfterTheBackup.isRevokedInItsStatusList()).isTrue();
        assertThat(newPhone.isRevokedInItsStatusList()).isFalse();
        assertThat(reasons(ask(invited).answeredBy(phoneFromAfterTheBackup))).isNotEmpty();
    }

    @Test
    void aStatusListThatWasBegunAfterTheBackupIsStillServed() {
        assertThat(listOfLostPhones.status()).isEqualTo(200);
    }

    @Test
    void aClearanceThatIsSentAgainWithItsOldDateIsIgnored() {
        assertThat(sendDatedClearance().texts("warnings"))
                .singleElement()
                .asString()
                .contains("changed nothing");
        assertThat(yard.status(clearedLater.vin())).isEqualTo("UNKNOWN");
    }

    @Test
    void aCheckUrlsYesCountsOnlyIfItIsDatedAfterTheRestore() {
        askedYard.release(clearedByUrl).expect(409, "VEHICLE_NOT_RELEASABLE");

        checkUrl.answer(
                200,
                "{\"releasable\": true, \"releaseTo\": \"ANY\", \"detectedAt\": \"%s\"}"
                        .formatted(server.clock().instant()));
        server.clock().advance(Duration.ofSeconds(1));

        askedYard.release(clearedByUrl).expect(201);
    }

    @Test
    void aClientThatKeepsItsOwnSiteMustClearAgainToo() {
        selfKept.transfer("PICKUP", selfKeptCredential).expect(409, "VEHICLE_NOT_RELEASABLE");

        selfKept.clear();

        selfKept.transfer("PICKUP", selfKeptCredential).expect(201);
    }

    @Test
    void holdsStayAndAVehicleOnTheRoadIsDelivered() {
        assertThat(yard.status(held)).isEqualTo("NOT_RELEASABLE");
        assertThat(driversPhone.isRevokedInItsStatusList()).isFalse();
        driversPhone.report("PICKUP").expect(200);
        driversPhone.report("DELIVERY").expect(200);
    }

    @Test
    void theWithdrawalIsRecordedOnceAndASpreadsheetClearsAgain() {
        assertThat(yard.status(imported)).isEqualTo("UNKNOWN");
        Answer history = yard.operator().get("/v1/releasability/" + imported + "/history");
        assertThat(history.each("change")).containsExactly("WITHDRAWAL", "CLEARANCE");
        assertThat(history.text("items/0/actor/name")).isEqualTo("Restore from a backup");
        assertThat(yard.operator().get("/v1/audit?actorId=restore&limit=100").each("operation"))
                .containsOnlyOnce("restoreBackup")
                .contains("withdrawReleasability");
        assertThat(carrier.get("/v1/audit?actorId=restore&vin=" + invited.vin()).each("operation"))
                .containsExactly("voidInvitation");

        assertThat(yard.importStock(stockFile).eachRow("outcome")).containsExactly("cleared");
    }

    @Test
    void aPartnerWhoHadReadFurtherStillHearsOfTheWithdrawal() {
        JsonNode events = carrier.get("/event-relay/events?limit=100&after=" + Api.encode(feedPosition))
                .expect(200)
                .json();

        assertThat(events.findValues("data")).anySatisfy(data -> {
            assertThat(data.path("vin").asString("")).isEqualTo(cancelled.vin());
            assertThat(data.at("/_platform/actor/actorType").asString()).isEqualTo("system");
            assertThat(data.path("releasabilityStatus").asString("")).isEqualTo("UNKNOWN");
            assertThat(data.at("/_platform/sequence").asLong()).isGreaterThan(lastSequence);
        });
    }

    @Test
    void sessionsAndUnusedLinksEndAndPasskeysStay() {
        clerksSession.expect(401);
        assertThat(TestPerson.follow(server, personsLink, new SoftPasskey()).status())
                .isBetween(400, 404);
        assertThat(server.anonymous()
                        .post("/v1/sign-in/tablets", object("code", pairing.text("shortCode")))
                        .status())
                .isBetween(400, 404);

        clerk.signInAgain().me().expect(200);
    }

    @Test
    void aMoveEndsNothing() {
        Map<String, String> moved = emptyInstallation();

        assertThat(run(moved, 0, "restore", backup, "--move")).contains("stay good");

        try (var elsewhere = TestServer.start(moved)) {
            Api gate = yard.operator().at(elsewhere);
            assertThat(GateCheck.open(gate, cancelled.vin(), yard.facilityId())
                            .answeredBy(thiefsPhone.at(elsewhere))
                            .text("status"))
                    .isEqualTo("approved");
            cancelled.releaseBy(gate, null).expect(201);
        }
    }

    @Test
    void aMoveOfDataThatNoServerHasOpenedSinceItsRestoreIsStillSafe() {
        Map<String, String> restored = emptyInstallation();
        Map<String, String> moved = emptyInstallation();
        String second = TestPostgres.newFolder().toString();
        run(restored, 0, "restore", backup);
        run(restored, 0, "backup", second);

        assertThat(run(moved, 0, "restore", second, "--move")).contains("withdraws all clearances (6)");
    }

    private Map<String, String> emptyInstallation() {
        return Map.of(
                "HANDOVER_DATABASE_URL",
                TestPostgres.newDatabase(),
                "HANDOVER_MASTER_KEY",
                server.variables().get("HANDOVER_MASTER_KEY"));
    }

    private Answer sendDatedClearance() {
        return yard.report(
                clearedLater.vin(),
                "releasable",
                true,
                "releaseTo",
                "ANY",
                "detectedAt",
                lostClearancesDate.toString());
    }

    private TestPermit cleared() {
        var permit = TestPermit.create(carrier, anyVin(), yard.facilityId());
        yard.clear(permit.vin(), carrier.clientId());
        return permit;
    }

    private Answer invite(TestPermit permit) {
        return carrier.post(permit.entryOf(ALICE) + "/invitation").expect(201);
    }

    private TestWallet phoneFor(TestPermit permit) {
        return new TestWallet(server).collect(invite(permit));
    }

    private GateCheck ask(TestPermit permit) {
        return GateCheck.open(yard.operator(), permit.vin(), yard.facilityId());
    }
}
