package dev.handover.cli.imports;

import static java.util.Objects.requireNonNull;

import dev.handover.cli.NamedValue;
import dev.handover.cli.Query;
import dev.handover.client.model.DateOrder;
import dev.handover.client.model.ImportCounts;
import dev.handover.client.model.ImportKind;
import dev.handover.client.model.ImportReport;
import dev.handover.sdk.HandoverClient;
import dev.handover.sdk.ImportParams;
import dev.handover.sdk.ImportService;
import dev.handover.sdk.RequestOptions;
import dev.handover.sdk.error.ImportRejectedException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description = "Apply a spreadsheet of holds and clearances, or of permits, whole or not at all.",
        footer = "%nIt exits with 1 unless the file was applied, and so after a dry run too.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
public final class ImportCommand implements Callable<Integer> {
    enum Kind {
        STOCK,
        PERMITS
    }

    private static final int MAX_BYTES = 10 << 20;
    private static final Duration PATIENCE = Duration.ofMinutes(30);

    @Spec
    CommandSpec spec;

    @Mixin
    Query query;

    @Parameters(index = "0", paramLabel = "KIND", description = "stock or permits.")
    Kind kind;

    @Parameters(
            index = "1",
            paramLabel = "FILE",
            description = "CSV, TSV, XLSX or XLS, of up to 10 MB and 50,000 rows.")
    Path file;

    @Option(
            names = "--facility",
            paramLabel = "ID",
            description = "For stock, your facility. For permits, the origin of rows that have none.")
    @Nullable
    String facility;

    @Option(names = "--dry-run", description = "Show what would happen to each row, and change nothing.")
    boolean dryRun;

    @Option(names = "--skip-bad-rows", description = "Apply the other rows even though some are bad.")
    boolean skipBadRows;

    @Option(names = "--lift-holds", description = "Let a clearance lift a hold that an earlier import placed.")
    boolean liftHolds;

    @Option(names = "--allow-unlocated", description = "For permits, take origins that the geocoder cannot find.")
    boolean allowUnlocated;

    @Option(
            names = "--column",
            paramLabel = "FIELD=HEADER",
            converter = NamedValue.Converter.class,
            description =
                    "Read a field from this column. #3 is the third, and nothing leaves the field unread. ignore=HEADER switches a column off. hold and ignore may be repeated.")
    List<NamedValue> columns = new ArrayList<>();

    @Option(names = "--date-order", paramLabel = "mdy|dmy", description = "How to read a date such as 03/04/2027.")
    @Nullable
    DateOrder dateOrder;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "That of the file's dates. Default: this machine's.")
    ZoneId timeZone = ZoneId.systemDefault();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet to read, where several list vehicles.")
    @Nullable
    String sheet;

    @Option(names = "--encoding", paramLabel = "CHARSET", description = "That of a text file which is not Unicode.")
    @Nullable
    Charset encoding;

    private boolean applied;

    @Override
    public Integer call() throws IOException {
        if (kind == Kind.STOCK && facility == null)
            throw new CommandLine.ParameterException(spec.commandLine(), "Stock needs --facility ID.");
        byte[] content = read();
        query.print(client -> send(client, content), report -> ImportSummary.of(report, dryRun));
        return applied ? 0 : 1;
    }

    /** No more than shows the server that it is too large. */
    private byte[] read() throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(MAX_BYTES + 1);
        }
    }

    private ImportReport send(HandoverClient client, byte[] content) {
        ImportService imports =
                client.withOptions(RequestOptions.defaults().timeout(PATIENCE)).imports();
        ProgressLine progress =
                new ProgressLine(client.imports(), spec.commandLine().getErr());
        try (progress) {
            ImportReport report = kind == Kind.STOCK
                    ? imports.stock(requireNonNull(facility), content, params())
                    : facility == null
                            ? imports.permits(content, params())
                            : imports.permits(facility, content, params());
            applied = report.getApplied();
            return report;
        } catch (ImportRejectedException rejected) {
            if (rejected.rows().isEmpty()) throw rejected;
            return new ImportReport()
                    .kind(ImportKind.valueOf(kind.name()))
                    .applied(false)
                    .counts(new ImportCounts()
                            .held(0)
                            .cleared(0)
                            .created(0)
                            .unchanged(0)
                            .left(0)
                            .rejected(rejected.rows().size()))
                    .columns(rejected.columns())
                    .notices(List.of())
                    .rows(rejected.rows());
        }
    }

    private ImportParams params() {
        ImportParams params = ImportParams.defaults()
                .dryRun(dryRun)
                .skipBadRows(skipBadRows)
                .liftHolds(liftHolds)
                .timeZone(timeZone);
        for (NamedValue column : columns) params = params.column(column.name(), column.value());
        if (allowUnlocated) params = params.allowUnlocated(true);
        if (dateOrder != null) params = params.dateOrder(dateOrder);
        if (sheet != null) params = params.sheet(sheet);
        return encoding == null ? params : params.encoding(encoding);
    }
}
