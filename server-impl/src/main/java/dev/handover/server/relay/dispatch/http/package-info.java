/** One attempt on the wire: its credentials, its signatures, and what is kept of the answer. It knows nothing of lanes. */
@NullMarked
package dev.handover.server.relay.dispatch.http;

import org.jspecify.annotations.NullMarked;
