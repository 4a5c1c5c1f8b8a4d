package dev.handover.server.gate;

import dev.handover.api.model.AuthorizationStatus;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.TransferType;
import dev.handover.api.model.VerifiedDriver;
import dev.handover.server.access.ClientId;
import dev.handover.server.journey.Doubts;
import dev.handover.server.licence.LicenceFinding;
import dev.handover.server.permit.Offer;
import dev.handover.server.permit.Permit;
import dev.handover.server.platform.Refusal;
import dev.handover.server.site.Place;
import dev.handover.server.vehicle.Vin;
import dev.handover.server.yard.Standing;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a vehicle may leave, and with whom, from what was read under its lock.
 *
 * @param eligible the offers under which a driver may collect now
 * @param approvals those of this keeper's gate
 * @param offlineDrivers those whom it last approved by an offline code
 * @param licences what that gate last found of each driver's licence
 * @param overridden whether a manager's word is to stand in for the phone
 */
record ReleaseRules(
        Permit permit,
        Place place,
        Standing standing,
        boolean ownerDisabled,
        List<Offer> eligible,
        List<VerifiedDriver> approvals,
        List<String> offlineDrivers,
        List<LicenceFinding> licences,
        boolean overridden,
        OffsetDateTime now) {
    private static final Duration CHECK_LIFE = Duration.ofMinutes(15);

    /**
     * Returns the driver's offer.
     *
     * @param named picks the driver whom the keeper named, if it named one
     */
    Offer decide(ClientId caller, Vin vin, @Nullable Predicate<Offer> named) {
        place.requireKeeper(caller, permit.clientId());
        if (!permit.vin().equals(vin))
            throw new Refusal(ErrorCode.VIN_MISMATCH, "The authorization is for another vehicle.");
        if (hasLeft(permit, place))
            throw new Refusal(ErrorCode.VEHICLE_ALREADY_RELEASED, "The vehicle was already released.");
        permit.requireActive();
        if (ownerDisabled)
            throw new Refusal(ErrorCode.HOLDER_NOT_AUTHORIZED, "The client that authorized the driver is disabled.");
        standing.requireReleasable();
        permit.requirePermits(TransferType.PICKUP);
        Offer offer = holder(named);
        if (overridden && !place.allowsOverride())
            throw new Refusal(
                    ErrorCode.OVERRIDE_NOT_ALLOWED, "This site does not allow an override of the phone check.");
        if (place.requiresVerification() && !overridden && !isApproved(offer))
            throw new Refusal(
                    ErrorCode.VERIFICATION_REQUIRED,
                    "This facility needs the gate to have approved the driver in the last 15 minutes.");
        if (place.requiresLicence() && !hasMatchingLicence(offer))
            throw new Refusal(
                    ErrorCode.LICENCE_REQUIRED,
                    "This facility needs the driver's licence to have matched in the last 15 minutes.");
        return offer;
    }

    /** The checks that a release to this driver has passed. */
    List<String> checks(Offer offer, Doubts doubts) {
        var checks = new ArrayList<>(List.of("AUTHORIZATION", "CLEARANCE", "DRIVER"));
        if (isApproved(offer)) checks.add("PHONE");
        if (isApproved(offer) && offlineDrivers.contains(offer.holderId())) checks.add("OFFLINE_CODE");
        if (hasMatchingLicence(offer)) checks.add("LICENCE");
        if (doubts.positionChecked() && doubts.warnings().isEmpty()) checks.add("POSITION");
        return List.copyOf(checks);
    }

    /** The doubts that do not stop a release to this driver. */
    List<String> warnings(Offer offer, Doubts doubts) {
        return Stream.concat(doubts.warnings().stream(), licenceOf(offer).flatMap(LicenceFinding::warning).stream())
                .toList();
    }

    /** An owner may record its own release after the journey. An operator would be letting the vehicle out a second time. */
    static boolean hasLeft(Permit permit, Place place) {
        return permit.status() == AuthorizationStatus.RELEASED
                || (permit.spent() && !place.keeperFor(permit.clientId()).equals(permit.clientId()));
    }

    private Offer holder(@Nullable Predicate<Offer> named) {
        if (named == null && eligible.size() > 1)
            throw new Refusal(ErrorCode.HOLDER_REQUIRED, "Several drivers could collect. Name one in holderId.");
        return eligible.stream()
                .filter(offer -> named == null || named.test(offer))
                .findFirst()
                .orElseThrow(
                        () -> new Refusal(
                                ErrorCode.HOLDER_NOT_AUTHORIZED,
                                "The driver may not collect: not on the roster, not the assigned one, or without a live offer and credential."));
    }

    private boolean isApproved(Offer offer) {
        return approvals.stream()
                .anyMatch(driver -> driver.getHolderId().equals(offer.holderId())
                        && driver.getVerifiedAt().isAfter(oldestCheckOf(offer)));
    }

    private boolean hasMatchingLicence(Offer offer) {
        return licenceOf(offer).filter(LicenceFinding::isMatch).isPresent();
    }

    private Optional<LicenceFinding> licenceOf(Offer offer) {
        return licences.stream()
                .filter(found ->
                        found.holderId().equals(offer.holderId()) && found.at().isAfter(oldestCheckOf(offer)))
                .findFirst();
    }

    /** A check from before the driver was dropped and added again belongs to an offer that has ended. */
    private OffsetDateTime oldestCheckOf(Offer offer) {
        return Collections.max(List.of(now.minus(CHECK_LIFE), offer.createdAt()));
    }
}
