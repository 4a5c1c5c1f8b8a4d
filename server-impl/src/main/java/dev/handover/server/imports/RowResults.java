package dev.handover.server.imports;

import dev.handover.api.model.ImportCounts;
import dev.handover.api.model.ImportOutcome;
import dev.handover.api.model.ImportReport;
import dev.handover.api.model.ImportRow;
import dev.handover.server.imports.sheet.SheetRow;
import dev.handover.server.platform.Refusal;
import dev.handover.server.vehicle.Vin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What became of each row of a table. */
final class RowResults {
    private static final int MAX_MESSAGE = 2000;
    private static final int ROWS_IN_THE_MESSAGE = 5;
    private static final int ROWS_IN_THE_DETAILS = 200;

    private final ImportTable table;
    private final List<ImportRow> rows = new ArrayList<>();
    private boolean rejects;

    RowResults(ImportTable table) {
        this.table = table;
    }

    ImportRow add(SheetRow row, @Nullable Vin vin, ImportOutcome outcome, String message) {
        var result = new ImportRow()
                .line(row.line())
                .vin(vin == null ? null : vin.value())
                .outcome(outcome)
                .message(
                        message.codePointCount(0, message.length()) <= MAX_MESSAGE
                                ? message
                                : message.substring(0, message.offsetByCodePoints(0, MAX_MESSAGE - 1)) + "…");
        rows.add(result);
        return result;
    }

    void reject(SheetRow row, @Nullable Vin vin, String message) {
        rejects = true;
        add(row, vin, ImportOutcome.REJECTED, message).cells(row);
    }

    boolean hasRejects() {
        return rejects;
    }

    /** Refuses the file, unless no row is bad or the sender has allowed for that. */
    void requireAcceptable(ImportOptions options) {
        if (!rejects || options.dryRun() || options.skipBadRows()) return;
        List<ImportRow> bad = inOrder().stream()
                .filter(row -> row.getOutcome() == ImportOutcome.REJECTED)
                .toList();
        Refusal refusal = table.refusal("Nothing was changed, as %s. %s"
                        .formatted(
                                bad.size() == 1 ? "one row is bad" : bad.size() + " rows are bad",
                                bad.stream()
                                        .limit(ROWS_IN_THE_MESSAGE)
                                        .map(row -> "Line " + row.getLine() + ": " + row.getMessage())
                                        .collect(Collectors.joining(" "))))
                .with(problem -> problem.rows(bad));
        bad.stream()
                .limit(ROWS_IN_THE_DETAILS)
                .forEach(row -> refusal.detail("line " + row.getLine(), row.getMessage()));
        throw refusal;
    }

    ImportReport report(UUID importId, ImportOptions options) {
        return new ImportReport()
                .importId(options.dryRun() ? null : importId)
                .kind(options.kind())
                .applied(!options.dryRun())
                .counts(new ImportCounts()
                        .held(count(ImportOutcome.HELD))
                        .cleared(count(ImportOutcome.CLEARED))
                        .created(count(ImportOutcome.CREATED))
                        .unchanged(count(ImportOutcome.UNCHANGED))
                        .left(count(ImportOutcome.LEFT))
                        .rejected(count(ImportOutcome.REJECTED)))
                .columns(table.shownColumns())
                .notices(table.notices())
                .rows(inOrder());
    }

    private List<ImportRow> inOrder() {
        rows.sort(Comparator.comparing(ImportRow::getLine));
        return rows;
    }

    private int count(ImportOutcome outcome) {
        return (int) rows.stream().filter(row -> row.getOutcome() == outcome).count();
    }
}
