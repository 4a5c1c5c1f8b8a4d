package dev.handover.server.wallet;

import com.nimbusds.jwt.JWTClaimsSet;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.PhoneStepRequest;
import dev.handover.api.model.Transfer;
import dev.handover.api.model.TransferType;
import dev.handover.server.credential.mdoc.Copies;
import dev.handover.server.credential.mdoc.Copy;
import dev.handover.server.journey.PhoneStep;
import dev.handover.server.journey.PhoneTransfers;
import dev.handover.server.permit.Permit;
import dev.handover.server.platform.Ids;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import dev.handover.server.site.Position;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Takes the steps that a phone signs. They need no nonce, which a phone with no signal cannot get, as each counts only once. */
@Component
final class SignedSteps {
    private static final String TYPE = "handover-step+jwt";
    private static final Set<String> STEPS = Set.of("PICKUP", "CHECKPOINT", "DELIVERY");
    private static final Instant LATEST = Instant.parse("9999-01-01T00:00:00Z");

    private final Holders holders;
    private final Subjects subjects;
    private final Copies copies;
    private final PhoneTransfers transfers;
    private final HolderAudit audit;
    private final Transactions transactions;

    SignedSteps(
            Holders holders,
            Subjects subjects,
            Copies copies,
            PhoneTransfers transfers,
            HolderAudit audit,
            Transactions transactions) {
        this.holders = holders;
        this.subjects = subjects;
        this.copies = copies;
        this.transfers = transfers;
        this.audit = audit;
        this.transactions = transactions;
    }

    Transfer report(PhoneStepRequest request) {
        DeviceJwt jwt = DeviceJwt.verify(request.getStep(), TYPE);
        Copy copy = holders.copyOf(new KeyProof(jwt.deviceKey(), jwt.claims().getSubject()));
        PhoneStep step = read(jwt, request.getSentAt());
        transfers.prepare(permitOf(subjects.get(copy.subjectId())), step);
        return transactions.write(() -> {
            Subject subject = subjects.lock(copy.subjectId());
            return transfers.answerTo(permitOf(subject), step).orElseGet(() -> record(subject, copy, step));
        });
    }

    /** Under the driver's present credential, which may have superseded the phone's while that had no signal. */
    private Transfer record(Subject subject, Copy copy, PhoneStep step) {
        if (copies.reread(copy).voided() != null)
            throw new Refusal(
                    ErrorCode.CREDENTIAL_NOT_ACTIVE, "This phone was replaced, or the credential was removed from it.");
        Transfer recorded = transfers.record(permitOf(subject), subject.issued(), step);
        audit.add(
                "reportStep",
                subject.issued(),
                Map.of(
                        "transferType",
                        step.type().getValue(),
                        "transferId",
                        recorded.getTransferId().toString(),
                        "deviceKey",
                        step.deviceKey()));
        return recorded;
    }

    private static Permit permitOf(Subject subject) {
        if (subject instanceof Subject.Custody custody) return custody.permit();
        throw Refusal.invalid("step", "must name a custody credential as its sub");
    }

    private static PhoneStep read(DeviceJwt jwt, @Nullable OffsetDateTime sentAt) {
        JWTClaimsSet claims = jwt.claims();
        if (claims.getJWTID() == null || !Ids.isUuid(claims.getJWTID()))
            throw Refusal.invalid("step", "needs a UUID as its jti");
        if (!(claims.getClaim("step") instanceof String type) || !STEPS.contains(type))
            throw Refusal.invalid("step", "needs PICKUP, CHECKPOINT or DELIVERY as its step");
        Instant signedAt =
                claims.getIssueTime() == null ? LATEST : claims.getIssueTime().toInstant();
        if (signedAt.isBefore(Instant.EPOCH) || !signedAt.isBefore(LATEST))
            throw Refusal.invalid("step", "needs an iat, in seconds since 1970");
        return new PhoneStep(
                UUID.fromString(claims.getJWTID()),
                TransferType.fromValue(type),
                signedAt.atOffset(ZoneOffset.UTC),
                sentAt,
                positionIn(claims),
                claims.getClaim("destination") instanceof String destination ? destination : null,
                Copies.thumbprint(jwt.deviceKey()));
    }

    private static @Nullable Position positionIn(JWTClaimsSet claims) {
        if (claims.getClaim("latitude") == null && claims.getClaim("longitude") == null) return null;
        if (claims.getClaim("latitude") instanceof Number latitude
                && claims.getClaim("longitude") instanceof Number longitude) {
            var position = new Position(latitude.doubleValue(), longitude.doubleValue());
            if (position.isOnEarth()) return position;
        }
        throw Refusal.invalid("step", "needs a latitude within ±90 and a longitude within ±180, or neither");
    }
}
