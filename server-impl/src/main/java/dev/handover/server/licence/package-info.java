/** The gate's comparison of a scanned licence with the one on file. Only its result is kept. */
@NullMarked
package dev.handover.server.licence;

import org.jspecify.annotations.NullMarked;
