package dev.handover.server.gate;

import dev.handover.server.credential.mdoc.Copy;

/**
 * That a phone has signed this question with the key of one of its copies.
 *
 * @param fingerprint by which a replay of the signature is known
 * @param lapsed whether the mDoc's own validity is over
 * @param offline whether it showed a code for the gate to read, and sent nothing itself
 */
@SuppressWarnings("ArrayRecordComponent") // The bytes are only passed on.
record PhoneProof(Copy copy, byte[] fingerprint, boolean lapsed, boolean offline) {}
