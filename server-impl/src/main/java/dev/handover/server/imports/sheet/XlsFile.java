package dev.handover.server.imports.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Reads an XLS workbook record by record, since POI's model of a large one would not fit a small heap. */
final class XlsFile {
    private final SheetBuilder sheets;
    private final List<BoundSheetRecord> listed = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    private final Map<Integer, String> formats = new HashMap<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private SSTRecord strings = new SSTRecord();
    private boolean countsFrom1904;
    /** A chart nests inside its sheet, with cells of its own. */
    private int depth;
    /** The workbook's own records come before the first sheet. */
    private int sheetIndex = -2;

    private boolean visible;
    private int row;
    private int formulaColumn;

    private XlsFile(SheetBuilder sheets) {
        this.sheets = sheets;
    }

    static void read(byte[] file, SheetBuilder sheets) {
        try (var container = new POIFSFileSystem(new ByteArrayInputStream(file))) {
            DirectoryNode root = container.getRoot();
            // That is how an XLSX with a password is stored.
            if (root.hasEntryCaseInsensitive("EncryptedPackage")) throw UnreadableFile.protectedWorkbook();
            try (InputStream workbook = root.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(root))) {
                new XlsFile(sheets).read(new RecordFactoryInputStream(workbook, false));
            }
        } catch (UnreadableFile known) {
            throw known;
        } catch (EncryptedDocumentException e) {
            throw UnreadableFile.protectedWorkbook();
        } catch (OldFileFormatException e) {
            throw tooOld();
        } catch (IOException | RuntimeException e) {
            throw UnreadableFile.damaged("XLS");
        }
    }

    static UnreadableFile tooOld() {
        return UnreadableFile.because("is a workbook from before Excel 97. Save it as XLSX or CSV");
    }

    private void read(RecordFactoryInputStream records) {
        for (var record = records.nextRecord(); record != null; record = records.nextRecord()) {
            if (record instanceof BOFRecord) begin();
            else if (record instanceof EOFRecord) end();
            else if (record instanceof BoundSheetRecord sheet) listed.add(sheet);
            else if (record instanceof SSTRecord shared) strings = shared;
            else if (record instanceof FormatRecord format)
                formats.put(format.getIndexCode(), format.getFormatString());
            else if (record instanceof ExtendedFormatRecord style) formatOfStyle.add((int) style.getFormatIndex());
            else if (record instanceof DateWindow1904Record window) countsFrom1904 = window.getWindowing() == 1;
            else if (depth == 1 && visible) take(record);
        }
        if (depth != 0) throw UnreadableFile.damaged("XLS");
    }

    private void begin() {
        if (depth++ > 0 || ++sheetIndex < 0) return;
        listed.sort(Comparator.comparingInt(BoundSheetRecord::getPositionOfBof));
        visible = !listed.get(sheetIndex).isHidden() && !listed.get(sheetIndex).isVeryHidden();
        row = 0;
    }

    private void end() {
        if (--depth > 0 || !visible) return;
        endRow();
        sheets.endSheet(listed.get(sheetIndex).getSheetname(), countsFrom1904, null);
    }

    private void take(Object record) {
        if (record instanceof LabelSSTRecord label)
            put(label, strings.getString(label.getSSTIndex()).getString());
        else if (record instanceof LabelRecord label) put(label, label.getValue());
        else if (record instanceof NumberRecord number) put(number, shown(number, number.getValue()));
        else if (record instanceof BoolErrRecord flag)
            put(flag, flag.isError() ? "#ERROR" : text(flag.getBooleanValue()));
        else if (record instanceof FormulaRecord formula) take(formula);
        else if (record instanceof StringRecord result) cells.set(formulaColumn, result.getString());
        else if (record instanceof MergeCellsRecord merged) {
            for (int i = 0; i < merged.getNumAreas(); i++) sheets.merge(Merge.of(merged.getAreaAt(i)));
        }
    }

    /** A result that is text follows in a record of its own. */
    private void take(FormulaRecord formula) {
        formulaColumn = formula.getColumn();
        put(
                formula,
                switch (formula.getCachedResultType()) {
                    case NUMERIC -> shown(formula, formula.getValue());
                    case BOOLEAN -> text(formula.getCachedBooleanValue());
                    case ERROR -> "#ERROR";
                    default -> "";
                });
    }

    private String shown(CellValueRecordInterface cell, double value) {
        int style = Short.toUnsignedInt(cell.getXFIndex());
        int format = style < formatOfStyle.size() ? formatOfStyle.get(style) : 0;
        return NumberFormats.shown(value, format, formats.get(format), countsFrom1904);
    }

    private void put(CellValueRecordInterface cell, String text) {
        if (cell.getRow() < row) throw UnreadableFile.damaged("XLS");
        if (cell.getRow() > row) endRow();
        row = cell.getRow();
        while (cells.size() <= cell.getColumn()) cells.add("");
        cells.set(cell.getColumn(), text);
    }

    private void endRow() {
        sheets.add(row + 1, cells);
        cells.clear();
    }

    private static String text(boolean flag) {
        return flag ? "TRUE" : "FALSE";
    }
}
