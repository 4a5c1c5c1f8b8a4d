package dev.handover.server.event;

/** Names of event types, which may end in a wildcard. */
public final class TypePatterns {
    public static final String RULE = "may have a * only at its end, as in custody.*";

    private TypePatterns() {}

    public static boolean isWellFormed(String pattern) {
        return pattern.lastIndexOf('*', pattern.length() - 2) < 0;
    }

    public static boolean matches(String pattern, String type) {
        return pattern.endsWith("*") ? type.regionMatches(0, pattern, 0, pattern.length() - 1) : type.equals(pattern);
    }
}
