package dev.handover.server.user;

/**
 * What the server keeps of a passkey. The texts are base64url.
 *
 * @param publicData WebAuthn's attested credential data, which holds the public key
 * @param signCount how often it says that it has signed. One that syncs between devices always says 0.
 */
record PasskeyKey(String credentialId, String publicData, long signCount) {}
