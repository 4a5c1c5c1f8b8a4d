package dev.handover.sdk.error;

import static java.util.Objects.requireNonNullElse;

import dev.handover.client.model.ImportColumn;
import dev.handover.client.model.ImportRow;
import java.util.List;

/** The file has bad {@code rows}, or lacks one of the {@code columns} that are needed. Nothing was changed. */
public final class ImportRejectedException extends ValidationException {
    public ImportRejectedException(ErrorResponse response) {
        super(response);
    }

    /** Every bad row. Empty if the fault is in the header. */
    public List<ImportRow> rows() {
        return requireNonNullElse(problem().getRows(), List.of());
    }

    /** The file's columns, with what each was read as. */
    public List<ImportColumn> columns() {
        return requireNonNullElse(problem().getColumns(), List.of());
    }
}
