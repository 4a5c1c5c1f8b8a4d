package dev.handover.server.docs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handover.server.platform.Settings;
import java.io.IOException;
import java.net.URI;
import org.springframework.core.io.ClassPathResource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Serves each language's settings for openapi-generator, pointed at this server's spec. */
@RestController
class GeneratorController {
    private final URI publicUrl;

    GeneratorController(Settings settings) {
        publicUrl = settings.publicUrl();
    }

    @GetMapping(path = "/generators/{language:java|python|go|typescript}.yaml", produces = SpecController.YAML)
    String generatorConfig(@PathVariable String language) throws IOException {
        return new ClassPathResource("spec/generators/" + language + ".yaml")
                .getContentAsString(UTF_8)
                .replace("${HANDOVER_URL}", publicUrl.toString());
    }
}
