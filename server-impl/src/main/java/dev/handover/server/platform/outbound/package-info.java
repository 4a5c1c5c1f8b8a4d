/**
 * The one way out of the server. A URL that a client gave is checked when it is saved and again for every request, and
 * the connection goes to the very address that was checked, so that nobody can aim the server at its own network.
 * Behind a proxy, which resolves the name again, that last part is the proxy's to keep.
 */
@NullMarked
package dev.handover.server.platform.outbound;

import org.jspecify.annotations.NullMarked;
