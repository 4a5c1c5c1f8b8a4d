package dev.handover.server.yard.stock;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handover.api.model.StockVehicle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Writes the stock as a file that is safe to open in a spreadsheet, and that an import reads back as it was. */
final class StockCsv {
    /** What would start a formula, and the apostrophe that stops one. */
    private static final Pattern ACTIVE = Pattern.compile("\\s*[-=+@＝＋－＠]|'[-=+@']");

    private final CarrierNames carriers;
    private final StringBuilder text = new StringBuilder();

    StockCsv(CarrierNames carriers) {
        this.carriers = carriers;
        line("VIN", "Status", "Carrier", "Reason", "Reference", "Until", "Vehicle", "Driver", "Since");
    }

    void add(StockVehicle vehicle) {
        line(
                vehicle.getVin(),
                vehicle.getState().getValue(),
                carrier(vehicle),
                String.join("; ", vehicle.getBlockers()),
                vehicle.getReference(),
                time(vehicle.getValidUntil()),
                vehicle.getMakeModel(),
                String.join("; ", vehicle.getDriverNames()),
                time(vehicle.getSince().truncatedTo(ChronoUnit.SECONDS)));
    }

    /** Excel reads UTF-8 only after a byte-order mark. Plain ASCII goes without, as scripts trip over one. */
    byte[] bytes() {
        return (text.chars().allMatch(c -> c < 0x80) ? text.toString() : "\uFEFF" + text).getBytes(UTF_8);
    }

    private @Nullable String carrier(StockVehicle vehicle) {
        String releaseTo = vehicle.getReleaseTo();
        if (releaseTo == null) return vehicle.getCarrierName();
        return vehicle.getReleaseToName() == null ? "any" : carriers.write(releaseTo, vehicle.getReleaseToName());
    }

    private void line(@Nullable String... cells) {
        try {
            CSVFormat.RFC4180.printRecord(
                    text, Stream.of(cells).map(StockCsv::inert).toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Where Excel splits at semicolons or tabs, it starts a cell after each, even inside quotes. */
    private static String inert(@Nullable String cell) {
        if (cell == null) return "";
        String safe = cell.replaceAll("[\\t\\r\\n]+", " ").replaceAll(";(?=\"*[-=+@])", "; ");
        return ACTIVE.matcher(safe).lookingAt() ? "'" + safe : safe;
    }

    private static @Nullable String time(@Nullable OffsetDateTime time) {
        return time == null ? null : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
    }
}
