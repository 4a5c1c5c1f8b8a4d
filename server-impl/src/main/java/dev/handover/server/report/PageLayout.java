package dev.handover.server.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.documentinterchange.markedcontent.PDPropertyList;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;

/** Sets sections on letter-size pages, as labels beside texts. A flag is bold and marked, so that a photocopy keeps it. */
final class PageLayout {
    private static final PDRectangle PAPER = PDRectangle.LETTER;
    private static final float MARGIN = 54;
    private static final float TOP = PAPER.getHeight() - MARGIN;
    private static final float BOTTOM = 66;
    private static final float RIGHT = PAPER.getWidth() - MARGIN;
    private static final float TEXT_COLUMN = MARGIN + 104;
    private static final float LEADING = 12.5f;
    private static final float FACT_GAP = 2.5f;
    private static final float HEADING_HEIGHT = 38;
    /** A section that is no taller than this is not split between pages. */
    private static final float KEPT_TOGETHER = 260;

    private record Style(float size, boolean bold, float red, float grey) {}

    private static final Style TITLE = new Style(17, true, 0, 0);
    private static final Style HEADING = new Style(11.5f, true, 0, 0);
    private static final Style LABEL = new Style(9, false, 0.35f, 0.35f);
    private static final Style TEXT = new Style(9, false, 0, 0);
    private static final Style FLAG = new Style(9, true, 0.65f, 0);
    private static final Style FOOT = new Style(8, false, 0.35f, 0.35f);

    private record SetFact(List<Typeface.SetLine> label, List<Typeface.SetLine> text, boolean flagged) {
        int lines() {
            return Math.max(label.size(), text.size());
        }
    }

    private final PDDocument document;
    private final Typeface face;
    private final List<PDPageContentStream> pages = new ArrayList<>();
    private float y;

    PageLayout(PDDocument document) throws IOException {
        this.document = document;
        this.face = new Typeface(document);
    }

    void write(String title, List<Section> sections) throws IOException {
        newPage();
        y -= TITLE.size();
        draw(page(), title, TITLE, MARGIN, y);
        y -= LEADING / 2;
        for (Section section : sections) write(section);
        if (sections.stream()
                .flatMap(section -> section.facts().stream())
                .anyMatch(fact -> !face.canDraw(fact.text()))) {
            var note = new Section("Characters that do not print");
            note.add(
                    "Such as [U+8ECA]",
                    "A character that is invisible, or that this font lacks, is printed as its Unicode number. The attachment has the exact text, and the check above prints it.");
            write(note);
        }
        for (int i = 0; i < pages.size(); i++) {
            try (PDPageContentStream page = pages.get(i)) {
                String number = "Page " + (i + 1) + " of " + pages.size();
                draw(page, title, FOOT, MARGIN, BOTTOM - 28);
                draw(page, number, FOOT, RIGHT - face.width(number, FOOT.size()), BOTTOM - 28);
            }
        }
    }

    private void write(Section section) throws IOException {
        List<SetFact> facts = section.facts().stream()
                .map(fact -> new SetFact(
                        face.lines((fact.flagged() ? "⚠ " : "") + fact.label(), LABEL.size(), TEXT_COLUMN - MARGIN - 8),
                        face.lines(fact.text(), TEXT.size(), RIGHT - TEXT_COLUMN),
                        fact.flagged()))
                .toList();
        float height =
                HEADING_HEIGHT + facts.stream().mapToInt(SetFact::lines).sum() * LEADING + facts.size() * FACT_GAP;
        need(height <= KEPT_TOGETHER ? height : HEADING_HEIGHT + 3 * LEADING);
        y -= HEADING_HEIGHT;
        draw(page(), section.heading(), HEADING, MARGIN, y + 10);
        page().setNonStrokingColor(0.7f);
        page().addRect(MARGIN, y + 4, RIGHT - MARGIN, 0.5f);
        page().fill();
        for (SetFact fact : facts) {
            for (int i = 0; i < fact.lines(); i++) {
                need(LEADING);
                y -= LEADING;
                if (i < fact.label().size()) draw(fact.label().get(i), fact.flagged() ? FLAG : LABEL, MARGIN);
                if (i < fact.text().size()) draw(fact.text().get(i), fact.flagged() ? FLAG : TEXT, TEXT_COLUMN);
            }
            y -= FACT_GAP;
        }
    }

    private void need(float height) throws IOException {
        if (y - height < BOTTOM) newPage();
    }

    private void newPage() throws IOException {
        var page = new PDPage(PAPER);
        document.addPage(page);
        pages.add(new PDPageContentStream(document, page));
        y = TOP;
    }

    private PDPageContentStream page() {
        return pages.get(pages.size() - 1);
    }

    private void draw(Typeface.SetLine line, Style style, float x) throws IOException {
        boolean standsIn = !line.drawn().equals(line.meant());
        if (standsIn) {
            var actual = new COSDictionary();
            actual.setString(COSName.ACTUAL_TEXT, line.meant());
            page().beginMarkedContent(COSName.getPDFName("Span"), PDPropertyList.create(actual));
        }
        draw(page(), line.drawn(), style, x, y);
        if (standsIn) page().endMarkedContent();
    }

    /** Bold is an outline around the letters, which saves a second font. */
    private void draw(PDPageContentStream page, String text, Style style, float x, float baseline) throws IOException {
        page.setNonStrokingColor(style.red(), style.grey(), style.grey());
        page.setStrokingColor(style.red(), style.grey(), style.grey());
        page.setLineWidth(style.size() / 32);
        page.beginText();
        page.setFont(face.font(), style.size());
        page.setRenderingMode(style.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
        page.newLineAtOffset(x, baseline);
        page.showText(text);
        page.endText();
    }
}
