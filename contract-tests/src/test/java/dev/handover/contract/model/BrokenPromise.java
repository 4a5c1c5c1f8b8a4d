package dev.handover.contract.model;

import com.google.errorprone.annotations.FormatMethod;
import org.jspecify.annotations.Nullable;

/** What the server did that it promises not to. */
final class BrokenPromise extends AssertionError {
    private static final long serialVersionUID = 1;

    private BrokenPromise(String message) {
        super(message);
    }

    @FormatMethod
    static void require(boolean kept, String format, @Nullable Object... arguments) {
        if (!kept) throw new BrokenPromise(String.format(format, arguments));
    }
}
