/**
 * A keeper's word on a vehicle: holds and clearances, whether reported or fetched from the check URL.
 *
 * <p>{@code Word} is the state machine. {@code Words} picks, of all that was said about a vehicle, the {@code Standing}
 * that binds one client at one place. {@code WordChanges} is the only writer: it stores a step, adds it to the history,
 * and tells those whom it concerns. {@code FileRules} says what a spreadsheet's row may do to a word.
 */
@NullMarked
package dev.handover.server.yard;

import org.jspecify.annotations.NullMarked;
