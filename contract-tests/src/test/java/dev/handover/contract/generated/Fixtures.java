package dev.handover.contract.generated;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.BOB;
import static dev.handover.contract.support.Bodies.object;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.TestLoad;
import dev.handover.contract.support.TestPerson;
import dev.handover.contract.support.TestReceiver;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestTwilio;
import dev.handover.server.platform.spec.Operation;
import dev.handover.server.signin.FirstRun;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The real resources that one operation needs in order to succeed. Each is made when a field first asks for it. */
final class Fixtures {
    private final TestServer server;
    private final Api client;
    private final Operation operation;
    private final String path;
    private final String loopback;
    private final String vin = Bodies.anyVin();
    private final Map<String, Object> site = Bodies.facility();
    private final String origin = Bodies.anyAddress();
    private final Map<String, Answer> made = new HashMap<>();
    private TestPerson person;

    Fixtures(TestServer server, Api client, Operation operation, String loopback) {
        this.server = server;
        this.client = client;
        this.operation = operation;
        this.path = operation.path().getPatternString();
        this.loopback = loopback;
    }

    Api caller() {
        if (path.matches("/openid4vci/(preview|credential)")) {
            return server.anonymous().with("Authorization", "Bearer " + walletToken());
        }
        if (path.endsWith("/invitation/send")) savePhone();
        if (operation.id().equals("listCarriers")) operatedFacility();
        if (operation.id().equals("createDeviceLink")) return person().api();
        if (operation.id().equals("checkLicence"))
            remembered(
                    "licence",
                    () -> client.get("/v1/drivers").at("items").isEmpty()
                            ? client.post(
                                    "/v1/drivers",
                                    object(
                                            "personIdentityKey",
                                            ALICE,
                                            "name",
                                            vin,
                                            "licence",
                                            object("state", "TX", "number", "12345678")))
                            : client.get("/v1/drivers"));
        if (operation.isOpen()) return server.anonymous();
        List<String> scopes = operation.scopes();
        return scopes.contains("admin") && List.of("admin", "metrics").containsAll(scopes) ? server.admin() : client;
    }

    /** Empty where the schema's example will do. */
    Optional<Object> valueFor(Field field) {
        if (field.key().equals("facilityId") && operation.id().matches("listStock|createImport"))
            return Optional.of(operatedFacility());
        if (field.key().equals("facilityId") && operation.id().equals("createPairing"))
            return Optional.of(operatedFacility());
        if (field.key().equals("code") && operation.id().equals("redeemPairing"))
            return Optional.of(pairing().text("shortCode"));
        if (field.key().equals("code") && operation.id().equals("beginSetup"))
            return Optional.of(TestPerson.codeIn(server.bean(FirstRun.class).newLink()));
        if (field.place().equals("path")) return Optional.ofNullable(resource(field.key()));
        if (field.place().equals("query") && !field.isRequired()) return Optional.empty();
        return Optional.ofNullable(
                switch (field.key()) {
                    case "vin" -> vin;
                    case "origin", "originAddress" -> origin;
                    case "facilityId", "address", "latitude", "longitude" ->
                        field.isRequired() ? site.get(field.key()) : null;
                    case "personIdentityKey" ->
                        path.endsWith("/erasures")
                                ? idleDriver()
                                : path.equals("/v1/drivers") ? "driver-" + vin : ALICE;
                    case "vehicles" ->
                        List.of(
                                path.startsWith("/v1/receiver")
                                        ? object("vin", vin, "verdict", "confirmed")
                                        : object("vin", vin, "destination", "Lot 9"));
                    case "vins" -> List.of(vin);
                    case "token" -> path.startsWith("/v1/receiver") ? receiverToken() : null;
                    case "add" -> Bodies.drivers(BOB);
                    case "authorizationId" -> cleared().text("authorizationId");
                    case "credentialId" -> path.startsWith("/v1/transfers") ? clearedCredential() : null;
                    case "If-Match" -> path.startsWith("/v1/releasability") ? "0" : "1";
                    case "client_id" -> client.clientId();
                    case "client_secret" -> client.secret();
                    case "pre-authorized_code" -> preAuthorizedCode();
                    case "invitation" ->
                        path.startsWith("/v1/sign-in")
                                ? TestPerson.codeIn(
                                        TestPerson.invite(client, "guard").text("inviteUrl"))
                                : textedLink();
                    case "email" -> path.endsWith("/receiver-link/send") ? "desk@generated.example" : null;
                    case "tx_code" -> invitation().text("txCode");
                    case "url" -> field.isRequired() ? loopback + vin : null;
                    case "authType" -> path.endsWith("/subscriptions") ? "HMAC_SHA256" : null;
                    default -> null;
                });
    }

