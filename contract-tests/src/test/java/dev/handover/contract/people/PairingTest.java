package dev.handover.contract.people;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.Race;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestPerson;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class PairingTest {
    private final TestServer server = TestServer.withMovingClock();
    private final TestYard yard = TestYard.open(server);
    private final Api company = yard.operator();

    @Test
    void oneOfItsCodesMakesOneTabletAGateKeyForTheFacility() {
        Answer pairing = pair();
        List<String> codes = List.of(
                TestPerson.codeIn(pairing.text("pairingUrl")), pairing.text("shortCode"), pairing.text("shortCode"));

        List<Answer> answers = Race.of(3, i -> redeem(codes.get(i)));

        assertThat(answers)
                .extracting(Answer::code)
                .containsExactlyInAnyOrder("", "SIGN_IN_CODE_INVALID", "SIGN_IN_CODE_INVALID");
        Answer key = answers.stream()
                .filter(answer -> answer.status() == 201)
                .findFirst()
                .orElseThrow();
        Answer me = server.as(key.text("clientId"), key.text("clientSecret")).get("/v1/me");
        assertThat(me.texts("scopes")).containsExactly("gate");
        assertThat(me.text("facilityId")).isEqualTo(yard.facilityId());
        assertThat(me.text("actorName")).isEqualTo("North gate");
        assertThat(company.get("/v1/pairings").body()).contains("pairedAt").doesNotContain("shortCode", "pairingUrl");
    }

    @Test
    void aShortCodeIsReadHoweverItIsTypedUntilTenMinutesAreUp() {
        Answer late = pair();

        redeem(pair().text("shortCode").toLowerCase(Locale.ROOT).replace("-", " \u2013 "))
                .expect(201);
        server.clock().advance(Duration.ofMinutes(10));

        redeem(late.text("shortCode")).expect(400, "SIGN_IN_CODE_INVALID");
        redeem(TestPerson.codeIn(late.text("pairingUrl"))).expect(400, "SIGN_IN_CODE_INVALID");
        assertThat(company.get("/v1/pairings").at("items")).hasSize(1);
    }

    @Test
    void aTabletReleasesAtItsOwnFacilityAndAtNoOtherOfItsCompany() {
        Api here = company.newTablet(yard.facilityId());
        Api elsewhere =
                company.newTablet(TestYard.open(server).handTo(server, company).facilityId());
        var permit = TestPermit.create(server.newRosterClient(), anyVin(), yard.facilityId(), ALICE);
        permit.accept(ALICE);
        yard.clear(permit.vin(), "ANY");

        for (String origin : List.of(yard.facilityId(), yard.address(), yard.north(20))) {
            var question = object("vin", permit.vin(), "origin", origin);
            elsewhere.post("/v1/verifications", question).expect(403, "NOT_SITE_KEEPER");
            String asked = here.post("/v1/verifications", question).expect(201).header("Location");
            elsewhere.get(asked).expect(404, "VERIFICATION_NOT_FOUND");
        }
        here.post("/v1/verifications", object("vin", permit.vin(), "origin", Bodies.anyAddress()))
                .expect(403, "NOT_SITE_KEEPER");
        permit.releaseBy(elsewhere, null).expect(403, "NOT_SITE_KEEPER");
        String release = permit.releaseBy(here, null).expect(201).text("releaseId");

        assertThat(here.get("/v1/releases").each("releaseId")).containsExactly(release);
        assertThat(elsewhere.get("/v1/releases").at("items")).isEmpty();
        elsewhere.get("/v1/releases/" + release).expect(404);
        assertThat(company.get("/v1/audit?actorId=" + elsewhere.clientId()).texts("items/0/reasons"))
                .containsExactly("NOT_SITE_KEEPER");
    }

    @Test
    void unpairingAndDeletingTheKeyAreTheSame() {
        Api unpaired = company.newTablet(yard.facilityId());
        Api deleted = company.newTablet(yard.facilityId());
        unpaired.token();
        Answer cancelled = pair();

        company.delete("/v1/pairings/" + unpaired.clientId()).expect(204);
        company.delete("/v1/access-keys/" + deleted.clientId()).expect(204);
        company.delete("/v1/pairings/" + cancelled.text("id")).expect(204);

        unpaired.get("/v1/me").expect(401);
        redeem(cancelled.text("shortCode")).expect(400, "SIGN_IN_CODE_INVALID");
        assertThat(company.get("/v1/pairings").at("items")).isEmpty();
        assertThat(company.get("/v1/access-keys").at("items")).isEmpty();
    }

    private Answer pair() {
        return company.post(
                        "/v1/pairings",
                        object(
                                "name",
                                "North gate",
                                "facilityId",
                                yard.facilityId().toLowerCase(Locale.ROOT)))
                .expect(201);
    }

    private Answer redeem(String code) {
        return server.anonymous().post("/v1/sign-in/tablets", object("code", code));
    }
}
