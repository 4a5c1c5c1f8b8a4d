package dev.handover.cli.ledger;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.common.PDNameTreeNode;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;

/** Takes the attachments out of a PDF. */
final class ReportFile {
    private static final String MARK = "%PDF-";

    private ReportFile() {}

    static boolean isPdf(byte[] file) {
        return new String(file, 0, Math.min(file.length, MARK.length()), ISO_8859_1).equals(MARK);
    }

    static List<byte[]> attachments(byte[] pdf) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDDocumentNameDictionary names = document.getDocumentCatalog().getNames();
            var found = new ArrayList<byte[]>();
            if (names == null || names.getEmbeddedFiles() == null) return found;
            // Some editors put the names one level down when they save.
            var nodes = new ArrayList<PDNameTreeNode<PDComplexFileSpecification>>(List.of(names.getEmbeddedFiles()));
            if (nodes.get(0).getKids() != null) nodes.addAll(nodes.get(0).getKids());
            for (var node : nodes) {
                if (node.getNames() == null) continue;
                for (PDComplexFileSpecification file : node.getNames().values()) {
                    PDEmbeddedFile content = file.getEmbeddedFile();
                    if (content != null) found.add(content.toByteArray());
                }
            }
            return found;
        } catch (IOException e) {
            throw new IllegalArgumentException("The PDF cannot be read: " + e.getMessage(), e);
        }
    }
}
