package dev.handover.contract.generated;

import dev.handover.contract.support.Answer;
import dev.handover.server.platform.spec.Operation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * The rules that no schema can state. A request that fits its schemas must succeed, unless it changed a field of such a
 * rule and got that rule's own refusal.
 *
 * @param refusals what one request may be refused with
 */
record UnstatedRules(List<String> refusals) {
    /**
     * Each member is a regular expression.
     *
     * @param field a parameter or a member of the body, with a path's in braces
     * @param value a part of the field's JSON
     * @param refusal the error's code, and for a {@code VALIDATION_ERROR} only the field that it blames
     */
    private record Rule(String operation, String field, String value, String refusal) {
        boolean covers(Operation called, String name, JsonNode sent) {
            return called.id().matches(operation)
                    && name.matches(field)
                    && Pattern.compile(value).matcher(sent.toString()).find();
        }
    }

    private static final String ALL = ".*";
    private static final String ANY_VALUE = "";
    private static final String ABSENT_OR_EMPTY = "^(\\{}|\\[])?$";
    private static final String SUBSCRIBING = "(create|update)Subscription";
    private static final String NOT_PLAIN_ASCII = "[^ -~]|\\\\[rntu]";

    private static final List<Rule> OF_ONE_FIELD = List.of(
            // The value must name something that exists.
            new Rule(ALL, "\\{.*}", ANY_VALUE, "\\w+_NOT_FOUND"),
            new Rule("requestTextedCode", "invitation", ANY_VALUE, "INVITATION_NOT_FOUND"),
            new Rule("sendLoadReceiverLink", "destination", ANY_VALUE, "destination"),
            new Rule("getShipment|recordReceipts", "token", ANY_VALUE, "RECEIVER_LINK_NOT_FOUND"),
            new Rule("recordReceipts", "vehicles", ANY_VALUE, "vehicles\\[\\d+]\\.(vin|notes|missing)"),
            new Rule("changeLoadDestination", "vins", ANY_VALUE, "vins"),
            new Rule("createLoadReceiverLink", "destination", ANY_VALUE, "destination"),
            new Rule("deleteFacility", "\\{facilityId}", "DALLAS", "FACILITY_IN_USE"),
            new Rule(ALL, "nextToken|after", ANY_VALUE, "nextToken|after"),
            new Rule(ALL, "If-Match", ANY_VALUE, "If-Match|STALE_ETAG"),
            new Rule(ALL, "origin|originAddress", "^(?!.*Commerce St)", "INVALID_ORIGIN_ADDRESS"),
            new Rule("createToken", ALL, ANY_VALUE, "invalid_client|invalid_scope|unsupported_grant_type"),
            new Rule("redeemInvitation", ALL, ANY_VALUE, "invalid_grant|invalid_request|unsupported_grant_type"),
            new Rule(
                    "createPasskeyChallenge|redeemPairing|beginSetup",
                    "invitation|code",
                    ANY_VALUE,
                    "SIGN_IN_CODE_INVALID"),
            new Rule("createPairing", "facilityId", ANY_VALUE, "FACILITY_NOT_FOUND|NOT_SITE_KEEPER"),
            new Rule("(create|update)Facility", "operatorClientId", ANY_VALUE, "operatorClientId"),
            new Rule("setReleasability", "releaseTo", "^(?!\"ANY\")", "releaseTo"),
            new Rule("assignDriver", "personIdentityKey", ANY_VALUE, "DRIVER_NOT_ON_LIST"),
            new Rule("createRelease", "authorizationId", ANY_VALUE, "AUTHORIZATION_NOT_FOUND"),
            new Rule("createRelease", "holderId", ANY_VALUE, "HOLDER_NOT_AUTHORIZED"),
            new Rule(
                    "checkLicence",
                    "authorizationId|holderId",
                    ANY_VALUE,
                    "AUTHORIZATION_NOT_FOUND|HOLDER_NOT_AUTHORIZED"),
            new Rule("listExpectedTrucks", "origin", ANY_VALUE, "NOT_SITE_KEEPER"),
            new Rule("createTransfer", "credentialId", ANY_VALUE, "CREDENTIAL_NOT_FOUND"),
            new Rule("createRelease|createTransfer", "vin", ANY_VALUE, "VIN_MISMATCH"),
            new Rule("listStock|createImport", "\\{?facilityId}?", ANY_VALUE, "FACILITY_NOT_FOUND|NOT_SITE_KEEPER"),
            new Rule("createImport", "columns|timeZone|encoding", ANY_VALUE, "columns|timeZone|encoding"),
            new Rule("createImport", "kind", "permits", "IMPORT_REJECTED|columns"),
            // An earlier request has taken the value.
            new Rule(ALL, "Idempotency-Key", ANY_VALUE, "IDEMPOTENCY_KEY_REUSED"),
            new Rule("createSavedDriver", "personIdentityKey", ANY_VALUE, "DUPLICATE_DRIVER"),
            new Rule("createFacility", "facilityId", ANY_VALUE, "DUPLICATE_FACILITY"),
            new Rule(
                    "(create|update)Facility",
                    "address|aliases|latitude|longitude|radiusMeters",
                    ANY_VALUE,
                    "FACILITY_OVERLAP"),
            // The value is narrower than its type.
            new Rule(ALL, "\\{.*}", "\\\\\\\\", "request"),
            new Rule(
                    ALL,
                    ALL,
                    "0000-01-01T|0001-01-01T00:00:00\\+14|T23:59:60Z|9999-12-31T23:59:59-12",
                    "filter\\..*|since|releasedSince|until|timestamp|detectedAt|validUntil"),
            new Rule("(create|update)Authorization|createLoad", "validUntil", "9999-", "validUntil"),
            new Rule(
                    "(create|update)Authorization|createLoad",
                    "deliverBy",
                    "\"(0|19)|T23:59:60Z|9999-12-31T23:59:59-12",
                    "deliverBy"),
            new Rule(ALL, "url|releasabilityCheckUrl|authConfig", NOT_PLAIN_ASCII + "|O'Hara", "INVALID_URL"),
            new Rule(SUBSCRIBING, "rules", "\"\":", "rules\\[\\d+]\\.data\\..*"),
            new Rule(SUBSCRIBING, "authConfig\\.token", NOT_PLAIN_ASCII, "authConfig\\.token"),
            new Rule(SUBSCRIBING, "authConfig\\.username", ":", "authConfig\\.username"),
            new Rule(SUBSCRIBING, "headers", ANY_VALUE, "headers(\\..*)?"),
            new Rule(ALL, "secret|authConfig\\.secret", NOT_PLAIN_ASCII, "secret|authConfig\\.secret"),
            new Rule("testSubscription", "eventType", "^(?!\"custody.vehicle.released\")", "eventType"),
            new Rule("listEvents", "type", "^(?!\"custody.vehicle.released,)", "type"),
            new Rule(SUBSCRIBING, "status", "disabled", "status"),
            new Rule(
                    "checkLicence|presentOfflineCode|readBarcodes|listExpectedTrucks",
                    "barcode|code|image|q",
                    ANY_VALUE,
                    "barcode|code|image|q|PAYLOAD_TOO_LARGE"),
            new Rule("listEvents", "type", NOT_PLAIN_ASCII, "request"),
            new Rule("createAccessKey", "scopes", "admin|metrics", "scopes"),
            // The value needs another field, or an earlier step.
            new Rule("(create|update)Client", "driverAuthorizationMode", "multi_driver", "riskAcknowledgment"),
            new Rule(SUBSCRIBING, "authType", "OAUTH2|BEARER|API_KEY|BASIC", "authConfig\\..*"),
            new Rule(SUBSCRIBING, "authConfig\\.type", "OAUTH2|BEARER|API_KEY|BASIC", "authConfig\\..*"),
            new Rule(SUBSCRIBING, "authType|authConfig", ABSENT_OR_EMPTY, "authConfig|authConfig\\.type"),
            new Rule("createAuthorization", "personIdentityKey|authorizedDrivers", ABSENT_OR_EMPTY, "MISSING_DRIVER"),
            new Rule("erase(Client)?Driver", "personIdentityKey", ANY_VALUE, "DRIVER_NOT_FOUND"),
            new Rule("createRelease", "override", ANY_VALUE, "OVERRIDE_NOT_ALLOWED"),
            new Rule(
                    "createAuthorization|createLoad",
                    "personIdentityKey|authorizedDrivers",
                    ABSENT_OR_EMPTY,
                    "MISSING_DRIVER"),
            new Rule("createLoad", "vehicles", "^(?!.*destination)", "vehicles\\[\\d+]\\.destination"),
            new Rule("createLoad", "vehicles", "},\\{", "vehicles\\[\\d+]\\.vin"),
            new Rule("createTransfer", "transferType", "^(?!\"PICKUP\")", "INVALID_TRANSFER_SEQUENCE|toCredentialId"),
            new Rule("send(Load)?ReceiverLink", "email", ABSENT_OR_EMPTY, "email"),
            new Rule("createTransfer", "toCredentialId", ANY_VALUE, "toCredentialId"),
            // The failure was asked for.
            new Rule(
                    ALL,
                    "Sandbox-Fault",
                    ANY_VALUE,
                    "POOL_FANOUT_FAILURE|ASSIGN_PARTIAL_FAILURE|GEOCODING_SERVICE_UNAVAILABLE"));

