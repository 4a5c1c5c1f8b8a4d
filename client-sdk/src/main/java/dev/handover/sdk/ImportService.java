package dev.handover.sdk;

import dev.handover.client.api.ImportsApi;
import dev.handover.client.model.ImportKind;
import dev.handover.client.model.ImportProgress;
import dev.handover.client.model.ImportReport;
import dev.handover.sdk.error.ImportRejectedException;
import dev.handover.sdk.internal.Transport;
import org.jspecify.annotations.Nullable;

/**
 * Applies the bytes of a CSV, TSV, XLSX or XLS file, whole or not at all. Bad rows throw {@link ImportRejectedException}, unless it is a dry
 * run or they are to be skipped. A large file may need a longer {@link RequestOptions#timeout}. If the answer is lost, send the
 * file again: the same file twice changes nothing.
 */
public final class ImportService {
    private final Transport transport;

    ImportService(Transport transport) {
        this.transport = transport;
    }

    /** Holds and clears vehicles at a facility that the caller operates. */
    public ImportReport stock(String facilityId, byte[] file, ImportParams params) {
        return send(ImportKind.STOCK, facilityId, file, params);
    }

    /** Makes an authorization for each row. */
    public ImportReport permits(byte[] file, ImportParams params) {
        return send(ImportKind.PERMITS, null, file, params);
    }

    /** The same, with the facility as the origin of rows that have none. */
    public ImportReport permits(String facilityId, byte[] file, ImportParams params) {
        return send(ImportKind.PERMITS, facilityId, file, params);
    }

    /** How far the import has come that another thread is waiting for, with the same credentials. */
    public ImportProgress progress() {
        return transport.call(ImportsApi.class, ImportsApi::getImportProgress);
    }

    private ImportReport send(ImportKind kind, @Nullable String facilityId, byte[] file, ImportParams params) {
        return transport.call(ImportsApi.class, api -> params.send(api, kind, facilityId, file));
    }
}
