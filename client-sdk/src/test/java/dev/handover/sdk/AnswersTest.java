package dev.handover.sdk;

import static dev.handover.sdk.ScriptedServer.ID;
import static dev.handover.sdk.ScriptedServer.authorization;
import static dev.handover.sdk.ScriptedServer.json;
import static dev.handover.sdk.ScriptedServer.problem;
import static dev.handover.sdk.ScriptedServer.problemWith;
import static dev.handover.sdk.ScriptedServer.reply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.handover.client.model.AuthorizationStatus;
import dev.handover.client.model.TransferType;
import dev.handover.client.model.UpdateDriversRequest;
import dev.handover.sdk.error.ConflictException;
import dev.handover.sdk.error.ForbiddenException;
import dev.handover.sdk.error.NetworkException;
import dev.handover.sdk.error.UnexpectedResponseException;
import dev.handover.sdk.error.ValidationException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the SDK makes of answers from a later release, or from something in between. */
class AnswersTest {
    @AutoClose
    final ScriptedServer server = new ScriptedServer();

    @Test
    void aNewFieldOrEnumValueDoesNotThrow() {
        var client = server.answers(
                json(200, "{'version':4,'status':'IMPOUNDED','permittedActions':['PICKUP','TOW'],'tow':{'by':[1]}}"));

        var permit = client.authorizations().get(ID);

        assertThat(permit.getVersion()).isEqualTo(4);
        assertThat(permit.getStatus()).isEqualTo(AuthorizationStatus.UNKNOWN_DEFAULT_OPEN_API);
        assertThat(permit.getPermittedActions())
                .containsExactly(TransferType.PICKUP, TransferType.UNKNOWN_DEFAULT_OPEN_API);
    }

    @Test
    void aNewErrorCodeGetsTheTypeOfItsStatus() {
        var client = server.answers(problem(409, "VEHICLE_IMPOUNDED"));

        assertThatExceptionOfType(ConflictException.class)
                .isThrownBy(() -> client.authorizations().cancel(ID))
                .satisfies(e -> {
                    assertThat(e.code()).isEqualTo("VEHICLE_IMPOUNDED");
                    assertThat(e.correlationId()).isEqualTo("from-server");
                });
    }

    @Test
    void anErrorsMessageNamesEachBadFieldAndTheRequest() {
        var client = server.answers(
                problemWith(400, "VALIDATION_ERROR", "'details':[{'field':'vin','message':'is too short'}]"));

        assertThatExceptionOfType(ValidationException.class)
                .isThrownBy(() -> client.authorizations().cancel(ID))
                .withMessage("400 VALIDATION_ERROR: No. [vin: is too short] (correlation id from-server)");
    }

    @Test
    void aProxysPageBecomesATypedErrorWithAnExcerpt() {
        server.otherwise = reply(502, "text/html", "<html>\r\n<h1>Bad gateway</h1>\0" + "x".repeat(100_000));

        var error = catchThrowableOfType(
                NetworkException.class, () -> server.answers().authorizations().get(ID));

        assertThat(error.status()).isEqualTo(502);
        assertThat(error.code()).isEmpty();
        assertThat(error.correlationId()).isEqualTo(server.last().header("X-Correlation-ID"));
        assertThat(error.getMessage())
                .contains("<html> <h1>Bad gateway</h1> xxx")
                .hasSizeLessThan(450);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "[]",
                "{\"code\":7}",
                "{\"code\":\"X\",\"details\":\"none\"}",
                "{\"message\":\"Forbidden\"}",
                "{\"code\":"
            })
    void anyOtherErrorBodyIsTypedByItsStatus(String body) {
        var client = server.answers(reply(403, "application/json", body));

        assertThatExceptionOfType(ForbiddenException.class)
                .isThrownBy(() -> client.authorizations().get(ID))
                .withMessageContaining(body);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<html>Sign in to the guest network</html>", "", "null", "[]", "{\"version\":"})
    void aSuccessThatIsNotTheApisIsATypedError(String body) {
        var client = server.answers(reply(200, "text/html", body));

        assertThatExceptionOfType(UnexpectedResponseException.class)
                .isThrownBy(() -> client.authorizations().get(ID))
                .withMessageStartingWith("200")
                .withMessageContaining(body);
    }

    @Test
    void aMemberOfAnotherTypeIsNamedWithoutItsValue() {
        var client = server.answers(json(200, "{'items':[{'version':1},{'version':'hush'}]}"));

        assertThatExceptionOfType(UnexpectedResponseException.class)
                .isThrownBy(() -> client.authorizations().list().firstPage())
                .withMessageContaining("items[1].version is not a whole number")
                .withMessageNotContaining("hush");
    }

    @Test
    void aRedirectIsShownAndNotFollowed() {
        var client = server.answers(reply(301, "text/html", "", "Location", server.url() + "/elsewhere"));

        assertThatExceptionOfType(UnexpectedResponseException.class)
                .isThrownBy(() -> client.authorizations().cancel(ID))
                .withMessageContaining("/elsewhere");
        assertThat(server.requests).hasSize(1);
    }

    @Test
    void aProxyMayLowerCaseHeadersAndWeakenTheEtag() {
        var client = server.answers(
                problem(429, "RATE_LIMIT_EXCEEDED", "retry-after", "9"),
                json(200, authorization(7), "etag", "W/\"7-gzip\""));

        var permit = client.authorizations().get(ID);
        client.authorizations().updateDrivers(ID, permit.getVersion(), new UpdateDriversRequest());

        assertThat(server.timing.elapsed().toSeconds()).isEqualTo(9);
        assertThat(server.last().header("If-Match")).isEqualTo("\"7\"");
    }

    @Test
    void anExportKeepsEveryMemberOfEveryPageAndTheLastHead() {
        String first =
                "{'sequence':1,'transferType':'TOW','previousHash':null,'latitude':32.7845,'towedBy':{'é':[true]}}";
        String second = "{'sequence':2,'timestamp':'2027-03-04T15:00:00.120Z','metadata':{}}";
        var client = server.answers(
                json(200, "{'vin':'V','items':[" + first + "],'nextToken':'more','signedHead':'early'}"),
                json(200, "{'vin':'V','items':[" + second + "],'signedHead':'last'}"));

        assertThat(client.transfers().export("V"))
                .isEqualTo(
                        ("{'vin':'V','items':[" + first + "," + second + "],'signedHead':'last'}").replace('\'', '"'));
        assertThat(server.last().query()).containsEntry("nextToken", "more");
    }
}
