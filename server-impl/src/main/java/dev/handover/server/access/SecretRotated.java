package dev.handover.server.access;

/** Published inside the transaction that replaces a client's secret, which holds the client's lock. */
public record SecretRotated(ClientId clientId) {}
