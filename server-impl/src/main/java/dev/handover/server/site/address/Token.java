package dev.handover.server.site.address;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One word of a text.
 *
 * @param offset where it stands, which tells it from an equal word elsewhere
 * @param text in upper case, without accents and dots
 * @param word its standard spelling
 * @param written as it stood in the text
 * @param gap the spaces and punctuation before it
 * @param startsPart whether a comma, a line's end or the like comes before it
 */
record Token(int offset, String text, String word, String written, String gap, boolean startsPart) {
    boolean isRoadType() {
        return AddressWords.isRoadType(word);
    }

    boolean isDirection() {
        return AddressWords.isDirection(word);
    }

    boolean hasDigit() {
        return AddressWords.hasDigit(text);
    }

    boolean is(String standard) {
        return word.equals(standard);
    }

    boolean matches(Pattern pattern) {
        return pattern.matcher(text).matches();
    }

    /** The text between commas and line ends. */
    static List<List<Token>> parts(List<Token> tokens) {
        var parts = new ArrayList<List<Token>>();
        int start = 0;
        for (int end = 1; end <= tokens.size(); end++) {
            if (end < tokens.size() && !tokens.get(end).startsPart) continue;
            parts.add(tokens.subList(start, end));
            start = end;
        }
        return parts;
    }

    static List<Token> flat(List<List<Token>> parts) {
        return parts.stream().flatMap(List::stream).toList();
    }

    static <T> List<T> from(List<T> list, int start) {
        return list.subList(Math.min(start, list.size()), list.size());
    }

    static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }

    /** The standard word at an index, which is empty beyond either end. */
    static String wordAt(List<Token> tokens, int index) {
        return index < 0 || index >= tokens.size() ? "" : tokens.get(index).word;
    }

    static String texts(List<Token> tokens) {
        return tokens.stream().map(Token::text).collect(Collectors.joining(" "));
    }

    static String words(List<Token> tokens) {
        return tokens.stream()
                .map(Token::word)
                .filter(word -> !word.equals("#"))
                .collect(Collectors.joining(" "));
    }

    static String asWritten(List<Token> tokens) {
        var text = new StringBuilder();
        for (Token token : tokens)
            text.append(text.isEmpty() ? "" : token.startsPart ? " " : token.gap)
                    .append(token.written);
        return text.toString();
    }
}
