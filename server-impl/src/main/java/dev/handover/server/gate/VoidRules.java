package dev.handover.server.gate;

import dev.handover.api.model.ErrorCode;
import dev.handover.server.access.ClientId;
import dev.handover.server.journey.Progress;
import dev.handover.server.platform.Refusal;
import dev.handover.server.release.ReleaseRecord;
import dev.handover.server.release.ReleaseView;
import dev.handover.server.site.Place;
import java.util.List;

/**
 * Decides who may take a release back, from what was read under its vehicle's lock.
 *
 * @param all every release of the vehicle
 */
record VoidRules(ReleaseRecord release, Place place, List<ReleaseRecord> all, Progress progress) {
    void require(ClientId caller, boolean isAdmin) {
        if (!isAdmin) requirePresentKeeper(caller);
        if (release.voided() != null) throw refusal("The release is void already.");
        if (release.isOvertakenIn(all))
            throw refusal("The vehicle has been released from there since. Only the newest release can be voided.");
        if (progress == Progress.DELIVERED) throw refusal("The vehicle has been delivered.");
        if (progress == Progress.PICKED_UP && !isAdmin)
            throw refusal("The driver has reported the pickup, so only an administrator can void the release.");
    }

    /** Where no operator is left, a client keeps only the releases that it made to itself. */
    private void requirePresentKeeper(ClientId caller) {
        boolean keeps = place.operator() == null
                ? caller.equals(release.keeper())
                        && caller.equals(release.taker().owner())
                : caller.equals(place.operator());
        if (keeps) return;
        boolean party =
                caller.equals(release.keeper()) || caller.equals(release.taker().owner());
        throw party
                ? new Refusal(
                        ErrorCode.NOT_SITE_KEEPER,
                        "Only the site's present keeper or an administrator may void a release.")
                : ReleaseView.notFound();
    }

    private static Refusal refusal(String message) {
        return new Refusal(ErrorCode.RELEASE_NOT_VOIDABLE, message);
    }
}
