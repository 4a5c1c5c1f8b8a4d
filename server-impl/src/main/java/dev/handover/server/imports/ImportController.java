package dev.handover.server.imports;

import dev.handover.api.ImportsApi;
import dev.handover.api.model.DateOrder;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.ImportKind;
import dev.handover.api.model.ImportProgress;
import dev.handover.api.model.ImportReport;
import dev.handover.api.model.Scope;
import dev.handover.server.access.Caller;
import dev.handover.server.platform.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ImportController implements ImportsApi {
    /** The most that the largest file takes while it is worked on, with room for the rest of the server. */
    private static final long HEAP_FOR_ONE = 240L << 20;
    /** Each holds a connection for long. */
    private static final int MOST_AT_ONCE = 3;

    private static final int PATIENCE_SECONDS = 30;

    private final Semaphore places = new Semaphore(
            (int) Math.max(1, Math.min(MOST_AT_ONCE, Runtime.getRuntime().maxMemory() / HEAP_FOR_ONE)), true);
    private final StockImport stock;
    private final PermitImport permits;
    private final ImportStore store;
    private final HttpServletRequest request;

    ImportController(StockImport stock, PermitImport permits, ImportStore store, HttpServletRequest request) {
        this.stock = stock;
        this.permits = permits;
        this.store = store;
        this.request = request;
    }

    @Override
    public ResponseEntity<ImportReport> createImport(
            ImportKind kind,
            Resource body,
            @Nullable String facilityId,
            @Nullable Boolean dryRun,
            @Nullable Boolean skipBadRows,
            @Nullable Boolean liftHolds,
            @Nullable String columns,
            @Nullable DateOrder dateOrder,
            @Nullable String timeZone,
            @Nullable String sheet,
            @Nullable String encoding,
            @Nullable Boolean allowUnlocated) {
        Scope needed = kind == ImportKind.STOCK ? Scope.YARD : Scope.CUSTODY;
        if (!Caller.current().has(needed))
            throw new Refusal(ErrorCode.INSUFFICIENT_SCOPE, "Importing " + kind + " needs the scope " + needed + ".")
                    .header(HttpHeaders.WWW_AUTHENTICATE, "Bearer error=\"insufficient_scope\"");
        var options = new ImportOptions(
                kind,
                facilityId,
                Boolean.TRUE.equals(dryRun),
                Boolean.TRUE.equals(skipBadRows),
                Boolean.TRUE.equals(liftHolds),
                Boolean.TRUE.equals(allowUnlocated),
                new ImportOptions.Hints(columns, dateOrder, zone(timeZone), sheet, charset(encoding)));
        awaitPlace();
        try {
            byte[] file = body.getContentAsByteArray();
            return ResponseEntity.ok(kind == ImportKind.STOCK ? stock.run(file, options) : permits.run(file, options));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            places.release();
        }
    }

    @Override
    public ResponseEntity<ImportProgress> getImportProgress() {
        return ResponseEntity.ok(store.progressOf(Caller.current().keyId()));
    }

    private void awaitPlace() {
        try {
            if (places.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) return;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new Refusal(ErrorCode.SERVICE_UNAVAILABLE, "The server is busy with other imports. Try again shortly.")
                .header(HttpHeaders.RETRY_AFTER, "5");
    }

    private static ZoneId zone(@Nullable String name) {
        try {
            return name == null ? ZoneOffset.UTC : ZoneId.of(name);
        } catch (DateTimeException unknown) {
            throw Refusal.invalid("timeZone", "must be a time zone such as America/Chicago");
        }
    }

    private @Nullable Charset charset(@Nullable String name) {
        try {
            return name == null
                    ? MediaType.parseMediaType(request.getContentType()).getCharset()
                    : Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw Refusal.invalid("encoding", "must be a character set such as windows-1252");
        }
    }
}
