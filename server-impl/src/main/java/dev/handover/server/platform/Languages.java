package dev.handover.server.platform;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.databind.JsonNode;

/** The texts for drivers, guards and receivers. Each language is one file among the pages, which read it too. */
@Component
public final class Languages {

    public static final String ENGLISH = "en";

    private static final String FILES = "classpath*:web/static/assets/languages/*.json";
    private static final Pattern BLANK = Pattern.compile("\\{(\\w+)}");

    private final SingletonSupplier<Map<String, JsonNode>> byTag = SingletonSupplier.of(Languages::read);

    /** Each language's own name, by its tag. */
    public Map<String, String> names() {
        var names = new TreeMap<String, String>();
        byTag.obtain().keySet().forEach(tag -> names.put(tag, text(tag, "language.name", Map.of())));
        return names;
    }

    /** With each {@code {name}} filled in. It is in English if the language lacks it. {@code es-MX} falls back on {@code es}. */
    public String text(String language, String key, Map<String, String> values) {
        Map<String, JsonNode> all = byTag.obtain();
        String tag = Locale.lookupTag(List.of(new Locale.LanguageRange(language)), all.keySet());
        JsonNode texts = tag != null && Objects.requireNonNull(all.get(tag)).has(key) ? all.get(tag) : all.get(ENGLISH);
        return BLANK.matcher(Objects.requireNonNull(texts).required(key).asString())
                .replaceAll(blank -> Matcher.quoteReplacement(values.getOrDefault(blank.group(1), blank.group())));
    }

    private static Map<String, JsonNode> read() {
        var all = new TreeMap<String, JsonNode>();
        try {
            for (Resource file : new PathMatchingResourcePatternResolver().getResources(FILES)) {
                String name = Objects.requireNonNull(file.getFilename());
                all.put(name.substring(0, name.lastIndexOf('.')), Json.MAPPER.readTree(file.getContentAsByteArray()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return all;
    }
}
