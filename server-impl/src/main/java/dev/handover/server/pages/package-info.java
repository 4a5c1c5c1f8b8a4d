/** Serves the console, the gate, the wallet and the receiver's page. They are static files that use only the public API. */
@NullMarked
package dev.handover.server.pages;

import org.jspecify.annotations.NullMarked;
