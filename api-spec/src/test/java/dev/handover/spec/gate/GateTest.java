package dev.handover.spec.gate;

import static dev.handover.spec.Edit.append;
import static dev.handover.spec.Edit.insert;
import static dev.handover.spec.Edit.move;
import static dev.handover.spec.Edit.remove;
import static dev.handover.spec.Edit.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.handover.spec.Edit;
import dev.handover.spec.Spec;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Releases the present spec, edits a copy of it, and checks the gate's verdict. */
class GateTest {
    private static final String CREATE = "paths/authorizations.yaml#/authorizations/post";
    private static final String LIST = "paths/authorizations.yaml#/authorizations/get";
    private static final String SCHEMAS = "schemas/authorizations.yaml#/";
    private static final String REQUEST = SCHEMAS + "CreateAuthorizationRequest";
    private static final String PERMIT = SCHEMAS + "Authorization";
    private static final String EVENT = "asyncapi.yaml#/components/messages/VehicleReleased";
    private static final String DATA = "schemas/events-custody.yaml#/VehicleReleased";
    private static final String CHANNEL = "asyncapi.yaml#/channels/webhook/messages";
    private static final String TEXT = "{type: string, maxLength: 20}";

    private static Spec released;

    @BeforeAll
    static void release(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("baseline.json");
        Baseline.write(Spec.current(), file);
        released = Baseline.read(file);
    }

    @TestFactory
    Stream<DynamicTest> breakingEditsOfOperations() {
        return Stream.of(
                breaks("route `GET /v1/me` was removed", remove("openapi.yaml#/paths/~1v1~1me")),
                breaks("route `GET /v1/authorizations` was removed", remove(LIST)),
                breaks("operationId changed", set(CREATE + "/operationId", "createPermit")),
                breaks("tag changed", set(CREATE + "/tags", "[Releases]")),
                breaks("security changed", remove(LIST + "/security/1")),
                breaks("security changed", append(CREATE + "/security/0/oauth2", "admin")),
                breaks("security changed", set("paths/operations.yaml#/health/get/security", "[{oauth2: []}]")),
                breaks("parameter `vin in query` was removed", remove(LIST + "/parameters/0")),
                breaks("vin in query`: is now required", set(LIST + "/parameters/0/required", "true")),
                breaks(
                        "lot in query`: is now required",
                        append(LIST + "/parameters", "{name: lot, in: query, required: true, schema: " + TEXT + "}")),
                breaks(
                        "order of parameters",
                        remove(CREATE + "/parameters/0")
                                .and(append(CREATE + "/parameters", "$ref: common.yaml#/SandboxFaultHeader"))),
                breaks(
                        "order of parameters",
                        insert(LIST + "/parameters/1", "{name: lot, in: query, schema: " + TEXT + "}")),
                breaks(
                        "`openapi.yaml`: servers changed from `/` to `/api`",
                        set("openapi.yaml#/servers/0/url", "/api")),
                breaks("`POST /v1/authorizations`: servers changed", set(CREATE + "/servers", "[{url: /api}]")),
                breaks("`GET /v1/me`: servers changed", set("paths/access.yaml#/me/servers", "[{url: /api}]")),
                breaks(
                        "now requires `If-Match`",
                        set("paths/sites.yaml#/facility/patch/responses/428", "{description: No.}")),
                breaks("generator hints changed", set(CREATE + "/x-codegen-request-body-name", "permit")),
                breaks(
                        "order of form fields",
                        toTheEnd("paths/access.yaml#/token/post/requestBody/content/application~1x-www-form-urlencoded"
                                + "/schema/properties/client_id")),
                breaks(
                        "must now be smaller",
                        set("paths/imports.yaml#/imports/post/requestBody/x-max-bytes", "1000000")),
                breaks("may now succeed with `202`", set(CREATE + "/responses/202", "{description: Queued.}")),
                breaks("maximum changed from `100` to `50`", set("paths/common.yaml#/Limit/schema/maximum", "50")),
                breaks(
                        "request body`: is now required",
                        set("paths/authorizations.yaml#/cancel/post/requestBody/required", "true")),
                breaks(
                        "media type `application/merge-patch+json` was removed",
                        remove("paths/authorizations.yaml#/authorization/patch/requestBody/content"
                                + "/application~1merge-patch+json")),
                breaks("response `201` was removed", move(CREATE + "/responses/201", CREATE + "/responses/200")),
                breaks("header `ETag` was removed", remove(CREATE + "/responses/201/headers/ETag")),
                breaks("`DUPLICATE_AUTHORIZATION` was removed", remove(CREATE + "/responses/409/x-error-codes/0")),
                breaks(
                        "`STALE_ETAG`: status changed",
                        set("schemas/errors.yaml#/ErrorCode/x-codes/STALE_ETAG/status", "409")),
                breaks(
                        "scope `gate` was removed",
                        remove("openapi.yaml#/components/securitySchemes/oauth2/flows/clientCredentials/scopes/gate")));
    }

