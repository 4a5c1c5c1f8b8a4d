package dev.handover.server.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.server.platform.spec.Contract;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.ParseOptions;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads the served editions with swagger-parser, as openapi-generator does. */
class PublishedSpecTest {
    private static final ObjectNode DOCUMENT = PublishedSpec.at(URI.create("https://handover.example.com"));
    private static final OpenAPI PUBLISHED = parse(DOCUMENT);
    private static final OpenAPI TOLERANT = parse(TolerantSpec.of(DOCUMENT));

    @Test
    void answersAndEventsMayGainFields() {
        assertThat(List.of("Authorization", "Problem", "VehicleReleased", "AuthorizedDriver", "EventFilters"))
                .allSatisfy(name -> assertThat(schema(PUBLISHED, name).getAdditionalProperties())
                        .isEqualTo(true));
    }

    @Test
    void requestsStayClosedAndSoDoesWhatTheServerEnforces() {
        assertThat(schema(PUBLISHED, "CreateAuthorizationRequest").getAdditionalProperties())
                .isEqualTo(false);
        assertThat(Contract.INSTANCE.openApi().at("/components/schemas/AuthorizedDriver/additionalProperties"))
                .hasToString("false");
    }

    @Test
    void anOptionalListOfARequestMayBeUnset() {
        assertThat(field(PUBLISHED, "CreateSubscriptionRequest", "retrySchedule")
                        .getNullable())
                .isTrue();
        assertThat(field(PUBLISHED, "StringFilter", "in").getNullable()).isTrue();
        assertThat(field(PUBLISHED, "Authorization", "warnings").getNullable()).isNull();
    }

    @Test
    void ifMatchIsRequiredJustWhereItsAbsenceIsA428() {
        assertThat(PUBLISHED.getPaths().values().stream()
                        .flatMap(path -> path.readOperations().stream())
                        .filter(operation -> operation.getParameters() != null
                                && operation.getParameters().stream().anyMatch(PublishedSpecTest::isRequiredVersion))
                        .map(operation -> operation.getOperationId()))
                .containsExactlyInAnyOrder("updateDrivers", "assignDriver");
    }

    @Test
    void theTolerantEditionPromisesNothingThatAReleaseMayOutgrow() {
        assertThat(field(PUBLISHED, "Authorization", "makeModel").getMaxLength())
                .isNotNull();
        assertThat(field(TOLERANT, "Authorization", "makeModel").getMaxLength()).isNull();
        assertThat(field(TOLERANT, "CreateAuthorizationRequest", "makeModel").getMaxLength())
                .isNotNull();
        assertThat(field(TOLERANT, "Authorization", "authorizationId").getFormat())
                .isNull();
        assertThat(schema(TOLERANT, "AuthorizationStatus").getEnum()).isNull();
        assertThat(schema(TOLERANT, "AuthorizationStatus").getExtensions().get("x-extensible-enum"))
                .isEqualTo(schema(PUBLISHED, "AuthorizationStatus").getEnum());
    }

    private static OpenAPI parse(JsonNode document) {
        var options = new ParseOptions();
        options.setResolve(true);
        var result = new OpenAPIV3Parser().readContents(document.toString(), null, options);
        assertThat(result.getMessages()).isEmpty();
        return result.getOpenAPI();
    }

    private static boolean isRequiredVersion(Parameter parameter) {
        return parameter.getName().equals("If-Match") && Boolean.TRUE.equals(parameter.getRequired());
    }

    private static Schema<?> schema(OpenAPI spec, String name) {
        return spec.getComponents().getSchemas().get(name);
    }

    private static Schema<?> field(OpenAPI spec, String schema, String name) {
        return schema(spec, schema).getProperties().get(name);
    }
}
