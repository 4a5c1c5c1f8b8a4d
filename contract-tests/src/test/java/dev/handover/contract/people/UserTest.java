package dev.handover.contract.people;

import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.Race;
import dev.handover.contract.support.TestPerson;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import dev.handover.server.stage.SoftPasskey;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What managers do with people. */
class UserTest {
    private final TestServer server = TestServer.shared();
    private final TestYard yard = TestYard.open(server);
    private final Api company = yard.operator();
    private final TestPerson manager = TestPerson.hired(server, company, "manager");

    @Test
    void aPersonActsUnderTheirOwnNameInTheAuditAndTheEvents() {
        TestPerson dispatcher = TestPerson.hired(server, manager.api(), "dispatcher");

        dispatcher
                .api()
                .post("/v1/authorizations", Bodies.permit(anyVin(), yard.facilityId()))
                .expect(201);

        Answer audit = manager.api().get("/v1/audit?actorId=" + dispatcher.id());
        assertThat(audit.each("operation")).containsExactly("createAuthorization", "createPasskey");
        assertThat(audit.text("items/0/actor/name")).isEqualTo("The dispatcher");
        assertThat(server.eventsOf(company, "custody.authorization.created")
                        .get(0)
                        .at("/_platform/actor"))
                .isEqualTo(Bodies.JSON.valueToTree(
                        object("actorId", dispatcher.id(), "actorType", "user", "actorName", "The dispatcher")));
    }

    @Test
    void aNewRoleAndARemovalEachCountOnTheNextCall() {
        TestPerson person = TestPerson.hired(server, company, "guard");
        String path = person.path();

        manager.api().patch(path, object("role", "clerk")).expect(200);
        assertThat(person.me().texts("scopes")).containsExactly("yard");

        manager.api().delete(path).expect(204);
        person.me().expect(401, "UNAUTHENTICATED");
        person.trySignIn().expect(400, "PASSKEY_REFUSED");
        company.get(path).expect(404, "USER_NOT_FOUND");
    }

    @Test
    void aPersonIsNoAccessKeyAndHasNoSecret() {
        assertThat(company.get("/v1/access-keys").at("items")).isEmpty();
        company.delete("/v1/access-keys/" + manager.id()).expect(404, "ACCESS_KEY_NOT_FOUND");
        company.delete("/v1/users/" + company.newKey("gate").clientId()).expect(404, "USER_NOT_FOUND");
        company.delete("/v1/users/" + company.clientId()).expect(404, "USER_NOT_FOUND");
        server.as(manager.id(), company.secret()).signIn().expect(401);
    }

    @Test
    void aKeyWithEveryScopeManagesNoOne() {
        company.newKey("custody", "yard", "gate", "relay")
                .post("/v1/users", object("name", "A way up", "role", "manager"))
                .expect(403, "MANAGER_REQUIRED");
    }

    @ParameterizedTest
    @ValueSource(strings = {"demoted", "removed", "invited again"})
    void aManagerKeepsNoWayBackThroughTheirUnusedLinks(String fate) {
        Answer invitation = TestPerson.invite(manager.api(), "manager");
        Answer pairing = manager.api()
                .post("/v1/pairings", object("name", "Tablet", "facilityId", yard.facilityId()))
                .expect(201);
        Api pairedBefore = manager.api().newTablet(yard.facilityId());

        switch (fate) {
            case "demoted" ->
                company.patch(manager.path(), object("role", "guard")).expect(200);
            case "removed" -> company.delete(manager.path()).expect(204);
            default -> company.post(manager.path() + "/invitation").expect(201);
        }

        TestPerson.follow(server, invitation, new SoftPasskey()).expect(400, "SIGN_IN_CODE_INVALID");
        server.anonymous()
                .post("/v1/sign-in/tablets", object("code", pairing.text("shortCode")))
                .expect(400, "SIGN_IN_CODE_INVALID");
        pairedBefore.get("/v1/me").expect(200);
    }

