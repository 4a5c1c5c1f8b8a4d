package dev.handover.server.barcode;

import dev.handover.api.BarcodesApi;
import dev.handover.api.model.BarcodeList;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.ReadBarcodesRequest;
import dev.handover.server.platform.Refusal;
import java.util.Base64;
import java.util.concurrent.Semaphore;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class BarcodeController implements BarcodesApi {
    /** A frame keeps a core busy, and a camera soon sends another, so none waits and releases keep their share. */
    private final Semaphore readers =
            new Semaphore(Math.max(2, Runtime.getRuntime().availableProcessors() / 2));

    @Override
    public ResponseEntity<BarcodeList> readBarcodes(ReadBarcodesRequest request) {
        byte[] file = bytesOf(request.getImage());
        if (!readers.tryAcquire())
            throw new Refusal(ErrorCode.SERVICE_UNAVAILABLE, "The server is busy with other frames.")
                    .header(HttpHeaders.RETRY_AFTER, "1");
        try {
            return ResponseEntity.ok(new BarcodeList(BarcodeSearch.in(Frame.decode(file))));
        } finally {
            readers.release();
        }
    }

    private static byte[] bytesOf(String base64) {
        try {
            return Base64.getDecoder().decode(base64);
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid("image", "is not base64. Leave out line breaks, and the start of a data: URL");
        }
    }
}