    /** A mixture repeats values that were tried alone, and lacks their {@link Fixtures#companionsOf companions}. */
    private static final List<Rule> OF_MIXTURES = List.of(
            new Rule(SUBSCRIBING, "url", ANY_VALUE, "DUPLICATE_SUBSCRIPTION"),
            new Rule("(create|update)Authorization|createLoad", "key", ANY_VALUE, "DUPLICATE_KEY"),
            new Rule("createAuthorization|createLoad", "vin|vehicles", ANY_VALUE, "DUPLICATE_AUTHORIZATION"),
            new Rule("send(Load)?ReceiverLink", "phone", ANY_VALUE, "phone"),
            new Rule("setReleasability", "blockers", ANY_VALUE, "blockers"),
            new Rule("createAuthorization|createLoad", "authorizedDrivers", ANY_VALUE, "CONFLICTING_DRIVER_FIELDS"),
            new Rule("createRelease", "latitude|longitude", ANY_VALUE, "latitude|longitude"),
            new Rule(SUBSCRIBING, "authConfig", ANY_VALUE, "authConfig.*|authType"));

    static UnstatedRules forOne(Operation operation, Field field, JsonNode value) {
        Stream<String> names = Stream.of(nameOf(field.place(), field.outermost().key()), field.name());
        return new UnstatedRules(names.flatMap(name -> refusals(OF_ONE_FIELD, operation, name, value))
                .toList());
    }

