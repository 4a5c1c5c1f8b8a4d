package dev.handover.spec.lint;

import static dev.handover.spec.Edit.remove;
import static dev.handover.spec.Edit.set;

import dev.handover.spec.Spec;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.ParseOptions;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** The source is valid OpenAPI to swagger-parser, which also reads it for every generator. */
class ParserTest extends LintRule {
    @TempDir
    private static Path folder;

    @Override
    void check(Spec spec, Findings findings) {
        spec.write(folder);
        var options = new ParseOptions();
        options.setResolve(true);
        options.setValidateExternalRefs(true);
        var parser = new OpenAPIV3Parser();
        var files = parser.readLocation(folder.resolve("openapi.yaml").toString(), null, options);
        files.getMessages().forEach(message -> findings.require(false, spec.openApi(), message));
        // What spans files, such as a repeated operationId, shows only once they are joined.
        parser.readContents(Json.pretty(files.getOpenAPI()), null, options)
                .getMessages()
                .forEach(message -> findings.require(false, spec.openApi(), message));
    }

    @Override
    List<BadSample> badSamples() {
        return List.of(
                new BadSample("operationId is repeated", set(READ + "/operationId", "createAuthorization")),
                new BadSample("path parameter id needs to be defined", remove(READ + "/parameters")),
                new BadSample("maxLenght is unexpected", set(PERMIT + "/properties/key/maxLenght", "5")));
    }
}