    @TestFactory
    Stream<DynamicTest> breakingEditsOfSchemas() {
        return Stream.of(
                breaks("field `allowHold` was removed", remove(REQUEST + "/properties/allowHold")),
                breaks("`Authorization`: field `key` was removed", remove(PERMIT + "/properties/key")),
                breaks(
                        "field `makeModel` was removed",
                        move(PERMIT + "/properties/makeModel", PERMIT + "/properties/model")),
                breaks("`Authorization.version`: type changed", set(PERMIT + "/properties/version/type", "string")),
                breaks("format changed from `int32` to `int64`", set(PERMIT + "/properties/version/format", "int64")),
                breaks("warnings[]`: type changed", set(PERMIT + "/properties/warnings/items/type", "integer")),
                breaks(
                        "metadata.*`: type changed",
                        set(PERMIT + "/properties/metadata/additionalProperties/type", "integer")),
                breaks("`CreateAuthorizationRequest.key`: is now required", append(REQUEST + "/required", "key")),
                breaks(
                        "lot`: is now required",
                        set(REQUEST + "/properties/lot", TEXT).and(append(REQUEST + "/required", "lot"))),
                breaks("authorizationId`: may now be absent", remove(PERMIT + "/required/0")),
                breaks("vin`: may now be null", set(PERMIT + "/properties/vin/nullable", "true")),
                breaks(
                        "key`: may no longer be null",
                        remove(SCHEMAS + "UpdateAuthorizationRequest/properties/key/nullable")),
                breaks("maxLength changed from `500` to `499`", set(REQUEST + "/properties/origin/maxLength", "499")),
                breaks(
                        "`Authorization.makeModel`: maxLength changed",
                        set(PERMIT + "/properties/makeModel/maxLength", "9000")),
                breaks(
                        "`Authorization.makeModel`: maxLength changed",
                        remove(PERMIT + "/properties/makeModel/maxLength")),
                breaks(
                        "order of required fields",
                        toTheEnd("schemas/sites.yaml#/CreateFacilityRequest/properties/latitude")),
                breaks("x-enum-varnames changed", set(SCHEMAS + "AuthorizationRole/x-enum-varnames", "[A, B]")),
                breaks("minItems changed from none", set(REQUEST + "/properties/authorizedDrivers/minItems", "2")),
                breaks("pattern changed from none", set(REQUEST + "/properties/key/pattern", "'^[a-z]+$'")),
                breaks("`Authorization.vin`: pattern changed", remove(PERMIT + "/properties/vin/pattern")),
                breaks("uniqueItems changed", set(REQUEST + "/properties/permittedActions/uniqueItems", "true")),
                breaks("enum value `OWNER` was removed", remove(SCHEMAS + "AuthorizationRole/enum/0")),
                breaks(
                        "schema name changed from `FieldError` to `BadField`",
                        move("schemas/errors.yaml#/FieldError", "schemas/errors.yaml#/BadField")
                                .and(set(
                                        "schemas/errors.yaml#/Problem/properties/details/items/$ref", "'#/BadField'"))),
                // The roster's schema is both sent and received, so neither direction of change is safe.
                breaks("name`: is now required", append(SCHEMAS + "AuthorizedDriver/required", "name")),
                breaks("personIdentityKey`: may now be absent", remove(SCHEMAS + "AuthorizedDriver/required")));
    }

