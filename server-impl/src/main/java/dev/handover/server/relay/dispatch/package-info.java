/**
 * The engine that empties the queue. Nothing calls it: {@code Dispatcher} runs its threads, and {@code Signals} wakes them.
 *
 * <p>A node leases a subscription that has work ({@code LeaseKeeper}), reads its queue into a {@code Lane}
 * ({@code QueueReader}), posts from there ({@code LaneRunner}, {@code HttpSender}), and stores the outcomes in batches
 * ({@code OutcomeRecorder}). A delivery leaves the queue only with its outcome, so a crash can repeat one but never lose
 * it. A lane that has caught up needs no read ({@code Shortcut}). For an ordered subscription, {@code VehicleOrder}
 * decides which of the rows that were read may go.
 */
@NullMarked
package dev.handover.server.relay.dispatch;

import org.jspecify.annotations.NullMarked;
