package dev.handover.contract.report;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestLoad;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestReceiver;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import dev.handover.contract.wallet.TestWallet;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the report says of a load's vehicle, from the gate to the receiver. */
class TruckReportTest {
    @TempDir
    Path folder;

    private final TestServer server = TestServer.shared();
    private final TestYard yard = TestYard.open(server, "requireVerification", true, "allowOverride", true);
    private final Api broker = server.newClient();
    private final Api desk = broker.newNamedKey("Dispatch desk", "custody");
    private final TestLoad load =
            TestLoad.cleared(broker, yard, 1, "destination", "Columbus", "carrier", object("name", "Example Haulers"));
    private final TestPermit permit = load.permits().get(0);

    @Test
    void anOfflineCodeALicenceThePhonesStepsAndAConfirmation() throws IOException {
        broker.post(
                        "/v1/drivers",
                        object(
                                "personIdentityKey",
                                ALICE,
                                "name",
                                "Driver 417",
                                "licence",
                                object("state", "TX", "number", "K40817263")))
                .expect(201);
        var phone = new TestWallet(server).collect(load.invite());
        Answer asked =
                yard.operator().post("/v1/verifications", object("vin", permit.vin(), "origin", yard.facilityId()));
        yard.operator()
                .post(
                        asked.header("Location") + "/offline-code",
                        object("code", phone.offlineCode(asked.text("walletUrl"))))
                .expect(200);
        String card = "@\n\u001e\rANSI 636015090001DL00310060DLDAQK40817263\nDCSCARDHOLDER\nDBA01312099\nDAJTX\r";
        yard.operator()
                .post("/v1/licence-checks", object("authorizationId", permit.id(), "barcode", card))
                .expect(200);
        yard.release(permit).expect(201);
        phone.report("PICKUP").expect(200);
        phone.report("DELIVERY").expect(200);
        receiver().confirm(permit.vin()).expect(200);

        PrintedReport report = PrintedReport.of(server, broker, permit.vin(), folder);

        report.says(
                "Load " + load.id(),
                "Driver Driver 417 Carrier Example Haulers",
                "It had no signal, and showed a signed code that the gate read.",
                "The licence that the gate scanned matched the one on file.",
                "Recorded by Driver's phone Signed By the phone that collected the pickup",
                "Where Position not given Position check Position not checked",
                "Last step Delivered",
                "Entry 4: Receipt confirmed",
                "Confirmed by Receiver 12",
                "Made by Dispatch desk. The service did not send it, so its maker could have used it.");
        assertThat(report.proof()).doesNotContain("K40817263", "Not checked");
    }

    @Test
    void anOverrideANewDestinationAndADisputeAreFlaggedInTheSummary() throws IOException {
        yard.operator()
                .post(
                        "/v1/releases",
                        object(
                                "vin",
                                permit.vin(),
                                "authorizationId",
                                permit.id(),
                                "releaseMethod",
                                "gate_pass",
                                "override",
                                object("reason", "The phone is broken.")))
                .expect(201);
        permit.redirect("Tulsa").expect(200);
        receiver()
                .dispute(permit.vin(), "missing", true, "notes", "No truck today.")
                .expect(200);
        String override = "Entry 1: A manager let it go in place of the phone check. Reason: The phone is broken.";

        PrintedReport.of(server, broker, permit.vin(), folder)
                .says(
                        override,
                        "Entry 2: The permit's owner changed it from Columbus to Tulsa. Reason: The buyer moved.",
                        "Entry 3: Disputed by Receiver 12",
                        "The vehicle has not come. Notes: No truck today.",
                        "To Tulsa Earlier to Columbus, until",
                        "Last step Released at the gate",
                        "This ledger has no delivery under this permit.");
        PrintedReport yards = PrintedReport.of(server, yard.operator(), permit.vin(), folder);
        yards.says(override);
        assertThat(yards.proof()).doesNotContain("Receiver 12", "The buyer moved.");
    }

    private TestReceiver receiver() {
        return TestReceiver.of(server, desk.post(load.path() + "/receiver-link"));
    }
}
