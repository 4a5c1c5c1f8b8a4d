/**
 * Random commands against the real server. Nothing here predicts an answer: it records what each party was told, and
 * holds the server to four promises, in {@code HoldPromise}, {@code DeliveryPromise}, {@code PrivacyPromise} and
 * {@code AuditPromise}.
 */
@NullMarked
package dev.handover.contract.model;

import org.jspecify.annotations.NullMarked;
