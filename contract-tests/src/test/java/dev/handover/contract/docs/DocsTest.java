package dev.handover.contract.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.SpecSchemas;
import dev.handover.contract.support.TestServer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What can be said of /docs without a browser. The rest is in api-spec/checks. */
class DocsTest {
    private final Api anyone = TestServer.shared().anonymous();

    @Test
    void thePageAndAllThatItLinksToComeFromThisServer() {
        Answer page = anyone.get("/docs").expect(200);
        List<String> links = Pattern.compile("(?:src|href)=\"([^#\"]+)\"")
                .matcher(page.body())
                .results()
                .map(link -> link.group(1))
                .toList();

        assertThat(page.header("Content-Type")).startsWith("text/html");
        assertThat(page.header("Content-Security-Policy"))
                .startsWith("default-src 'none'; script-src 'self';")
                .contains("connect-src 'self';");
        assertThat(links)
                .contains("docs/scalar.js", "openapi.yaml", "asyncapi.yaml")
                .allSatisfy(link -> anyone.get("/" + link).expect(200));
    }

    @Test
    void aBrowserThatHasTheScriptIsNotSentItAgain() {
        String tag = anyone.get("/docs/scalar.js").expect(200).header("ETag");

        anyone.with("If-None-Match", tag).get("/docs/scalar.js").expect(304);
    }

    @Test
    void theScriptIsPackedForABrowserThatTakesThat() {
        Answer packed = anyone.with("Accept-Encoding", "gzip, br").get("/docs/scalar.js");
        Answer plain = anyone.get("/docs/scalar.js");

        assertThat(packed.header("Content-Encoding")).isEqualTo("gzip");
        assertThat(plain.header("Content-Encoding")).isNull();
        assertThat(plain.body()).contains("@scalar/api-reference");
    }

    @Test
    void scalarsOwnPageIsNotServed() {
        anyone.get("/scalar").expect(404, "ROUTE_NOT_FOUND");
        anyone.get("/webjars/scalar/index.html").expect(404, "ROUTE_NOT_FOUND");
    }

    @Test
    void eachErrorResponseShowsItsOwnCodesUnderItsOwnStatus() {
        JsonNode spec = anyone.get("/openapi.json").json();
        JsonNode problem = Bodies.JSON.createObjectNode().put("$ref", "#/components/schemas/Problem");

        assertThat(spec.get("paths").findValues("responses"))
                .flatMap(JsonNode::properties)
                .filteredOn(response -> response.getValue().has("x-error-codes"))
                .isNotEmpty()
                .allSatisfy(response -> {
                    List<JsonNode> shown = response.getValue().findValuesAsString("$ref").stream()
                            .filter(reference -> reference.startsWith("#/components/examples/"))
                            .map(reference -> spec.at(reference.substring(1) + "/value"))
                            .toList();

                    assertThat(shown)
                            .map(example -> example.get("code"))
                            .containsExactlyElementsOf(response.getValue().get("x-error-codes"));
                    assertThat(shown)
                            .map(example -> example.get("status").asString())
                            .containsOnly(response.getKey());
                });
        assertThat(spec.at("/components/examples"))
                .allSatisfy(example -> assertThat(SpecSchemas.faultsOf(example.get("value"), problem))
                        .isEmpty());
        assertThat(spec.at("/components/examples/STALE_ETAG/value").propertyNames())
                .contains("currentVersion")
                .doesNotContain("blockers");
    }

    @Test
    void thePublishedDocumentsHaveTheStoryButNothingThatOnlyThePageNeeds() {
        Answer spec = anyone.get("/openapi.json");
        String create = "paths/~1v1~1authorizations/post/";
        String example = "/content/application~1json/examples/authorize-one-driver/value";

        assertThat(spec.at(create + "requestBody" + example))
                .isEqualTo(Step.read("story.yaml").at("/authorize-one-driver/body"));
        assertThat(spec.at(create + "responses/201" + example))
                .isEqualTo(Step.read("answers.yaml").at("/authorize-one-driver/body"));
        assertThat(anyone.get("/asyncapi.json").at("components/messages/VehicleReleased/examples/0/payload"))
                .isEqualTo(Step.read("events.yaml").get("custody.vehicle.released"));
        assertThat(spec.body()).doesNotContain("x-codeSamples", "x-webhooks", "Quick start");
    }

    @Test
    void theSidebarHasASectionForEveryOperationAndEvent() {
        JsonNode reference = anyone.get("/docs/reference.json").json();
        List<JsonNode> grouped = reference.get("x-tagGroups").findValues("tags").stream()
                .flatMap(JsonNode::valueStream)
                .toList();

        assertThat(reference.get("x-webhooks").propertyNames())
                .containsExactlyInAnyOrderElementsOf(Step.read("events.yaml").propertyNames());
        assertThat(List.of(reference.get("paths"), reference.get("x-webhooks")))
                .flatMap(items ->
                        items.valueStream().flatMap(JsonNode::valueStream).toList())
                .allSatisfy(entry -> assertThat(grouped).contains(entry.at("/tags/0")));
    }

    @Test
    void aDeliveryHasTheHeadersThatTheEventContractRequiresAndNoneThatItLacks() {
        JsonNode declared = anyone.get("/asyncapi.json").at("components/messageTraits/Delivery/headers");

        assertThat(ownHeadersWith("NONE"))
                .containsExactlyInAnyOrderElementsOf(
                        lowerCase(declared.get("required").valueStream().map(JsonNode::asString)));
        assertThat(ownHeadersWith("HMAC_SHA256"))
                .isSubsetOf(lowerCase(declared.get("properties").propertyNames().stream()));
    }

    @Test
    void theServedDocumentsReferToNoOtherFile() {
        for (String document : List.of("/openapi.json", "/asyncapi.json", "/docs/reference.json")) {
            var spec = anyone.get(document).expect(200).json();

            assertThat(spec.findValuesAsString("$ref")).isNotEmpty().allSatisfy(reference -> {
                assertThat(reference).startsWith("#/");
                assertThat(spec.at(reference.substring(1)).isObject())
                        .as(reference)
                        .isTrue();
            });
        }
    }

    private static List<String> ownHeadersWith(String authType) {
        Api client = TestServer.shared().newClient();
        try (var receiver = new Receiver()) {
            Answer subscription = client.post(
                            "/event-relay/subscriptions", Bodies.object("url", receiver.url(), "authType", authType))
                    .expect(201);
            client.post(subscription.header("Location") + "/test").expect(202);
            return lowerCase(receiver.awaitRequest(1).headers().keySet().stream()
                    .filter(name -> name.matches("(?i)(x|webhook)-.*")));
        }
    }

    private static List<String> lowerCase(Stream<String> names) {
        return names.map(name -> name.toLowerCase(Locale.ROOT)).toList();
    }
}
