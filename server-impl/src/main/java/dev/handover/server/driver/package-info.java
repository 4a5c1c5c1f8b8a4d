/** A client's saved drivers: the name that permits take, the phone that is texted, and the licence that a gate compares. */
@NullMarked
package dev.handover.server.driver;

import org.jspecify.annotations.NullMarked;
