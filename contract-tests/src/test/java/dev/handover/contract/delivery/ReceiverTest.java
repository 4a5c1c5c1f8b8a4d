package dev.handover.contract.delivery;

import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestLoad;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestReceiver;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import dev.handover.contract.wallet.TestWallet;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ReceiverTest {
    private final TestServer server = TestServer.shared();
    private final TestYard yard = TestYard.open(server);
    private final Api dispatcher = server.newClient();
    private final TestLoad load = TestLoad.cleared(dispatcher, yard, 3, "destination", "40.0,-83.0");
    private final TestWallet phone = new TestWallet(server).collect(load.invite());
    private final TestPermit first = load.permits().get(0);

    @Test
    void aConfirmationIsAnEntryThatNamesTheReceiverAndWhoMadeTheLink() {
        Api desk = dispatcher.newNamedKey("Dispatch desk", "custody");
        var receiver = TestReceiver.of(server, desk.post(load.path() + "/receiver-link"));
        deliver(0);

        receiver.confirm(load.vin(0)).expect(200);
        receiver.confirm(load.vin(0)).expect(200);

        Answer history = first.history();
        assertThat(history.each("transferType")).containsExactly("RELEASE", "PICKUP", "DELIVERY", "CONFIRMATION");
        assertThat(history.text("items/3/linkMadeBy")).isEqualTo(desk.clientId());
        assertThat(history.text("items/3/linkSent")).isEqualTo("false");
        assertThat(history.at("items").toString()).doesNotContain("Receiver 12");
        assertThat(history.at("names"))
                .extracting(name ->
                        name.get("role").asString() + ": " + name.get("name").asString())
                .contains("receiver: Receiver 12", "linkMaker: Dispatch desk");
        assertThat(dispatcher.get("/v1/transfers/verify/" + first.vin()).text("valid"))
                .isEqualTo("true");
        assertThat(dispatcher.get("/v1/transfers/status/" + first.vin()).text("lastTransferType"))
                .isEqualTo("DELIVERY");
        assertThat(load.states()).containsExactly("confirmed", "ready", "ready");
        assertThat(load.get().text("vehicles/0/receipt/linkMadeBy")).isEqualTo("Dispatch desk");
        assertThat(receiver.look().body()).doesNotContain("Dispatch desk");
        assertThat(server.eventsOf(dispatcher, "custody.delivery.confirmed"))
                .singleElement()
                .asString()
                .doesNotContain("Receiver 12");
        assertThat(dispatcher.get("/v1/audit?vin=" + first.vin()).each("operation"))
                .containsOnlyOnce("recordReceipts", "createLoadReceiverLink");
    }

    @Test
    void theReceiverNeedNotWaitForAPhoneWithNoSignal() {
        TestReceiver receiver = link();
        String release = yard.release(first).expect(201).text("releaseId");
        List<String> waiting = List.of(phone.signStep("PICKUP"), phone.signStep("DELIVERY"));

        receiver.confirm(first.vin()).expect(200);
        server.admin()
                .post("/v1/releases/" + release + "/void", object("reason", "A mistake"))
                .expect(409, "RELEASE_NOT_VOIDABLE");
        waiting.forEach(step -> phone.sendStep(step).expect(200));

        assertThat(first.history().each("transferType"))
                .containsExactly("RELEASE", "CONFIRMATION", "PICKUP", "DELIVERY");
        assertThat(load.states().get(0)).isEqualTo("confirmed");
    }

    @Test
    void aVehicleThatNeverCameIsDisputedUntilItDoes() {
        TestReceiver receiver = link();
        deliver(0);
        assertThat(receiver.dispute(first.vin()).expect(400).badFields()).containsExactly("vehicles[0].notes");

        receiver.dispute(first.vin(), "missing", true).expect(200);

        assertThat(attention()).containsExactly(load.id());
        assertThat(server.eventsOf(dispatcher, "custody.delivery.disputed")
                        .get(0)
                        .get("missing")
                        .asBoolean())
                .isTrue();
        receiver.confirm(first.vin()).expect(200);
        assertThat(attention()).isEmpty();
        assertThat(first.history().each("transferType")).endsWith("DISPUTE", "CONFIRMATION");
    }

    @Test
    void aWordOnAVehicleThatStayedKeepsNothing() {
        TestReceiver receiver = link();
        deliver(0);
        yard.hold(load.vin(1));

        Answer refusal = receiver.confirm(load.vin(0), load.vin(1)).expect(409, "VEHICLE_NOT_UNDER_WAY");

        assertThat(refusal.text("message")).contains(load.vin(1));
        assertThat(load.states()).containsExactly("delivered", "on_hold", "ready");
        assertThat(receiver.look().at("vehicles").findValuesAsString("answerable"))
                .containsExactly("true", "false", "false");
        assertThat(receiver.look().body()).doesNotContain("Title pending");
    }

    @Test
    void aFarDeliveryIsFlaggedToTheOwnerAndTheReceiver() {
        TestReceiver receiver = link();
        deliver(0, "latitude", 40.5, "longitude", -83);
        deliver(1, "latitude", 40.001, "longitude", -83);
        deliver(2);

        for (JsonNode vehicles :
                List.of(load.get().at("vehicles"), receiver.look().at("vehicles"))) {
            assertThat(vehicles.get(0).findValuesAsString("kmFromDestination")).containsExactly("55.6");
            assertThat(vehicles.findValues("warnings"))
                    .extracting(JsonNode::size)
                    .containsExactly(1, 0, 0);
            assertThat(vehicles.findValuesAsString("positionChecked")).containsExactly("true", "true", "false");
        }
        assertThat(attention()).containsExactly(load.id());
    }

    @Test
    void aConfirmationAheadOfAFarDeliveryDoesNotSettleIt() {
        TestReceiver receiver = link();
        yard.release(first).expect(201);
        phone.report("PICKUP").expect(200);
        receiver.confirm(first.vin()).expect(200);

        phone.report("DELIVERY", "latitude", 40.5, "longitude", -83).expect(200);

        assertThat(attention()).containsExactly(load.id());
        receiver.confirm(first.vin()).expect(200);
        receiver.confirm(first.vin()).expect(200);
        assertThat(attention()).isEmpty();
        assertThat(first.history().each("transferType")).endsWith("CONFIRMATION", "DELIVERY", "CONFIRMATION");
    }

    @Test
    void aNewReceiverDoesNotReadTheOldOnesWord() {
        yard.release(first).expect(201);
        link().dispute(first.vin(), "notes", "Not what we ordered").expect(200);
        first.redirect("Tulsa").expect(200);

        var next = TestReceiver.of(
                server, dispatcher.post(load.path() + "/receiver-link", object("destination", "Tulsa")));

        assertThat(next.look().body()).doesNotContain("Receiver 12", "Not what we ordered");
        assertThat(next.look().text("vehicles/0/progress/state")).isEqualTo("released");
        assertThat(attention()).containsExactly(load.id());
        assertThat(next.confirm(first.vin()).text("vehicles/0/progress/state")).isEqualTo("confirmed");
    }

    @Test
    void nothingThatThePhoneHoldsIsALink() {
        Answer invitation = load.invite();
        TestWallet driver = new TestWallet(server).collect(invitation);
        TestReceiver receiver = link();
        yard.release(first).expect(201);
        String told = driver.report("PICKUP").body() + driver.refresh().body() + invitation.body();

        assertThat(told).doesNotContain(receiver.token(), "/receive");
        for (String held : List.of(
                driver.credentialId(),
                invitation.text("walletUrl").replaceFirst(".*=", ""),
                invitation.text("txCode"),
                load.id()))
            new TestReceiver(server.anonymous(), held).confirm(first.vin()).expect(404, "RECEIVER_LINK_NOT_FOUND");
        driver.report("CONFIRMATION").expect(400);
    }

    @Test
    void aLinkIsForOneDestination() {
        load.permits().get(2).redirect("Tulsa").expect(200);
        yard.release(load.permits().get(2)).expect(201);

        assertThat(dispatcher.post(load.path() + "/receiver-link").expect(400).text("message"))
                .contains("Tulsa");
        var receiver = TestReceiver.of(
                server, dispatcher.post(load.path() + "/receiver-link", object("destination", "40.0,-83.0")));

        assertThat(receiver.look().body()).contains(load.vin(0), load.vin(1)).doesNotContain(load.vin(2));
        assertThat(receiver.confirm(load.vin(2)).expect(400).badFields()).containsExactly("vehicles[0].vin");
    }

    @Test
    void aNewLinkEndsEarlierOnesOnlyIfAskedAndANewSecretEndsAll() {
        TestReceiver oldest = link();
        link();
        oldest.look().expect(200);

        var newest =
                TestReceiver.of(server, dispatcher.post(load.path() + "/receiver-link", object("endEarlier", true)));
        oldest.look().expect(404, "RECEIVER_LINK_NOT_FOUND");
        newest.look().expect(200);

        server.admin()
                .post("/v1/admin/clients/" + dispatcher.clientId() + "/rotate-secret")
                .expect(200);
        newest.look().expect(404, "RECEIVER_LINK_NOT_FOUND");
    }

    @Test
    void aLinkCannotFillAChain() {
        TestReceiver receiver = link();
        yard.release(first).expect(201);
        for (int i = 0; i < 20; i++)
            receiver.dispute(first.vin(), "notes", "Dent " + i).expect(200);

        receiver.confirm(first.vin()).expect(409, "RECEIVER_LINK_ENDED");
        link().confirm(first.vin()).expect(200);
    }

    @Test
    void anOverdueVehicleIsAnnouncedOnce() {
        var timed = TestServer.withMovingClock();
        Api owner = timed.newClient();
        var site = TestYard.open(timed);
        var late = TestLoad.cleared(
                owner, site, 2, "deliverBy", timed.clock().now().plusSeconds(60).toString());
        var later = TestLoad.cleared(
                owner,
                site,
                1,
                "deliverBy",
                timed.clock().now().plusSeconds(120).toString());
        late.permits().forEach(permit -> site.release(permit).expect(201));
        TestReceiver.of(timed, owner.post(late.path() + "/receiver-link"))
                .confirm(late.vin(1))
                .expect(200);

        for (int events = 1; events <= 2; events++) {
            timed.clock().advance(Duration.ofSeconds(61));
            int expected = events;
            await().until(() ->
                    timed.eventsOf(owner, "custody.delivery.overdue").size() >= expected);
        }

        assertThat(timed.eventsOf(owner, "custody.delivery.overdue"))
                .extracting(event -> event.get("vin").asString())
                .containsExactly(late.vin(0), later.vin(0));
    }

    private TestReceiver link() {
        return TestReceiver.of(server, dispatcher.post(load.path() + "/receiver-link"));
    }

    private void deliver(int place, Object... claims) {
        yard.release(load.permits().get(place)).expect(201);
        phone.showing(load.vin(place)).report("PICKUP").expect(200);
        phone.report("DELIVERY", claims).expect(200);
    }

    private List<String> attention() {
        return dispatcher.get("/v1/loads?state=attention").each("loadId");
    }
}
