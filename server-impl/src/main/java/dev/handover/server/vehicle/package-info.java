/** A vehicle's identity: its VIN, and the lock that puts all changes to it in order. */
@NullMarked
package dev.handover.server.vehicle;

import org.jspecify.annotations.NullMarked;
