package dev.handover.contract.pact;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The values that the SDK sends to Pact's mock server. In a contract, {@code ${name}} stands for one of them, and for
 * the real value that the provider states supply at verification.
 */
final class Examples {
    static final String CLIENT = "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c";
    static final String VIN = "1FTFW1E58NFA10234";
    static final String ORIGIN = "4120 Commerce St, Dallas, TX 75226";
    static final String FACILITY = "LOC-AUCTION-DALLAS";
    static final String EVENT = "evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a46";
    static final String LINK_SECRET = "Rc8kV3nD6yHs1QxWb5TmGA";
    static final UUID AUTHORIZATION = id(1);
    static final UUID LOAD = UUID.fromString("b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3");
    static final UUID POOL_ENTRY = id(2);
    static final UUID CREDENTIAL = id(3);
    static final UUID ACCESS_KEY = id(4);
    static final UUID SUBSCRIPTION = id(5);
    static final UUID DELIVERY = id(6);
    static final UUID VERIFICATION = id(7);
    static final UUID DRIVER = UUID.fromString("6c1f0a52-93d7-4b8e-a1c4-5e7d20b9f386");
    static final UUID MESSAGE = UUID.fromString("d47b91c3-2e58-4a06-9f1d-7c30e5a8b624");
    static final UUID RELEASE = id(9);
    static final UUID USER = UUID.fromString("7d1f3c52-9b04-4e6a-8c37-5a2e90b6d418");
    static final UUID PASSKEY = UUID.fromString("2c6e9a41-58d3-4b07-9f12-c8a7e3d05b64");
    static final UUID USER_SESSION = UUID.fromString("b90d47e3-61af-4c28-85d9-3f7a1e2c6b05");
    static final UUID PAIRING = UUID.fromString("e4a8b1c6-3d72-4f95-a0b8-16c9d5e7f203");

    static final Map<String, Object> VALUES = Map.ofEntries(
            Map.entry("clientId", CLIENT),
            Map.entry("vin", VIN),
            Map.entry("origin", ORIGIN),
            Map.entry("facilityId", FACILITY),
            Map.entry("address", ORIGIN),
            Map.entry("latitude", 32.7845),
            Map.entry("longitude", -96.7712),
            Map.entry("receiverUrl", "https://hooks.example.com/handover"),
            Map.entry("linkSecret", LINK_SECRET),
            Map.entry("eventId", EVENT),
            Map.entry("authorizationId", AUTHORIZATION.toString()),
            Map.entry("loadId", LOAD.toString()),
            Map.entry("poolEntryId", POOL_ENTRY.toString()),
            Map.entry("credentialId", CREDENTIAL.toString()),
            Map.entry("driverId", DRIVER.toString()),
            Map.entry("messageId", MESSAGE.toString()),
            Map.entry("accessKeyId", ACCESS_KEY.toString()),
            Map.entry("userId", USER.toString()),
            Map.entry("passkeyId", PASSKEY.toString()),
            Map.entry("userSessionId", USER_SESSION.toString()),
            Map.entry("pairingId", PAIRING.toString()),
            Map.entry("subscriptionId", SUBSCRIPTION.toString()),
            Map.entry("deliveryId", DELIVERY.toString()),
            Map.entry("verificationId", VERIFICATION.toString()),
            Map.entry("releaseId", RELEASE.toString()),
            Map.entry("secondCredentialId", id(8).toString()));

    private static final Pattern NAME = Pattern.compile("\\$\\{(\\w+)}");
    private static final JsonMapper TERSE = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
            .build();

    private Examples() {}

    /** JSON that may have bare names and single quotes, so that it reads well in a Java string. */
    static JsonNode json(String terse) {
        return TERSE.readTree(terse);
    }

    static boolean standsForValue(String text) {
        return NAME.matcher(text).find();
    }

    static String fill(String text) {
        return NAME.matcher(text).replaceAll(name -> valueOf(name.group(1)).toString());
    }

    /** A lone {@code ${name}} keeps its value's type. */
    static JsonNode node(String text) {
        Matcher lone = NAME.matcher(text);
        return TERSE.valueToTree(lone.matches() ? valueOf(lone.group(1)) : fill(text));
    }

    private static Object valueOf(String name) {
        return requireNonNull(VALUES.get(name), name);
    }

    private static UUID id(int number) {
        return UUID.fromString("00000000-0000-4000-8000-00000000000" + number);
    }
}
