package dev.handover.server.imports;

import static dev.handover.server.imports.ImportField.ALLOW_HOLD;
import static dev.handover.server.imports.ImportField.AUTHORIZED_BY;
import static dev.handover.server.imports.ImportField.DESTINATION;
import static dev.handover.server.imports.ImportField.DESTINATION_CITY;
import static dev.handover.server.imports.ImportField.DESTINATION_STATE;
import static dev.handover.server.imports.ImportField.DESTINATION_STREET;
import static dev.handover.server.imports.ImportField.DESTINATION_ZIP;
import static dev.handover.server.imports.ImportField.DRIVER;
import static dev.handover.server.imports.ImportField.DRIVER_ID;
import static dev.handover.server.imports.ImportField.KEY;
import static dev.handover.server.imports.ImportField.LOAD;
import static dev.handover.server.imports.ImportField.MAKE;
import static dev.handover.server.imports.ImportField.MAKE_MODEL;
import static dev.handover.server.imports.ImportField.MODEL;
import static dev.handover.server.imports.ImportField.ORDER;
import static dev.handover.server.imports.ImportField.ORIGIN;
import static dev.handover.server.imports.ImportField.ORIGIN_CITY;
import static dev.handover.server.imports.ImportField.ORIGIN_STATE;
import static dev.handover.server.imports.ImportField.ORIGIN_STREET;
import static dev.handover.server.imports.ImportField.ORIGIN_ZIP;
import static dev.handover.server.imports.ImportField.UNTIL;
import static dev.handover.server.imports.ImportField.VIN;
import static dev.handover.server.imports.ImportField.YEAR;
import static java.util.Objects.requireNonNullElse;

import dev.handover.server.imports.sheet.SheetRow;
import dev.handover.server.platform.Json;
import dev.handover.server.vehicle.Vin;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** Reads a dispatcher's rows as the bodies that a program would POST. */
final class PermitLines {
    /**
     * @param body not yet checked against its schema
     * @param originName what the row calls the place, if it gives an address as well
     */
    record Written(ObjectNode body, String originName) {}

    /** The shortest {@code personIdentityKey}. */
    private static final int SHORTEST_KEY = 10;

    private static final Pattern LIKE_A_KEY = Pattern.compile("\\S*[\\d@_]\\S*");
    /** What people write where they do not know. Taken as a key, it would make different drivers one person. */
    private static final Pattern PLACEHOLDER = Pattern.compile(
            "|na|tb[adc]|none|null|nil|no|unk|unknown|pending|unassigned|notavailable|no(phone|email|id)|x+|0+|1?(\\d)\\1{6,}|1234567890");

    private static final Pattern ROUNDED = Pattern.compile("(?i)\\d([.,]\\d+)?E\\+\\d+");
    private static final Pattern ZIP = Pattern.compile("(\\d{3,5})(?:\\.0)?|(\\d{3,5})[- ]?(\\d{4})");
    /** The states whose ZIP codes start with a zero, or none named. Elsewhere four digits are a whole code. */
    private static final Pattern ZERO_STATES = Pattern.compile(
            "(?i)|CT|MA|ME|NH|NJ|NY|PR|RI|VI|VT|AE|Connecticut|Massachusetts|Maine|New (Hampshire|Jersey|York)|Puerto Rico|Rhode Island|Vermont");

    private final ImportTable table;
    private final Dates dates;
    private final String defaultOrigin;
    private final String sender;

    /** @param defaultOrigin for rows that name none */
    PermitLines(ImportTable table, @Nullable String defaultOrigin, String sender) {
        if (defaultOrigin == null) table.require("Origin", ORIGIN, ORIGIN_STREET);
        table.require("Destination", DESTINATION, DESTINATION_STREET, DESTINATION_CITY);
        table.require("Driver", DRIVER, DRIVER_ID);
        Stream.of(VIN, ORIGIN, DESTINATION, DRIVER, DRIVER_ID, UNTIL).forEach(table::requireSingle);
        this.table = table;
        this.dates = table.datesOf(UNTIL);
        this.defaultOrigin = requireNonNullElse(defaultOrigin, "");
        this.sender = sender;
    }

