package dev.handover.server.site;

import dev.handover.api.model.Carrier;
import dev.handover.server.access.UsdotNumbers;
import dev.handover.server.platform.Ids;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** What a clerk typed to find a company: parts of its name, its USDOT number, its phone or its id. */
final class CarrierQuery {
    private static final int PHONE_DIGITS = 7;

    private final List<String> words;
    private final List<String> ids;
    private final Optional<String> usdotNumber;
    private final String digits;

    CarrierQuery(String typed) {
        words = Stream.of(typed.split("[\\s\\p{Z}]+"))
                .map(CarrierQuery::letters)
                .filter(word -> !word.isEmpty())
                .toList();
        ids = Stream.of(Ids.candidates(typed)).map(UUID::toString).toList();
        usdotNumber = UsdotNumbers.parse(typed);
        digits = letters(typed).matches("\\d+") ? letters(typed) : "";
    }

    boolean matches(Carrier carrier) {
        String name = letters(carrier.getName());
        return (!words.isEmpty() && words.stream().allMatch(name::contains))
                || ids.contains(carrier.getClientId())
                || usdotNumber
                        .filter(number -> number.equals(carrier.getUsdotNumber()))
                        .isPresent()
                || (carrier.getPhone() != null && isPhone(carrier.getPhone().replaceAll("\\D", "")));
    }

    /** Either may lack the country's or the area's code. */
    private boolean isPhone(String known) {
        return Math.min(known.length(), digits.length()) >= PHONE_DIGITS
                && (known.endsWith(digits) || digits.endsWith(known));
    }

    private static String letters(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("[^\\p{L}\\p{N}]", "")
                .toUpperCase(Locale.ROOT);
    }
}
