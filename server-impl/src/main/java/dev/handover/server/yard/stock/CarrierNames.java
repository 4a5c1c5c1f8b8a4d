package dev.handover.server.yard.stock;

import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.Carrier;
import dev.handover.server.access.UsdotNumbers;
import dev.handover.server.platform.Ids;
import dev.handover.server.yard.FileReports;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How a spreadsheet names the companies: by name, USDOT number or id. A name must match whole, since a guess gives a car away. */
public final class CarrierNames {
    private static final Pattern ANYONE = Pattern.compile("ANY(CARRIER|ONE|BODY)?");
    private static final Pattern ID_AFTER_NAME = Pattern.compile(".*\\(([\\p{XDigit}-]{36})\\)", Pattern.DOTALL);
    private static final Pattern NUMBER_AFTER_NAME =
            Pattern.compile("(?i)(.{1,200}?)\\(?\\b((?:US ?)?DOT[ #:.]{0,3}\\d{1,9})\\)?");
    private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final int SHORTEST_HINT = 4;

    private final Map<String, Carrier> byId = new HashMap<>();
    private final Map<String, List<Carrier>> byName;
    private final Map<String, List<Carrier>> byUsdotNumber;
    private final Map<String, Set<String>> resolved = new HashMap<>();

    /** For one file. It is not safe for several threads. */
    public CarrierNames(List<Carrier> carriers) {
        carriers.forEach(carrier -> byId.put(carrier.getClientId(), carrier));
        byName = carriers.stream().collect(Collectors.groupingBy(carrier -> letters(carrier.getName())));
        byUsdotNumber = carriers.stream()
                .collect(Collectors.groupingBy(carrier -> requireNonNullElse(carrier.getUsdotNumber(), "")));
    }

    /** The id of each company that the text may mean, or {@code ANY}. */
    public Set<String> meantBy(String text) {
        return resolved.computeIfAbsent(text, this::resolve);
    }

    /** A company whose name is nearly this one. */
    public Optional<String> likeliest(String text) {
        String name = letters(text);
        return byName.entrySet().stream()
                .filter(known -> Math.min(name.length(), known.getKey().length()) >= SHORTEST_HINT
                        && (known.getKey().startsWith(name) || name.startsWith(known.getKey())))
                .map(known -> known.getValue().get(0).getName())
                .min(Comparator.naturalOrder());
    }

    public String nameOf(String releaseTo) {
        Carrier carrier = byId.get(releaseTo);
        return carrier == null ? "any carrier" : carrier.getName();
    }

    /** A text that means this company alone. */
    String write(String clientId, String name) {
        return meantBy(name).equals(Set.of(clientId)) ? name : name + " (" + clientId + ")";
    }

    private Set<String> resolve(String text) {
        Matcher named = ID_AFTER_NAME.matcher(text);
        Set<String> ids = Stream.of(Ids.candidates(named.matches() ? named.group(1) : text))
                .map(UUID::toString)
                .filter(byId::containsKey)
                .collect(Collectors.toSet());
        String name = letters(text);
        if (!ids.isEmpty() || name.isEmpty()) return ids;
        if (ANYONE.matcher(name).matches()) return Set.of(FileReports.ANY);
        Matcher both = NUMBER_AFTER_NAME.matcher(text);
        if (both.matches() && byName.containsKey(letters(both.group(1))) && !byName.containsKey(name)) {
            Optional<String> number = UsdotNumbers.parse(both.group(2));
            return byName.getOrDefault(letters(both.group(1)), List.of()).stream()
                    .filter(carrier -> number.isPresent() && number.get().equals(carrier.getUsdotNumber()))
                    .map(Carrier::getClientId)
                    .collect(Collectors.toSet());
        }
        // A data frame writes a whole number with a decimal, which must not become another digit.
        List<Carrier> numbered = UsdotNumbers.parse(text.replaceFirst("[.,]0{1,2}$", ""))
                .map(byUsdotNumber::get)
                .orElse(List.of());
        return Stream.concat(byName.getOrDefault(name, List.of()).stream(), numbered.stream())
                .map(Carrier::getClientId)
                .collect(Collectors.toSet());
    }

    private static String letters(String text) {
        return NO_LETTER
                .matcher(Normalizer.normalize(text.replace("&", "and"), Normalizer.Form.NFKD))
                .replaceAll("")
                .toUpperCase(Locale.ROOT);
    }
}
