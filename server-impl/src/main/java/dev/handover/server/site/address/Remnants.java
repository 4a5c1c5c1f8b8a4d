package dev.handover.server.site.address;

import java.util.BitSet;
import java.util.List;

/**
 * All that is left of the origin of some holds from release 1.0.0, which stored keys and not the text. Those keys may lack the
 * start of the address, or words that were taken for a unit: "75 W LORAIN OH" for "75 W Dock St, Lorain, OH". Such a hold binds
 * every origin that its remnant could have come from.
 */
public final class Remnants {
    /** Set by the migration that keeps them. */
    private static final String MARK = "?";

    private static final String POSTAL_CODE_FOLLOWS = " / ";
    private static final int LONGEST_UNIT = 6;

    private Remnants() {}

    public static boolean isOne(String key) {
        return key.startsWith(MARK);
    }

    /** Whether one of the keys is a remnant of this origin. */
    public static boolean fit(List<String> keys, String origin) {
        return keys.stream()
                .filter(Remnants::isOne)
                .anyMatch(key -> fits(key.substring(1), PastedText.everyWord(origin)));
    }

    private static boolean fits(String remnant, List<Token> origin) {
        String[] halves = remnant.split(POSTAL_CODE_FOLLOWS, 2);
        var reached = new BitSet();
        reached.set(0, origin.size());
        for (Token word : PastedText.everyWord(halves[0])) reached = afterUnits(after(word, reached, origin), origin);
        if (halves.length == 1) return !reached.isEmpty();
        return origin.stream().anyMatch(token -> token.text().startsWith(halves[1]))
                && reached.stream()
                        .anyMatch(end -> end == origin.size() || origin.get(end).startsPart());
    }

    /** The indexes that follow this word, where it stands at one of those reached. A state's code stands for its name. */
    private static BitSet after(Token word, BitSet reached, List<Token> origin) {
        var next = new BitSet();
        reached.stream().filter(at -> at < origin.size()).forEach(at -> {
            if (origin.get(at).is(word.word())) next.set(at + 1);
            for (int end = at + 1;
                    end <= Math.min(at + 3, origin.size()) && word.text().length() == 2;
                    end++) {
                if (Regions.code(Token.texts(origin.subList(at, end))).equals(word.text())) next.set(end);
            }
        });
        return next;
    }

    private static BitSet afterUnits(BitSet reached, List<Token> origin) {
        for (int at = reached.nextSetBit(0); at >= 0 && at < origin.size(); at = reached.nextSetBit(at + 1)) {
            if (origin.get(at).is("&")) reached.set(at + 1);
            if (!AddressUnits.takesNumber(origin.get(at))
                    && !Token.wordAt(origin, at + 1).matches("FLOOR|FL")) continue;
            for (int end = at + 1; end <= Math.min(at + LONGEST_UNIT, origin.size()); end++) {
                reached.set(end);
                if (end < origin.size() && origin.get(end).startsPart()) break;
            }
        }
        return reached;
    }
}
