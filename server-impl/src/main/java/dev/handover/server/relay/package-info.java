/**
 * Posts events to subscribers. It knows nothing of vehicles.
 *
 * <p>{@code FanOut} queues deliveries in the transaction of their event. A node leases a subscription that has work
 * ({@code LeaseKeeper}), reads its queue into a {@code Lane} ({@code QueueReader}), posts from there ({@code LaneRunner},
 * {@code HttpSender}), and stores the outcomes in batches ({@code OutcomeRecorder}). A delivery leaves the queue only with
 * its outcome, so a crash can repeat one but never lose it.
 */
@NullMarked
package dev.handover.server.relay;

import org.jspecify.annotations.NullMarked;
