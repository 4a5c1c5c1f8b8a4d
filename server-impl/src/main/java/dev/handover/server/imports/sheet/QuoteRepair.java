package dev.handover.server.imports.sheet;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Rewrites a text so that its quotes follow RFC 4180. Exports often leave one unescaped, as in {@code "20" wheels"}. A lenient
 * parser would then take the rows that follow for the rest of that cell, and a hold among them would be lost in silence.
 */
final class QuoteRepair {
    /** Far more than any sheet has, and few enough for the parser to hold. */
    private static final int MAX_CELLS_IN_A_ROW = 100_000;

    private final String text;
    private final char separator;
    private final Sheets.Expectation expected;
    private final StringBuilder out = new StringBuilder();

    QuoteRepair(String text, char separator, Sheets.Expectation expected) {
        this.text = text;
        this.separator = separator;
        this.expected = expected;
    }

    String repaired() {
        int cells = 0;
        for (int at = 0; at < text.length(); at++) {
            at = copyCell(at);
            if (at == text.length()) break;
            out.append(text.charAt(at));
            cells = text.charAt(at) == '\n' ? 0 : cells + 1;
            if (cells > MAX_CELLS_IN_A_ROW)
                throw UnreadableFile.tooLarge("has more than 1,000 columns on line " + lineAt(at));
        }
        return out.toString();
    }

    /** Returns where the cell ends. */
    private int copyCell(int start) {
        int open = skipSpaces(start);
        boolean quoted = open < text.length() && text.charAt(open) == '"';
        if (quoted) {
            int close = properClose(open);
            if (close > 0) {
                out.append(text, open, close + 1);
                return skipSpaces(close + 1);
            }
            close = closeOnThisLine(open);
            if (close > 0) {
                appendQuoted(text.substring(open + 1, close));
                return skipSpaces(close + 1);
            }
        }
        int end = open;
        while (!endsCell(end)) end++;
        if (quoted) appendQuoted(text.substring(open, end));
        else out.append(text, open, end);
        return end;
    }

    /** The closing quote by the standard's rules, unless they are broken or would swallow a row. */
    private int properClose(int open) {
        int limit = Math.min(text.length(), open + 2 * SheetBuilder.MAX_CELL_LENGTH);
        int at = open + 1;
        while (at < limit && !(text.charAt(at) == '\n' && startsRow(at + 1))) {
            boolean doubled = text.startsWith("\"\"", at);
            if (text.charAt(at) == '"' && !doubled) return endsCell(skipSpaces(at + 1)) ? at : -1;
            at += doubled ? 2 : 1;
        }
        return -1;
    }

    /** A quote that follows a separator opens another cell, so this one was never closed. */
    private int closeOnThisLine(int open) {
        for (int at = open + 1; at < text.length() && text.charAt(at) != '\n'; at++) {
            if (text.charAt(at) != '"') continue;
            if (text.charAt(at - 1) == separator) return -1;
            if (endsCell(skipSpaces(at + 1))) return at;
        }
        return -1;
    }

    private boolean startsRow(int start) {
        int end = text.indexOf('\n', start);
        String line = text.substring(start, end < 0 ? text.length() : end);
        return Stream.of(line.split(Pattern.quote(String.valueOf(separator)), SheetBuilder.MAX_COLUMNS))
                .anyMatch(cell -> expected.marksRow(cell.replace("\"", "").strip()));
    }

    private void appendQuoted(String cell) {
        out.append('"').append(cell.replace("\"", "\"\"")).append('"');
    }

    private boolean endsCell(int at) {
        return at == text.length() || text.charAt(at) == separator || text.charAt(at) == '\n';
    }

    private int skipSpaces(int from) {
        int at = from;
        while (!endsCell(at) && text.charAt(at) == ' ') at++;
        return at;
    }

    private long lineAt(int at) {
        return text.chars().limit(at).filter(c -> c == '\n').count() + 1;
    }
}
