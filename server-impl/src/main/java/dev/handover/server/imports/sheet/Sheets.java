package dev.handover.server.imports.sheet;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.jspecify.annotations.Nullable;

/** Tells a file's format from its content, since names and content types are often wrong. */
public final class Sheets {
    /** What the caller knows of the rows, which settles what a text leaves open. */
    public interface Expectation {
        /** How many of these cells are headings that it knows. */
        int headingsIn(List<String> cells);

        /** Whether a line with this cell is surely a row of its own, rather than the rest of a cell above. */
        boolean marksRow(String cell);
    }

    private static final int MAGIC_BYTES = 64;

    private Sheets() {}

    /**
     * The visible sheets of a workbook, or the one of a text.
     *
     * @param encoding that of a text, unless the text is plainly Unicode
     * @throws UnreadableFile with the cause
     */
    public static List<Sheet> read(byte[] file, @Nullable Charset encoding, Expectation expected) {
        var sheets = new SheetBuilder();
        switch (FileMagic.valueOf(Arrays.copyOf(file, MAGIC_BYTES))) {
            case OOXML -> XlsxFile.read(file, sheets);
            case OLE2 -> XlsFile.read(file, sheets);
            case BIFF2, BIFF3, BIFF4 -> throw XlsFile.tooOld();
            case PDF -> throw UnreadableFile.because("is a PDF. Send the spreadsheet that it was printed from");
            default -> DelimitedText.read(DecodedText.of(file, encoding), expected, sheets);
        }
        return sheets.sheets();
    }
}