    @Test
    void aNewInvitationEndsTheLostDeviceAndKeepsThePerson() {
        TestPerson lost = TestPerson.hired(server, company, "clerk");
        String id = lost.id();

        Answer invitation = manager.api().post(lost.path() + "/invitation").expect(201);

        lost.me().expect(401);
        lost.trySignIn().expect(400, "PASSKEY_REFUSED");
        assertThat(TestPerson.joining(server, invitation).id()).isEqualTo(id);
    }

    @Test
    void replacingTheSecretEndsPasskeysSessionsLinksAndTabletsButKeepsTheNames() {
        Answer invitation = TestPerson.invite(company, "guard");
        Api tablet = company.newTablet(yard.facilityId());
        tablet.token();
        String waiting = company.post("/v1/pairings", object("name", "Tablet", "facilityId", yard.facilityId()))
                .text("shortCode");

        Answer rotated = server.admin()
                .post("/v1/admin/clients/" + company.clientId() + "/rotate-secret")
                .expect(200);

        manager.me().expect(401);
        manager.trySignIn().expect(400, "PASSKEY_REFUSED");
        TestPerson.follow(server, invitation, new SoftPasskey()).expect(400, "SIGN_IN_CODE_INVALID");
        tablet.get("/v1/me").expect(401);
        server.anonymous().post("/v1/sign-in/tablets", object("code", waiting)).expect(400, "SIGN_IN_CODE_INVALID");
        Api renewed = server.as(company.clientId(), rotated.text("clientSecret"));
        assertThat(renewed.get("/v1/users").each("name")).containsExactly("The guard", "The manager");
        assertThat(renewed.get("/v1/pairings").at("items")).isEmpty();
    }

    @Test
    void aDisabledClientsPeopleGetNowhere() {
        Answer invitation = TestPerson.invite(company, "guard");

        server.admin()
                .patch("/v1/admin/clients/" + company.clientId(), object("disabled", true))
                .expect(200);

        manager.me().expect(401);
        manager.trySignIn().expect(400, "PASSKEY_REFUSED");
        TestPerson.follow(server, invitation, new SoftPasskey()).expect(400, "SIGN_IN_CODE_INVALID");
    }

    @Test
    void theAdministratorInvitesAManagerAndTheCompanySeesThat() {
        Answer invitation = server.admin()
                .post("/v1/admin/clients/" + company.clientId() + "/managers", object("name", "Office manager"))
                .expect(201);

        TestPerson invited = TestPerson.joining(server, invitation);

        assertThat(invited.me().text("clientId")).isEqualTo(company.clientId());
        assertThat(invited.api().get("/v1/audit?actorId=admin").each("operation"))
                .containsExactly("inviteManager");
        assertThat(server.admin()
                        .post("/v1/users", object("name", "A guard", "role", "guard"))
                        .expect(400)
                        .badFields())
                .containsExactly("role");
    }

    @Test
    void theOnlyManagerCanStepDownOrLeaveOnlyOnceAnotherCanSignIn() {
        var only = TestPerson.hired(server, server.newClient(), "manager");
        Answer invitation = TestPerson.invite(only.api(), "manager");

        only.api().patch(only.path(), object("role", "clerk")).expect(409, "LAST_MANAGER");
        only.api().delete(only.path()).expect(409, "LAST_MANAGER");
        only.api().patch(only.path(), object("name", "Still a manager")).expect(200);

        TestPerson.joining(server, invitation);
        only.api().patch(only.path(), object("role", "clerk")).expect(200);
    }

    @Test
    void ofTwoManagersWhoRemoveEachOtherOneStays() {
        TestPerson other = TestPerson.hired(server, company, "manager");
        List<Api> callers = List.of(manager.api(), other.api());
        List<String> targets = List.of(other.path(), manager.path());

        List<Answer> answers = Race.of(2, i -> callers.get(i).delete(targets.get(i)));

        assertThat(answers).extracting(Answer::status).containsExactlyInAnyOrder(204, 401);
    }
}
