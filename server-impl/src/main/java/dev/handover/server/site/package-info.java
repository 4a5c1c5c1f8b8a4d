/** Where vehicles stand: which site an origin is, which facility it belongs to, and so who keeps it. */
@NullMarked
package dev.handover.server.site;

import org.jspecify.annotations.NullMarked;