    /** The members that a body needs for this field to count. A null one must be left out. */
    Map<String, Object> companionsOf(Field field) {
        return switch (field.outermost().key()) {
            case "blockers" -> object("releasable", false);
            case "phone" -> path.endsWith("/receiver-link/send") ? object("email", null) : Map.of();
            case "authorizedDrivers" -> object("personIdentityKey", null);
            case "latitude", "longitude" ->
                path.equals("/v1/releases") ? object("latitude", 0, "longitude", 0) : Map.of();
            case "authConfig" -> object("authType", null, "authConfig", authConfigWith(field.name()));
            default -> Map.of();
        };
    }

    private Map<String, Object> authConfigWith(String member) {
        return switch (member.replaceFirst("authConfig\\.(\\w+).*", "$1")) {
            case "tokenUrl", "audience", "clientId", "clientSecret", "scopes", "grantType" ->
                object("type", "OAUTH2", "tokenUrl", loopback, "clientId", "id", "clientSecret", "secret");
            case "token", "header" -> object("type", "API_KEY", "token", "token");
            case "username", "password" -> object("type", "BASIC", "username", "user", "password", "password");
            default -> object("type", "HMAC_SHA256");
        };
    }

    private String resource(String parameter) {
        return switch (parameter) {
            case "vin" -> path.matches("/v1/(transfers|vehicles)/.*") ? pickup().text("vin") : vin;
            case "clientId" ->
                path.endsWith("/erasures")
                        ? client.clientId()
                        : once(server.admin(), "/v1/admin/clients", () -> object("name", vin))
                                .text("clientId");
            case "facilityId" ->
                once(server.admin(), "/v1/facilities", () -> site).text("facilityId");
            case "subscriptionId" -> subscription();
            case "deliveryId" -> finishedDelivery();
            case "requestToken" -> verification().text("walletUrl").replaceFirst(".*=", "");
            case "id" -> idIn(path.split("/", -1)[2]);
            default -> null;
        };
    }

    private String idIn(String collection) {
        return switch (collection) {
            case "access-keys" ->
                once(client, "/v1/access-keys", () -> object("scopes", List.of("gate")))
                        .text("id");
            case "users" -> person().id();
            case "passkeys" -> client.get(person().path()).text("passkeys/0/id");
            case "user-sessions" -> person().me().text("sessionId");
            case "pairings" -> pairing().text("id");
            case "authorizations" -> permit().text("authorizationId");
            case "loads" ->
                once(client, "/v1/loads", () -> TestLoad.request(origin, List.of(vin)))
                        .text("loadId");
            case "pool-entries" -> poolEntry();
            case "drivers" ->
                once(client, "/v1/drivers", () -> object("name", vin)).text("id");
            case "messages" -> textedInvitation().text("id");
            case "credentials" -> credential();
            case "verifications" -> verification().text("verificationId");
            case "releases" -> release().text("releaseId");
            case "events" -> event();
            default -> null;
        };
    }

    private String idleDriver() {
        return once(client, "/v1/drivers", () -> object("name", vin)).text("personIdentityKey");
    }

    private String operatedFacility() {
        // An earlier request may have moved or widened a facility onto the next place of the grid.
        Supplier<Answer> create =
                () -> server.admin().post("/v1/facilities", Bodies.facility("operatorClientId", client.clientId()));
        return remembered(
                        "/v1/facilities",
                        () -> Stream.generate(create)
                                .filter(answer -> answer.status() != 409)
                                .findFirst()
                                .orElseThrow())
                .text("facilityId");
    }

    private TestPerson person() {
        if (person == null) person = TestPerson.hired(server, client, "guard");
        return person;
    }

    private Answer pairing() {
        return once(client, "/v1/pairings", () -> object("name", "Tablet", "facilityId", operatedFacility()));
    }

    private Answer permit() {
        return once(client, "/v1/authorizations", () -> Bodies.permit(vin, origin));
    }

