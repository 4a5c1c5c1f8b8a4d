/**
 * The queue of deliveries and its log.
 *
 * <p>{@code FanOut} queues deliveries in the transaction of their event, {@code Replays} queues finished ones again,
 * {@code DeathNotices} tells of dead ones, and {@code DeliveryPruning} removes old ones. Whoever sends them learns of new
 * ones through {@code DeliveriesQueued}.
 */
@NullMarked
package dev.handover.server.relay.delivery;

import org.jspecify.annotations.NullMarked;
