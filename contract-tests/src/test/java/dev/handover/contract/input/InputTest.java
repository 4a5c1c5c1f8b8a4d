package dev.handover.contract.input;

import static dev.handover.contract.support.Bodies.JSON;
import static dev.handover.contract.support.Bodies.anyAddress;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.Bodies.permit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestServer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input as people really type, scan and save it. */
class InputTest {
    private static final String CREATE = "/v1/authorizations";

    private final Api client = TestServer.shared().newClient();

    @ParameterizedTest
    @ValueSource(
            strings = {
                " 1hgbh41jxmn109186 ",
                "I1HGBH41JXMN109186",
                "i1hgbh41jxmn109186\r\n",
                "1HG-BH41JX-MN109186",
                "1HGBH41JXMN109186,2019,ZX90817,11,02,19,QRSTUV, CC3 DD4, , ,",
                "1HGBH41JXMN109186,2019,ZX90817,11,02,19,QRSTUV, CC3 DD4 EE5 FF6 GG7 HH8 JJ9 KK1 LL2 MM3, , ,",
                "*1HGBH41JXMN109186*",
                "*I1HGBH41JXMN109186*",
                "\u200e1HGBH41\u00adJXMN\u2060109186\u202c",
                "\u202d1HGBH41JXMN109186",
                "1HG BH41JX\u00a0MN\u2013109186"
            })
    void aVinIsCleanedInABodyAPathAndAQuery(String written) {
        // Other tests open facilities at that street, and an origin that resembles one gets a warning.
        String origin = anyAddress().replaceFirst(" .*", " Quay Rd, Tacoma, WA");
        Answer created = client.post(CREATE, permit(written, origin)).expect(201);

        assertThat(created.text("vin")).isEqualTo("1HGBH41JXMN109186");
        assertThat(created.at("warnings")).isEmpty();
        assertThat(client.get(CREATE + "?vin=" + Api.encode(written)).each("vin"))
                .containsExactly("1HGBH41JXMN109186");
        assertThat(client.get("/v1/releasability/" + Api.encode(written) + "?origin=" + Api.encode(origin))
                        .text("vin"))
                .isEqualTo("1HGBH41JXMN109186");
    }

