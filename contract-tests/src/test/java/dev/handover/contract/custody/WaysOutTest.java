package dev.handover.contract.custody;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.BOB;
import static dev.handover.contract.support.Bodies.CAROL;
import static dev.handover.contract.support.Bodies.anyAddress;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static dev.handover.contract.support.Bodies.permit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** From each state that a vehicle can get into, someone can get it delivered. */
class WaysOutTest {
    private final TestServer server = TestServer.withMovingClock();
    private final TestYard yard = TestYard.open(server);
    private final Api carrier = server.newRosterClient();
    private final String vin = anyVin();

    @Test
    void aReleasedDriverReportsEveryStepAfterThePermitHasLapsed() {
        var permit = TestPermit.create(
                carrier,
                permit(
                        vin,
                        yard.facilityId(),
                        "validUntil",
                        server.clock().now().plusMinutes(5)));
        String credential = release(permit);

        server.clock().advance(Duration.ofMinutes(10));

        assertThat(permit.credentialStatus(credential)).isEqualTo("expired");
        for (String step : List.of("PICKUP", "CHECKPOINT", "DELIVERY"))
            permit.transfer(step, credential).expect(201);
    }

    @Test
    void aDirectRevocationStopsALatePickup() {
        var permit = TestPermit.create(
                carrier,
                permit(
                        vin,
                        yard.facilityId(),
                        "validUntil",
                        server.clock().now().plusMinutes(5)));
        String credential = release(permit);
        server.clock().advance(Duration.ofMinutes(10));

        carrier.post("/v1/credentials/" + credential + "/revoke", object("reason", "fraudulent"))
                .expect(200);

        permit.transfer("PICKUP", credential).expect(409, "CREDENTIAL_NOT_ACTIVE");
    }

    @Test
    void aPickupFromBeforeTheKeepersHoldIsRecordedAndTheKeeperHearsOfIt() {
        var permit = permitWithKey("order-1");
        String credential = release(permit);
        OffsetDateTime left = server.clock().now();
        server.clock().advance(Duration.ofMinutes(10));
        yard.hold(vin);
        server.clock().advance(Duration.ofMinutes(10));
        yard.hold(vin);

        permit.transfer("PICKUP", credential).expect(409, "VEHICLE_NOT_RELEASABLE");
        permit.transfer("PICKUP", credential, "timestamp", left.plusMinutes(15)).expect(409, "VEHICLE_NOT_RELEASABLE");
        Answer pickup = permit.transfer("PICKUP", credential, "timestamp", left).expect(201);

        assertThat(pickup.text("warnings/0")).contains("on hold");
        assertThat(server.eventsOf(yard.operator(), "custody.pickup.flagged"))
                .singleElement()
                .satisfies(event -> {
                    assertThat(event.get("warnings")).isEqualTo(pickup.at("warnings"));
                    assertThat(event.get("friendlyId")).isEqualTo(permit.get().at("friendlyId"));
                    assertThat(event.has("key")).isFalse();
                });
        assertThat(yard.operator().get("/v1/releasability/" + vin + "/history").each("change"))
                .startsWith("PICKUP_BEFORE_HOLD");
        permit.transfer("DELIVERY", credential).expect(201);
    }

    @Test
    void aPickupUnderANewerReleaseClosesTheTripWhoseDeliveryWasNeverReported() {
        var first = permitWithKey("order-1");
        String old = release(first);
        String session = first.transfer("PICKUP", old).expect(201).text("sessionId");
        var second = TestPermit.create(carrier, vin, yard.facilityId());
        String credential = release(second);

        second.transfer("PICKUP", credential).expect(201);

        first.transfer("DELIVERY", old).expect(409, "NOT_CURRENT_CUSTODIAN");
        second.transfer("DELIVERY", credential).expect(201);
        assertThat(carrier.get("/v1/transfers/history/" + vin).each("transferType"))
                .containsExactly("RELEASE", "PICKUP", "RELEASE", "ABANDONMENT", "PICKUP", "DELIVERY");
        assertThat(server.eventsOf(carrier, "custody.session.abandoned"))
                .singleElement()
                .satisfies(event -> {
                    assertThat(event.get("sessionId").asString()).isEqualTo(session);
                    assertThat(event.get("friendlyId")).isEqualTo(first.get().at("friendlyId"));
                    assertThat(event.get("key").asString()).isEqualTo("order-1");
                });
    }

    @Test
    void aLatePickupUnderAnOlderReleaseClosesNothing() {
        var older = TestPermit.create(carrier, vin, yard.facilityId());
        String late = release(older);
        var newer = TestPermit.create(carrier, vin, anyAddress());
        newer.clear();
        newer.transfer("PICKUP", newer.releaseBy(carrier, null).text("credentialId"))
                .expect(201);

        older.transfer("PICKUP", late).expect(409, "INVALID_TRANSFER_SEQUENCE");
    }

    @Test
    void aReleaseRecordedAfterItsOwnPickupDoesNotStopTheNextTrip() {
        var first = TestPermit.create(carrier, vin, anyAddress());
        first.clear();
        first.transfer("PICKUP", first.accept(ALICE)).expect(201);
        var second = TestPermit.create(carrier, vin, yard.facilityId());
        String credential = release(second);
        first.releaseBy(carrier, null).expect(201);

        second.transfer("PICKUP", credential).expect(201);

        second.transfer("DELIVERY", credential).expect(201);
    }

