package dev.handover.contract.people;

import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Race;
import dev.handover.contract.support.TestPerson;
import dev.handover.contract.support.TestServer;
import dev.handover.server.platform.Crypto;
import dev.handover.server.signin.FirstRun;
import dev.handover.server.stage.SoftPasskey;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Making and using passkeys, and the sessions that they begin. */
class PasskeyTest {
    private static final String ENROL = "/v1/sign-in/passkeys";
    private static final String SIGN_IN = "/v1/sign-in/sessions";

    private final TestServer server = TestServer.withMovingClock();
    private final Api anyone = server.anonymous();
    private final Api company = server.newClient();
    private final TestPerson person = TestPerson.hired(server, company, "dispatcher");

    @Test
    void anInvitationNamesLocalhostWorksOnceAndLapsesAfterADay() {
        Answer used = TestPerson.invite(company, "clerk");
        Answer lapsed = TestPerson.invite(company, "guard");
        assertThat(used.text("inviteUrl"))
                .startsWith("http://localhost:" + server.url().getPort() + "/console#join=");
        assertThat(lapsed.text("inviteUrl")).contains("/gate#join=");

        List<Answer> answers = Race.of(3, i -> TestPerson.follow(server, used, new SoftPasskey()));
        server.clock().advance(Duration.ofHours(24));

        assertThat(answers)
                .extracting(Answer::code)
                .containsExactlyInAnyOrder("", "SIGN_IN_CODE_INVALID", "SIGN_IN_CODE_INVALID");
        TestPerson.follow(server, lapsed, new SoftPasskey()).expect(400, "SIGN_IN_CODE_INVALID");
        assertThat(company.get("/v1/users").body()).doesNotContain("inviteUrl", "qrCode", "inviteExpiresAt");
    }

    @ParameterizedTest
    @CsvSource({"pagesAt, https://handover.example.net", "pagesAt, http://localhost:1", "rpId, handover.example.net"})
    void aPasskeyFromAnotherOriginIsRefused(String member, String value) {
        Answer invitation = TestPerson.invite(company, "clerk");
        JsonNode relayed = TestPerson.challenge(server).put(member, value);

        Answer made =
                anyone.post(ENROL, new SoftPasskey().create(TestPerson.codeIn(invitation.text("inviteUrl")), relayed));
        Answer used = anyone.post(SIGN_IN, person.passkey().sign(relayed));

        assertThat(made.expect(400, "PASSKEY_REFUSED").text("message")).contains("another site");
        assertThat(used.expect(400, "PASSKEY_REFUSED").text("message")).contains("another site");
        TestPerson.joining(server, invitation);
    }

    @Test
    void aChallengeIsTheServersOwnAndWorksOnceWithinFiveMinutes() {
        JsonNode challenge = TestPerson.challenge(server);
        JsonNode stale = TestPerson.challenge(server);

        anyone.post(SIGN_IN, person.passkey().sign(challenge)).expect(201);

        anyone.post(SIGN_IN, person.passkey().sign(challenge)).expect(400, "PASSKEY_REFUSED");
        anyone.post(SIGN_IN, person.passkey().sign(TestPerson.challenge(server).put("challenge", Crypto.randomToken())))
                .expect(400, "PASSKEY_REFUSED");
        server.clock().advance(Duration.ofMinutes(5));
        anyone.post(SIGN_IN, person.passkey().sign(stale)).expect(400, "PASSKEY_REFUSED");
    }

    @Test
    void anotherKeysSignatureACopyAndAnUncheckedHolderAreEachRefused() {
        Map<String, Object> earlier = person.passkey().sign(TestPerson.challenge(server));
        var otherKey = new HashMap<>(new SoftPasskey().sign(TestPerson.challenge(server)));
        otherKey.put("credentialId", earlier.get("credentialId"));

        assertThat(anyone.post(SIGN_IN, otherKey).expect(400).text("message")).contains("proof is wrong");
        person.signInAgain();
        assertThat(anyone.post(SIGN_IN, earlier).expect(400).text("message")).contains("copied");
        person.passkey().stopVerifying();
        assertThat(person.trySignIn().expect(400).text("message")).contains("PIN");
    }

    @Test
    void aPersonAddsADeviceAndEachEndsAlone() {
        String path = person.path();
        server.clock().advance(Duration.ofSeconds(1));
        company.post(path + "/device-link").expect(404, "USER_NOT_FOUND");
        TestPerson laptop = TestPerson.joining(
                server, person.api().post(path + "/device-link").expect(201));
        TestPerson secondTab = laptop.signInAgain();

        laptop.api()
                .delete("/v1/user-sessions/" + secondTab.me().text("sessionId"))
                .expect(204);
        secondTab.me().expect(401);
        laptop.api()
                .delete("/v1/passkeys/" + laptop.api().get(path).text("passkeys/0/id"))
                .expect(204);

        person.me().expect(401);
        person.trySignIn().expect(400, "PASSKEY_REFUSED");
        assertThat(laptop.api().get(path).at("sessions")).hasSize(1);
    }

    @Test
    void aDeviceLinkEndsWithItsSessionAndASessionAfterTwelveHours() {
        TestPerson stolen = person.signInAgain();
        Answer link = stolen.api().post(person.path() + "/device-link").expect(201);

        company.delete("/v1/user-sessions/" + stolen.me().text("sessionId")).expect(204);
        TestPerson.follow(server, link, new SoftPasskey()).expect(400, "SIGN_IN_CODE_INVALID");

        server.clock().advance(Duration.ofHours(11));
        person.me().expect(200);
        server.clock().advance(Duration.ofHours(1));
        person.me().expect(401);
        person.signInAgain().me().expect(200);
    }

    @Test
    void theSetupLinkWorksOnceWithinAnHourAndOnlyUntilSomethingIsSetUp() {
        FirstRun firstRun = server.bean(FirstRun.class);
        Function<String, Answer> open =
                link -> anyone.post("/v1/sign-in/setup", object("code", TestPerson.codeIn(link)));
        assertThat(firstRun.advice()).as("on a server that is in use").isEmpty();

        String used = firstRun.newLink();
        String token = open.apply(used).expect(201).text("accessToken");
        assertThat(anyone.with("Authorization", "Bearer " + token).get("/v1/me").texts("scopes"))
                .containsExactly("admin");
        open.apply(used).expect(400, "SIGN_IN_CODE_INVALID");

        String lapsed = firstRun.newLink();
        server.clock().advance(Duration.ofHours(1));
        open.apply(lapsed).expect(400, "SIGN_IN_CODE_INVALID");

        String overtaken = firstRun.newLink();
        server.newClient();
        open.apply(overtaken).expect(400, "SIGN_IN_CODE_INVALID");
    }
}
