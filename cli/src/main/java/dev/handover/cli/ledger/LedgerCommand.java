package dev.handover.cli.ledger;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectWriter;
import dev.handover.cli.Connection;
import dev.handover.sdk.HandoverClient;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "ledger", description = "Export a vehicle's custody chain or its report, and check either offline.")
public final class LedgerCommand {
    private static final String KEY_FILE = "ledger-keys.json";
    /** In ASCII, so that no terminal's or shell's encoding can change what was hashed. */
    private static final ObjectWriter WRITER =
            ExportCheck.JSON.writerWithDefaultPrettyPrinter().with(JsonWriteFeature.ESCAPE_NON_ASCII);

    private static final String SAVES_KEYS =
            "Where to save the server's public keys. A file that exists is never changed. Default: ${DEFAULT-VALUE}.";

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Command(description = "Print the client's chain for a vehicle, with its signed head.")
    void export(
            @Mixin Connection connection,
            @Parameters(paramLabel = "VIN") String vin,
            @Option(
                            names = "--names",
                            description =
                                    "Add the names of the companies, drivers and access keys, each with the salt that proves it.")
                    boolean names,
            @Option(names = "--key", paramLabel = "FILE", defaultValue = KEY_FILE, description = SAVES_KEYS)
                    Path keyFile)
            throws IOException {
        HandoverClient client = connection.open();
        String chain = names
                ? client.transfers().exportWithNames(vin)
                : client.transfers().export(vin);
        out().println(WRITER.writeValueAsString(ExportCheck.JSON.readTree(chain)));
        saveKeys(client, keyFile);
    }

    @Command(description = "Save a vehicle's custody report, as a PDF with the signed export attached.")
    void report(
            @Mixin Connection connection,
            @Parameters(paramLabel = "VIN") String vin,
            @Parameters(paramLabel = "FILE") Path pdf,
            @Option(names = "--key", paramLabel = "FILE", defaultValue = KEY_FILE, description = SAVES_KEYS)
                    Path keyFile)
            throws IOException {
        HandoverClient client = connection.open();
        Files.write(pdf, client.reports().custody(vin));
        saveKeys(client, keyFile);
    }

    private void saveKeys(HandoverClient client, Path keyFile) throws IOException {
        if (Files.exists(keyFile)) return;
        Files.writeString(keyFile, WRITER.writeValueAsString(client.transfers().keys()) + "\n");
        spec.commandLine()
                .getErr()
                .println("Saved the server's public keys in " + keyFile + ". Keep them apart from the server.");
    }

    @Command(description = "Print the server's public keys.")
    void keys(@Mixin Connection connection) throws IOException {
        out().println(WRITER.writeValueAsString(connection.open().transfers().keys()));
    }

    @Command(
            description =
                    "Check an export or a report against saved public keys, without the server, and print what it proves. Exits with 1 unless it is whole.")
    int verify(
            @Parameters(paramLabel = "FILE") Path export,
            @Option(
                            names = "--key",
                            paramLabel = "FILE",
                            defaultValue = KEY_FILE,
                            description = "The saved keys. Default: ${DEFAULT-VALUE}.")
                    Path keyFile)
            throws IOException {
        if (!Files.exists(keyFile))
            throw new IllegalArgumentException("There is no key file " + keyFile
                    + ". Name yours with --key, or save one with: handover ledger keys");
        var verdict = ExportCheck.of(Files.readAllBytes(export), Files.readAllBytes(keyFile));
        out().println((verdict.valid() ? "VALID. " : "INVALID. ") + verdict.explanation());
        verdict.proved().forEach(out()::println);
        return verdict.valid() ? 0 : 1;
    }

    private PrintWriter out() {
        return spec.commandLine().getOut();
    }
}
