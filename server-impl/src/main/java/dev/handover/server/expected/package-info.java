/** The trucks that a gate expects. It reads, and decides nothing. */
@NullMarked
package dev.handover.server.expected;

import org.jspecify.annotations.NullMarked;
