package dev.handover.sdk;

import dev.handover.client.api.ReportsApi;
import dev.handover.sdk.internal.Transport;

/** Proof that a person can read and print. */
public final class ReportService {
    private final Transport transport;

    ReportService(Transport transport) {
        this.transport = transport;
    }

    /** A PDF of what the client's own chain and records prove about a vehicle, with the signed export attached. */
    public byte[] custody(String vin) {
        return transport.callForBytes(ReportsApi.class, "application/pdf", api -> api.getCustodyReport(vin));
    }
}
