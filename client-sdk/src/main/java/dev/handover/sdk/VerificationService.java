package dev.handover.sdk;

import dev.handover.client.api.VerificationsApi;
import dev.handover.client.model.CreateVerificationRequest;
import dev.handover.client.model.OfflineCodeRequest;
import dev.handover.client.model.Verification;
import dev.handover.client.model.VerificationStatus;
import dev.handover.sdk.error.WaitTimeoutException;
import dev.handover.sdk.internal.Transport;
import java.util.UUID;

/** The gate's check of a driver's credential. */
public final class VerificationService {
    private final Transport transport;

    VerificationService(Transport transport) {
        this.transport = transport;
    }

    /** Starts a check, as the site's keeper. Show the driver its QR code, and then wait for the answer. */
    public Verification create(CreateVerificationRequest request) {
        return transport.call(
                VerificationsApi.class, api -> api.createVerification(request, transport.idempotencyKey()));
    }

    public Verification get(UUID id) {
        return transport.call(VerificationsApi.class, api -> api.getVerification(id.toString()));
    }

    /** Passes on the code that a phone with no signal shows. The check comes back approved or denied. */
    public Verification presentOfflineCode(UUID id, String code) {
        var request = new OfflineCodeRequest().code(code);
        return transport.call(
                VerificationsApi.class,
                api -> api.presentOfflineCode(id.toString(), request, transport.idempotencyKey()));
    }

    /** Says that an approved vehicle did not leave, so that the driver's phone must answer again. */
    public Verification withdraw(UUID id) {
        return transport.call(
                VerificationsApi.class, api -> api.withdrawVerification(id.toString(), transport.idempotencyKey()));
    }

    /**
     * Polls until the check is approved, denied or expired. Look at its status: a denial is an answer, not an exception.
     *
     * @throws WaitTimeoutException if it is still pending when the time is up
     */
    public Verification waitFor(UUID id, WaitOptions options) {
        return options.poll(
                transport.timing(),
                () -> get(id),
                seen -> seen.getStatus() != VerificationStatus.PENDING,
                seen -> "Verification " + id + " is still pending");
    }
}
