package dev.handover.contract.pact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import dev.handover.contract.support.Conformance;
import dev.handover.server.platform.spec.Contract;
import dev.handover.server.platform.spec.Operation;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import tools.jackson.databind.JsonNode;

/** Names whatever the spec has and no contract test exercises. It runs last, since it reads what the others caused. */
@Order(Integer.MAX_VALUE)
class CoverageTest {
    /** These tags and operations are for the pages, phones, other verifiers and monitors, so the SDK has no methods for them. */
    static final Set<String> OUTSIDE_THE_SDK = Set.of(
            "SignIn",
            "createDeviceLink",
            "Issuance",
            "Holders",
            "Presentations",
            "Operations",
            "getStatusList",
            "requestTextedCode",
            "getIssuerCrl");

    static final Contract SPEC = Contract.INSTANCE;

    @Test
    void eachOperationOfTheSdkSucceedsInItsPact() {
        var specified = SPEC.operations().stream()
                .filter(operation -> !OUTSIDE_THE_SDK.contains(
                        operation.definition().at("/tags/0").asString()))
                .filter(operation -> !OUTSIDE_THE_SDK.contains(operation.id()))
                .map(Operation::id);
        var inPact = SdkPact.calls().stream()
                .filter(each -> each.code().isEmpty())
                .map(each -> each.call().operation().id());

        assertNoGap("Operations with no success in the SDK's pact", specified, inPact.toList());
    }

    @Test
    void eachEventTypeIsInThePact() {
        assertNoGap(
                "Event types with no message in the SDK's pact",
                eventTypes(),
                SdkPact.messages().stream().map(MessageInteraction::type).toList());
    }

    @Test
    @EnabledIfSystemProperty(named = "whole.suite", matches = "true")
    void theServerWasSeenToServeEachOperationErrorCodeAndEventType() {
        var codes = SPEC.openApi()
                .at("/components/schemas/ErrorCode/enum")
                .valueStream()
                .map(JsonNode::asString);

        assertAll(
                () -> assertNoGap(
                        "Operations that succeeded in no test",
                        SPEC.operations().stream().map(Operation::id),
                        Conformance.OPERATIONS),
                () -> assertNoGap("Error codes that no test got", codes, Conformance.ERROR_CODES),
                () -> assertNoGap("Event types that no test caused", eventTypes(), Conformance.EVENT_TYPES));
    }

    private static Stream<String> eventTypes() {
        return SPEC.asyncApi()
                .at("/components/messages")
                .valueStream()
                .map(message -> message.get("name").asString());
    }

    private static void assertNoGap(String what, Stream<String> specified, Collection<String> exercised) {
        List<String> all = specified.toList();
        assertThat(all).as("what the spec has").isNotEmpty();
        assertThat(all.stream().filter(name -> !exercised.contains(name)))
                .as(what)
                .isEmpty();
    }
}
