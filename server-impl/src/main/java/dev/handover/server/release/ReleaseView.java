package dev.handover.server.release;

import dev.handover.api.model.AuthorizationStatus;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Release;
import dev.handover.api.model.ReleasePage;
import dev.handover.api.model.Scope;
import dev.handover.api.model.VerifiedDriver;
import dev.handover.server.access.Caller;
import dev.handover.server.access.Pseudonyms;
import dev.handover.server.permit.Viewer;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.query.Page;
import dev.handover.server.platform.query.Range;
import dev.handover.server.platform.query.Where;
import dev.handover.server.vehicle.Vin;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Which releases a caller may read, and what of each. */
@Component
public final class ReleaseView {

    private final ReleaseStore store;
    private final Pseudonyms pseudonyms;

    ReleaseView(ReleaseStore store, Pseudonyms pseudonyms) {
        this.store = store;
        this.pseudonyms = pseudonyms;
    }

    public static Refusal notFound() {
        return new Refusal(ErrorCode.RELEASE_NOT_FOUND, "No release has this id.");
    }

    public Release get(Caller caller, String id) {
        return of(
                store.list(visibleTo(caller, ReleaseStore.withId(id))).stream()
                        .findFirst()
                        .orElseThrow(ReleaseView::notFound),
                caller);
    }

    public ReleasePage list(
            Caller caller,
            @Nullable Vin vin,
            @Nullable String facilityId,
            @Nullable Integer limit,
            @Nullable String nextToken) {
        if (caller.has(Scope.ADMIN) && vin == null)
            throw new Refusal(ErrorCode.INSUFFICIENT_SCOPE, "An administrator lists releases only by vin.");
        Where where = new Where()
                .andEqual("vin", vin)
                .andEqual("facility_id", facilityId == null ? null : facilityId.toUpperCase(Locale.ROOT));
        Page<ReleaseRecord> page = store.page(rangesOf(caller), fenced(caller, where), limit, nextToken);
        return new ReleasePage(page.map(release -> of(release, caller))).nextToken(page.nextToken());
    }

    public Release of(ReleaseRecord release, Caller caller) {
        ReleaseRecord.Taker taker = release.taker();
        var viewer = new Viewer(caller.clientId(), taker.owner(), pseudonyms);
        var shown = new Release()
                .releaseId(release.id())
                .vin(release.vin().value())
                .authorizationId(release.permitId())
                .status(AuthorizationStatus.RELEASED)
                .holderId(viewer.keyFor(taker.holderId()))
                .credentialId(viewer.privately(taker.credentialId()))
                .releaseMethod(release.evidence().method())
                .verifiedDrivers(verifiedDrivers(release, viewer))
                .releasedAt(release.at())
                .facilityId(release.site().facilityId());
        ReleaseRecord.Voiding voided = release.voided();
        if (voided != null)
            shown.voidedAt(voided.at())
                    .voidedBy(voided.by().seenBy(caller.clientId()))
                    .voidReason(voided.reason());
        // A later operator may void a release that it may not read.
        if (!viewer.isOwner() && !release.keeper().equals(caller.clientId()) && !caller.has(Scope.ADMIN)) return shown;
        return shown.clientId(taker.owner().value())
                .carrierName(taker.company())
                .carrierUsdotNumber(taker.usdotNumber())
                .carrier(taker.hauler())
                .driverName(taker.driverName())
                .makeModel(release.makeModel())
                .origin(release.site().origin())
                .keeperName(release.author().company())
                .releasedBy(release.author().seenBy(caller.clientId()))
                .checks(release.evidence().checks())
                .override(release.evidence().override())
                .positionChecked(release.evidence().positionChecked())
                .warnings(release.evidence().warnings());
    }

    public static List<VerifiedDriver> verifiedDrivers(ReleaseRecord release, Viewer viewer) {
        return release.evidence().verified().stream()
                .map(driver -> new VerifiedDriver(viewer.keyFor(driver.getHolderId()), driver.getVerifiedAt()))
                .toList();
    }

    private static Where visibleTo(Caller caller, Where where) {
        return fenced(caller, where).and(Range.anyOf(rangesOf(caller)));
    }

    private static Where fenced(Caller caller, Where where) {
        return where.andEqual("facility_id", caller.facilityId()).param("caller", caller.clientId());
    }

    private static List<Range> rangesOf(Caller caller) {
        if (caller.has(Scope.ADMIN)) return List.of(Range.of("true"));
        var ranges = new ArrayList<Range>();
        if (caller.has(Scope.CUSTODY)) ranges.add(Range.of("owner_id = :caller"));
        if (caller.has(Scope.YARD) || caller.has(Scope.GATE)) ranges.add(Range.of("keeper_id = :caller"));
        return ranges;
    }
}
