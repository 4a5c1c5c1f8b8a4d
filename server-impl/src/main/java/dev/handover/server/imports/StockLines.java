package dev.handover.server.imports;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.ImportOutcome;
import dev.handover.server.imports.StatusWords.Meaning;
import dev.handover.server.imports.sheet.SheetRow;
import dev.handover.server.vehicle.Vin;
import dev.handover.server.yard.FileReports;
import dev.handover.server.yard.FileReports.Statement;
import dev.handover.server.yard.stock.CarrierNames;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a stock file into one statement for each vehicle. Where a row is in doubt, a hold binds and a clearance does not. */
final class StockLines {
    /** @param remark what the sender might not expect, or empty */
    record StockLine(SheetRow row, Statement said, String remark) {}

    private static final int MAX_BLOCKER = 500;
    private static final int MAX_REFERENCE = 128;

    private final ImportTable table;
    private final CarrierNames carriers;
    private final RowResults results;
    private final Map<Integer, Dates> dates = new TreeMap<>();
    /** The first line of each vehicle that has a bad row, which may have been meant as a hold. */
    private final Map<String, Integer> doubted = new HashMap<>();

    private StockLines(ImportTable table, CarrierNames carriers, RowResults results) {
        this.table = table;
        this.carriers = carriers;
        this.results = results;
        table.columnsOf(ImportField.UNTIL).forEach(column -> dates.put(column, table.datesIn(column)));
    }

    /** In the order of their VINs. Every other row gets its result here. */
    static List<StockLine> read(ImportTable table, CarrierNames carriers, RowResults results) {
        table.require("Status", ImportField.STATUS);
        Stream.of(ImportField.VIN, ImportField.STATUS, ImportField.UNTIL).forEach(table::requireSingle);
        var reader = new StockLines(table, carriers, results);
        var byVin = new TreeMap<String, List<StockLine>>();
        for (SheetRow row : table.rows()) {
            reader.read(row)
                    .ifPresent(said -> byVin.computeIfAbsent(said.vin().value(), vin -> new ArrayList<>(1))
                            .add(new StockLine(row, said, said.clears() ? "" : reader.heldBy(row))));
        }
        return byVin.values().stream()
                .flatMap(lines -> reader.merge(lines).stream())
                .toList();
    }

    private Optional<Statement> read(SheetRow row) {
        Vin vin = null;
        try {
            vin = table.vin(row);
            Meaning meaning = meaning(row);
            if (meaning == Meaning.HOLD) return Optional.of(hold(vin, row));
            if (meaning == Meaning.CLEARED) return Optional.of(clearance(vin, row));
            results.add(
                    row,
                    vin,
                    ImportOutcome.LEFT,
                    "The status is neither a hold nor a clearance, so what stands was left.");
        } catch (BadRow bad) {
            (vin == null ? VinCells.mentionedIn(row) : List.of(vin.value()))
                    .forEach(named -> doubted.putIfAbsent(named, row.line()));
            results.reject(row, vin, bad.reason());
        }
        return Optional.empty();
    }

    /** The columns beside the status can only hold, or put a clearance in doubt. */
    private Meaning meaning(SheetRow row) {
        String status = table.cell(row, ImportField.STATUS);
        Meaning said = statusOf(row);
        if (said == Meaning.HOLD || !columnsThatSay(Meaning.HOLD, row).isEmpty()) return Meaning.HOLD;
        if (said == Meaning.SILENT) return said;
        table.requireSound(row);
        if (said == Meaning.CLEARED) {
            List<Integer> doubts = columnsThatSay(Meaning.UNKNOWN, row);
            if (doubts.isEmpty()) return said;
            int column = doubts.get(0);
            throw new BadRow(
                    "The column %s has \"%s\", which may mean a hold, so the vehicle is not cleared. Mend the row, or switch the column off with ignore=#%d."
                            .formatted(table.nameOf(column), ImportTable.shown(row.cell(column)), column + 1));
        }
        throw status.isEmpty()
                ? new BadRow("The row has no status. Write cleared or hold.")
                : BadRow.about("status", status, "is not known. Write cleared or hold");
    }

    private Meaning statusOf(SheetRow row) {
        int column = table.columnsOf(ImportField.STATUS).get(0);
        return StatusWords.of(row.cell(column), table.heading(column));
    }

    private String heldBy(SheetRow row) {
        return statusOf(row) == Meaning.HOLD
                ? ""
                : "The column %s holds it, whatever its status."
                        .formatted(
                                table.nameOf(columnsThatSay(Meaning.HOLD, row).get(0)));
    }

