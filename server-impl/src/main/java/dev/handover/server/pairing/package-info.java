/** Tablets: how one becomes a key for a facility's gate, and the fence that keeps it there. */
@NullMarked
package dev.handover.server.pairing;

import org.jspecify.annotations.NullMarked;
