package dev.handover.contract.messages;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.BOB;
import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestTwilio;
import dev.handover.server.access.ClientId;
import dev.handover.server.driver.LicenceMatch;
import dev.handover.server.driver.SavedDrivers;
import java.util.List;
import org.junit.jupiter.api.Test;

class SavedDriverTest {
    private static final String NAME = "Zoë O'Brien-Núñez";

    private final TestServer server = TestServer.shared();
    private final Api dispatcher = server.newRosterClient();
    private final String phone = TestTwilio.anyPhone();
    private final Answer saved = dispatcher
            .post(
                    "/v1/drivers",
                    object(
                            "personIdentityKey",
                            ALICE,
                            "name",
                            NAME,
                            "phone",
                            phone.substring(2),
                            "language",
                            "es-MX",
                            "licence",
                            object("state", "Texas", "number", "0765-4321")))
            .expect(201);
    private final String path = saved.header("Location");
    private final String person = saved.text("personIdentityKey");

    @Test
    void aDriverIsFoundByNameOrKeyAndShowsNoLicence() {
        dispatcher.post("/v1/drivers", object("name", "100% Someone Else")).expect(201);

        assertThat(dispatcher.get(path).text("phone")).isEqualTo(phone);
        assertThat(saved.text("hasLicence")).isEqualTo("true");
        assertThat(saved.body()).doesNotContain("7654321", "0765-4321", "\"TX\"", "Texas");
        for (String query :
                List.of("q=" + Api.encode("NÚÑEZ"), "personIdentityKey=" + ALICE, "personIdentityKey=" + person))
            assertThat(dispatcher.get("/v1/drivers?" + query).each("name")).containsExactly(NAME);
        assertThat(dispatcher.get("/v1/drivers?q=%25").each("name")).containsExactly("100% Someone Else");
        dispatcher
                .post("/v1/drivers", object("personIdentityKey", person, "name", "Twin"))
                .expect(409, "DUPLICATE_DRIVER");
    }

    @Test
    void aPermitTakesTheSavedNameAndASearchFindsIt() {
        var hers = TestPermit.create(
                dispatcher, Bodies.permit(Bodies.anyVin(), Bodies.anyAddress(), "personIdentityKey", person));
        var shared = TestPermit.anywhere(dispatcher, BOB, ALICE);
        TestPermit.anywhere(dispatcher, BOB);

        assertThat(hers.get().text("authorizedDrivers/0/name")).isEqualTo(NAME);
        assertThat(permitsWith("driverNames", "o'brien")).containsExactly(hers.id());
        assertThat(permitsWith("driverKeys", person)).containsExactly(shared.id(), hers.id());
        shared.drop(ALICE).expect(200);
        assertThat(permitsWith("driverKeys", person)).containsExactly(hers.id());
    }

    @Test
    void aLicenceMatchesOnlyForItsOwnPersonAndCompany() {
        assertThat(compare(dispatcher, "TX", "07654321")).isEqualTo(LicenceMatch.MATCH);
        assertThat(compare(dispatcher, "OK", "07654321")).isEqualTo(LicenceMatch.MISMATCH);
        assertThat(compare(dispatcher, "", "")).isEqualTo(LicenceMatch.MISMATCH);
        assertThat(compare(server.newClient(), "TX", "07654321")).isEqualTo(LicenceMatch.NONE_ON_FILE);

        assertThat(dispatcher.patch(path, object("licence", null)).texts("warnings"))
                .containsExactly("The licence on file was removed.");
        assertThat(compare(dispatcher, "TX", "07654321")).isEqualTo(LicenceMatch.NONE_ON_FILE);
    }

    @Test
    void aChangedPhoneIsAuditedAndToldToTheOldNumberInItsLanguage() {
        Answer same =
                dispatcher.patch(path, object("phone", phone, "licence", object("state", "tx", "number", "7654321")));
        Answer changed =
                dispatcher.newNamedKey("Night desk", "custody").patch(path, object("phone", TestTwilio.anyPhone()));

        assertThat(same.text("version")).isEqualTo("1");
        assertThat(changed.text("phoneSince")).isEqualTo(changed.text("updatedAt"));
        assertThat(TestTwilio.shared().awaitText(phone, 1).body())
                .startsWith("Example Transport ya no tiene registrado este teléfono");
        assertThat(dispatcher.get("/v1/messages").each("purpose")).containsExactly("phone_changed");
        Answer audit = dispatcher.get("/v1/audit");
        assertThat(audit.text("items/0/actor/name")).isEqualTo("Night desk");
        assertThat(audit.text("items/0/details/warnings")).startsWith("The phone on file was changed.");
        assertThat(audit.body()).doesNotContain("Brien", phone.substring(2), "7654321");
    }

    @Test
    void deletingErasesTheDetailsAndLeavesThePermits() {
        var permit = TestPermit.anywhere(dispatcher);
        dispatcher.post(permit.entryOf(ALICE) + "/invitation/send").expect(202);

        dispatcher.delete(path).expect(204);

        dispatcher.get(path).expect(404, "DRIVER_NOT_FOUND");
        assertThat(compare(dispatcher, "TX", "07654321")).isEqualTo(LicenceMatch.NONE_ON_FILE);
        assertThat(dispatcher.get("/v1/messages").at("items/0").propertyNames())
                .contains("status")
                .doesNotContain("to");
        assertThat(permit.status()).isEqualTo("PENDING");
        dispatcher.post(permit.entryOf(ALICE) + "/invitation/send").expect(409, "NO_PHONE_ON_FILE");
    }

    private List<String> permitsWith(String field, String included) {
        return dispatcher
                .post("/v1/authorizations/filter", object("filter", object(field, object("includes", included))))
                .expect(200)
                .each("authorizationId");
    }

    private LicenceMatch compare(Api owner, String state, String number) {
        return server.bean(SavedDrivers.class).compareLicence(new ClientId(owner.clientId()), person, state, number);
    }
}