    /** @throws BadRow with the cause */
    Written read(SheetRow row, Vin vin) {
        table.requireSound(row);
        String originName = table.cell(row, ORIGIN);
        String street = table.cell(row, ORIGIN_STREET);
        String origin =
                joined(", ", street.isEmpty() ? originName : street, town(row, ORIGIN_CITY, ORIGIN_STATE, ORIGIN_ZIP));
        ObjectNode body = Json.MAPPER.createObjectNode().put("vin", vin.value());
        body.put("origin", required("origin", or(origin, defaultOrigin)));
        body.put(
                "destination",
                required(
                        "destination",
                        joined(
                                ", ",
                                table.cell(row, DESTINATION),
                                table.cell(row, DESTINATION_STREET),
                                town(row, DESTINATION_CITY, DESTINATION_STATE, DESTINATION_ZIP))));
        String inParts = joined(" ", table.cell(row, YEAR), table.cell(row, MAKE), table.cell(row, MODEL));
        body.put(
                "makeModel",
                table.cell(row, MAKE).isEmpty() ? or(table.cell(row, MAKE_MODEL), or(inParts, "Not stated")) : inParts);
        body.put("authorizedBy", or(table.cell(row, AUTHORIZED_BY), sender));
        putDriver(row, body);
        putIfGiven(body, "transportOrderId", or(table.cell(row, ORDER), table.cell(row, LOAD)));
        putIfGiven(body, "key", table.cell(row, KEY));
        OffsetDateTime until = dates.read(table.cell(row, UNTIL));
        if (until != null) body.put("validUntil", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(until));
        String allowHold = table.cell(row, ALLOW_HOLD);
        if (!allowHold.isEmpty())
            body.put(
                    "allowHold",
                    StatusWords.flag(allowHold)
                            .orElseThrow(() -> BadRow.about("allowHold", allowHold, "must be yes or no")));
        return new Written(body, origin.equals(originName) ? "" : originName);
    }

    /** The operator sees a name and must never see a key, so a cell that looks like a key is not taken for a name. */
    private void putDriver(SheetRow row, ObjectNode body) {
        String driver = known(table.cell(row, DRIVER));
        String id = known(table.cell(row, DRIVER_ID));
        boolean isName = !LIKE_A_KEY.matcher(driver).matches();
        if (id.isEmpty() && !isName) id = driver;
        if (ROUNDED.matcher(id).matches())
            throw BadRow.about(
                    "driver's ID",
                    id,
                    "was turned into a number by Excel, and has lost digits. Format the column as text, and enter it again");
        if (id.isEmpty())
            id = "driver-name:"
                    + required("driver", driver).replaceAll("\\s+", " ").toLowerCase(Locale.ROOT);
        body.put("personIdentityKey", id.length() < SHORTEST_KEY ? "driver-id:" + id : id);
        if (!driver.equals(id)) putIfGiven(body, "driverName", driver);
    }

    private static String known(String cell) {
        String bare = cell.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
        return PLACEHOLDER.matcher(bare).matches() ? "" : cell;
    }

    private String town(SheetRow row, ImportField city, ImportField state, ImportField zip) {
        String region = table.cell(row, state);
        return joined(", ", table.cell(row, city), joined(" ", region, zip(table.cell(row, zip), region)));
    }

    /** Puts back the zeros that a spreadsheet dropped. */
    private static String zip(String cell, String state) {
        Matcher digits = ZIP.matcher(cell);
        if (!digits.matches()) return cell;
        String five = requireNonNullElse(digits.group(1), digits.group(2));
        if (five.length() < 5 && !ZERO_STATES.matcher(state).matches()) return cell;
        return "0".repeat(5 - five.length()) + five + (digits.group(3) == null ? "" : "-" + digits.group(3));
    }

    private static String required(String what, String text) {
        if (text.isEmpty()) throw new BadRow("The row has no " + what + ".");
        return text;
    }

    private static void putIfGiven(ObjectNode body, String member, String cell) {
        if (!cell.isEmpty()) body.put(member, cell);
    }

    private static String or(String text, String otherwise) {
        return text.isEmpty() ? otherwise : text;
    }

    private static String joined(String separator, String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
    }
}
