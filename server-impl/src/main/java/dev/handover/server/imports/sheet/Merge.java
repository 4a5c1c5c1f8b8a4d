package dev.handover.server.imports.sheet;

import org.apache.poi.ss.util.CellRangeAddress;

/** Cells that a workbook shows as one, and whose value it stores in the first. Lines count from 1, and columns from 0. */
record Merge(int firstLine, int lastLine, int firstColumn, int lastColumn) {
    static Merge of(CellRangeAddress range) {
        return new Merge(
                range.getFirstRow() + 1, range.getLastRow() + 1, range.getFirstColumn(), range.getLastColumn());
    }
}
