/**
 * Posts events to subscribers. It knows nothing of vehicles.
 *
 * <p>{@code subscription} is what a client asks for, {@code delivery} is the queue and its log, and {@code dispatch} is
 * the engine that empties the queue. Each uses only those before it.
 */
@NullMarked
package dev.handover.server.relay;

import org.jspecify.annotations.NullMarked;
