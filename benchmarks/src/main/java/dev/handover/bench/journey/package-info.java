/** Whole journeys, warm and after a restart, against release 1.0.0. */
@NullMarked
package dev.handover.bench.journey;

import org.jspecify.annotations.NullMarked;
