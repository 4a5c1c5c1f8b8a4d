package dev.handover.server.imports.sheet;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** One row's cells. They share a single string, since a large file has millions of them. */
public final class SheetRow extends AbstractList<String> implements RandomAccess {
    private final int line;
    private final String text;
    private final int[] ends;

    SheetRow(int line, List<String> cells) {
        this.line = line;
        ends = new int[cells.size()];
        var all = new StringBuilder();
        for (int i = 0; i < ends.length; i++) ends[i] = all.append(cells.get(i)).length();
        text = all.toString();
    }

    /** Its row in a workbook, or the line of a text on which it starts. The first is 1. */
    public int line() {
        return line;
    }

    /** Empty beyond the row's end. */
    public String cell(int column) {
        return column < ends.length ? get(column) : "";
    }

    @Override
    public String get(int column) {
        return text.substring(column == 0 ? 0 : ends[column - 1], ends[column]);
    }

    @Override
    public int size() {
        return ends.length;
    }

    int length() {
        return text.length();
    }
}
