package dev.handover.server.imports;

import dev.handover.api.model.ImportKind;
import dev.handover.server.imports.sheet.Sheets;
import dev.handover.server.platform.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns that the sender chose, over those that their headings suggest. */
final class ColumnChoices implements Sheets.Expectation {
    private static final Pattern NEXT_CHOICE = Pattern.compile(",(?=\\s*[\\w-]+\\s*=)");
    private static final Pattern POSITION = Pattern.compile("#(\\d{1,4})");
    /** Looser than a VIN, so that a mistyped one still marks a row. */
    private static final Pattern LIKE_A_VIN = Pattern.compile("(?i)\\*?(?=.*\\d{3})[A-Z0-9]{16,18}\\*?");

    private static final String IGNORE = "ignore";
    private static final List<ImportField> ORIGIN = List.of(
            ImportField.ORIGIN,
            ImportField.ORIGIN_STREET,
            ImportField.ORIGIN_CITY,
            ImportField.ORIGIN_STATE,
            ImportField.ORIGIN_ZIP);
    private static final List<ImportField> DESTINATION = List.of(
            ImportField.DESTINATION,
            ImportField.DESTINATION_STREET,
            ImportField.DESTINATION_CITY,
            ImportField.DESTINATION_STATE,
            ImportField.DESTINATION_ZIP);

    private final List<String> ignored = new ArrayList<>();
    private final List<String> holding = new ArrayList<>();
    private final List<ImportField> fields;
    private final Map<ImportField, String> chosen = new EnumMap<>(ImportField.class);

    ColumnChoices(ImportKind kind, @Nullable String choices) {
        fields = ImportField.of(kind);
        if (choices == null) return;
        for (String choice : NEXT_CHOICE.split(choices, -1)) {
            String[] sides = choice.split("=", 2);
            if (sides.length == 2 && ImportField.key(sides[0]).equals(IGNORE)) {
                ignored.addAll(several(sides[1]));
                continue;
            }
            ImportField field = fields.stream()
                    .filter(known -> sides.length == 2 && isNamed(known, ImportField.key(sides[0])))
                    .findFirst()
                    .orElseThrow(() -> Refusal.invalid(
                            "columns",
                            "must be FIELD=HEADING with commas between, where FIELD is ignore or one of "
                                    + fields.stream().map(ImportField::wireName).collect(Collectors.joining(", "))));
            if (field == ImportField.HOLD) holding.addAll(several(sides[1]));
            else choose(field, sides[1].strip());
        }
    }

    private void choose(ImportField field, String heading) {
        String earlier = chosen.put(field, heading);
        if (earlier != null && !earlier.equals(heading))
            throw Refusal.invalid(
                    "columns",
                    "names two columns for %s, \"%s\" and \"%s\". Only hold and ignore take several"
                            .formatted(field.wireName(), earlier, heading));
    }

    @Override
    public int headingsIn(List<String> cells) {
        return (int) cells.stream()
                .filter(cell -> {
                    String key = ImportField.key(cell);
                    return !key.isEmpty()
                            && (fields.stream()
                                            .anyMatch(field -> field.rankOf(key).isPresent())
                                    || chosen.values().stream()
                                            .map(ImportField::key)
                                            .anyMatch(key::equals));
                })
                .count();
    }

    @Override
    public boolean marksRow(String cell) {
        return LIKE_A_VIN.matcher(cell).matches();
    }

    boolean namesVinIn(List<String> headings) {
        return !candidates(ImportField.VIN, headings).isEmpty();
    }

