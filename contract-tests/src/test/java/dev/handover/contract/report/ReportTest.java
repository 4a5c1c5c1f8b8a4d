package dev.handover.contract.report;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.JSON;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.cli.ledger.ExportCheck;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.node.ObjectNode;

/** The custody report, as its reader and {@code ledger verify} see it. */
class ReportTest {
    @TempDir
    Path folder;

    private final TestServer server = TestServer.shared();
    private final TestYard yard = TestYard.open(server, "name", "Example Auction");
    private final Api broker = server.newRosterClient("name", "Example Brokers");
    private final TestPermit permit = TestPermit.create(
            broker,
            Bodies.permit(
                    anyVin(),
                    yard.facilityId(),
                    "personIdentityKey",
                    null,
                    "authorizedDrivers",
                    List.of(object("personIdentityKey", ALICE, "name", "Zoë 王 Driver")),
                    "destination",
                    "Example Motors, Columbus, OH",
                    "transportOrderId",
                    "ORDER-7731",
                    "deliverBy",
                    Instant.now().plus(Duration.ofDays(2)).toString(),
                    "carrier",
                    object("name", "Example Hauling", "usdotNumber", "7654321")));
    private final String credential = permit.accept(ALICE);

    @Test
    void aJourneyIsToldWithItsNamesChecksAndFlags() throws IOException {
        release();
        permit.transfer("PICKUP", credential, "location", yard.north(40_000), "metadata", object("odometer", "41870"))
                .expect(201);
        permit.transfer("DELIVERY", credential, "timestamp", "2099-03-04T10:00:00-05:00")
                .expect(201);

        reportFor(broker.newKey("custody"))
                .says(
                        "VIN " + permit.vin(),
                        "Carrier Example Hauling (USDOT 7654321) Booked by Example Brokers",
                        "From Example Auction, " + yard.address(),
                        "To Example Motors, Columbus, OH Due by",
                        "Order ORDER-7731",
                        "Entry 1: Released at the gate",
                        "Driver Zoë 王 Driver",
                        "Position not checked",
                        "The vehicle was cleared for this company.",
                        "Not checked The driver's phone",
                        "km from the permit's origin.",
                        "Note odometer: 41870",
                        "Entry 3: It is dated in the future.",
                        "Delivered 4 Mar 2099, 15:00:00 UTC (Entry 3)",
                        "It is no bill of lading");
    }

    @Test
    void aYardProvesItsReleaseAndVoidAndNothingOfTheCarriersOwn() throws IOException {
        Api tablet = yard.operator().newNamedKey("North gate tablet", "gate");
        yard.clear(permit.vin(), "ANY");
        String release = permit.releaseBy(tablet, null).expect(201).text("releaseId");
        yard.operator()
                .post("/v1/releases/" + release + "/void", object("reason", "The truck came back"))
                .expect(200);

        PrintedReport yards = reportFor(yard.operator().newKey("yard"));
        PrintedReport brokers = reportFor(broker);

        yards.says(
                "Recorded by North gate tablet",
                "Entry 2: Release voided",
                "Reason: The truck came back",
                "this receipt does not stand");
        assertThat(new String(yards.attachment(), UTF_8)).doesNotContain("ORDER-7731", "Due by", credential);
        brokers.says("Reason: The truck came back");
        assertThat(new String(brokers.attachment(), UTF_8)).doesNotContain("North gate tablet");
        tablet.get(path()).expect(403, "INSUFFICIENT_SCOPE");
        server.newClient().get(path()).expect(404, "CHAIN_NOT_FOUND");
    }

    @Test
    void aChangedByteOfTheAttachmentFails() throws IOException {
        release();
        PrintedReport report = reportFor(broker);
        byte[] pdf = Files.readAllBytes(report.file());
        String file = new String(pdf, ISO_8859_1);
        String attachment = new String(report.attachment(), ISO_8859_1);
        // The ends of both signatures have bits to spare, and a list of names that is renamed is only left out.
        var places = new TreeSet<Integer>();
        Pattern.compile("\",\"(signedHead|vin)|\"names|Hauling|Zo")
                .matcher(attachment)
                .results()
                .forEach(found -> places.addAll(List.of(found.start() - 1, found.start() + 1)));
        new Random(14).ints(60, 0, attachment.length()).forEach(places::add);

        assertEachChangeFails(
                report,
                places.stream()
                        .mapToInt(place -> file.indexOf(attachment) + place)
                        .toArray());
        pdf[file.indexOf("Hauling")] = 'M';
        assertThat(report.verify(pdf, 1)).startsWith("INVALID.").doesNotContain("Mauling");
    }

