/**
 * How a call travels: signing in, retries, encoding and reading failures. Not for use outside the SDK: what is public here
 * is so only for {@code dev.handover.sdk}, and may change in any release.
 */
@NullMarked
package dev.handover.sdk.internal;

import org.jspecify.annotations.NullMarked;
