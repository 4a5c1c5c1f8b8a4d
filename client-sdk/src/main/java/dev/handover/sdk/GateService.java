package dev.handover.sdk;

import dev.handover.client.api.BarcodesApi;
import dev.handover.client.api.ExpectedTrucksApi;
import dev.handover.client.api.LicenceChecksApi;
import dev.handover.client.model.BarcodeList;
import dev.handover.client.model.ExpectedTruck;
import dev.handover.client.model.LicenceCheck;
import dev.handover.client.model.LicenceCheckRequest;
import dev.handover.client.model.ReadBarcodesRequest;
import dev.handover.sdk.internal.Transport;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** What a gate's terminal needs beside {@link VerificationService} and {@link ReleaseService}. */
public final class GateService {
    private final Transport transport;

    GateService(Transport transport) {
        this.transport = transport;
    }

    /** The trucks that are still to come to a site that the client keeps, newest first. */
    public Pager<ExpectedTruck> expected(String origin) {
        return trucks(origin, null);
    }

    /** Those that come for a vehicle, by its VIN or its last six or more characters. */
    public Pager<ExpectedTruck> expected(String origin, String vinEnd) {
        return trucks(origin, vinEnd);
    }

    /** Look at the result: a mismatch is an answer, not an exception. It does not detect a forged card. */
    public LicenceCheck checkLicence(LicenceCheckRequest request) {
        return transport.call(LicenceChecksApi.class, api -> api.checkLicence(request, transport.idempotencyKey()));
    }

    /** Takes a JPEG or a PNG of at most 187,500 bytes. */
    public BarcodeList readBarcodes(byte[] image) {
        var request = new ReadBarcodesRequest().image(Base64.getEncoder().encodeToString(image));
        return transport.call(BarcodesApi.class, api -> api.readBarcodes(request));
    }

    private Pager<ExpectedTruck> trucks(String origin, @Nullable String vinEnd) {
        return new Pager<>((limit, next) -> {
            var page =
                    transport.call(ExpectedTrucksApi.class, api -> api.listExpectedTrucks(origin, vinEnd, limit, next));
            return new Page<>(page.getItems(), page.getNextToken());
        });
    }
}
