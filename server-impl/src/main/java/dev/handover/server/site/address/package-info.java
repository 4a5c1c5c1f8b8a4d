/** Reads a street address as people write it. Plain Java, with no database or network. */
@NullMarked
package dev.handover.server.site.address;

import org.jspecify.annotations.NullMarked;
