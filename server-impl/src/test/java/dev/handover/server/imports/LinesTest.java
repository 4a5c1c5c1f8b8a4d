package dev.handover.server.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handover.api.model.Carrier;
import dev.handover.api.model.ImportColumn;
import dev.handover.api.model.ImportKind;
import dev.handover.api.model.ImportRow;
import dev.handover.server.Cast;
import dev.handover.server.yard.stock.CarrierNames;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ObjectNode;

/** What the rows of a file are taken to say. A and B stand for two VINs. */
class LinesTest {
    private static final String NORTH = UUID.randomUUID().toString();
    private static final String SOUTH = UUID.randomUUID().toString();
    private static final List<Carrier> CARRIERS = List.of(
            new Carrier(NORTH, "Acme Haul, Inc.").usdotNumber("417"),
            new Carrier(SOUTH, "ACME Haul Inc").usdotNumber("4170"),
            new Carrier(UUID.randomUUID().toString(), "Zenith Transport LLC"));

    private String columns;

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            VIN,Status,Carrier / A,Paid in full,ANY                     > clears for ANY
            VIN,Status,Carrier / A,not paid,nobody known                > holds [Not paid]
            VIN,Status,Carrier / A,paid?,any                            > "paid?" is not known
            VIN,Status,Carrier / A,paid (bounced),any                   > is not known
            VIN,Status,Carrier / A,yes,any                              > "yes" is not known
            VIN,Status,Carrier / A,,any                                 > has no status
            VIN,Status,Carrier / A,released,any                         > neither a hold nor
            VIN,Paid?,Carrier / A,yes,any                               > clears for ANY
            VIN,Paid?,Carrier / A,N,any                                 > holds []
            VIN,On hold,Carrier / A,no,any                              > neither a hold nor
            VIN,Status,Carrier,Hold / A,paid,any,yes                    > holds []
            VIN,Status,Carrier / A,paid,                                > needs a carrier
            VIN,Status,Carrier / A,paid,acme haul inc                   > fits 2 companies
            VIN,Status,Carrier / A,paid,Zenith Transport                > did you mean Zenith Transport LLC?
            VIN,Status,Carrier / A,paid,Acme Haul Inc (DOT 4170)        > clears for SOUTH
            VIN,Status,Carrier / A,paid,Zenith Transport LLC USDOT 417  > is no known company
            VIN,Status,Carrier / A,paid,417.0                           > clears for NORTH
            VIN,Status,Carrier,USDOT / A,paid,Acme Haul Inc,DOT 4170    > clears for SOUTH
            VIN,Status,Carrier,USDOT / A,paid,Zenith Transport LLC,417  > fits different companies
            VIN,Status,Carrier / A,paid,any,extra                       > more cells than the header
            VIN,Status,Until / A,hold,soon,extra                        > holds []
            VIN,Status,Carrier,Until / A,paid,any,03/04/2099            > two ways
            VIN,Status / 1.23457E+16,hold                               > turned into a number
            VIN,Status / 12345678901234500,hold                         > turned into a number
            VIN,Status / 1HGCM82633A00435O,hold                         > other than I, O and Q
            VIN,Paid,On hold,Carrier / A,yes,HOLD - police,any          > may mean a hold
            VIN,Paid,On hold,Carrier / A,yes,✓,any                      > may mean a hold
            VIN,Paid,On hold,Carrier / A,yes,12/18/2026,any             > may mean a hold
            VIN,Paid,On hold,Carrier / A,yes,?,any                      > may mean a hold
            VIN,Paid,On hold,Carrier / A,yes,#N/A,any                   > has the error #N/A
            VIN,Paid,On hold,Carrier / A,yes,#FORMULA,any               > no saved value
            VIN,Paid,On hold,Lien,Carrier / A,yes,,None,any             > clears for ANY
            VIN,Status,Paid,Carrier / A,cleared,NSF,any                 > may mean a hold
            VIN,Status,Paid,Carrier / A,cleared,,any                    > may mean a hold
            VIN,Status,Payment status,Carrier / A,cleared,Pending,any   > may mean a hold
            VIN,Status,Carrier,Title hold / A,paid,any,Yes              > holds []
            VIN,Status,Carrier,Do not release / A,paid,any,X            > holds []
            VIN,Status,Carrier,Stolen / A,paid,any,Yes                  > holds []
            VIN,Status,Carrier,Arbitration / A,paid,any,Yes             > holds []
            VIN,Status,Carrier,Title Status / A,paid,any,title pending  > holds []
            VIN,Status,Carrier,Title Status / A,paid,any,X              > may mean a hold
            VIN,Status,Carrier,Title Status / A,paid,any,Clean          > clears for ANY
            VIN,Status,Carrier,Hold reason / A,paid,any,Ask the sheriff > may mean a hold
            VIN,Status,Carrier,Notes / A,paid,any,DO NOT RELEASE        > holds [DO NOT RELEASE]
            VIN,Status,Carrier,Flag / A,paid,any,Reported stolen        > may mean a hold
            Import problem,VIN,Status,Carrier / Write cleared or hold.,A,paid,any > clears for ANY
            Import problem,VIN,Status,Carrier / stolen,A,paid,any       > holds []
            Problem,VIN,Status,Carrier / Reported stolen,A,paid,any     > may mean a hold
            VIN,Status,Carrier,Notes,State,Client / A,paid,any,2 keys,TX,Al > clears for ANY
            VIN,Status,Carrier,Notes,On hold,Color / A,paid,any,keys,,yes,  > more cells than the header
            VIN,Status,Carrier,Until / A,paid,any,2099-01-01,           > clears for ANY
            VIN,Status,Carrier,Release expires / A,paid,any,soon        > cannot be read
            VIN,Status,Carrier,Until,Pickup by / A,paid,any,,soon       > cannot be read
            VIN,Status / Total loss A,hold                              > The VIN "Total loss
            VIN,Status / A,hold / vin,STATUS, / 2 vehicles / Page 1 of 1 / Printed today by Al / ``` > holds []
            """)
    void aStockRowIsNeverGuessedAt(String file, String said) {
        assertThat(stock(file)).singleElement().asString().contains(said);
    }

    @Test
    void aVehicleListedTwiceIsHeldIfEitherRowHoldsIt() {
        assertThat(stock("VIN,Status,Carrier,Reason / A,paid,any / A,hold,,Lien / A,hold,,Title"))
                .containsExactly(
                        "holds [Lien, Title]",
                        "Line 3 holds the same vehicle, so it is not cleared.",
                        "Line 3 holds the same vehicle, with the reasons of both.");
        assertThat(stock("VIN,Status,Carrier / A,paid,any / A,hodl")).noneMatch(said -> said.startsWith("clears"));
        assertThat(stock("VIN,Status,Carrier / A,paid,any / A,paid,417"))
                .hasSize(2)
                .allMatch(said -> said.contains("different carriers"));
    }

    @Test
    void aBadRowThatMentionsAVehicleKeepsItFromBeingCleared() {
        assertThat(stock("VIN,Status,Carrier / A,paid,any / Total loss A,hold"))
                .noneMatch(said -> said.startsWith("clears"));
    }

    @Test
    void onlyHoldAndIgnoreMayBeChosenTwice() {
        String file = "VIN,Status,Carrier,Red,Blue / A,paid,any,yes,";
        columns = "hold=Red,hold=Blue";
        assertThat(stock(file)).containsExactly("holds []");
        columns = "ignore=Red,ignore=Blue";
        assertThat(stock(file)).containsExactly("clears for ANY");
        columns = "status=Red,Status=Status";
        assertThatThrownBy(() -> stock(file)).hasMessageContaining("names two columns for status");
    }

    @Test
    void aColumnThatCanHoldIsShownAndCountsUntilItIsSwitchedOff() {
        String file = "VIN,Paid,On hold,Lien,Carrier,USDOT,Colour / A,yes,yes,yes,,417,red";
        columns = "status=Paid";
        assertThat(stock(file)).containsExactly("holds []");
        assertThat(table(file, ImportKind.STOCK).shownColumns())
                .map(ImportColumn::getField)
                .containsExactly("vin", "status", "hold", "hold", "carrier", "carrier", null);
        columns = "ignore=On hold|#4";
        assertThat(stock(file)).containsExactly("clears for NORTH");
        assertThat(table(file, ImportKind.STOCK).notices())
                .singleElement()
                .asString()
                .contains("On hold, Lien");
        columns = "ignore=#3|#4,hold=Colour";
        assertThat(stock(file)).singleElement().asString().contains("may mean a hold");
    }

    @Test
    void aChangedHeaderStopsTheFile() {
        assertThatThrownBy(() -> stock("VIN,Paid,Carrier / A,yes,any /  / VIN,On hold,Carrier / B,yes,any"))
                .hasMessageContaining("another header on line 4");
    }

    @Test
    void aSheetThatListsVehiclesUnderAnyHeadingIsNotPassedOver() throws IOException {
        var file = new ByteArrayOutputStream();
        try (var workbook = new HSSFWorkbook()) {
            for (String heading : List.of("VIN", "Unit")) {
                var sheet = workbook.createSheet("By " + heading);
                sheet.createRow(0).createCell(0).setCellValue(heading);
                sheet.createRow(1).createCell(0).setCellValue(Cast.VIN.value());
            }
            workbook.write(file);
        }
        var first = new ImportOptions.Hints(null, null, ZoneOffset.UTC, "By VIN", null);

        assertThatThrownBy(() -> ImportTable.read(file.toByteArray(), ImportKind.STOCK, hints()))
                .hasMessageContaining("several sheets");
        assertThat(ImportTable.read(file.toByteArray(), ImportKind.STOCK, first).notices())
                .singleElement()
                .asString()
                .contains("By Unit");
    }

    @Test
    void aPlainCityStateAndZipBelongToTheAddressBeforeThem() {
        ObjectNode body = permit("VIN,Origin,City,State,Zip,Destination,City,State,Zip,Driver"
                + " / A,31 Depot Rd,Bordentown,NJ,8505,1 Elm St,Reno,NV,89501,Bo");

        assertThat(body.get("origin").asString()).isEqualTo("31 Depot Rd, Bordentown, NJ 08505");
        assertThat(body.get("destination").asString()).isEqualTo("1 Elm St, Reno, NV 89501");
    }

    @ParameterizedTest
    @ValueSource(strings = {"n/a", "-", "TBD", "none", "unknown", "0", "000-000-0000"})
    void aPlaceholderIsNobodysKey(String phone) {
        assertThat(permit("VIN,From,To,Driver,Driver phone / A,Ada,Reno,Bo," + phone)
                        .get("personIdentityKey")
                        .asString())
                .isEqualTo("driver-name:bo");
    }

    @ParameterizedTest
    @CsvSource({"5.55556E+09,lost digits", "#N/A,has the error", "TBD,has no driver"})
    void whatIsNoDriverIsRefused(String driver, String cause) {
        assertThatThrownBy(() -> permit("VIN,From,To,Driver / A,Ada,Reno," + driver))
                .hasMessageContaining(cause);
    }

    @Test
    void anAuctionsWideExportIsReadByItsFewKnownHeadings() {
        String others = IntStream.range(0, 54).mapToObj(i -> "Field " + i).collect(Collectors.joining(","));

        assertThat(stock("Sale Status,Vin Number,Payment Status,Transporter,Expiry Date," + others
                        + " / Pure Sale,A,PAID,417,20990918,20\" rims / Pure Sale,B,Unpaid,,0"))
                .containsExactly("clears for NORTH", "holds [Unpaid]");
    }

    @Test
    void columnsCanBeChosenByHeadingOrPlaceAndSwitchedOff() {
        columns = "vin=Unit, front,status=#3,reason=";
        assertThat(stock("Notes,\"Unit, front\",Status 2 / Call Sam,A,hold")).containsExactly("holds []");
        columns = "vin=#1,status=#2";
        assertThat(stock("A,hold / B,hold")).hasSize(2);
        columns = "vin=Chassis";
        assertThatThrownBy(() -> stock("VIN,Status / A,hold")).hasMessageContaining("no such column");
        columns = "colour=Colour";
        assertThatThrownBy(() -> stock("VIN,Status / A,hold")).hasMessageContaining("vin, status, hold, carrier");
    }

    @Test
    void aFileThatLeavesItsColumnsInDoubtOrIsTooLongIsRefused() {
        assertThatThrownBy(() -> stock("A,hold")).hasMessageContaining("no VIN column. It has no header");
        assertThatThrownBy(() -> stock("VIN,Colour / A,red")).hasMessageContaining("no Status column");
        assertThatThrownBy(() -> stock("VIN,VIN,Status / A,B,hold")).hasMessageContaining("\"VIN\" twice");
        assertThatThrownBy(() -> stock("VIN,Status" + "\nx,y".repeat(50_001)))
                .hasMessageContaining("50,000 rows, from line 50002");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            Pickup Location,Starts At / Example Auction,20260918                        > Example Auction
            Origin Address,Origin City,Origin State,Origin ZIP / 1 Elm St,Vallejo,CA,94590 7203 > 1 Elm St, Vallejo, CA 94590-7203
            Pickup Name,Pickup Street,Pickup City,Pickup Zip / Lot 4,1 Elm St,Boston,2134 > 1 Elm St, Boston, 02134
            From,From City,From State,From Postcode / 1 Elm St,Sydney,NSW,2000          > 1 Elm St, Sydney, NSW 2000
            """)
    void aHaulersSplitAddressIsPutTogether(String file, String origin) {
        ObjectNode body = permit("VIN,To,Driver," + file.replace(" / ", " / A,Columbus,Al,"));

        assertThat(body.get("origin").asString()).isEqualTo(origin);
        assertThat(body.get("personIdentityKey").asString()).isEqualTo("driver-name:al");
    }

    private ObjectNode permit(String file) {
        ImportTable table = table(file, ImportKind.PERMITS);
        return new PermitLines(table, null, "Dispatch")
                .read(table.rows().get(0), Cast.VIN)
                .body();
    }

    /** The statements, and then the messages of the other rows. */
    private List<String> stock(String file) {
        ImportTable table = table(file, ImportKind.STOCK);
        var results = new RowResults(table);
        Stream<String> statements = StockLines.read(table, new CarrierNames(CARRIERS), results).stream()
                .map(StockLines.StockLine::said)
                .map(said -> said.clears()
                        ? "clears for "
                                + said.releaseTo().replace(NORTH, "NORTH").replace(SOUTH, "SOUTH")
                        : "holds " + said.blockers());
        var options = new ImportOptions(ImportKind.STOCK, null, true, false, false, false, hints());
        return Stream.concat(
                        statements,
                        results.report(UUID.randomUUID(), options).getRows().stream()
                                .map(ImportRow::getMessage))
                .toList();
    }

    private ImportTable table(String file, ImportKind kind) {
        String text = file.replace(" / ", "\n")
                .replaceAll("(?<!/)\\bA\\b", Cast.VIN.value())
                .replaceAll("\\bB\\b", Cast.OTHER_VIN.value());
        return ImportTable.read(text.getBytes(UTF_8), kind, hints());
    }

    private ImportOptions.Hints hints() {
        return new ImportOptions.Hints(columns, null, ZoneOffset.UTC, null, null);
    }
}
