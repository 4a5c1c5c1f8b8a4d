/** The same requests to a large database and to a small one. */
@NullMarked
package dev.handover.bench.scale;

import org.jspecify.annotations.NullMarked;
