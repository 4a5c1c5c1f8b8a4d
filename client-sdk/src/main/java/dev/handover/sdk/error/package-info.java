/**
 * One unchecked exception for each error code, grouped by what a caller can do about it. Those with no members of their
 * own are generated from the spec in every build.
 */
@NullMarked
package dev.handover.sdk.error;

import org.jspecify.annotations.NullMarked;
