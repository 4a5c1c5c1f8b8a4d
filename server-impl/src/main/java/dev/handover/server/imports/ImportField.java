package dev.handover.server.imports;

import static dev.handover.api.model.ImportKind.PERMITS;
import static dev.handover.api.model.ImportKind.STOCK;

import dev.handover.api.model.ImportKind;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.CaseUtils;
import org.jspecify.annotations.Nullable;

/**
 * What a column can be read as, with its usual headings, the surest first. A heading is matched by its letters and digits alone,
 * and may end in "number" or "no".
 */
enum ImportField {
    VIN(null, "vin", "(full|vehicle|unit|car)?vin(17|code|id)?", "vehicleid(entification)?|chassis|niv|fin", "serial"),

    STATUS(
            STOCK,
            "status",
            "(release|hold|payment|pay|paid|clearance|releasability)status",
            StatusWords.YES_CLEARS,
            StatusWords.YES_HOLDS,
            "(vehicle|stock|yard|unit|lot|sale)status|payment|release",
            "state"),
    /** Any number of columns beside the status. */
    HOLD(STOCK, HoldColumns.HOLDS, HoldColumns.CLEARS, HoldColumns.STATUSES),
    CARRIER(
            STOCK,
            "carrier(name)?",
            "(releaseto|releasedto|clearedfor|transporter|hauler|haulier|transportcompany|truckingcompany)(name)?",
            "(carrier|transporter|hauler)?(us)?dot|(carrier|client|transporter)id"),
    REASON(STOCK, "(hold)?reasons?|reasonforhold", "blockers?", "(hold)?(notes?|comments?|remarks?)"),
    REFERENCE(STOCK, "ref(erence)?", "releaseid|gatepass|releasecode", "invoice|stock|lot|order"),

    ORIGIN(PERMITS, HeadingParts.ORIGIN + HeadingParts.NAME, "facility(id)?|auction|yard|location"),
    ORIGIN_STREET(PERMITS, HeadingParts.ORIGIN + HeadingParts.STREET),
    ORIGIN_CITY(PERMITS, HeadingParts.ORIGIN + HeadingParts.CITY),
    ORIGIN_STATE(PERMITS, HeadingParts.ORIGIN + HeadingParts.STATE),
    ORIGIN_ZIP(PERMITS, HeadingParts.ORIGIN + HeadingParts.ZIP),
    DESTINATION(PERMITS, HeadingParts.DESTINATION + HeadingParts.NAME),
    DESTINATION_STREET(PERMITS, HeadingParts.DESTINATION + HeadingParts.STREET),
    DESTINATION_CITY(PERMITS, HeadingParts.DESTINATION + HeadingParts.CITY),
    DESTINATION_STATE(PERMITS, HeadingParts.DESTINATION + HeadingParts.STATE),
    DESTINATION_ZIP(PERMITS, HeadingParts.DESTINATION + HeadingParts.ZIP),
    MAKE_MODEL(PERMITS, "(year)?make(and)?model|ymm", "vehicle(description)?", "description"),
    YEAR(PERMITS, "(vehicle|model)?year|yr"),
    MAKE(PERMITS, "(vehicle)?make"),
    MODEL(PERMITS, "(vehicle)?model(group)?"),
    DRIVER(PERMITS, "driver(s?name)?"),
    DRIVER_ID(PERMITS, "personidentitykey|driver(id|key|code)", "driver(email|phone|mobile|cell)"),
    ORDER(PERMITS, "(transport)?order(id)?", "ref(erence)?"),
    LOAD(PERMITS, "load(id)?", "(trip|run)(id)?"),
    KEY(PERMITS, "key"),
    ALLOW_HOLD(PERMITS, "allowhold"),
    AUTHORIZED_BY(PERMITS, "authori[sz]edby|dispatcher"),

    UNTIL(
            null,
            HeadingParts.GRANT + "(valid|good|cleared)?(until|till|thru|through)(date)?|validto",
            HeadingParts.GRANT + "(expires?|expiry|expiration|exp)(date|at|on)?",
            "(must)?(pickup|collect|release)(by|before|deadline)(date)?|deadline");

    private static final class HeadingParts {
        static final String GRANT = "(release|clearance|gatepass|pass|permit|authori[sz]ation)?";
        static final String ORIGIN = "(origin|pickup|from|pu|shipfrom)";
        static final String DESTINATION = "(destination|dest|delivery|deliverto|dropoff|to|shipto)";
        static final String NAME = "(location|site|facility|business|company)?(name)?";
        static final String STREET = "(street|address|addr|streetaddress)(line)?1?";
        static final String CITY = "(city|town)";
        static final String STATE = "(state|st|province|stateprovince)";
        static final String ZIP = "(zip|zipcode|postalcode|postcode|postal)";
    }

    private static final Pattern NOT_OF_THE_NAME = Pattern.compile("(?<=.)[(\\[][^)\\]]*[)\\]]|[^\\p{L}\\p{N}]");
    private static final int LONGEST_HEADING = 200;

    private final @Nullable ImportKind kind;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<Pattern> headings;

    /** @param kind null for a field of both */
    ImportField(@Nullable ImportKind kind, String... headings) {
        this.kind = kind;
        this.headings = Stream.of(headings)
                .map(heading -> Pattern.compile("(?:" + heading + ")(?:no|nr|num|number)?"))
                .toList();
    }

    static List<ImportField> of(ImportKind kind) {
        return Stream.of(values())
                .filter(field -> field.kind == null || field.kind == kind)
                .toList();
    }

    /** What counts of a heading or a word. A remark in brackets does not. */
    static String key(String heading) {
        if (heading.length() > LONGEST_HEADING) return "";
        return NOT_OF_THE_NAME
                .matcher(Normalizer.normalize(heading, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** Zero for its surest heading. Empty if the key is none of its headings. */
    OptionalInt rankOf(String key) {
        return IntStream.range(0, headings.size())
                .filter(rank -> headings.get(rank).matcher(key).matches())
                .findFirst();
    }

    /** As the API names it, such as {@code originZip}. */
    String wireName() {
        return CaseUtils.toCamelCase(name(), false, '_');
    }
}