    @TestFactory
    Stream<DynamicTest> breakingEditsOfEvents() {
        return Stream.of(
                breaks("event `custody.vehicle.released` was removed", remove(CHANNEL + "/VehicleReleased")),
                breaks("event `custody.vehicle.released` was removed", set(EVENT + "/name", "custody.vehicle.left")),
                breaks(
                        "method changed from `POST` to `PUT`",
                        set("asyncapi.yaml#/operations/deliverEvent/bindings/http/method", "PUT")),
                breaks("address changed", set("asyncapi.yaml#/channels/webhook/address", "/events")),
                breaks("`apiKey`: name changed", set("asyncapi.yaml#/components/securitySchemes/apiKey/name", "X-Key")),
                breaks(
                        "security scheme `bearer` was removed",
                        remove("asyncapi.yaml#/operations/deliverEvent/security/1")),
                breaks("model `SessionStarted` was removed", remove("openapi.yaml#/components/schemas/SessionStarted")),
                breaks("source changed", set(EVENT + "/x-source", "vecu.gate")),
                breaks("field `releaseLocation` was removed", remove(DATA + "/properties/releaseLocation")),
                breaks("`VehicleReleased.poolId`: type changed", set(DATA + "/properties/poolId/type", "integer")),
                breaks("`CloudEvent.id`: may now be absent", remove("schemas/events.yaml#/CloudEvent/required/0")),
                breaks(
                        "field `X-VECU-Signature` was removed",
                        remove(
                                "asyncapi.yaml#/components/messageTraits/Delivery/headers/properties/X-VECU-Signature")));
    }

    @TestFactory
    Stream<DynamicTest> harmlessEdits() {
        return Stream.of(
                passes(
                        "route `GET /v1/i` was added",
                        set("openapi.yaml#/paths/~1v1~1i", "$ref: paths/access.yaml#/me")),
                passes("field `lot` was added", set(REQUEST + "/properties/lot", TEXT)),
                passes(
                        "field `lot` was added",
                        set(PERMIT + "/properties/lot", TEXT).and(append(PERMIT + "/required", "lot"))),
                passes("`VehicleReleased`: field `lane` was added", set(DATA + "/properties/lane", TEXT)),
                passes(
                        "parameter `lot in query` was added",
                        append(LIST + "/parameters", "{name: lot, in: query, schema: " + TEXT + "}")),
                passes("enum value `PAUSED` was added", append(SCHEMAS + "AuthorizationStatus/enum", "PAUSED")),
                passes("error code `LOT_FULL` was added", append(CREATE + "/responses/409/x-error-codes", "LOT_FULL")),
                passes("event `custody.lot.filled` was added", set(CHANNEL + "/LotFilled", "name: custody.lot.filled")),
                passes("vin`: is now optional", remove(REQUEST + "/required/0")),
                passes("key`: is now always present", append(PERMIT + "/required", "key")),
                passes("maxLength changed from `500` to `600`", set(REQUEST + "/properties/origin/maxLength", "600")),
                passes(
                        "`Authorization.makeModel`: maxLength changed",
                        set(PERMIT + "/properties/makeModel/maxLength", "20")),
                passes(
                        "`AuthConfig.secret`: maxLength changed",
                        set("schemas/relay.yaml#/AuthConfig/properties/secret/maxLength", "200")),
                passes("lets more callers in", append(CREATE + "/security", "{oauth2: [yard]}")),
                passes("is now deprecated", set(LIST + "/deprecated", "true")));
    }

