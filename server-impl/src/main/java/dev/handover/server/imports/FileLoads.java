package dev.handover.server.imports;

import static java.util.Objects.requireNonNull;

import dev.handover.server.imports.PermitRequests.PermitLine;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Finds the loads in a permit file: rows with one driver, one site and one load number, or none. */
final class FileLoads {
    private static final int MOST_VEHICLES = 30;

    private record LoadKey(String driver, String siteKey, String number) {}

    private final ImportTable table;
    private final Map<LoadKey, Long> sizes;
    private final Map<LoadKey, UUID> loads = new HashMap<>();

    FileLoads(ImportTable table, List<PermitLine> lines) {
        this.table = table;
        sizes = lines.stream().collect(Collectors.groupingBy(this::truckOf, Collectors.counting()));
    }

    /** A lone row needs no load, and more rows than a load holds are no one truck. */
    boolean isOnALoad(PermitLine line) {
        long size = sizes.getOrDefault(truckOf(line), 0L);
        return size > 1 && size <= MOST_VEHICLES;
    }

    /** @param open makes the load for its first permit */
    UUID loadOf(PermitLine line, Supplier<UUID> open) {
        return loads.computeIfAbsent(truckOf(line), truck -> open.get());
    }

    private LoadKey truckOf(PermitLine line) {
        return new LoadKey(
                requireNonNull(line.request().getPersonIdentityKey()),
                line.site().key(),
                table.cell(line.row(), ImportField.LOAD));
    }
}
