/** Creates and imports, and the gate while an import runs. */
@NullMarked
package dev.handover.bench.writes;

import org.jspecify.annotations.NullMarked;
