package dev.handover.server.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;

class ReportPdfTest {
    @Test
    void whatTheFontLacksOrHidesIsDrawnAsItsNumber() throws IOException {
        assertThat(drawn("Zoe\u0308 Иван ნინო 😀")).isEqualTo("Zoë Иван ნინო 😀");
        assertThat(drawn("王伟")).isEqualTo("[U+738B][U+4F1F]");
        assertThat(drawn("ਸਿੰਘ")).isEqualTo("[U+0A38][U+0A3F][U+0A70][U+0A18]");
        assertThat(drawn("🚚")).isEqualTo("[U+1F69A]");
        assertThat(drawn("a\tb\0c\u202ed\ud800e\r\nf")).isEqualTo("a[U+0009]b[U+0000]c[U+202E]d[U+D800]e ↵ f");
    }

    @Test
    void arabicIsJoinedAndRunsFromRightToLeftAsHebrewDoes() throws IOException {
        // From the left: meem alone, lam-alef final, seen initial; then dal final, meem medial, hah medial, meem
        // initial.
        assertThat(drawn("by محمد سلام. 王")).isEqualTo("by \ufee1\ufefc\ufeb3 \ufeaa\ufee4\ufea4\ufee3. [U+738B]");
        assertThat(drawn("אב (גד) הו")).isEqualTo("וה (דג) בא");
    }

    @Test
    void aSearchFindsWhatCannotBeDrawnAndTheReaderIsToldWhy() throws IOException {
        assertThat(textOf(List.of("王伟", "ਹਰਪ੍ਰੀਤ ਸਿੰਘ", "office 🚚")))
                .contains("王伟", "ਹਰਪ੍ਰੀਤ ਸਿੰਘ", "office 🚚", "Characters that do not print");
        assertThat(textOf(List.of("Zoë"))).doesNotContain("Characters that do not print");
    }

    @Test
    void aVeryLongTextRunsOverPagesAndLosesNothing() throws IOException {
        String text = textOf(List.of("Ж".repeat(5000), "Щ Щ ".repeat(1000)));

        assertThat(text).contains("Page 4 of");
        assertThat(text.chars().filter(c -> c == 'Ж')).hasSize(5000);
        assertThat(text.chars().filter(c -> c == 'Щ')).hasSize(2000);
    }

    @Test
    void noCharacterBreaksItOrLeavesThePage() throws IOException {
        var random = new Random(14);
        var names = new ArrayList<String>();
        for (int start = 0; start < 0x20000; start += 0x200) {
            var name = new StringBuilder();
            random.ints(12, start, start + 0x200).forEach(name::appendCodePoint);
            names.add(name.toString());
        }

        assertThat(textOf(names).split("Driver", -1)).hasSize(names.size() + 1);
    }

    private static String drawn(String text) throws IOException {
        try (var document = new PDDocument()) {
            return new Typeface(document).lines(text, 9, 1000).get(0).drawn();
        }
    }

    /** Fails if any of it is outside the margins. */
    private static String textOf(List<String> names) throws IOException {
        var section = new Section("Names");
        names.forEach(name -> section.add("Driver", name));
        try (PDDocument document =
                Loader.loadPDF(ReportPdf.of("Report", List.of(section), "export.json", new byte[1]))) {
            return new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    assertThat(letter.getEndX()).isBetween(36f, PDRectangle.LETTER.getWidth() - 36);
                    assertThat(letter.getY()).isBetween(36f, PDRectangle.LETTER.getHeight() - 36);
                    super.processTextPosition(letter);
                }
            }.getText(document).replaceAll("\\s+", " ");
        }
    }
}
