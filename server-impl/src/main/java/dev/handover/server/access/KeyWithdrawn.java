package dev.handover.server.access;

/**
 * Published when an access key or a person is deleted, or stops being a manager, inside a transaction that holds the
 * client's lock.
 *
 * @param voidInvitations whether its invitations to drivers are to end too
 */
public record KeyWithdrawn(ClientId clientId, String keyId, boolean voidInvitations) {}