    private List<Integer> columnsThatSay(Meaning meaning, SheetRow row) {
        return table.holdColumns().entrySet().stream()
                .filter(column -> column.getValue().of(row.cell(column.getKey())) == meaning)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Nothing else in its row can keep a hold from applying, so what is too long is cut. */
    private Statement hold(Vin vin, SheetRow row) {
        String status = table.cell(row, ImportField.STATUS);
        String reason = table.cell(row, ImportField.REASON);
        if (ImportTable.isError(reason)) reason = "";
        if (reason.isEmpty() && StatusWords.isAReason(status))
            reason = status.substring(0, 1).toUpperCase(Locale.ROOT)
                    + status.substring(1).toLowerCase(Locale.ROOT);
        List<String> blockers = Stream.of(
                        reason.length() > MAX_BLOCKER ? reason.split("[;\\n]") : new String[] {reason})
                .map(blocker -> cut(blocker.strip(), MAX_BLOCKER))
                .filter(blocker -> !blocker.isEmpty())
                .limit(FileReports.MAX_BLOCKERS)
                .toList();
        String reference = cut(table.cell(row, ImportField.REFERENCE), MAX_REFERENCE);
        return new Statement(vin, null, blockers, reference.isEmpty() ? null : reference, null);
    }

    private Statement clearance(Vin vin, SheetRow row) {
        String reference = table.cell(row, ImportField.REFERENCE);
        if (!cut(reference, MAX_REFERENCE).equals(reference))
            throw BadRow.about("reference", reference, "has more than " + MAX_REFERENCE + " characters");
        return new Statement(
                vin,
                collector(row),
                List.of(),
                reference.isEmpty() ? null : reference,
                dates.entrySet().stream()
                        .map(column -> column.getValue().read(row.cell(column.getKey())))
                        .filter(Objects::nonNull)
                        .min(Comparator.naturalOrder())
                        .orElse(null));
    }

    /** A second column, such as the USDOT number, tells apart companies of one name. */
    private String collector(SheetRow row) {
        List<String> cells = table.columnsOf(ImportField.CARRIER).stream()
                .map(row::cell)
                .filter(cell -> !cell.isEmpty())
                .toList();
        if (cells.isEmpty())
            throw new BadRow("A cleared vehicle needs a carrier: a company's name, its USDOT number, or any.");
        List<Set<String>> known = cells.stream()
                .map(carriers::meantBy)
                .filter(ids -> !ids.isEmpty())
                .toList();
        if (known.isEmpty())
            throw BadRow.about(
                    "carrier",
                    cells.get(0),
                    "is no known company's name, USDOT number or id"
                            + carriers.likeliest(cells.get(0))
                                    .map(name -> " (did you mean " + name + "?)")
                                    .orElse(""));
        var ids = new HashSet<>(known.get(0));
        known.forEach(ids::retainAll);
        if (ids.size() == 1) return ids.iterator().next();
        throw BadRow.about(
                "carrier",
                String.join(", ", cells),
                "is ambiguous, as it fits " + (ids.isEmpty() ? "different" : ids.size())
                        + " companies. Write its USDOT number or its id");
    }

    /** The one line that speaks for a vehicle, if any may. */
    private Optional<StockLine> merge(List<StockLine> lines) {
        Vin vin = lines.get(0).said().vin();
        List<StockLine> holds =
                lines.stream().filter(line -> !line.said().clears()).toList();
        if (holds.isEmpty()) return mergeClearances(vin, lines);
        StockLine first = holds.get(0);
        if (lines.size() == 1) return Optional.of(first);
        for (StockLine line : lines.stream()
                .filter(line -> line.row().line() != first.row().line())
                .toList()) {
            if (line.said().clears())
                note(
                        line,
                        ImportOutcome.LEFT,
                        "Line %d holds the same vehicle, so it is not cleared.",
                        first.row().line());
            else
                note(
                        line,
                        ImportOutcome.UNCHANGED,
                        "Line %d holds the same vehicle, with the reasons of both.",
                        first.row().line());
        }
        List<String> blockers = holds.stream()
                .flatMap(line -> line.said().blockers().stream())
                .distinct()
                .limit(FileReports.MAX_BLOCKERS)
                .toList();
        return Optional.of(new StockLine(
                first.row(), new Statement(vin, null, blockers, first.said().reference(), null), first.remark()));
    }

    private Optional<StockLine> mergeClearances(Vin vin, List<StockLine> lines) {
        Integer badLine = doubted.get(vin.value());
        if (badLine != null) {
            lines.forEach(line -> note(
                    line,
                    ImportOutcome.LEFT,
                    "Line %d is of the same vehicle and is bad, so it is not cleared.",
                    badLine));
            return Optional.empty();
        }
        if (lines.size() == 1) return Optional.of(lines.get(0));
        if (lines.stream().map(line -> line.said().releaseTo()).distinct().count() > 1) {
            String message = "The file clears this vehicle for different carriers, on lines "
                    + lines.stream()
                            .limit(10)
                            .map(line -> String.valueOf(line.row().line()))
                            .collect(Collectors.joining(", "))
                    + ".";
            lines.forEach(line -> results.reject(line.row(), vin, message));
            return Optional.empty();
        }
        StockLine shortest = Collections.min(
                lines,
                Comparator.comparing(line -> requireNonNullElse(line.said().validUntil(), OffsetDateTime.MAX)));
        lines.stream()
                .filter(line -> line.row().line() != shortest.row().line())
                .forEach(line -> note(
                        line,
                        ImportOutcome.UNCHANGED,
                        "Line %d speaks for the same vehicle.",
                        shortest.row().line()));
        return Optional.of(shortest);
    }

    private void note(StockLine line, ImportOutcome outcome, String ofOtherLine, int otherLine) {
        results.add(line.row(), line.said().vin(), outcome, ofOtherLine.formatted(otherLine));
    }

    private static String cut(String text, int max) {
        return text.codePointCount(0, text.length()) <= max ? text : text.substring(0, text.offsetByCodePoints(0, max));
    }
}
