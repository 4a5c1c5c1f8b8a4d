package dev.handover.contract.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.cli.Main;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** A report that the command line has saved, with the keys beside it. */
public record PrintedReport(Path file) {
    public static PrintedReport of(TestServer server, Api reader, String vin, Path folder) {
        var report = new PrintedReport(folder.resolve(reader.clientId() + ".pdf"));
        report.ledger(
                0,
                "report",
                vin,
                report.file.toString(),
                "--url=" + server.url(),
                "--client-id=" + reader.clientId(),
                "--client-secret=" + reader.secret());
        return report;
    }

    /** What the pages say, as one line. */
    public String pages() throws IOException {
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            return oneLine(new PDFTextStripper().getText(document));
        }
    }

    public byte[] attachment() throws IOException {
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            var files = document.getDocumentCatalog()
                    .getNames()
                    .getEmbeddedFiles()
                    .getNames()
                    .values();
            return files.iterator().next().getEmbeddedFile().toByteArray();
        }
    }

    byte[] keys() throws IOException {
        return Files.readAllBytes(file.resolveSibling("keys.json"));
    }

    /** What {@code ledger verify} prints, as one line. */
    public String proof() {
        return oneLine(ledger(0, "verify", file.toString()));
    }

    /** What {@code ledger verify} prints for another file. */
    String verify(byte[] other, int status) throws IOException {
        return ledger(
                status,
                "verify",
                Files.write(file.resolveSibling("other"), other).toString());
    }

    void says(String... texts) throws IOException {
        assertThat(pages()).as("the pages").contains(texts);
        assertThat(proof()).as("ledger verify").startsWith("VALID.").contains(texts);
    }

    private String ledger(int status, String... arguments) {
        var printed = new StringWriter();
        var out = new PrintWriter(printed, true);
        String[] all = Stream.of(
                        Stream.of("ledger"),
                        Stream.of(arguments),
                        Stream.of("--key=" + file.resolveSibling("keys.json")))
                .flatMap(part -> part)
                .toArray(String[]::new);
        assertThat(Main.commandLine().setOut(out).setErr(out).execute(all))
                .as("%s", printed)
                .isEqualTo(status);
        return printed.toString();
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\s+", " ");
    }
}
