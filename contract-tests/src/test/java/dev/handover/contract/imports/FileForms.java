package dev.handover.contract.imports;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The ways in which one table gets saved. A cell is a text, a number or a day, which a workbook stores as a number too. */
enum FileForms {
    COMMAS(rows -> text(rows, ",", "\n").getBytes(UTF_8)),
    SEMICOLONS_FROM_WINDOWS(rows -> text(rows, ";", "\r\n").getBytes(Charset.forName("windows-1252"))),
    TABS_IN_UTF_16(rows -> ("\uFEFF" + text(rows, "\t", "\r\n")).getBytes(UTF_16LE)),
    UTF_16_WITHOUT_A_MARK(rows -> text(rows, ",", "\n").getBytes(UTF_16BE)),
    BARS_WITH_A_MARK(rows -> ("\uFEFF" + text(rows, "|", "\r\n")).getBytes(UTF_8)),
    FROM_AN_OLD_MAC(rows -> text(rows, ",", "\r").getBytes(Charset.forName("x-MacRoman"))),
    NAMED_SEPARATOR(rows -> ("sep=;\r\n" + text(rows, ";", "\r\n")).getBytes(UTF_8)),
    TITLED_WITH_BLANK_ROWS(rows -> text(untidy(rows), ";", "\n").getBytes(UTF_8)),
    XLSX(FileForms::xlsx),
    TITLED_XLSX(rows -> xlsx(untidy(rows))),
    XLS(FileForms::xls),
    TITLED_XLS(rows -> xls(untidy(rows)));

    @SuppressWarnings("ImmutableEnumChecker") // The functions keep no state.
    private final Function<List<List<Object>>, byte[]> writer;

    FileForms(Function<List<List<Object>>, byte[]> writer) {
        this.writer = writer;
    }

    byte[] write(List<List<Object>> rows) {
        return writer.apply(rows);
    }

    private static List<List<Object>> untidy(List<List<Object>> rows) {
        var all = new ArrayList<List<Object>>(
                List.of(List.of("Example Auction, Dallas, by status"), List.of("Status", "final"), List.of()));
        for (List<Object> row : rows) all.addAll(List.of(row, List.of("", " ")));
        all.add(List.of("Total", rows.size() - 1));
        return all;
    }

    private static String text(List<List<Object>> rows, String separator, String lineEnd) {
        return rows.stream()
                .map(row -> row.stream()
                        .map(Object::toString)
                        .map(cell -> cell.contains(separator) || cell.contains("\"")
                                ? '"' + cell.replace("\"", "\"\"") + '"'
                                : cell)
                        .collect(Collectors.joining(separator, "", lineEnd)))
                .collect(Collectors.joining());
    }

    private static byte[] xlsx(List<List<Object>> rows) {
        var file = new ByteArrayOutputStream();
        try (var workbook = new Workbook(file, "Tests", "1.0")) {
            workbook.newWorksheet("Read me").value(0, 0, "The list is on the next sheet.");
            Worksheet sheet = workbook.newWorksheet("List");
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    Object cell = rows.get(row).get(column);
                    if (cell instanceof Number number) sheet.value(row, column, number);
                    else if (cell instanceof LocalDate day) sheet.value(row, column, day);
                    else sheet.value(row, column, cell.toString());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    private static byte[] xls(List<List<Object>> rows) {
        var file = new ByteArrayOutputStream();
        try (var workbook = new HSSFWorkbook()) {
            workbook.createSheet("Read me").createRow(0).createCell(0).setCellValue("The list is on the next sheet.");
            var sheet = workbook.createSheet("List");
            for (int row = 0; row < rows.size(); row++) {
                var cells = sheet.createRow(row);
                for (int column = 0; column < rows.get(row).size(); column++) {
                    Object cell = rows.get(row).get(column);
                    if (cell instanceof Number number) cells.createCell(column).setCellValue(number.doubleValue());
                    else if (cell instanceof LocalDate day)
                        cells.createCell(column).setCellValue(day);
                    else cells.createCell(column).setCellValue(cell.toString());
                }
            }
            workbook.write(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }
}
