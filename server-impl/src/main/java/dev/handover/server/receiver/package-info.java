/** The far end of a journey: where a vehicle is bound, and the links by which its receiver follows it and has a say. */
@NullMarked
package dev.handover.server.receiver;

import org.jspecify.annotations.NullMarked;
