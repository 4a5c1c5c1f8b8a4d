/** A keeper's word on a vehicle: holds and clearances, whether reported or fetched from the check URL. */
@NullMarked
package dev.handover.server.yard;

import org.jspecify.annotations.NullMarked;
