/** The hash chains with their signed heads. It stores what it is given, and knows nothing of permits. */
@NullMarked
package dev.handover.server.ledger;

import org.jspecify.annotations.NullMarked;
