package dev.handover.contract.pact;

import java.util.List;

/** Each event type, with the actions that cause it and the data that those actions decide. */
final class EventContracts {
    private static final String PERMIT = "an authorization";
    private static final String ACCEPTED = "the first driver has accepted";
    private static final String CLEARED = "the vehicle is cleared";
    private static final String PICKED_UP = "the vehicle is picked up";
    private static final String RELEASED = "the vehicle is released";
    private static final String EXPIRED = "the authorization has expired";
    private static final String IDENTITY = "an identity credential";
    private static final String REVOKED = "the credential is revoked";
    private static final String SHOWN = "the first driver has shown the credential at the gate";
    private static final String OF_PERMIT = "authorizationId: '${authorizationId}', vin: '${vin}'";
    private static final String OF_CREDENTIAL = "credentialId: '${credentialId}'";

    private EventContracts() {}

    static List<MessageInteraction> all() {
        return List.of(
                event(
                        "custody.authorization.created",
                        OF_PERMIT + ", credentialId: null, originGeohash: '*', key: 'load-1'",
                        "a facility",
                        PERMIT),
                event(
                        "custody.authorization.updated",
                        OF_PERMIT
                                + ", version: 2, diff: [{type: 'UPDATE', key: 'destination', value: 'Lot 9', oldValue: '*'}]",
                        PERMIT,
                        "the destination has changed"),
                event(
                        "custody.authorization.modified",
                        OF_PERMIT + ", version: 2, authorizedDriverPiks: ['*']",
                        PERMIT,
                        "the second driver is dropped"),
                event(
                        "custody.authorization.assigned",
                        OF_PERMIT + ", revokedCredentialIds: ['${secondCredentialId}']",
                        PERMIT,
                        "the second driver has accepted",
                        "the first driver is assigned"),
                event(
                        "custody.authorization.cancelled",
                        OF_PERMIT + ", cancellationReason: 'MANUAL'",
                        PERMIT,
                        "the authorization is cancelled"),
                event(
                        "custody.authorization.revoked",
                        OF_PERMIT + ", _platform: {actor: {clientId: '*', clientName: 'Example Transport'}}",
                        "a facility that another client operates",
                        PERMIT,
                        "the authorization is revoked"),
                event(
                        "custody.authorization.revoked",
                        OF_PERMIT + ", reason: 'Forged paperwork'",
                        PERMIT,
                        "the authorization is revoked"),
                event("custody.authorization.expired", OF_PERMIT, PERMIT, EXPIRED),
                event("authorizationpool.authorization.created", "vin: '${vin}', status: 'PENDING'", PERMIT),
                event(
                        "authorizationpool.authorization.accepted",
                        OF_CREDENTIAL + ", status: 'ACCEPTED'",
                        PERMIT,
                        ACCEPTED),
                event(
                        "authorizationpool.authorization.expired",
                        "expirationReason: 'FIRST_ACCEPT_WINS'",
                        "a client {firstAcceptCancelsOthers: true}",
                        PERMIT,
                        ACCEPTED),
                event(
                        "authorizationpool.authorization.cancelled",
                        "vin: '${vin}', status: 'CANCELLED'",
                        PERMIT,
                        "the second driver is dropped"),
                event("authorization.user.created", "clientId: '${clientId}'", PERMIT),
                event("authorization.record.created", "wasAutoProvisioned: true", PERMIT),
                event("idv.verification.completed", OF_CREDENTIAL + ", decision: 'approved'", IDENTITY),
                event("credential.identity.issued", OF_CREDENTIAL, IDENTITY),
                event("credential.identity.revoked", OF_CREDENTIAL + ", reason: 'fraudulent'", IDENTITY, REVOKED),
                event("credential.custody.issued", OF_CREDENTIAL + ", " + OF_PERMIT, PERMIT, ACCEPTED),
                event(
                        "credential.custody.revoked",
                        OF_CREDENTIAL + ", reason: 'fraudulent'",
                        PERMIT,
                        ACCEPTED,
                        REVOKED),
                event("credential.expired", OF_CREDENTIAL, PERMIT, ACCEPTED, EXPIRED),
                event(
                        "custody.releasability.updated",
                        "vin: '${vin}', releasable: false, blockers: ['Title pending']",
                        "the vehicle is on hold"),
                event(
                        "custody.vehicle.released",
                        OF_PERMIT + ", releaseMethod: 'gate_pass', releaseId: '${releaseId}'",
                        PERMIT,
                        CLEARED,
                        RELEASED),
                event(
                        "custody.release.voided",
                        OF_PERMIT + ", releaseId: '${releaseId}', reason: 'Wrong vehicle'",
                        PERMIT,
                        CLEARED,
                        RELEASED,
                        "the release is voided"),
                event(
                        "custody.pickup.flagged",
                        OF_PERMIT + ", releaseId: '${releaseId}'",
                        PERMIT,
                        CLEARED,
                        ACCEPTED,
                        RELEASED,
                        "a pickup is reported late, after a hold"),
                event(
                        "custody.delivery.confirmed",
                        OF_PERMIT + ", linkSent: false",
                        PERMIT,
                        ACCEPTED,
                        CLEARED,
                        RELEASED,
                        "a receiver's link",
                        "the receiver has confirmed"),
                event(
                        "custody.delivery.disputed",
                        OF_PERMIT + ", missing: true",
                        PERMIT,
                        ACCEPTED,
                        CLEARED,
                        RELEASED,
                        "a receiver's link",
                        "the receiver has disputed"),
                event(
                        "custody.delivery.overdue",
                        OF_PERMIT + ", state: 'not_cleared'",
                        PERMIT,
                        "the vehicle is overdue"),
                event(
                        "custody.session.abandoned",
                        OF_PERMIT,
                        PERMIT,
                        CLEARED,
                        ACCEPTED,
                        RELEASED,
                        PICKED_UP,
                        "the vehicle is picked up again under a newer release"),
                event(
                        "custody.session.started",
                        "vin: '${vin}', location: 'Gate 2'",
                        PERMIT,
                        CLEARED,
                        ACCEPTED,
                        PICKED_UP),
                event(
                        "custody.transfer.completed",
                        "transferType: 'PICKUP', toCustodian: '${credentialId}'",
                        PERMIT,
                        CLEARED,
                        ACCEPTED,
                        PICKED_UP),
                event(
                        "custody.session.completed",
                        "vin: '${vin}', totalTransfers: 2",
                        PERMIT,
                        CLEARED,
                        ACCEPTED,
                        PICKED_UP,
                        "the vehicle is delivered"),
                event("wallet.credential.stored", OF_CREDENTIAL, PERMIT, "the first driver's phone has the credential"),
                event("wallet.credential.presented", OF_CREDENTIAL, PERMIT, CLEARED, SHOWN),
                event(
                        "wallet.credential.revoked",
                        OF_CREDENTIAL,
                        PERMIT,
                        "the first driver has removed the credential"),
                event(
                        "custody.verification.denied",
                        "verificationId: '${verificationId}', reasons: ['VEHICLE_ON_HOLD']",
                        PERMIT,
                        "the vehicle is on hold",
                        SHOWN),
                event(
                        "relay.subscription.disabled",
                        "subscriptionId: '${subscriptionId}', reason: 'GONE'",
                        "a subscription that a 410 has disabled"),
                event(
                        "relay.subscription.changed",
                        "subscriptionId: '${subscriptionId}', change: 'UPDATED', fields: ['status']",
                        "a subscription",
                        "the subscription is paused with a pending delivery"),
                event(
                        "relay.delivery.dead",
                        "deliveryId: '${deliveryId}', statusCode: 400",
                        "a subscription with a dead delivery"),
                event("relay.subscription.tested", "subscriptionId: '${subscriptionId}'", "a test event is delivered"));
    }

    private static MessageInteraction event(String type, String data, String... states) {
        return new MessageInteraction(type, List.of(states), "{" + data + "}");
    }
}
