package dev.handover.server.pages;

import dev.handover.server.platform.Languages;
import java.util.Map;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Tells the pages which languages there are, so that adding one needs no more than its file. */
@RestController
class LanguagesController {

    private final Languages languages;

    LanguagesController(Languages languages) {
        this.languages = languages;
    }

    @GetMapping("/assets/languages.json")
    Map<String, String> names() {
        return languages.names();
    }
}
