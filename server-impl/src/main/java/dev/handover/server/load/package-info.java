/** Loads: the permits of one truck. A load has no state of its own, and every rule and event stays with its permits. */
@NullMarked
package dev.handover.server.load;

import org.jspecify.annotations.NullMarked;
