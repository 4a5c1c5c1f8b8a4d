package dev.handover.server.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The report's one font, and how any text at all becomes lines that it can draw. */
final class Typeface {
    /** What cannot be seen could hide text or turn it round. */
    private static final Set<Byte> UNSEEN = Set.of(
            Character.CONTROL,
            Character.FORMAT,
            Character.LINE_SEPARATOR,
            Character.PARAGRAPH_SEPARATOR,
            Character.PRIVATE_USE,
            Character.SURROGATE);

    private static final String BRACKETS = "()[]{}<>«»";

    /**
     * @param drawn from left to right, in characters that the font has
     * @param meant what a search or a copy should find
     */
    record SetLine(String drawn, String meant) {}

    private final PDType0Font font;
    private final CmapLookup glyphs;

    Typeface(PDDocument document) throws IOException {
        try (var file = requireNonNull(
                Typeface.class.getResourceAsStream("/fonts/DejaVuSans.ttf"), "The build left out the report's font")) {
            TrueTypeFont parsed = new TTFParser().parse(new RandomAccessReadBuffer(file));
            // A ligature would keep a search from finding "fi".
            parsed.setEnableGsub(false);
            document.registerTrueTypeFontForClosing(parsed);
            glyphs = parsed.getUnicodeCmapLookup();
            font = PDType0Font.load(document, parsed, true);
        }
    }

    PDType0Font font() {
        return font;
    }

    boolean canDraw(String text) {
        return tidy(text).codePoints().allMatch(this::canDraw);
    }

    /** Breaks at spaces, and inside a word only if it is longer than a line. */
    List<SetLine> lines(String text, float size, float width) {
        var lines = new ArrayList<SetLine>();
        int[] points = tidy(text).codePoints().toArray();
        int start = 0;
        while (start < points.length) {
            int end = start;
            int afterSpace = start;
            for (float used = 0; end < points.length; end++) {
                used += width(drawable(points[end]), size);
                if (used > width && end > start) break;
                if (points[end] == ' ') afterSpace = end + 1;
            }
            if (end < points.length && afterSpace > start) end = afterSpace;
            lines.add(set(new String(points, start, end - start)));
            start = end;
        }
        return lines;
    }

    float width(String drawn, float size) {
        try {
            return font.getStringWidth(drawn) * size / 1000;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String tidy(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC).replaceAll("\r?\n", " ↵ ");
    }

    private SetLine set(String line) {
        String meant = line.codePoints()
                .mapToObj(point -> isUnseen(point) ? drawable(point) : Character.toString(point))
                .collect(joining());
        if (!Bidi.requiresBidi(line.toCharArray(), 0, line.length())) return new SetLine(drawable(line), meant);
        return new SetLine(drawable(leftToRight(ArabicJoining.of(meant, this::canDraw))), meant);
    }

    private static String leftToRight(String line) {
        var bidi = new Bidi(line, Bidi.DIRECTION_LEFT_TO_RIGHT);
        var levels = new byte[bidi.getRunCount()];
        var runs = new String[levels.length];
        for (int i = 0; i < runs.length; i++) {
            levels[i] = (byte) bidi.getRunLevel(i);
            String run = line.substring(bidi.getRunStart(i), bidi.getRunLimit(i));
            runs[i] = levels[i] % 2 == 0 ? run : mirrored(run);
        }
        Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
        return String.join("", runs);
    }

    private static String mirrored(String run) {
        return new StringBuilder(run)
                .reverse()
                .codePoints()
                .map(point -> BRACKETS.indexOf(point) < 0 ? point : BRACKETS.charAt(BRACKETS.indexOf(point) ^ 1))
                .mapToObj(Character::toString)
                .collect(joining());
    }

    private String drawable(String text) {
        return text.codePoints().mapToObj(this::drawable).collect(joining());
    }

    private String drawable(int point) {
        return canDraw(point) ? Character.toString(point) : "[U+%04X]".formatted(point);
    }

    private boolean canDraw(int point) {
        return !isUnseen(point) && glyphs.getGlyphId(point) != 0;
    }

    private static boolean isUnseen(int point) {
        return UNSEEN.contains((byte) Character.getType(point));
    }
}
