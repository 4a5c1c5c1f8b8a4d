/** The record of each release: who took which vehicle, and after which checks. Both parties read it for good. */
@NullMarked
package dev.handover.server.release;

import org.jspecify.annotations.NullMarked;
