/**
 * Reads CSV, TSV, XLSX and XLS into rows of text, in bounded memory. It is plain Java, and knows nothing of what the rows
 * mean. {@code Sheets} is its front.
 */
@NullMarked
package dev.handover.server.imports.sheet;

import org.jspecify.annotations.NullMarked;
