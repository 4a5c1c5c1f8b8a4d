package dev.handover.server.pairing;

import java.security.SecureRandom;
import java.util.Locale;

/** A code to type on a tablet. Its eight characters hold 39 bits, and none looks like another. */
final class ShortCode {
    private static final String ALPHABET = "23456789ABCDEFGHJKMNPQRSTVWXYZ";
    private static final int GROUP = 4;
    private static final SecureRandom RANDOM = new SecureRandom();

    private ShortCode() {}

    static String next() {
        var code = new StringBuilder();
        RANDOM.ints(2 * GROUP, 0, ALPHABET.length()).forEach(index -> code.append(ALPHABET.charAt(index)));
        return code.insert(GROUP, '-').toString();
    }

    /** One form for every way of typing it. */
    static String plain(String typed) {
        return typed.replaceAll("(?U)[\\s\\p{Pd}]", "").toUpperCase(Locale.ROOT);
    }
}
