package dev.handover.contract.imports;

import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.cli.Main;
import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.Race;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class StockImportTest {
    private static final String HEADER = "VIN,Status,Carrier,Reason\n";

    private final TestServer server = TestServer.shared();
    private final TestYard yard = TestYard.open(server);
    private final String vin = anyVin();
    private final String other = anyVin();

    @Test
    void aRowLeavesTheSameWordHistoryEventsAndAuditAsAPut() {
        Api carrier = server.newClient();
        var byFile = TestPermit.create(server.newClient(), vin, yard.facilityId());
        var byPut = TestPermit.create(byFile.owner(), other, yard.facilityId());

        Answer report =
                yard.importStock(HEADER + vin + ",paid," + carrier.clientId()).expect(200);
        yard.clear(other, carrier.clientId());

        assertThat(report.text("rows/0/message")).contains("revokes another carrier's permit");
        assertThat(byFile.status()).isEqualTo(byPut.status()).isEqualTo("REVOKED");
        assertThat(trail(vin, byFile.owner()))
                .isEqualTo(trail(other, byFile.owner()))
                .contains("CLEARANCE", "custody.authorization.revoked");
        Answer audit = yard.operator().get("/v1/audit?vin=" + vin);
        assertThat(audit.each("operation")).containsExactly("createImport");
        assertThat(audit.text("items/0/details/releaseTo")).isEqualTo(carrier.clientId());
        assertThat(audit.text("items/0/details/importId")).isEqualTo(report.text("importId"));
    }

    @Test
    void oneBadRowStopsAllAndEachIsNamed() {
        String file = HEADER + vin + ",hold\n\n" + other + ",maybe\n" + anyVin() + ",paid,\n1.23457E+16,hold\n";

        Answer refused = yard.importStock(file).expect(400, "IMPORT_REJECTED");

        assertThat(refused.eachRow("line")).containsExactly("4", "5", "6");
        assertThat(refused.text("message")).contains("Line 4: The status \"maybe\" is not known");
        assertThat(refused.texts("rows/0/cells")).containsExactly(other, "maybe");
        assertThat(yard.status(vin)).isEqualTo("UNKNOWN");
        assertThat(yard.importStock(file, "skipBadRows=true").expect(200).eachRow("outcome"))
                .containsExactly("held", "rejected", "rejected", "rejected");
        assertThat(yard.status(vin)).isEqualTo("NOT_RELEASABLE");
    }

    @Test
    void aDryRunAndASecondRunChangeNothing() {
        String file = HEADER + vin + ",hold,,Title\n" + other + ",paid,any\n";

        Answer rehearsed = yard.importStock(file, "dryRun=true").expect(200);
        assertThat(rehearsed.text("applied")).isEqualTo("false");
        assertThat(yard.stock("").each("vin")).isEmpty();
        assertThat(yard.operator().get("/v1/audit").each("operation")).isEmpty();

        assertThat(yard.importStock(file).at("rows")).isEqualTo(rehearsed.at("rows"));
        var before = List.of(yard.stock("").body(), server.eventsOf(yard.operator()));
        assertThat(yard.importStock(file).eachRow("outcome")).containsOnly("unchanged");
        assertThat(List.of(yard.stock("").body(), server.eventsOf(yard.operator())))
                .isEqualTo(before);
    }

    @Test
    void yesterdaysFileUndoesNoHoldAndNoRelease() {
        String file = HEADER + vin + ",paid,any\n" + other + ",paid,any\n";
        yard.importStock(file).expect(200);
        yard.hold(vin);
        yard.release(TestPermit.create(server.newClient(), other, yard.facilityId()))
                .expect(201);
        yard.importStock(HEADER + vin + ",unpaid\n").expect(200);

        Answer again = yard.importStock(file, "liftHolds=true").expect(200);

        assertThat(again.eachRow("outcome")).containsExactly("left", "left");
        assertThat(yard.releasabilityFor(yard.operator(), vin).texts("blockers"))
                .containsExactly("Title pending", "Unpaid");
        assertThat(yard.status(other)).isEqualTo("UNKNOWN");
    }

    @Test
    void anImportsHoldIsLiftedOnlyWhenAsked() {
        yard.importStock(HEADER + vin + ",unpaid\n").expect(200);
        String paid = HEADER + vin + ",paid,any\n";

        assertThat(yard.importStock(paid).eachRow("outcome")).containsExactly("left");
        assertThat(yard.importStock(paid, "liftHolds=true").eachRow("outcome")).containsExactly("cleared");
        assertThat(yard.status(vin)).isEqualTo("RELEASABLE");
    }

    @Test
    void whileAnImportWaitsItShowsProgressAndOtherVehiclesAreServed() throws Exception {
        var leaving = TestPermit.create(server.newClient(), anyVin(), yard.facilityId());
        yard.clear(leaving.vin(), "ANY");
        List<String> vins = Stream.generate(Bodies::anyVin).limit(1001).toList();
        String file = vins.stream().map(each -> each + ",paid,any\n").collect(Collectors.joining("", HEADER, ""));
        CompletableFuture<List<Answer>> importing;
        CompletableFuture<List<Answer>> holds;
        CompletableFuture<List<Answer>> renaming;

        try (Connection blocker = server.bean(DataSource.class).getConnection()) {
            blocker.setAutoCommit(false);
            try (var lock = blocker.prepareStatement("insert into vehicle values (?)")) {
                lock.setString(1, vins.get(1000));
                lock.execute();
            }
            importing = Race.inBackground(1, once -> yard.importStock(file));
            await().until(() -> yard.operator().get("/v1/imports/progress").text("rowsDone"), "1000"::equals);
            assertThat(leaving.owner().get("/v1/imports/progress").text("running"))
                    .isEqualTo("false");
            // More of them than there are connections, and a change that wants every vehicle.
            var answered = new AtomicInteger();
            holds = Race.inBackground(24, i -> {
                Answer answer = yard.report(vins.get(i), "releasable", false);
                answered.incrementAndGet();
                return answer;
            });
            await().until(() -> answered.get() >= 14);
            renaming =
                    Race.inBackground(1, once -> server.admin().patch(yard.path(), object("name", "Renamed " + vin)));
            await().until(() -> server.jdbc()
                    .sql("select exists (select from pg_locks where locktype = 'advisory' and not granted)")
                    .query(Boolean.class)
                    .single());

            yard.release(leaving).expect(201);
            blocker.rollback();
        }

        assertThat(importing.get().get(0).expect(200).text("counts/cleared")).isEqualTo("1001");
        renaming.get().get(0).expect(200);
        assertThat(holds.get()).map(Answer::status).contains(200).isSubsetOf(200, 503);
        for (int i = 0; i < 24; i++) {
            if (holds.get().get(i).status() == 200)
                assertThat(yard.status(vins.get(i))).isEqualTo("NOT_RELEASABLE");
        }
    }

    @Test
    void aFileThatCannotBeTakenSaysWhy() {
        Answer unnamed = yard.importStock("Stock report\nUnit,Status\n" + vin + ",hold\n")
                .expect(400, "IMPORT_REJECTED");

        assertThat(unnamed.text("message")).contains("no VIN column", "line 2", "Unit, Status");
        assertThat(unnamed.text("columns/0/sample")).isEqualTo(vin);
        assertThat(yard.importStock(new byte[(10 << 20) + 1]).expect(413).text("message"))
                .contains("10 MB");
        assertThat(yard.importStock("%PDF-1.7\n")
                        .expect(400, "VALIDATION_ERROR")
                        .text("message"))
                .contains("PDF");
        assertThat(yard.importStock("").expect(400).text("message")).contains("empty");
        yard.operator()
                .with("Content-Type", "multipart/form-data; boundary=x")
                .post("/v1/imports?kind=stock", "--x")
                .expect(415);
    }

    @Test
    void eachKindNeedsItsOwnScopeAndStockItsOperator() {
        String path = "/v1/imports?facilityId=" + yard.facilityId() + "&kind=";
        String file = HEADER + vin + ",paid,any\n";

        yard.operator().newKey("custody").post(path + "stock", file).expect(403, "INSUFFICIENT_SCOPE");
        yard.operator().newKey("yard").post(path + "permits", file).expect(403, "INSUFFICIENT_SCOPE");
        server.newClient().post(path + "stock", file).expect(403, "NOT_SITE_KEEPER");
    }

    @Test
    void theCommandExitsWithOneUnlessItApplied(@TempDir Path folder) throws IOException {
        String file = Files.writeString(
                        folder.resolve("stock.csv"), "Unit;Status\n" + vin + ";hold\n" + other + ";maybe\n")
                .toString();

        assertThat(run(1, file)).contains("no VIN column");
        assertThat(run(1, file, "--column", "vin=Unit"))
                .contains("3     " + other + "  rejected", "Nothing was changed");
        assertThat(run(1, file, "--column", "vin=Unit", "--dry-run")).contains("1 held, 1 rejected");
        assertThat(yard.status(vin)).isEqualTo("UNKNOWN");
        JsonNode report = Bodies.JSON.readTree(run(0, file, "--column", "vin=Unit", "--skip-bad-rows", "--json"));
        assertThat(report.at("/rows/0/outcome").asString()).isEqualTo("held");
        assertThat(yard.status(vin)).isEqualTo("NOT_RELEASABLE");
    }

    @Test
    void noRepeatedChoiceOfAColumnIsDropped(@TempDir Path folder) throws IOException {
        String rows = "VIN,Status,Carrier,Red,Blue\n" + vin + ",paid,any,yes,\n" + other + ",paid,any,,yes\n";
        String file = Files.writeString(folder.resolve("stock.csv"), rows).toString();

        yard.importStock(rows, "columns=hold%3DRed", "columns=hold%3DBlue").expect(400);
        assertThat(run(1, file, "--column", "status=Red", "--column", "status=Status"))
                .contains("two columns for status");
        assertThat(run(2, file, "--column", "hold")).contains("needs a name");
        run(0, file, "--column", "hold=Red", "--column", "hold=Blue");

        assertThat(List.of(yard.status(vin), yard.status(other))).containsOnly("NOT_RELEASABLE");
    }

    private String run(int status, String... arguments) {
        var output = new StringWriter();
        var all = new ArrayList<>(List.of(
                "import",
                "stock",
                "--facility",
                yard.facilityId(),
                "--url",
                server.url().toString()));
        all.addAll(List.of(
                "--client-id",
                yard.operator().clientId(),
                "--client-secret",
                yard.operator().secret()));
        all.addAll(List.of(arguments));
        var printer = new PrintWriter(output, true);
        assertThat(Main.commandLine().setOut(printer).setErr(printer).execute(all.toArray(String[]::new)))
                .as("%s", output)
                .isEqualTo(status);
        return output.toString();
    }

    /** What happened to a vehicle, without its ids and times. */
    private List<String> trail(String vehicle, Api rival) {
        var trail = new ArrayList<>(
                yard.operator().get("/v1/releasability/" + vehicle + "/history").each("change"));
        for (Api client : List.of(yard.operator(), rival)) {
            server.eventsOf(client).stream()
                    .filter(event -> event.at("/data/vin").asString("").equals(vehicle))
                    .forEach(event -> trail.addAll(List.of(
                            event.get("type").asString(),
                            event.get("data").propertyNames().toString())));
        }
        return trail;
    }
}
