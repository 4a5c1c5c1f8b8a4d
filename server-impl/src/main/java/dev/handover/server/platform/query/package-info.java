/** SQL for the stores: queued writes, paging by key, and the filter language compiled to parameterized conditions. */
@NullMarked
package dev.handover.server.platform.query;

import org.jspecify.annotations.NullMarked;