    @Test
    void aDisabledClientsPermitCanBeFoundAndYields() {
        Api gone = server.newClient("name", "Example Defunct");
        var blocking = TestPermit.create(
                gone,
                permit(vin, anyAddress(), "validUntil", server.clock().now().plusDays(89)));
        carrier.post("/v1/authorizations", permit(vin, blocking.origin())).expect(409, "DUPLICATE_AUTHORIZATION");
        server.admin()
                .patch("/v1/admin/clients/" + gone.clientId(), object("disabled", true))
                .expect(200);
        assertThat(server.admin().get("/v1/authorizations?vin=" + vin).each("clientName"))
                .containsExactly("Example Defunct");
        server.admin().get("/v1/authorizations").expect(403, "INSUFFICIENT_SCOPE");

        TestPermit.create(carrier, vin, blocking.origin());

        assertThat(server.admin().get(blocking.path()).text("status")).isEqualTo("REVOKED");
        assertThat(server.eventsOf(gone).toString()).contains("yielded").doesNotContain(carrier.clientId());
    }

    @Test
    void aPermitThatCameToNothingGivesUpItsKeyAndAReleasedOneKeepsIt() {
        var body = permit(vin, yard.facilityId(), "key", "order-1");
        var cancelled = TestPermit.create(carrier, body);
        cancelled.cancel().expect(200);

        var again = TestPermit.create(carrier, body);

        assertThat(carrier.get("/v1/authorizations?key=order-1").each("authorizationId"))
                .containsExactly(again.id(), cancelled.id());
        release(again);
        carrier.post("/v1/authorizations", body).expect(409, "DUPLICATE_KEY");
    }

    @Test
    void aDeliveredPermitBlocksNoNewOne() {
        var permit = TestPermit.create(carrier, vin, anyAddress());
        String credential = permit.accept(ALICE);
        permit.clear();
        permit.transfer("PICKUP", credential).expect(201);
        carrier.post("/v1/authorizations", permit(vin, permit.origin())).expect(409, "DUPLICATE_AUTHORIZATION");
        permit.transfer("DELIVERY", credential).expect(201);

        TestPermit.create(server.newClient(), vin, permit.origin());

        assertThat(permit.get().text("cancellationReason")).isEqualTo("JOURNEY_MOVED_ON");
    }

    @Test
    void theNextLegOfAHandoffEndsItsOtherDriversAndBlocksNoNewPermit() {
        var first = TestPermit.create(carrier, permit(vin, yard.facilityId(), "role", "TRANSPORTER"));
        String credential = release(first);
        first.transfer("PICKUP", credential).expect(201);
        var next = TestPermit.create(carrier, vin, anyAddress(), BOB, CAROL);
        String bobs = next.accept(BOB);
        String carols = next.accept(CAROL);

        first.transfer("HANDOFF", credential, "toCredentialId", bobs).expect(201);

        assertThat(next.credentialStatus(carols)).isEqualTo("revoked");
        TestPermit.create(server.newClient(), vin, next.origin());
        next.transfer("DELIVERY", bobs).expect(201);
    }

    @Test
    void anOddTimeOrPlaceIsRecordedWithAWarningInTheAnswerTheEventAndTheEntry() {
        var permit = TestPermit.create(carrier, permit(vin, yard.facilityId(), "destination", "39.9612,-82.9988"));
        String credential = permit.accept(ALICE);
        yard.clear(vin, "ANY");
        Answer release = yard.operator()
                .post(
                        "/v1/releases",
                        object(
                                "vin",
                                vin,
                                "authorizationId",
                                permit.id(),
                                "releaseMethod",
                                "gate_pass",
                                "latitude",
                                yard.latitude() + 0.03,
                                "longitude",
                                yard.longitude()))
                .expect(201);
        OffsetDateTime now = server.clock().now();

        List<Answer> answers = List.of(
                release,
                permit.transfer("PICKUP", credential, "location", yard.north(5000)),
                permit.transfer("CHECKPOINT", credential, "timestamp", now.plusHours(1)),
                permit.transfer("CHECKPOINT", credential, "timestamp", now.minusHours(1)),
                permit.transfer("DELIVERY", credential, "location", "40.0612, -82.9988"));

        List<String> warnings =
                answers.stream().map(answer -> answer.text("warnings/0")).toList();
        assertThat(warnings)
                .containsExactly(
                        "It happened 3.2 km from the authorization's origin.",
                        "It happened 4.9 km from the authorization's origin.",
                        "It is dated in the future.",
                        "It is dated before its authorization was created.",
                        "It happened 11.1 km from the authorization's destination.");
        assertThat(carrier.get("/v1/transfers/history/" + vin).at("items"))
                .extracting(entry -> entry.at("/warnings/0").asString())
                .isEqualTo(warnings);
        assertThat(server.eventsOf(carrier))
                .map(event -> event.at("/data/warnings/0"))
                .filteredOn(JsonNode::isString)
                .map(JsonNode::asString)
                .isEqualTo(warnings);
    }

    @Test
    void aPositionIsCheckedOnlyWhereBothAreKnown() {
        var permit = TestPermit.create(carrier, vin, yard.facilityId());
        String credential = release(permit);

        Answer pickup = permit.transfer("PICKUP", credential, "location", yard.north(2000))
                .expect(201);
        Answer delivery =
                permit.transfer("DELIVERY", credential, "location", "1.0,2.0").expect(201);

        assertThat(List.of(pickup.at("warnings"), delivery.at("warnings"))).allMatch(JsonNode::isEmpty);
        assertThat(carrier.get("/v1/transfers/history/" + vin).each("positionChecked"))
                .containsExactly("false", "true", "false");
    }

    /** Returns the driver's credential. */
    private TestPermit permitWithKey(String key) {
        var body = new HashMap<>(permit(vin, yard.facilityId()));
        body.put("key", key);
        return TestPermit.create(carrier, body);
    }

    private String release(TestPermit permit) {
        String credential = permit.accept(ALICE);
        yard.clear(vin, carrier.clientId());
        yard.release(permit).expect(201);
        return credential;
    }
}
