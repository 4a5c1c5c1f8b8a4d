package dev.handover.contract.model;

import static dev.handover.contract.model.BrokenPromise.require;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * No client reads another's secret, key name or later business.
 *
 * <p>Each such thing is a string that occurs nowhere else, with the companies that have had a right to it. Every answer
 * is searched for all the others, wherever in it they might be.
 */
final class PrivacyPromise {
    private record Secret(String kind, Set<Company> readers) {}

    private record Reading(Company reader, String request, String mayRepeat, String answer) {}

    private final Map<String, Secret> secrets = new LinkedHashMap<>();
    private final List<Reading> unchecked = new ArrayList<>();
    private final Map<Company, StringBuilder> sent = new HashMap<>();
    private final Tally tally;

    PrivacyPromise(Tally tally) {
        this.tally = tally;
    }

    String mark(String kind, Company... readers) {
        return keep(kind, "%s-%04d-mark".formatted(kind, secrets.size()), readers);
    }

    /** For a string that the server made up, such as an id. */
    String keep(String kind, String text, Company... readers) {
        secrets.computeIfAbsent(text, any -> new Secret(kind, new HashSet<>()))
                .readers()
                .addAll(List.of(readers));
        return text;
    }

    void share(Collection<String> texts, Company reader) {
        texts.forEach(text -> requireNonNull(secrets.get(text)).readers().add(reader));
    }

    /** It is checked later, once the command has recorded the rights that this very answer brought. */
    void read(Company reader, String request, String answer) {
        // An audit repeats what its own company sent, such as the id in a refused release.
        StringBuilder own =
                sent.computeIfAbsent(reader, any -> new StringBuilder()).append(request);
        unchecked.add(
                new Reading(reader, request, request.startsWith("GET /v1/audit") ? own.toString() : request, answer));
    }

    void check() {
        for (Reading reading : unchecked) {
            secrets.forEach((text, secret) -> {
                if (!reading.answer().contains(text) || reading.mayRepeat().contains(text)) return;
                int at = reading.answer().indexOf(text);
                require(
                        secret.readers().contains(reading.reader()),
                        "LEAK: %s read the %s %s, which is for %s, in the answer to %s: …%s",
                        reading.reader(),
                        secret.kind(),
                        text,
                        secret.readers(),
                        reading.request(),
                        reading.answer().substring(Math.max(0, at - 400), at + text.length()));
                tally.count("rightly read: " + secret.kind());
            });
        }
        unchecked.clear();
    }
}
