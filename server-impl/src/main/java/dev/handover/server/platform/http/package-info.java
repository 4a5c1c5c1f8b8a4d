/** The way of a request to its controller: buffering, correlation, admission, limits, validation, idempotency and errors. */
@NullMarked
package dev.handover.server.platform.http;

import org.jspecify.annotations.NullMarked;
