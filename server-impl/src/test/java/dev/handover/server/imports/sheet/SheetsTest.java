package dev.handover.server.imports.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetsTest {
    private static final Sheets.Expectation VEHICLES = new Sheets.Expectation() {
        @Override
        public int headingsIn(List<String> cells) {
            return cells.contains("VIN") ? 1 : 0;
        }

        @Override
        public boolean marksRow(String cell) {
            return cell.matches("V\\d");
        }
    };

    @ParameterizedTest
    @CsvSource(delimiter = '>', quoteCharacter = '`', textBlock = """
            20" wheels          > 20" wheels
            "20" wheels"        > 20" wheels
            "Bob "Big" Smith"   > Bob "Big" Smith
            "Wheels, 20""       > Wheels, 20"
            "Never closed       > "Never closed
            ` "Lien, title" `   > Lien, title
            "=""00417\"""       > 00417
            '=1+1               > =1+1
            """)
    void aStrayQuoteStaysInItsOwnCell(String written, String read) {
        assertThat(rows("VIN,Reason,Status\nV1," + written + ",hold\nV2,wheels 18\",hold\n"))
                .isEqualTo(List.of(
                        List.of("VIN", "Reason", "Status"),
                        List.of("V1", read, "hold"),
                        List.of("V2", "wheels 18\"", "hold")));
    }

    @Test
    void aRowHasTheLineOnWhichItStarts() {
        List<SheetRow> rows = rows("VIN,Reason\r\rV1,\"two\rlines\"\r,\rV2,x\u001A");

        assertThat(rows).map(SheetRow::line).containsExactly(1, 3, 6);
        assertThat(rows.get(1).get(1)).isEqualTo("two\nlines");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252,Peña Société – Müller",
        "x-MacRoman,Peña Société Müller",
        "IBM850,Peña Société Müller",
        "windows-1251,Автомобиль задержан до оплаты и проверки документов"
    })
    void aLegacyEncodingIsGuessedAndSaidToBe(String encoding, String text) {
        Sheet sheet = Sheets.read(("VIN,Reason\nV1," + text).getBytes(Charset.forName(encoding)), null, VEHICLES)
                .get(0);

        assertThat(sheet.rows().get(1).get(1)).isEqualTo(text);
        assertThat(sheet.guessedEncoding()).isEqualTo(encoding);
    }

    @Test
    void aStrayByteDoesNotGarbleTheRestOfAUtf8File() {
        byte[] file = "Peña\u00A0Müller,caf?".getBytes(UTF_8);
        file[file.length - 1] = (byte) 0xE9;

        assertThat(Sheets.read(file, null, VEHICLES).get(0).rows().get(0)).containsExactly("Peña Müller", "café");
    }

    @Test
    void aNamedEncodingIsNotGuessedAt() {
        Charset named = Charset.forName("windows-1250");
        Sheet sheet = Sheets.read("Łódź".getBytes(named), named, VEHICLES).get(0);

        assertThat(sheet.rows().get(0)).containsExactly("Łódź");
        assertThat(sheet.guessedEncoding()).isNull();
    }

    @Test
    void aWorkbooksCellsReadAsTheyWereTyped() throws IOException {
        byte[] file = xlsx("""
                <row r="3"><c r="A3"><v>1.2345678901234568E16</v></c><c r="C3"><v>417.0</v></c>
                <c r="D3" t="str"><f>A1</f><v>paid</v></c><c r="E3"><f>TODAY()</f></c><c r="F3" t="b"><v>1</v></c></row>""", 1);

        Sheet sheet = Sheets.read(file, null, VEHICLES).get(0);

        assertThat(sheet.rows().get(0)).containsExactly("1.23457E+16", "", "417", "paid", "#FORMULA", "TRUE");
        assertThat(sheet.rows().get(0).line()).isEqualTo(3);
        assertThat(sheet.dayZero()).isEqualTo("1904-01-01");
    }

    @Test
    void aFormulaThatWasNeverCalculatedIsNoBlank() throws IOException {
        String row = "<row r='1'><c r='A1'><v>1</v></c><c r='B1' %s><f>C1</f><v></v></c></row>";

        assertThat(rows(xlsx(row.formatted(""), 1)).get(0)).containsExactly("1", "#FORMULA");
        assertThat(rows(xlsx(row.formatted("t='str'"), 1)).get(0)).containsExactly("1", "");
    }

    @Test
    void mergedCellsAllHaveTheirValue() throws IOException {
        byte[] modern = xlsx("""
                <row r="1"><c r="A1"><v>1</v></c><c r="B1"><v>7</v></c></row><row r="2"><c r="A2"><v>2</v></c></row>
                <row r="3"><c r="A3"><v>3</v></c></row></sheetData><mergeCells><mergeCell ref="B1:B2"/></mergeCells><sheetData>""", 1);
        var old = new ByteArrayOutputStream();
        try (var workbook = new HSSFWorkbook()) {
            var sheet = workbook.createSheet();
            for (int i = 0; i < 3; i++) sheet.createRow(i).createCell(0).setCellValue(i + 1.0);
            sheet.getRow(0).createCell(1).setCellValue(7);
            sheet.addMergedRegion(CellRangeAddress.valueOf("B1:B2"));
            workbook.write(old);
        }

        assertThat(List.of(modern, old.toByteArray()))
                .allSatisfy(file ->
                        assertThat(rows(file)).isEqualTo(List.of(List.of("1", "7"), List.of("2", "7"), List.of("3"))));
    }

    @ParameterizedTest
    @CsvSource({
        "46450,m/d/yy,2027-03-04",
        "46450.75,d-mmm h:mm,2027-03-04 18:00",
        "123,000000,000123",
        "46450,0.00,46450"
    })
    void aNumberIsADateOrHasZerosAsItsFormatSays(double value, String format, String read) throws IOException {
        var file = new ByteArrayOutputStream();
        try (var workbook = new HSSFWorkbook()) {
            var cell = workbook.createSheet().createRow(0).createCell(0);
            var style = workbook.createCellStyle();
            style.setDataFormat(workbook.createDataFormat().getFormat(format));
            cell.setCellStyle(style);
            cell.setCellValue(value);
            workbook.write(file);
        }

        assertThat(rows(file.toByteArray()).get(0)).containsExactly(read);
    }

    @Test
    void aZipThatUnpacksWithoutEndIsStopped() throws IOException {
        assertThat(refusal(xlsx(" ".repeat(1 << 20), 5)))
                .satisfies(refusal -> assertThat(refusal.isTooLarge()).isTrue())
                .hasMessageContaining("unpacked");
    }

    @Test
    void aWorkbookThatWouldFillTheMemoryIsDamaged() throws IOException {
        assertThat(refusal(xlsx("<row><c r=\"ZZZZZZ1\"><v>1</v></c></row>", 1))).hasMessageContaining("damaged");
        assertThat(refusal(xlsx("<row><c t=\"s\"><v>2000000000</v></c></row>", 1)))
                .hasMessageContaining("damaged");
        assertThat(refusal(Arrays.copyOf(xlsx("", 1), 300))).hasMessageContaining("damaged");
    }

    @Test
    void aProtectedWorkbookOfEitherKindSaysSo() throws Exception {
        var old = new ByteArrayOutputStream();
        Biff8EncryptionKey.setCurrentUserPassword("secret");
        try (var workbook = new HSSFWorkbook()) {
            workbook.createSheet();
            workbook.write(old);
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
        var modern = new ByteArrayOutputStream();
        try (var container = new POIFSFileSystem()) {
            var encryptor = new EncryptionInfo(EncryptionMode.binaryRC4).getEncryptor();
            encryptor.confirmPassword("secret");
            try (OutputStream sealed = encryptor.getDataStream(container)) {
                sealed.write(xlsx("", 1));
            }
            container.writeFilesystem(modern);
        }

        assertThat(refusal(old.toByteArray())).hasMessageContaining("password");
        assertThat(refusal(modern.toByteArray())).hasMessageContaining("password");
    }

    @Test
    void whatIsNoSpreadsheetSaysWhatItIs() {
        assertThat(refusal("<html><table>".getBytes(UTF_8))).hasMessageContaining("web page");
        assertThat(refusal("VIN,Status\nV1,\0x,hold".getBytes(UTF_8))).hasMessageContaining("line 2");
        assertThat(refusal(("VIN\n" + "x,".repeat(1001)).getBytes(UTF_8))).hasMessageContaining("columns on line 2");
    }

    private static List<SheetRow> rows(String text) {
        return rows(text.getBytes(UTF_8));
    }

    private static List<SheetRow> rows(byte[] file) {
        return Sheets.read(file, null, VEHICLES).get(0).rows();
    }

    private static UnreadableFile refusal(byte[] file) {
        return catchThrowableOfType(UnreadableFile.class, () -> Sheets.read(file, null, VEHICLES));
    }

    private static byte[] xlsx(String rows, int times) throws IOException {
        var file = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(file)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (var part : Map.of(
                            "[Content_Types].xml", "<Types/>",
                            "xl/_rels/workbook.xml.rels",
                                    "<Relationships><Relationship Id=\"a\" Target=\"sheet.xml\"/></Relationships>",
                            "xl/workbook.xml", """
                            <workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
                            <workbookPr date1904="1"/><sheets><sheet name="Old" state="hidden" r:id="a"/><sheet name="List" r:id="a"/></sheets>
                            </workbook>""",
                            "xl/sheet.xml", "<worksheet><sheetData>" + rows.repeat(times) + "</sheetData></worksheet>")
                    .entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file.toByteArray();
    }
}
