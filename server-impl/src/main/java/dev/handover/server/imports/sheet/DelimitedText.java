package dev.handover.server.imports.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV and its kin, with whichever separator makes the most sense of the first rows. */
final class DelimitedText {
    private static final String SEPARATORS = ",;\t|";
    /** Excel's way of naming the separator. */
    private static final Pattern NAMED_SEPARATOR = Pattern.compile("(?i)\"?sep=([^\\n\"])\"?[,;\\t]*(?=\\n)");

    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*<(\\?xml|!doctype|html|table|meta|head|style)");
    private static final int SAMPLE_LENGTH = 32_000;

    private DelimitedText() {}

    static void read(DecodedText decoded, Sheets.Expectation expected, SheetBuilder sheets) {
        String text = decoded.text();
        if (MARKUP.matcher(text).lookingAt())
            throw UnreadableFile.because(
                    "is a web page or XML, whatever its name says. Open it in a spreadsheet, and save it as XLSX or CSV");
        Matcher named = NAMED_SEPARATOR.matcher(text);
        if (named.lookingAt()) parse(text.substring(named.end()), named.group(1).charAt(0), expected, sheets::add);
        else parse(text, separatorOf(text, expected), expected, sheets::add);
        sheets.endSheet("", false, decoded.guessedEncoding());
    }

    /** The one that reveals the most headings, or else splits the most rows alike. */
    private static char separatorOf(String text, Sheets.Expectation expected) {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE_LENGTH));
        char best = ',';
        long bestScore = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            var rows = new ArrayList<List<String>>();
            parse(sample, SEPARATORS.charAt(i), expected, (line, cells) -> {
                if (cells.size() > 1 && rows.size() < Sheet.TITLE_ROWS) rows.add(cells);
            });
            long alike =
                    rows.stream().collect(Collectors.groupingBy(List::size, Collectors.counting())).values().stream()
                            .reduce(0L, Math::max);
            long score = rows.stream().mapToLong(expected::headingsIn).max().orElse(0) * (Sheet.TITLE_ROWS + 1) + alike;
            if (score > bestScore) {
                best = SEPARATORS.charAt(i);
                bestScore = score;
            }
        }
        return best;
    }

    private static void parse(
            String text, char separator, Sheets.Expectation expected, BiConsumer<Integer, List<String>> rows) {
        CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(separator).get();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(new QuoteRepair(text, separator, expected).repaired(), format)) {
            for (CSVRecord record : parser) {
                rows.accept(line, Arrays.asList(record.values()));
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw UnreadableFile.because("cannot be read as CSV from line " + line);
        }
    }
}
