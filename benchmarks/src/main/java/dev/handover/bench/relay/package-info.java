/** Webhooks: the drain, the fan-out and the latency, with their baselines. */
@NullMarked
package dev.handover.bench.relay;

import org.jspecify.annotations.NullMarked;
