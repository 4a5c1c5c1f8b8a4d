package dev.handover.server.imports;

import dev.handover.api.model.DateOrder;
import dev.handover.api.model.ImportKind;
import java.nio.charset.Charset;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** What the sender says of a file, and wants done with it. */
record ImportOptions(
        ImportKind kind,
        @Nullable String facilityId,
        boolean dryRun,
        boolean skipBadRows,
        boolean liftHolds,
        boolean allowUnlocated,
        Hints hints) {
    /** How to read what the file leaves open. */
    record Hints(
            @Nullable String columns,
            @Nullable DateOrder dateOrder,
            ZoneId timeZone,
            @Nullable String sheet,
            @Nullable Charset encoding) {}
}
