package dev.handover.server.gate;

import dev.handover.api.model.DenialReason;
import dev.handover.api.model.Verification;
import dev.handover.api.model.VerificationStatus;
import dev.handover.server.access.Author;
import dev.handover.server.credential.mdoc.WalletLink;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.site.Site;
import dev.handover.server.vehicle.Vin;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import org.springframework.stereotype.Component;

/** Turns a row of {@link VerificationStore} into the question that was asked, or into its answer. */
@Component
final class VerificationRows {

    private final PresentationRequests requests;
    private final Clock clock;

    VerificationRows(PresentationRequests requests, Clock clock) {
        this.requests = requests;
        this.clock = clock;
    }

    Verification describe(ResultSet row, int number) throws SQLException {
        Question question = question(row);
        var stored = VerificationStatus.fromValue(row.getString("status"));
        boolean lapsed =
                stored == VerificationStatus.PENDING && !question.expiresAt().isAfter(OffsetDateTime.now(clock));
        List<DenialReason> reasons =
                Rows.texts(row, "reasons").stream().map(DenialReason::fromValue).toList();
        WalletLink link = requests.link(question);
        return new Verification()
                .verificationId(question.id())
                .status(lapsed ? VerificationStatus.EXPIRED : stored)
                .vin(question.vin().value())
                .origin(question.origin())
                .requestUri(requests.uri(question))
                .walletUrl(link.url())
                .qrCode(stored == VerificationStatus.PENDING && !lapsed ? link.qrCode() : null)
                .authorizationId(Rows.uuid(row, "authorization_id"))
                .holderId(row.getString("holder_id"))
                .driverName(row.getString("driver_name"))
                .makeModel(row.getString("make_model"))
                .reasons(reasons.isEmpty() ? null : reasons)
                .blockers(reasons.contains(DenialReason.VEHICLE_ON_HOLD) ? Rows.texts(row, "blockers") : null)
                .walletError(row.getString("wallet_error"))
                .createdAt(question.createdAt())
                .expiresAt(question.expiresAt())
                .decidedAt(Rows.time(row, "decided_at"));
    }

    static Question question(ResultSet row) throws SQLException {
        return new Question(
                Rows.uuid(row, "id"),
                Author.read(row, "author"),
                row.getString("request_token"),
                row.getString("nonce"),
                new Vin(row.getString("vin")),
                Site.read(row),
                Rows.texts(row, "wanted_copies"),
                Rows.time(row, "created_at"),
                Rows.time(row, "expires_at"),
                row.getBoolean("asks_for_load"));
    }
}
