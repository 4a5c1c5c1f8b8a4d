package dev.handover.contract.audit;

import static dev.handover.contract.support.Bodies.JSON;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.Bodies.permit;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.core.type.TypeReference;

/** Who took the vehicle, and who let it go, in each place where a party may ask. */
class NamesTest {
    private final TestServer server = TestServer.shared();
    private final Api operator = server.newClient("name", "Example Yards");
    private final TestYard yard = TestYard.open(server, "operatorClientId", operator.clientId());
    private final Api tablet = operator.newNamedKey("North tablet", "gate");
    private final Api carrier = server.newClient("name", "Example Haulage", "usdotNumber", "USDOT 0765432");
    private final Api desk = carrier.newNamedKey("Night desk", "custody");
    private final TestPermit permit =
            TestPermit.create(desk, permit(anyVin(), yard.facilityId(), "driverName", "Driver Ñ 417"));
    private final String history = "/v1/transfers/history/" + permit.vin();
    private Answer release;

    @BeforeEach
    void releaseTheVehicle() {
        operator.put(
                        "/v1/releasability/" + permit.vin(),
                        object("originAddress", yard.facilityId(), "releasable", true, "releaseTo", carrier.clientId()))
                .expect(200);
        release = permit.releaseBy(tablet, null).expect(201);
    }

    @Test
    void bothPartiesReadTheReleaseAsItWasAndOnlyTheKeeperLearnsItsKey() {
        server.admin()
                .patch("/v1/admin/clients/" + carrier.clientId(), object("name", "Renamed"))
                .expect(200);
        operator.delete("/v1/access-keys/" + tablet.clientId()).expect(204);

        Answer keepers =
                operator.get("/v1/releases/" + release.text("releaseId")).expect(200);
        Answer owners = desk.get("/v1/releases?vin=" + permit.vin()).expect(200);

        assertThat(keepers.json()).isEqualTo(release.json());
        assertThat(Stream.of("carrierName", "carrierUsdotNumber", "driverName", "releasedBy/name")
                        .map(keepers::text))
                .containsExactly("Example Haulage", "765432", "Driver Ñ 417", "North tablet");
        assertThat(keepers.texts("checks")).containsExactly("AUTHORIZATION", "CLEARANCE", "DRIVER");
        assertThat(owners.text("items/0/releasedBy/name")).isEqualTo("Example Yards");
        assertThat(owners.body()).doesNotContain("North tablet", tablet.clientId());
        assertThat(operator.newKey("custody").get("/v1/releases").at("items")).isEmpty();
    }

    @Test
    void anEventNamesTheKeyToItsOwnClientAndTheCompanyToOthers() {
        assertThat(actorOf(carrier, "custody.authorization.created"))
                .isEqualTo(object("actorId", desk.clientId(), "actorType", "user", "actorName", "Night desk"));
        assertThat(actorOf(operator, "custody.vehicle.released")).containsEntry("actorName", "North tablet");
        assertThat(actorOf(carrier, "custody.vehicle.released"))
                .isEqualTo(object(
                        "actorId",
                        "vecu.custody-service",
                        "actorType",
                        "service",
                        "clientId",
                        operator.clientId(),
                        "clientName",
                        "Example Yards"));
        assertThat(server.eventsOf(operator, "custody.releasability.updated")
                        .get(1)
                        .at("/_platform/actor"))
                .as("with the primary secret")
                .hasToString("{\"actorId\":\"vecu.custody-service\",\"actorType\":\"service\"}");
        assertThat(server.eventsOf(operator).toString()).doesNotContain("Night desk", desk.clientId());
    }

    @Test
    void theYardHasASignedChainOfItsOwnWithoutTheOwnersIds() {
        Api office = operator.newKey("yard");
        Answer entries = permit.entries();

        Answer chain = office.get(history).expect(200);

        assertThat(chain.each("transferId")).containsExactly(release.text("releaseId"));
        assertThat(chain.text("items/0/holderId")).isEqualTo(release.text("holderId"));
        assertThat(chain.body())
                .doesNotContain(
                        entries.text("items/0/credentialId"), entries.text("items/0/personIdentityKey"), "Driver");
        assertThat(office.get("/v1/transfers/verify/" + permit.vin()).text("valid"))
                .isEqualTo("true");
    }

    @Test
    void anEntryProvesANameAndStaysWholeWhenThatIsErased() {
        Answer chain = operator.get(history + "?includeNames=true");
        assertThat(chain.at("names"))
                .extracting(name -> name.get("name").asString())
                .containsExactlyInAnyOrder("North tablet", "Example Haulage", "Driver Ñ 417", "Example Yards");
        assertThat(chain.at("names"))
                .allSatisfy(name -> assertThat(chain.text(
                                "items/0/nameHashes/" + name.get("role").asString()))
                        .isEqualTo("0x"
                                + HexFormat.of()
                                        .formatHex(MessageDigest.getInstance("SHA-256")
                                                .digest((name.get("salt").asString()
                                                                + name.get("name")
                                                                        .asString())
                                                        .getBytes(UTF_8)))));
        assertThat(carrier.get(history + "?includeNames=true").body())
                .contains("Driver Ñ 417")
                .doesNotContain("North tablet");

        server.jdbc()
                .sql("delete from ledger_name where vin = ? and role = 'driver'")
                .param(permit.vin())
                .update();
        server.jdbc()
                .sql("update ledger_name set name = 'Someone else' where vin = ? and role = 'carrier'")
                .param(permit.vin())
                .update();

        assertThat(operator.get(history + "?includeNames=true").body()).doesNotContain("Driver", "Someone else");
        assertThat(operator.get("/v1/transfers/verify/" + permit.vin()).text("valid"))
                .isEqualTo("true");
    }

    @Test
    void theYardSeesCompaniesByName() {
        assertThat(operator.get(permit.path()).text("clientName")).isEqualTo("Example Haulage");
        assertThat(carrier.get(yard.path()).text("operatorName")).isEqualTo("Example Yards");
    }

    @Test
    void onlyAnOperatorFindsACarrierByNameOrNumber() {
        String number = anyVin().substring(11);
        Api wanted = server.newClient(
                "name", "Peña & Sons " + number + "x", "usdotNumber", "9" + number, "phone", "+1 (214) 5" + number);

        for (String typed : List.of(number + "X pena", "dot# 9" + number, "214-5" + number, wanted.clientId())) {
            assertThat(operator.get("/v1/carriers?q=" + Api.encode(typed))
                            .expect(200)
                            .each("clientId"))
                    .as(typed)
                    .containsExactly(wanted.clientId());
        }
        assertThat(operator.get("/v1/carriers?q=%25").at("items")).isEmpty();
        carrier.get("/v1/carriers?q=example").expect(403, "NOT_SITE_KEEPER");
        server.admin()
                .patch("/v1/admin/clients/" + wanted.clientId(), object("disabled", true))
                .expect(200);
        assertThat(operator.get("/v1/carriers?q=9" + number).at("items")).isEmpty();
    }

    private Map<String, Object> actorOf(Api client, String type) {
        return JSON.convertValue(server.eventsOf(client, type).get(0).at("/_platform/actor"), new TypeReference<>() {});
    }
}
