package dev.handover.server.report;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Gives each Arabic letter the form that its neighbours call for, which a PDF does not do by itself. */
final class ArabicJoining {
    /** By the plain letters and the form's name, as in "INITIAL". Unicode's own tables say which there are. */
    private static final Map<String, Integer> FORMS = new HashMap<>();

    static {
        IntStream.concat(IntStream.rangeClosed(0xFB50, 0xFBFF), IntStream.rangeClosed(0xFE80, 0xFEFC))
                .forEach(form -> {
                    String name = Character.getName(form);
                    if (name != null && name.endsWith(" FORM"))
                        FORMS.put(
                                Normalizer.normalize(Character.toString(form), Normalizer.Form.NFKC)
                                        + name.replaceFirst(".* (\\w+) FORM", "$1"),
                                form);
                });
    }

    private ArabicJoining() {}

    static String of(String text, IntPredicate inFont) {
        var joined = new StringBuilder();
        boolean joinedToLast = false;
        for (int i = 0; i < text.length(); i++) {
            if (isVowelMark(text.charAt(i))) {
                joined.append(text.charAt(i));
                continue;
            }
            // Lam and alef are always written as one sign.
            boolean pair = text.charAt(i) == 'ل'
                    && i + 1 < text.length()
                    && FORMS.containsKey(text.substring(i, i + 2) + "FINAL");
            String letter = pair ? text.substring(i, ++i + 1) : text.substring(i, i + 1);
            boolean joinsNext =
                    FORMS.containsKey(letter + "INITIAL") && FORMS.containsKey(letterAfter(text, i) + "FINAL");
            Integer form = FORMS.get(
                    letter + (joinedToLast ? (joinsNext ? "MEDIAL" : "FINAL") : (joinsNext ? "INITIAL" : "ISOLATED")));
            joined.append(form == null || !inFont.test(form) ? letter : Character.toString(form));
            joinedToLast = joinsNext;
        }
        return joined.toString();
    }

    private static String letterAfter(String text, int index) {
        int next = index + 1;
        while (next < text.length() && isVowelMark(text.charAt(next))) next++;
        return text.substring(next, Math.min(next + 1, text.length()));
    }

    private static boolean isVowelMark(char c) {
        return Character.getType(c) == Character.NON_SPACING_MARK;
    }
}