    /** Each field's columns, the surest first. A field that has none is left out. */
    Map<ImportField, List<Integer>> columnsOf(List<String> headings) {
        var found = new EnumMap<ImportField, List<Integer>>(ImportField.class);
        var taken = new HashSet<>(ignoredIn(headings));
        taken.addAll(holdingIn(headings));
        chosen.forEach((field, heading) -> {
            List<Integer> columns = candidates(field, headings);
            if (columns.size() != 1 && !heading.isEmpty())
                throw Refusal.invalid(
                        "columns",
                        columns.isEmpty()
                                ? "names \"%s\" for %s, but the file has no such column"
                                        .formatted(heading, field.wireName())
                                : "names \"%s\", which heads several columns. Name one by its place, as %s=#%d"
                                        .formatted(heading, field.wireName(), columns.get(0) + 1));
            found.put(field, columns);
            taken.addAll(columns);
        });
        for (ImportField field : fields) {
            found.computeIfAbsent(
                    field,
                    open -> candidates(field, headings).stream()
                            .filter(column -> !taken.contains(column))
                            .toList());
        }
        found.values().removeIf(List::isEmpty);
        addAddressParts(found, taken, headings);
        return found;
    }

    /** The columns that the sender switched off. */
    Set<Integer> ignoredIn(List<String> headings) {
        return all(ignored, headings);
    }

    /** The columns that the sender says can hold a vehicle. */
    Set<Integer> holdingIn(List<String> headings) {
        return all(holding, headings);
    }

    /** A plain City, State or ZIP belongs to the address before it. */
    private void addAddressParts(Map<ImportField, List<Integer>> found, Set<Integer> taken, List<String> headings) {
        List<ImportField> address = List.of();
        for (int i = 0; i < headings.size(); i++) {
            int column = i;
            ImportField read = found.entrySet().stream()
                    .filter(field -> field.getValue().contains(column))
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse(null);
            if (read != null) {
                address = ORIGIN.contains(read) ? ORIGIN : DESTINATION.contains(read) ? DESTINATION : List.of();
            } else if (!address.isEmpty() && !taken.contains(column)) {
                String key = address.get(0).wireName() + ImportField.key(headings.get(column));
                address.stream()
                        .skip(1)
                        .filter(part ->
                                !chosen.containsKey(part) && part.rankOf(key).isPresent())
                        .forEach(part -> found.putIfAbsent(part, List.of(column)));
            }
        }
    }

    private static List<String> several(String headings) {
        return Stream.of(headings.split("\\|", -1))
                .map(String::strip)
                .filter(heading -> !heading.isEmpty())
                .toList();
    }

    private static Set<Integer> all(List<String> named, List<String> headings) {
        var columns = new TreeSet<Integer>();
        for (String heading : named) {
            List<Integer> found = headed(heading, headings);
            if (found.isEmpty())
                throw Refusal.invalid("columns", "names \"%s\", but the file has no such column".formatted(heading));
            columns.addAll(found);
        }
        return columns;
    }

    private List<Integer> candidates(ImportField field, List<String> headings) {
        String heading = chosen.get(field);
        if (heading != null) return headed(heading, headings);
        List<String> keys = headings.stream().map(ImportField::key).toList();
        return IntStream.range(0, headings.size())
                .boxed()
                .filter(column -> field.rankOf(keys.get(column)).isPresent())
                .sorted(Comparator.comparingInt(
                        column -> field.rankOf(keys.get(column)).orElseThrow()))
                .toList();
    }

    private static List<Integer> headed(String heading, List<String> headings) {
        if (heading.isEmpty()) return List.of();
        Stream<Integer> all = IntStream.range(0, headings.size()).boxed();
        Matcher position = POSITION.matcher(heading);
        if (position.matches())
            return all.filter(column -> column + 1 == Integer.parseInt(position.group(1)))
                    .toList();
        String key = ImportField.key(heading);
        boolean exact = headings.contains(heading) || key.isEmpty();
        return all.filter(column -> exact
                        ? headings.get(column).equals(heading)
                        : ImportField.key(headings.get(column)).equals(key))
                .toList();
    }

    /** By its own name, or by its surest heading, such as the API's {@code personIdentityKey}. */
    private static boolean isNamed(ImportField field, String key) {
        return field.wireName().equalsIgnoreCase(key)
                || (field != ImportField.HOLD && field.rankOf(key).equals(OptionalInt.of(0)));
    }
}