    @Test
    void anOpenEnumMayGainValuesButNotLoseThem() {
        String values = PERMIT + "/properties/key/x-extensible-enum";
        Spec before = Spec.current().with(set(values, "[A, B]"));

        Report report = Report.of(before, before.with(set(values, "[A, C]")));

        assertThat(report.breaking()).containsExactly("`Authorization.key`: enum value `B` was removed");
        assertThat(report.compatible()).containsExactly("`Authorization.key`: enum value `C` was added");
    }

    @ParameterizedTest
    @ValueSource(strings = {"oneOf", "anyOf"})
    void aRequestMayTakeAnotherFormButAnAnswerMayNot(String keyword) {
        String forms = "{" + keyword + ": [{type: string}]}";
        Spec before = Spec.current()
                .with(set(PERMIT + "/properties/lot", forms).and(set(REQUEST + "/properties/lot", forms)));
        String added = "/properties/lot/" + keyword;

        Report report = Report.of(
                before,
                before.with(append(PERMIT + added, "{type: integer}").and(append(REQUEST + added, "{type: integer}"))));

        assertThat(report.breaking()).singleElement().asString().startsWith("`Authorization.lot`");
        assertThat(report.compatible()).singleElement().asString().startsWith("`CreateAuthorizationRequest.lot`");
    }

    @Test
    void anAnswerKeepsAHeaderThatItPromised() {
        Spec before = Spec.current().with(set("paths/common.yaml#/ETag/required", "true"));

        assertThat(Report.of(before, Spec.current()).breaking())
                .contains("`POST /v1/authorizations 201 ETag`: may now be absent");
    }

    @Test
    void rewordingAndMovingThingsBetweenFilesChangesNothing() {
        Edit tidying = set(PERMIT + "/description", "A permit.")
                .and(set(PERMIT + "/properties/key/example", "load-1"))
                .and(move("schemas/errors.yaml#/FieldError", "schemas/sites.yaml#/FieldError"))
                .and(set("schemas/errors.yaml#/Problem/properties/details/items/$ref", "sites.yaml#/FieldError"))
                .and(toTheEnd(REQUEST + "/properties/key"))
                .and(move(PERMIT + "/properties/vin", SCHEMAS + "Vin"))
                .and(set(PERMIT + "/properties/vin", "$ref: '#/Vin'"));

        assertThat(reportOf(tidying).markdown()).startsWith("The contract is unchanged");
    }

    @Test
    void theBaselineKeepsAFieldThatIsCalledDescription(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("baseline.json");
        Baseline.write(Spec.current().with(set(PERMIT + "/properties/description", TEXT)), file);

        assertThat(Report.of(Baseline.read(file), Spec.current()).breaking())
                .containsExactly("`Authorization`: field `description` was removed");
    }

    @Test
    void theReportNamesASharedSchemaOnceAndPutsBreaksFirst() {
        Edit rename = move(PERMIT + "/properties/key", PERMIT + "/properties/reference");

        assertThat(reportOf(rename).markdown()).isEqualTo("""
                ## Breaking

                - `Authorization`: field `key` was removed

                ## Compatible

                - `Authorization`: field `reference` was added

                """);
    }

    private static Edit toTheEnd(String member) {
        return move(member, member + "Moved").and(move(member + "Moved", member));
    }

    private static DynamicTest breaks(String words, Edit edit) {
        return dynamicTest(words, () -> assertThat(reportOf(edit).breaking()).anyMatch(line -> line.contains(words)));
    }

    private static DynamicTest passes(String words, Edit edit) {
        return dynamicTest(words, () -> {
            Report report = reportOf(edit);

            assertThat(report.breaking()).isEmpty();
            assertThat(report.compatible()).anyMatch(line -> line.contains(words));
        });
    }

    private static Report reportOf(Edit edit) {
        return Report.of(released, Spec.current().with(edit));
    }
}