    @Test
    @Tag("long")
    void everyChangedByteOfTheAttachmentFails() throws IOException {
        release();
        PrintedReport report = reportFor(broker);
        int start = Files.readString(report.file(), ISO_8859_1).indexOf(new String(report.attachment(), ISO_8859_1));

        assertEachChangeFails(
                report,
                IntStream.range(start, start + report.attachment().length).toArray());
    }

    @Test
    void theAttachmentVerifiesAloneAndAfterTheFileIsSavedAgain() throws IOException {
        release();
        PrintedReport report = reportFor(broker);
        var export = (ObjectNode) JSON.readTree(report.attachment());

        assertThat(report.verify(saved(report, document -> {}), 0)).contains("Example Hauling");
        assertThat(report.verify(export.toPrettyString().getBytes(UTF_8), 0)).contains("Example Hauling");
        assertThat(report.verify(JSON.writeValueAsBytes(export.deepCopy().without("seal")), 1))
                .contains("not sealed");
        assertThat(report.verify(JSON.writeValueAsBytes(export.deepCopy().without(List.of("seal", "report"))), 0))
                .contains("Entry 1: RELEASE", "Zoë 王 Driver", "gate_pass")
                .doesNotContain("ORDER-7731");
        assertThat(report.verify(
                        JSON.writeValueAsBytes(export.deepCopy()
                                .set("signedHead", export.get("seal"))
                                .without(List.of("seal", "report"))),
                        1))
                .contains("not signed by a saved key");
    }

    @Test
    void aPrintedCopyOrADamagedFileIsRefusedInWords() throws IOException {
        release();
        PrintedReport report = reportFor(broker);

        assertThat(report.verify(
                        saved(report, document -> document.getDocumentCatalog().setNames(null)), 1))
                .contains("this PDF has 0");
        assertThat(report.verify("%PDF-1.7 and no more".getBytes(UTF_8), 1)).contains("The PDF cannot be read");
    }

    @Test
    void aNoteCannotForgeALineOrTurnTextRound() throws IOException {
        release();
        permit.transfer("PICKUP", credential, "metadata", object("seen", "fine\nEntry 9: Delivered \u202edeno"))
                .expect(201);

        reportFor(broker).says("seen: fine ↵ Entry 9: Delivered [U+202E]deno");
    }

    @Test
    void anErasedNameIsSaidToBeAndIsNotTakenFromTheRecords() throws IOException {
        release();
        server.jdbc()
                .sql("delete from ledger_name where vin = ? and role = 'driver'")
                .param(permit.vin())
                .update();

        PrintedReport report = reportFor(broker);

        report.says("Driver (name erased)");
        assertThat(new String(report.attachment(), UTF_8)).doesNotContain("Zoë");
    }

    @Test
    void aReleaseFromBeforeYardsHadChainsIsToldFromItsRecord() throws IOException {
        release();
        for (String table : List.of("ledger_name", "ledger_entry", "ledger_head"))
            asSuperuser("delete from %s where client_id = '%s'"
                    .formatted(table, yard.operator().clientId()));

        reportFor(yard.operator())
                .says("Record: Released at the gate", "Driver Zoë 王 Driver", "from the record of the release alone");
    }

    @Test
    void aBrokenChainGetsNoReport() {
        release();
        permit.transfer("PICKUP", credential).expect(201);
        asSuperuser("delete from ledger_entry where seq = 2 and vin = '%s'".formatted(permit.vin()));

        broker.get(path()).expect(409, "CHAIN_BROKEN");
    }

    private static void assertEachChangeFails(PrintedReport report, int[] places) throws IOException {
        byte[] pdf = Files.readAllBytes(report.file());
        byte[] keys = report.keys();
        assertThat(ExportCheck.of(pdf, keys).valid()).isTrue();
        for (int place : places) {
            byte[] changed = pdf.clone();
            changed[place]++;
            assertThat(ExportCheck.of(changed, keys).valid())
                    .as("with byte %d changed", place)
                    .isFalse();
        }
    }

    private static byte[] saved(PrintedReport report, Consumer<PDDocument> edit) throws IOException {
        try (PDDocument document = Loader.loadPDF(report.file().toFile())) {
            edit.accept(document);
            var saved = new ByteArrayOutputStream();
            document.save(saved);
            return saved.toByteArray();
        }
    }

    private void asSuperuser(String statement) {
        server.jdbc()
                .sql("do $$ begin set local session_replication_role = replica; " + statement + "; end $$")
                .update();
    }

    private void release() {
        yard.clear(permit.vin(), "ANY");
        yard.release(permit).expect(201);
    }

    private String path() {
        return "/v1/vehicles/" + permit.vin() + "/report";
    }

    private PrintedReport reportFor(Api reader) {
        return PrintedReport.of(server, reader, permit.vin(), folder);
    }
}
