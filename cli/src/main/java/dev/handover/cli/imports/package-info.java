/** The command that applies a spreadsheet. */
@NullMarked
package dev.handover.cli.imports;

import org.jspecify.annotations.NullMarked;