    static UnstatedRules forMixture(Operation operation, JsonNode plain, JsonNode mixed) {
        List<String> refusals = new ArrayList<>();
        for (String place : mixed.propertyNames()) {
            Set<String> keys = new HashSet<>(mixed.get(place).propertyNames());
            keys.addAll(plain.path(place).propertyNames());
            for (String key : keys) {
                JsonNode value = mixed.get(place).path(key);
                if (value.equals(plain.path(place).path(key))) continue;
                Stream.of(OF_ONE_FIELD, OF_MIXTURES)
                        .flatMap(rules -> refusals(rules, operation, nameOf(place, key), value))
                        .forEach(refusals::add);
            }
        }
        return new UnstatedRules(refusals);
    }

    boolean explain(Answer refusal) {
        String code = refusal.at("code").asString(refusal.at("error").asString(""));
        List<String> reasons = code.equals("VALIDATION_ERROR") ? refusal.badFields() : List.of(code);
        return !reasons.isEmpty()
                && reasons.stream()
                        .allMatch(reason -> refusals.stream().anyMatch(rule -> reason.matches("(?s)" + rule)));
    }

    private static Stream<String> refusals(List<Rule> rules, Operation operation, String name, JsonNode value) {
        return rules.stream()
                .filter(rule -> rule.covers(operation, name, value))
                .map(Rule::refusal);
    }

    private static String nameOf(String place, String key) {
        return place.equals("path") ? "{" + key + "}" : key;
    }
}
