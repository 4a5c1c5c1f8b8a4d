/** Reads the barcodes in a camera's frame, for browsers that cannot. It keeps nothing. */
@NullMarked
package dev.handover.server.barcode;

import org.jspecify.annotations.NullMarked;
