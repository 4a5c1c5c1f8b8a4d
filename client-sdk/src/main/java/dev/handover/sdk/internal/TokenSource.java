package dev.handover.sdk.internal;

import org.jspecify.annotations.Nullable;

/** Where bearer tokens come from. */
interface TokenSource {
    /** A token for this call. {@code refused} is one that the server has just turned down, if any. */
    String token(Call call, @Nullable String refused);
}
