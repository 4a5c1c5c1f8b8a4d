package dev.handover.contract.imports;

import static dev.handover.contract.support.Bodies.anyVin;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.TestLoad;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import dev.handover.contract.wallet.TestWallet;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class PermitImportTest {
    private static final String HEADER = "VIN,Origin,Destination,Driver ID,Key,Allow hold\n";

    private final TestServer server = TestServer.shared();
    private final TestYard yard = TestYard.open(server);
    private final Api carrier = server.newClient();
    private final String vin = anyVin();

    @Test
    void aRowThatAPostWouldRefuseStopsAllAndEachIsNamed() {
        String held = anyVin();
        String taken = anyVin();
        yard.hold(held);
        TestPermit.create(server.newClient(), taken, yard.facilityId());
        String file = HEADER + row(vin, "first") + row(held, "") + row(taken, "");

        Answer rehearsed = send(file, "&dryRun=true").expect(200);
        Answer refused = send(file, "").expect(400, "IMPORT_REJECTED");

        assertThat(rehearsed.eachRow("outcome")).containsExactly("created", "rejected", "rejected");
        assertThat(refused.eachRow("message"))
                .isEqualTo(rehearsed.eachRow("message").subList(1, 3))
                .containsExactly(
                        "The vehicle is on hold.", "The vehicle already has an active authorization at this site.");
        assertThat(send(file + row(anyVin(), "first") + anyVin() + ",nowhere,Columbus,417\n", "")
                        .eachRow("line"))
                .containsExactly("3", "4", "5", "6");
        assertThat(carrier.get("/v1/authorizations").each("vin")).isEmpty();
        assertThat(server.eventsOf(carrier)).isEmpty();

        send(file, "&skipBadRows=true").expect(200);
        assertThat(carrier.get("/v1/authorizations").each("vin")).containsExactly(vin);
        assertThat(carrier.get("/v1/audit?vin=" + vin).each("operation")).containsExactly("createImport");
        assertThat(send(HEADER + row(anyVin(), "first"), "").text("rows/0/message"))
                .contains("has this key");
        assertThat(send(HEADER + row(held, ",yes"), "").expect(200).eachRow("outcome"))
                .containsExactly("created");
    }

    @Test
    void yesterdaysFileMakesNoSecondPermit() {
        String file = HEADER + row(vin, "") + row(vin, "");
        Answer first = send(file, "").expect(200);
        String permit = "/v1/authorizations/" + first.text("rows/0/authorizationId");

        assertThat(first.eachRow("outcome")).containsExactly("created", "unchanged");
        assertThat(send(file, "").eachRow("outcome")).containsOnly("unchanged");
        carrier.post(permit + "/cancel").expect(200);
        assertThat(send(file, "").expect(200).text("rows/0/message")).contains("now cancelled");
        assertThat(carrier.get("/v1/authorizations").each("status")).containsExactly("CANCELLED");
    }

    @Test
    void aDriversKeyIsTheOneThatAPostWouldSendAndIsNeverShownAsAName() {
        String byPost = TestPermit.anywhere(carrier).get().text("personIdentityKey");

        Answer report = send(
                        "VIN,Destination,Driver\n" + vin + ",Columbus," + Bodies.ALICE,
                        "&facilityId=" + yard.facilityId())
                .expect(200);

        Answer permit = carrier.get("/v1/authorizations/" + report.text("rows/0/authorizationId"));
        assertThat(permit.text("personIdentityKey")).isEqualTo(byPost);
        assertThat(permit.body()).doesNotContain(Bodies.ALICE);
    }

    private String row(String vehicle, String rest) {
        return vehicle + "," + yard.facilityId() + ",Columbus," + Bodies.ALICE + "," + rest + "\n";
    }

    private Answer send(String file, String parameters) {
        return carrier.post("/v1/imports?kind=permits" + parameters, file);
    }

    @Test
    void rowsOfOneDriverSiteAndLoadNumberBecomeALoad() {
        var site = TestYard.open(TestServer.shared());
        Api owner = TestServer.shared().newClient();
        List<String> vins = TestLoad.newVins(7);
        site.hold(vins.get(5));
        site.hold(vins.get(6));
        List<String> rest = List.of(
                "Driver 417,L-1,A1",
                "Driver 417,L-1,A2",
                "Driver 417,L-2,A3",
                "Driver 582,,A4",
                "Driver 582,,A5",
                "Driver 9,L-9,A6",
                "Driver 9,L-9,A7");
        var file = new StringBuilder("VIN,Destination,Driver,Load #,Order #\n");
        for (int i = 0; i < vins.size(); i++) file.append(vins.get(i) + ",Tulsa," + rest.get(i) + "\n");
        Supplier<Answer> send = () -> owner.with("Content-Type", "text/csv")
                .post("/v1/imports?kind=permits&skipBadRows=true&facilityId=" + site.facilityId(), file.toString())
                .expect(200);

        List<String> loads = send.get().eachRow("loadId");
        assertThat(send.get().eachRow("loadId")).containsOnly("");

        assertThat(loads).containsExactly(loads.get(0), loads.get(0), "", loads.get(3), loads.get(3), "", "");
        assertThat(owner.get("/v1/loads").each("loadId")).containsExactly(loads.get(3), loads.get(0));
        assertThat(new TestWallet(TestServer.shared())
                        .collect(owner.post("/v1/loads/" + loads.get(0) + "/invitation"))
                        .vins())
                .containsExactly(vins.get(0), vins.get(1));
    }
}
