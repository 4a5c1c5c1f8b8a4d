package dev.handover.contract.gate;

import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestLoad;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import java.util.List;
import org.junit.jupiter.api.Test;

class OverrideTest {
    private static final String REASON = "The phone is broken.";

    private final TestServer server = TestServer.shared();
    private final TestYard yard = TestYard.open(server, "requireVerification", true, "allowOverride", true);
    private final Api manager = yard.operator().newNamedKey("Yard manager", "yard", "gate");
    private final Api broker = server.newClient();
    private final TestPermit permit = TestLoad.cleared(
                    broker, yard, 1, "carrier", object("name", "Example Haulers", "usdotNumber", "765432"))
            .permits()
            .get(0);

    @Test
    void bothPartiesReadTheReasonAndTheNamedCarrierForGood() {
        String release = "/v1/releases/" + override(manager, REASON).expect(201).text("releaseId");

        for (Api party : List.of(broker, yard.operator())) {
            Answer read = party.get(release);
            assertThat(read.text("override/reason")).isEqualTo(REASON);
            assertThat(read.texts("checks")).doesNotContain("PHONE");
            assertThat(read.text("carrier/usdotNumber")).isEqualTo("765432");
            assertThat(read.text("clientId")).isEqualTo(broker.clientId());
            Answer history = party.get("/v1/transfers/history/" + permit.vin() + "?includeNames=true");
            assertThat(history.text("items/0/override/reason")).isEqualTo(REASON);
            assertThat(history.at("names").findValuesAsString("name")).contains("Example Haulers");
            assertThat(party.get("/v1/transfers/verify/" + permit.vin()).body()).contains("true");
            assertThat(server.eventsOf(party, "custody.vehicle.released").get(0).findValuesAsString("reason"))
                    .containsExactly(REASON);
        }
        Answer audit = yard.operator().get("/v1/audit?vin=" + permit.vin());
        assertThat(audit.text("items/0/details/override")).isEqualTo(REASON);
        assertThat(audit.text("items/0/actor/name")).isEqualTo("Yard manager");
    }

    @Test
    void itNeedsAManagerAReasonAndAFacilityThatAllowsIt() {
        override(yard.operator().newKey("gate"), REASON).expect(403, "INSUFFICIENT_SCOPE");
        override(yard.operator().newKey("yard"), REASON).expect(403, "INSUFFICIENT_SCOPE");
        override(broker, REASON).expect(403, "NOT_SITE_KEEPER");
        assertThat(override(manager, " ").expect(400).badFields()).containsExactly("override.reason");

        server.admin().patch(yard.path(), object("allowOverride", false)).expect(200);

        override(manager, REASON).expect(409, "OVERRIDE_NOT_ALLOWED");
    }

    @Test
    void itLiftsNoHold() {
        yard.hold(permit.vin());

        override(manager, REASON).expect(409, "VEHICLE_NOT_RELEASABLE");
    }

    private Answer override(Api caller, String reason) {
        return caller.post(
                "/v1/releases",
                object(
                        "vin",
                        permit.vin(),
                        "authorizationId",
                        permit.id(),
                        "releaseMethod",
                        "gate_pass",
                        "override",
                        object("reason", reason)));
    }
}
