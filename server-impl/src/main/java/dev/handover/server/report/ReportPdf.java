package dev.handover.server.report;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;

/** The report as a file. No bean refers to PDFBox, so it is loaded with the first report and not at start-up. */
final class ReportPdf {
    private ReportPdf() {}

    static byte[] of(String title, List<Section> sections, String exportName, byte[] export) {
        try (var document = new PDDocument()) {
            document.getDocumentInformation().setTitle(title);
            document.getDocumentCatalog().setLanguage("en");
            new PageLayout(document).write(title, sections);
            attach(document, exportName, export);
            var file = new ByteArrayOutputStream();
            document.save(file, CompressParameters.NO_COMPRESSION);
            return file.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Uncompressed, so that it can be read from the file without any PDF tool. */
    private static void attach(PDDocument document, String name, byte[] export) throws IOException {
        var content = new PDEmbeddedFile(document, new ByteArrayInputStream(export));
        content.setSubtype("application/json");
        content.setSize(export.length);
        var file = new PDComplexFileSpecification();
        file.setFile(name);
        file.setFileUnicode(name);
        file.setFileDescription("The signed export of the ledger");
        file.setEmbeddedFile(content);
        file.setEmbeddedFileUnicode(content);
        var files = new PDEmbeddedFilesNameTreeNode();
        files.setNames(Map.of(name, file));
        var names = new PDDocumentNameDictionary(document.getDocumentCatalog());
        names.setEmbeddedFiles(files);
        document.getDocumentCatalog().setNames(names);
    }
}
