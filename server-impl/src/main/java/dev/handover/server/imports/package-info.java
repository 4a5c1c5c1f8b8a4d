/**
 * Applies a spreadsheet of holds and clearances, or of permits, whole or not at all.
 *
 * <p>{@code ImportTable} finds the header and the fields. {@code StockLines} and {@code PermitLines} read the rows, as plain
 * Java. {@code StockImport} and {@code PermitImport} hand them in batches to the packages that own the rules.
 */
@NullMarked
package dev.handover.server.imports;

import org.jspecify.annotations.NullMarked;
