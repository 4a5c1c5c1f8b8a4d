package dev.handover.contract.model;

import dev.handover.contract.wallet.TestWallet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A permit, and what its owner and its keeper have been told of it. */
final class KnownPermit {
    final String id;
    final Company owner;
    final Origin origin;

    /** The facility that the server said it belongs to. */
    final @Nullable Lot lot;

    /** The marked strings that its operator may read too. */
    final List<String> shared = new ArrayList<>();

    /** False once someone was told that it has ended. */
    boolean active = true;

    @Nullable
    String offerId;

    @Nullable
    String credentialId;

    @Nullable
    TestWallet phone;

    /** The phone of a driver whom another has replaced. */
    @Nullable
    TestWallet formerPhone;

    /** Whether a gate has approved its present driver's phone, and not taken that back. */
    boolean phoneApproved;

    @Nullable
    String loadId;

    /** The other vehicle of its load, about which nothing is ever said. */
    @Nullable
    String companion;

    @Nullable
    String releaseId;

    @Nullable
    Company releasedBy;

    /** Whether a journey has run under it, from a pickup or a handoff. */
    boolean travelled;

    boolean pickedUp;
    boolean delivered;
    boolean voided;
    boolean overtaken;
    boolean credentialRevoked;
    boolean heldByOperatorSinceRelease;
    boolean heldByOwnerSinceRelease;

    /** Whether its owner has picked the vehicle up under another permit since this one's release. */
    boolean ownerPickedUpSinceRelease;

    KnownPermit(String id, Company owner, Origin origin, @Nullable Lot lot) {
        this.id = id;
        this.owner = owner;
        this.origin = origin;
        this.lot = lot;
    }

    String path() {
        return "/v1/authorizations/" + id;
    }

    Company keeper() {
        return lot == null || lot.operator == null ? owner : lot.operator;
    }

    boolean isAt(Lot other) {
        return other.equals(lot);
    }

    void released(String releaseId) {
        this.releaseId = releaseId;
        releasedBy = keeper();
        shared.add(releaseId);
        active = false;
        credentialRevoked = false;
        heldByOperatorSinceRelease = false;
        heldByOwnerSinceRelease = false;
        ownerPickedUpSinceRelease = false;
    }

    boolean awaitsPickup() {
        return releaseId != null && !travelled && !voided && !overtaken;
    }

    /** Released, and not yet at the end of its journey, so that a hold concerns its owner. */
    boolean isUnderWay() {
        return releaseId != null && !delivered && !voided && !overtaken;
    }

    /** The three things that stop a released driver for good. */
    boolean isStopped() {
        return voided || overtaken || credentialRevoked;
    }
}
