/** A vehicle on the road: the custody session, and the transfers that carry it from pickup to delivery. */
@NullMarked
package dev.handover.server.journey;

import org.jspecify.annotations.NullMarked;
