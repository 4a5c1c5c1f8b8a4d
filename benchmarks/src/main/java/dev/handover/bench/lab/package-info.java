/** What every benchmark stands on: the database, the servers, their callers and receivers, and the report. */
@NullMarked
package dev.handover.bench.lab;

import org.jspecify.annotations.NullMarked;
