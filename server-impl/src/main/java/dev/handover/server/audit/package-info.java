/** Who made each change. The request pipeline writes the entries, so that no controller can forget one. */
@NullMarked
package dev.handover.server.audit;

import org.jspecify.annotations.NullMarked;
