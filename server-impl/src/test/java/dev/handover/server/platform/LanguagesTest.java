package dev.handover.server.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.JsonNode;

class LanguagesTest {

    private static final Languages LANGUAGES = new Languages();
    private static final Pattern BLANK = Pattern.compile("\\{\\w+}");

    static Set<String> tags() {
        return LANGUAGES.names().keySet();
    }

    @ParameterizedTest
    @MethodSource("tags")
    void aLanguageHasEveryEnglishTextWithTheSameBlanks(String tag) throws IOException {
        assertThat(blanksByText(tag)).containsExactlyEntriesOf(blanksByText(Languages.ENGLISH));
    }

    @Test
    void eachLanguageIsOfferedUnderItsOwnName() {
        assertThat(LANGUAGES.names()).containsEntry("en", "English").containsEntry("es", "Español");
    }

    @Test
    void aValueStaysTextAndAnUnknownLanguageGetsEnglish() {
        assertThat(LANGUAGES.text("xx", "common.status", Map.of("status", "$1 {status} \\")))
                .isEqualTo("The server answered with status $1 {status} \\.");
    }

    private static Map<String, Set<String>> blanksByText(String tag) throws IOException {
        JsonNode texts = Json.MAPPER
                .reader()
                .with(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .readTree(
                        new ClassPathResource("web/static/assets/languages/" + tag + ".json").getContentAsByteArray());
        var blanks = new TreeMap<String, Set<String>>();
        for (var text : texts.properties()) {
            JsonNode wording = text.getValue();
            String sentence = (wording.isObject() ? wording.path("other") : wording).asString();
            assertThat(sentence).as("%s in %s.json", text.getKey(), tag).isNotBlank();
            blanks.put(
                    text.getKey(),
                    new TreeSet<>(BLANK.matcher(sentence)
                            .results()
                            .map(MatchResult::group)
                            .toList()));
        }
        return blanks;
    }
}
