package dev.handover.sdk;

import dev.handover.client.api.ImportsApi;
import dev.handover.client.model.DateOrder;
import dev.handover.client.model.ImportKind;
import dev.handover.client.model.ImportReport;
import dev.handover.sdk.internal.FileContent;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How {@link ImportService} reads and applies a file. Immutable: each method returns a copy. */
public final class ImportParams {
    private final Map<String, Object> query;
    private final List<String> columns;

    private ImportParams(Map<String, Object> query, List<String> columns) {
        this.query = query;
        this.columns = columns;
    }

    public static ImportParams defaults() {
        return new ImportParams(Map.of(), List.of());
    }

    /** Only reports what would happen to each row, bad ones included. */
    public ImportParams dryRun(boolean dryRun) {
        return with("dryRun", dryRun);
    }

    /** Applies the other rows even though some are rejected. */
    public ImportParams skipBadRows(boolean skipBadRows) {
        return with("skipBadRows", skipBadRows);
    }

    /** Lets a clearance lift a hold that an earlier import placed. */
    public ImportParams liftHolds(boolean liftHolds) {
        return with("liftHolds", liftHolds);
    }

    /** For permits, takes origins that the geocoder cannot find. */
    public ImportParams allowUnlocated(boolean allowUnlocated) {
        return with("allowUnlocated", allowUnlocated);
    }

    /**
     * Reads a field from the column with this heading. {@code #3} is the third column, and an empty one is none. The field
     * {@code ignore} switches a column off. It and {@code hold} may be given several times, and the server refuses two columns
     * for any other field.
     */
    public ImportParams column(String field, String heading) {
        var more = new ArrayList<>(columns);
        more.add(field + "=" + heading);
        return new ImportParams(query, more);
    }

    public ImportParams dateOrder(DateOrder dateOrder) {
        return with("dateOrder", dateOrder);
    }

    /** That of dates and times which name none. The default is UTC. */
    public ImportParams timeZone(ZoneId timeZone) {
        return with("timeZone", timeZone.getId());
    }

    public ImportParams sheet(String name) {
        return with("sheet", name);
    }

    /** That of a text file which is not Unicode. */
    public ImportParams encoding(Charset encoding) {
        return with("encoding", encoding.name());
    }

    ImportReport send(ImportsApi api, ImportKind kind, @Nullable String facilityId, byte[] file) {
        String chosen = String.join(",", columns);
        return api.createImport(
                kind,
                new FileContent(file),
                facilityId,
                (Boolean) query.get("dryRun"),
                (Boolean) query.get("skipBadRows"),
                (Boolean) query.get("liftHolds"),
                chosen.isEmpty() ? null : chosen,
                (DateOrder) query.get("dateOrder"),
                (String) query.get("timeZone"),
                (String) query.get("sheet"),
                (String) query.get("encoding"),
                (Boolean) query.get("allowUnlocated"));
    }

    private ImportParams with(String name, Object value) {
        var more = new HashMap<>(query);
        more.put(name, value);
        return new ImportParams(more, columns);
    }
}
