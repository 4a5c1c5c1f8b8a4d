package dev.handover.cli.imports;

import dev.handover.cli.Table;
import dev.handover.client.model.ImportOutcome;
import dev.handover.client.model.ImportReport;
import dev.handover.client.model.ImportRow;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** An import's report for people. A dry run lists every row, and a real one those that did not go as the file says. */
final class ImportSummary {
    private ImportSummary() {}

    static String of(ImportReport report, boolean dryRun) {
        var text = new StringJoiner(System.lineSeparator());
        text.add(new Table()
                .row(
                        "Columns:",
                        report.getColumns().stream()
                                .filter(column -> column.getField() != null)
                                .map(column -> column.getField() + "=" + column.getHeading())
                                .collect(Collectors.joining(", ")))
                .toString());
        report.getNotices().forEach(text::add);
        List<ImportRow> shown = report.getRows().stream()
                .filter(row ->
                        dryRun || row.getOutcome() == ImportOutcome.LEFT || row.getOutcome() == ImportOutcome.REJECTED)
                .toList();
        if (!shown.isEmpty()) {
            Table rows = new Table().row("LINE", "VIN", "OUTCOME", "MESSAGE");
            shown.forEach(row -> rows.row(row.getLine(), row.getVin(), row.getOutcome(), row.getMessage()));
            text.add(rows.toString());
        }
        String counts = counts(report.getRows());
        if (report.getApplied()) text.add("Applied: " + counts + ".");
        else if (dryRun) text.add("A dry run, so nothing was changed: " + counts + ".");
        else text.add("Nothing was changed: " + counts + ". Mend those rows, or leave them out with --skip-bad-rows.");
        return text.toString();
    }

    private static String counts(List<ImportRow> rows) {
        if (rows.isEmpty()) return "no rows";
        return rows.stream()
                .collect(Collectors.groupingBy(ImportRow::getOutcome, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", "));
    }
}