    private String poolEntry() {
        String entries = "/v1/authorizations/" + permit().text("authorizationId") + "/pool-entries";
        return remembered(entries, () -> client.get(entries)).text("items/0/poolEntryId");
    }

    private String credential() {
        return once(client, "/v1/pool-entries/" + poolEntry() + "/accept", () -> null)
                .text("credentialId");
    }

    private Answer cleared() {
        String target = "/v1/releasability/" + vin;
        remembered(target, () -> client.put(target, object("originAddress", origin, "releasable", true)));
        return permit();
    }

    private String clearedCredential() {
        cleared();
        return credential();
    }

    private Answer release() {
        return once(
                client,
                "/v1/releases",
                () -> object(
                        "vin",
                        vin,
                        "authorizationId",
                        cleared().text("authorizationId"),
                        "releaseMethod",
                        "gate_pass"));
    }

    private String receiverToken() {
        String permit = "/v1/authorizations/" + release().text("authorizationId");
        return TestReceiver.of(server, once(client, permit + "/receiver-link", () -> null))
                .token();
    }

    private Answer pickup() {
        return once(
                client,
                "/v1/transfers",
                () -> object(
                        "vin", vin, "transferType", "PICKUP", "credentialId", clearedCredential(), "location", origin));
    }

    private Answer invitation() {
        return once(client, "/v1/pool-entries/" + poolEntry() + "/invitation", () -> null);
    }

    /** The client may have saved the driver for an earlier request. */
    private String savePhone() {
        client.post("/v1/drivers", object("personIdentityKey", ALICE, "name", "Alice", "phone", TestTwilio.anyPhone()));
        return client.get("/v1/drivers?personIdentityKey=" + ALICE).text("items/0/phone");
    }

    private Answer textedInvitation() {
        savePhone();
        return once(client, "/v1/pool-entries/" + poolEntry() + "/invitation/send", () -> null);
    }

    /** One serves all of a client's requests, as each would wait for its own. */
    private String textedLink() {
        String phone = savePhone();
        if (TestTwilio.shared().textsTo(phone).isEmpty()) textedInvitation();
        return TestTwilio.shared().awaitText(phone, 1).body().replaceFirst(".*#invitation=([\\w-]+).*", "$1");
    }

    private String preAuthorizedCode() {
        String offer = URI.create(invitation().text("credentialOfferUri").replace("://?", "://offer?"))
                .getQuery();
        return Bodies.JSON
                .readTree(offer.replaceFirst("credential_offer=", ""))
                .findValue("pre-authorized_code")
                .asString();
    }

    private String walletToken() {
        Api wallet = server.anonymous().with("Content-Type", GeneratedRequest.FORM);
        String form =
                "grant_type=urn:ietf:params:oauth:grant-type:pre-authorized_code&pre-authorized_code=%s&tx_code=%s";
        return once(
                        wallet,
                        "/openid4vci/token",
                        () -> form.formatted(preAuthorizedCode(), invitation().text("txCode")))
                .text("access_token");
    }

    private Answer verification() {
        return once(client, "/v1/verifications", () -> object("vin", vin, "origin", origin));
    }

    private String subscription() {
        return once(
                        client,
                        "/event-relay/subscriptions",
                        () -> object("url", loopback + vin, "authType", "HMAC_SHA256"))
                .text("subscriptionId");
    }

    private String finishedDelivery() {
        once(client, "/event-relay/subscriptions/" + subscription() + "/test", () -> null);
        return firstItem("/event-relay/deliveries?status=delivered&subscriptionId=" + subscription(), "deliveryId");
    }

    private String event() {
        permit();
        return firstItem("/event-relay/events", "id");
    }

    private String firstItem(String list, String member) {
        return remembered(
                        list,
                        () -> await().until(
                                        () -> client.get(list),
                                        page -> !page.at("items").isEmpty()))
                .text("items/0/" + member);
    }

    private Answer once(Api caller, String target, Supplier<Object> body) {
        return remembered(target, () -> caller.post(target, body.get()));
    }

    private Answer remembered(String key, Supplier<Answer> call) {
        if (!made.containsKey(key)) {
            Answer answer = call.get();
            if (answer.status() >= 300) throw new AssertionError(key + " answered " + answer.body());
            made.put(key, answer);
        }
        return made.get(key);
    }
}
