/**
 * Texts and e-mail. A feature puts a message in the {@link dev.handover.server.messaging.Outbox} inside its own
 * transaction, and any node sends it afterwards, at least once. Until then its address and words are sealed, and
 * afterwards they are erased.
 */
@NullMarked
package dev.handover.server.messaging;

import org.jspecify.annotations.NullMarked;
