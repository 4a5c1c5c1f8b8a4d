package dev.handover.contract.delivery;

import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestLoad;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestReceiver;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import dev.handover.contract.wallet.TestWallet;
import java.util.List;
import org.junit.jupiter.api.Test;

class DestinationTest {
    private final TestServer server = TestServer.shared();
    private final TestYard yard = TestYard.open(server);
    private final Api dispatcher = server.newClient();
    private final TestLoad load = TestLoad.cleared(dispatcher, yard, 2, "destination", "Columbus");
    private final TestWallet phone = new TestWallet(server).collect(load.invite());
    private final TestPermit first = load.permits().get(0);

    @Test
    void afterReleaseOnlyTheOwnerRedirectsAndDriverAndReceiverSeeIt() {
        TestReceiver old = link(first);
        yard.release(first).expect(201);
        String releasedAt = first.get().text("releasedAt");
        var change = object("destination", "Tulsa", "reason", "Mine now");
        yard.operator().put(first.path() + "/destination", change).expect(403, "NOT_AUTHORIZATION_OWNER");
        dispatcher.patch(first.path(), object("destination", "Tulsa")).expect(409, "AUTHORIZATION_NOT_ACTIVE");
        dispatcher
                .put(first.path() + "/destination", object("destination", "Tulsa"))
                .expect(400);

        assertThat(first.redirect("Tulsa").expect(200).text("releasedAt")).isEqualTo(releasedAt);
        first.redirect("Tulsa").expect(200);

        Answer history = first.history();
        assertThat(history.each("transferType")).containsExactly("RELEASE", "REDIRECTION");
        assertThat(history.text("items/1/previousDestination")).isEqualTo("Columbus");
        assertThat(dispatcher.get("/v1/transfers/status/" + first.vin()).text("status"))
                .isEqualTo("RELEASED");
        assertThat(phone.refresh().text("journey/destination")).isEqualTo("Tulsa");
        assertThat(List.of(
                        history.text("items/1/reason"),
                        phone.refresh().text("journey/destinationChange/reason"),
                        old.look().text("vehicles/0/destinationChange/reason"),
                        link(first).look().text("vehicles/0/destinationChange/reason")))
                .containsOnly("The buyer moved.");
        assertThat(old.look().body()).doesNotContain("Tulsa", "progress");
        old.confirm(first.vin()).expect(409, "RECEIVER_LINK_ENDED");
    }

    @Test
    void aMergeEndsTheLinkForGoodAndAddsNoEntry() {
        TestReceiver receiver = link(first);
        dispatcher.patch(first.path(), object("destination", "Tulsa")).expect(200);
        dispatcher.patch(first.path(), object("destination", "Columbus")).expect(200);
        yard.release(first).expect(201);

        receiver.confirm(first.vin()).expect(409, "RECEIVER_LINK_ENDED");
        assertThat(first.history().each("transferType")).containsExactly("RELEASE");
    }

    @Test
    void aLoadIsRedirectedWhetherItsVehiclesHaveLeftOrNot() {
        yard.release(first).expect(201);
        var change = object("destination", "Tulsa", "reason", "The buyer moved.");

        Answer changed = dispatcher.put(load.path() + "/destination", change).expect(200);

        assertThat(changed.at("authorizations").findValuesAsString("destination"))
                .containsExactly("Tulsa", "Tulsa");
        assertThat(phone.showing(load.vin(1)).refresh().json().has("mdoc")).isTrue();
        first.redirect("Dayton").expect(200);
        assertThat(dispatcher
                        .put(load.path() + "/destination", change)
                        .expect(400)
                        .badFields())
                .containsExactly("vins");
    }

    @Test
    void aDeliveryIsJudgedByTheNewDestinationAndEndsAllChanges() {
        var dealer = TestYard.open(server);
        yard.release(first).expect(201);
        phone.report("PICKUP").expect(200);
        first.redirect(dealer.facilityId()).expect(200);
        assertThat(phone.refresh().text("journey/destination")).endsWith(dealer.address());

        Answer delivery = phone.report(
                "DELIVERY",
                "destination",
                "Columbus",
                "latitude",
                dealer.latitude() + 0.1,
                "longitude",
                dealer.longitude());

        assertThat(delivery.texts("warnings"))
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("earlier destination"),
                        warning -> assertThat(warning).contains("km from"));
        first.redirect("Tulsa").expect(409, "VEHICLE_NOT_UNDER_WAY");
    }

    private TestReceiver link(TestPermit permit) {
        return TestReceiver.of(server, dispatcher.post(permit.path() + "/receiver-link"));
    }
}
