package dev.handover.server.platform;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.ErrorCode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A resource's version as its ETag, and the check of {@code If-Match} against it. */
public final class Versions {
    private static final Pattern TAG = Pattern.compile("(?:[Ww]/)?\"(\\d{1,18})\"|(\\d{1,18})");

    private Versions() {}

    public static String etag(int version) {
        return "\"" + version + "\"";
    }

    /** For a change that must say which version it is based on. */
    public static void require(@Nullable String ifMatch, int current) {
        if (ifMatch == null || ifMatch.strip().equals("*")) {
            throw new Refusal(
                    ErrorCode.PRECONDITION_REQUIRED, "Send If-Match with the version that this change is based on.");
        }
        check(ifMatch, current);
    }

    /** For a change that may say so. */
    public static void check(@Nullable String ifMatch, int current) {
        check(ifMatch, current, "");
    }

    /** The advice ends the message of a stale version. */
    public static void check(@Nullable String ifMatch, int current, String advice) {
        if (ifMatch == null || ifMatch.strip().equals("*")) return;
        Matcher tag = TAG.matcher(ifMatch.strip());
        if (!tag.matches()) throw Refusal.invalid("If-Match", "must be a version, such as \"3\"");
        long expected = Long.parseLong(requireNonNullElse(tag.group(1), tag.group(2)));
        if (expected != current) {
            throw new Refusal(ErrorCode.STALE_ETAG, "The version is %d, not %d.".formatted(current, expected) + advice)
                    .with(problem -> problem.currentVersion(current == 0 ? null : current));
        }
    }
}
