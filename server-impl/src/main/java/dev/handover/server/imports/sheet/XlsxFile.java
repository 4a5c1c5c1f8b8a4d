package dev.handover.server.imports.sheet;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads an XLSX workbook row by row. A formula gives the value that was saved with it. */
final class XlsxFile {
    /** How XML carries a character that it otherwise could not, such as {@code _x000D_}. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private XlsxFile() {}

    static void read(byte[] file, SheetBuilder sheets) {
        try {
            XlsxBounds.check(file);
            try (ZipFile zip = ZipFile.builder().setByteArray(file).get();
                    var workbook = new ReadableWorkbook(
                            new ByteArrayInputStream(file),
                            new ReadingOptions(zip.getEntry("xl/styles.xml") != null, false))) {
                var layout = new XlsxLayout(zip);
                for (var sheet : workbook.getSheets().toList()) {
                    if (sheet.getVisibility() != SheetVisibility.VISIBLE) continue;
                    boolean calculated = layout.read(sheet.getId(), sheets::merge);
                    try (Stream<Row> rows = sheet.openStream()) {
                        read(rows.iterator(), calculated, workbook.isDate1904(), sheets);
                    }
                    sheets.endSheet(sheet.getName(), workbook.isDate1904(), null);
                }
            }
        } catch (UnreadableFile known) {
            throw known;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw UnreadableFile.damaged("XLSX");
        }
    }

    private static void read(Iterator<Row> rows, boolean calculated, boolean from1904, SheetBuilder sheets) {
        int line = 0;
        while (rows.hasNext()) {
            Row row = rows.next();
            // A row need not say its number.
            line = Math.max(line + 1, row.getRowNum());
            var cells = new ArrayList<String>();
            row.forEach(cell -> cells.add(cell == null ? "" : text(cell, calculated, from1904)));
            sheets.add(line, cells);
        }
    }

    private static String text(Cell cell, boolean calculated, boolean from1904) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number)
            return NumberFormats.shown(
                    number.doubleValue(),
                    requireNonNullElse(cell.getDataFormatId(), 0),
                    cell.getDataFormatString(),
                    from1904);
        if (value instanceof Boolean flag) return flag ? "TRUE" : "FALSE";
        // A formula that was never calculated must not pass for a blank.
        if (value == null)
            return cell.getType() == CellType.FORMULA && (!calculated || cell.getRawValue() == null) ? "#FORMULA" : "";
        return ESCAPE.matcher(value.toString().replace("_x000D_\n", "\n"))
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}