    @Test
    void aWrongCheckDigitOnlyWarns() {
        assertThat(client.post(CREATE, permit("9HGBH41JXMN999999", anyAddress()))
                        .expect(201)
                        .text("warnings/0"))
                .contains("check digit");
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "1HGBH41JXMN1O9186, 'O' (U+004F) at position 13",
                "1HG\u0412H41JXMN109186, '\u0412' (U+0412) at position 4",
                "1HGBH41JXMN10918, 17 characters",
                "2W87Q8N100001, before 1981",
                "*1HGBH41JXMN109186, '*' (U+002A) at position 1",
                "\"1HGBH41JXMN109186, 1FTFW1E58NFA10234\", several VINs",
                "1HGBH41JXMN10918\u017f, position 17"
            })
    void aBadVinIsRefusedWithTheCharacterAndItsPosition(String vin, String told) {
        Answer refused = client.post(CREATE, permit(vin, anyAddress())).expect(400, "VALIDATION_ERROR");

        assertThat(refused.badFields()).containsExactly("vin");
        assertThat(refused.text("details/0/message")).contains(told);
    }

    @Test
    void twoMetadataNamesThatAreTheSameTextAreRefused() {
        Answer refused = client.post(
                        CREATE, permit(anyVin(), anyAddress(), "metadata", object("caf\u00e9", "1", "cafe\u0301", "2")))
                .expect(400, "VALIDATION_ERROR");

        assertThat(refused.badFields()).containsExactly("metadata");
        assertThat(refused.text("message")).contains("\"café\" twice");
    }

    @Test
    void aBodyGivesTheSameResultHoweverItWasSaved() {
        Function<String, String> pretty = origin -> JSON.writerWithDefaultPrettyPrinter()
                .writeValueAsString(permit(anyVin(), origin, "makeModel", "Citroën C4"));
        List<Answer> answers = List.of(
                client.post(CREATE, "\ufeff" + pretty.apply(anyAddress())),
                client.post(CREATE, pretty.apply(anyAddress()).replace("\n", "\r\n")),
                client.post(CREATE, pretty.apply(anyAddress()).getBytes(StandardCharsets.UTF_16)),
                client.with("Content-Type", "application/json; charset=ISO-8859-1")
                        .post(CREATE, pretty.apply(anyAddress()).getBytes(StandardCharsets.ISO_8859_1)),
                client.post(
                        CREATE,
                        permit(
                                anyVin(),
                                anyAddress(),
                                "makeModel",
                                " Citroën C4\u00a0",
                                "role",
                                null,
                                "metadata",
                                null)));

        assertThat(answers)
                .allSatisfy(answer ->
                        assertThat(answer.expect(201).text("makeModel")).isEqualTo("Citroën C4"));
        assertThat(client.post(CREATE, pretty.apply(anyAddress()).getBytes(StandardCharsets.ISO_8859_1))
                        .expect(400)
                        .text("message"))
                .contains("UTF-8");
    }

    @Test
    void aMisspelledFieldOrParameterIsNamedWithASuggestion() {
        Answer refused = client.post(
                        CREATE,
                        permit(anyVin(), anyAddress(), "makeModel", null, "make_model", "Ford", "status", "RELEASED"))
                .expect(400);

        assertThat(refused.badFields()).containsExactlyInAnyOrder("make_model", "makeModel", "status");
        assertThat(refused.text("message")).contains("make_model is unknown or read-only (did you mean makeModel?)");
        assertThat(client.get(CREATE + "?vins=1").expect(400).text("message")).contains("did you mean vin?");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-03-04, needs a time and an offset",
        "2026-03-04T10:00:00, needs an offset",
        "2026-02-30T10:00:00Z, not a real date",
        "03/04/2026, RFC 3339",
        "2020-01-01T00:00:00Z, in the future",
        "9999-01-01T00:00:00Z, 90 days"
    })
    void aDoubtfulTimeIsRefusedWithTheCause(String validUntil, String told) {
        Answer refused = client.post(CREATE, permit(anyVin(), anyAddress(), "validUntil", validUntil))
                .expect(400, "VALIDATION_ERROR");

        assertThat(refused.badFields()).containsExactly("validUntil");
        assertThat(refused.text("message")).contains(told);
    }

    @ParameterizedTest
    @ValueSource(strings = {"T14:00:00+02:00", " 14:00:00+0200", "t12:00:00.000000000z", "T07:00-05:00"})
    void anyOffsetIsTakenAndAnsweredInUtc(String time) {
        String day = LocalDate.now(ZoneOffset.UTC).plusDays(5).toString();

        assertThat(client.post(CREATE, permit(anyVin(), anyAddress(), "validUntil", day + time))
                        .expect(201)
                        .text("validUntil"))
                .isEqualTo(day + "T12:00:00Z");
    }

    @Test
    void anAccentIsTheSameHoweverItIsEncoded() {
        String decomposed = "Citroe\u0308n";
        Answer created = client.post(
                        CREATE,
                        permit(anyVin(), anyAddress(), "key", decomposed, "metadata", object(decomposed, decomposed)))
                .expect(201);

        assertThat(created.at("metadata")).hasToString("{\"Citroën\":\"Citroën\"}");
        client.post(CREATE, permit(anyVin(), anyAddress(), "key", "Citroën")).expect(409, "DUPLICATE_KEY");
        assertThat(client.post(CREATE + "/filter", object("filter", object("key", object("equalTo", decomposed))))
                        .at("items"))
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e19", "-1e30", "1e999", "99999999999999999999999", "4294967297"})
    void aHugeNumberIsRefusedByName(String number) {
        assertThat(client.post(
                                CREATE + "/filter",
                                "{\"limit\": %s, \"filter\": {\"originLat\": {\"lessThan\": %s}}}"
                                        .formatted(number, number))
                        .expect(400)
                        .badFields())
                .containsExactlyInAnyOrder("limit", "filter.originLat.lessThan");
    }

    @Test
    void aWholeNumberMayHaveADecimalPoint() {
        client.post(CREATE + "/filter", "{\"limit\": 1.0}").expect(200);
        assertThat(client.post(CREATE + "/filter", "{\"limit\": 1.5}")
                        .expect(400)
                        .badFields())
                .containsExactly("limit");
    }

    @Test
    void everyBadFieldIsListedAtOnce() {
        Answer refused = client.post(
                        CREATE,
                        permit(
                                "short",
                                " ",
                                "makeModel",
                                "a\0b",
                                "authorizedBy",
                                7,
                                "role",
                                "THIEF",
                                "allowHold",
                                "yes",
                                "metadata",
                                object("a", 1, "b", "\0"),
                                "authorizedDrivers",
                                List.of(object("personIdentityKey", "x"))))
                .expect(400, "VALIDATION_ERROR");

        assertThat(refused.badFields())
                .containsExactlyInAnyOrder(
                        "vin",
                        "origin",
                        "makeModel",
                        "authorizedBy",
                        "role",
                        "allowHold",
                        "metadata.a",
                        "metadata.b",
                        "authorizedDrivers[0].personIdentityKey");
        assertThat(refused.text("message")).contains("makeModel must not contain a NUL");
    }

    @Test
    void twoPointsThirtyMetersApartAreOneSiteAcrossACellsEdge() {
        String vin = anyVin();
        assertThat(client.post(CREATE, permit(vin, "33.924675,-84.350597"))
                        .expect(201)
                        .text("originGeohash"))
                .isEqualTo("dnh0bxc");
        assertThat(client.post(CREATE, permit(anyVin(), "33.924675, -84.350270"))
                        .expect(201)
                        .text("originGeohash"))
                .isEqualTo("dnh0bxf");

        client.post(CREATE, permit(vin, "33.924675,-84.350270")).expect(409, "DUPLICATE_AUTHORIZATION");
    }

    @Test
    void usersTextStaysText() {
        String text = "Robert'); drop table permit;-- <b>%_\\ :id 🚚";
        Answer created = client.post(
                        CREATE,
                        permit(anyVin(), anyAddress(), "makeModel", text, "key", text, "metadata", object(text, text)))
                .expect(201);

        Answer found = client.get(CREATE + "?key=" + Api.encode(text));
        assertThat(found.at("items/0")).isEqualTo(created.json());
        assertThat(found.at("items/0/metadata").get(text).asString()).isEqualTo(text);
    }
}
