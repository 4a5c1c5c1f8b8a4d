package dev.handover.contract.generated;

import static dev.handover.contract.support.Bodies.JSON;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Conformance;
import dev.handover.contract.support.SpecSchemas;
import dev.handover.contract.support.TestServer;
import dev.handover.server.platform.spec.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/** All the generated requests of one operation, and the faults that they show. */
final class Trial {
    private static final int MIXED_REQUESTS = 10;

    /** These succeed only with a wallet's or a passkey's signature, which no schema describes. */
    private static final Set<String> NEED_A_WALLET = Set.of(
            "createPasskey",
            "createUserSession",
            "collectCredential",
            "refreshHeldCredential",
            "removeHeldCredential",
            "reportStep",
            "presentCredential",
            "getStatusList");

    private final TestServer server;
    private final Operation operation;
    private final ValidValues valid;
    private final Field root;
    private final Api client;
    private final List<String> faults = new ArrayList<>();
    private Requests requests;

    Trial(TestServer server, Operation operation, ValidValues valid) {
        this.server = server;
        this.operation = operation;
        this.valid = valid;
        root = Field.requestOf(operation);
        client = server.newRosterClient("subscriptionMax", 1000);
        requests = withNewFixtures();
    }

    List<String> run(long seed) {
        GeneratedRequest plain = new GeneratedRequest(operation, requests.plain());
        Answer answer = send(plain);
        require(answer.status() < 300 || NEED_A_WALLET.contains(operation.id()), plain, "must succeed", answer);
        if (!faults.isEmpty()) return faults;

        for (Field field : root.descendants()) {
            for (JsonNode value : valid.of(field)) {
                JsonNode request = requests.with(field, value);
                if (field.depth() == 1) sendMixed(request);
                else sendValid(request, UnstatedRules.forOne(operation, field, value));
            }
            if (field.place().equals("body"))
                send(new GeneratedRequest(operation, requests.with(field, JSON.nullNode())));
            new InvalidValues(valid).of(field).forEach(value -> sendInvalid(field, requests.with(field, value)));
        }
        Random random = new Random(seed ^ operation.id().hashCode());
        for (int i = 0; i < MIXED_REQUESTS; i++) sendMixed(requests.mixed(random));
        return faults;
    }

    private void sendMixed(JsonNode request) {
        sendValid(request, UnstatedRules.forMixture(operation, requests.plain(), request));
    }

    private void sendValid(JsonNode request, UnstatedRules rules) {
        GeneratedRequest call = new GeneratedRequest(operation, request);
        operation
                .content()
                .valueStream()
                .limit(operation.takesAFile() ? 0 : 1)
                .forEach(media -> SpecSchemas.faultsOf(request.get("body"), media.get("schema"))
                        .forEach(fault -> faults.add(call + "\n    was meant to be valid: " + fault)));
        Answer answer = send(call);
        boolean rightlyAnswered =
                answer.status() < 300 || NEED_A_WALLET.contains(operation.id()) || rules.explain(answer);
        require(rightlyAnswered, call, "is valid, and none of UnstatedRules refuses it so", answer);
    }

    private void sendInvalid(Field field, JsonNode request) {
        GeneratedRequest call = new GeneratedRequest(operation, request);
        Answer answer = send(call);
        if (operation.followsOtherStandard()) return;
        require(answer.status() == 400, call, "must get a 400 for " + field.name(), answer);
        // The web server refuses some paths itself, before it knows their operation.
        if (answer.status() == 400 && !field.place().equals("path")) {
            boolean named =
                    field.depth() == 1 || answer.badFields().stream().anyMatch(bad -> bad.startsWith(field.name()));
            require(named, call, "must name " + field.name(), answer);
        }
    }

    private Answer send(GeneratedRequest call) {
        Answer answer = call.sendAs(requests.fixtures().caller());
        List<String> breaches = Conformance.takeFaults();
        boolean declared = operation.definition().get("responses").has(String.valueOf(answer.status()));
        require(declared, call, "got an undeclared status", answer);
        require(!declared || breaches.isEmpty(), call, "breaks the spec: " + breaches, answer);
        // A success may have used up the resource, as a cancel does, and so may a rehearsed failure or a wrong code.
        boolean acted =
                answer.status() < 300 || answer.status() == 503 || answer.body().contains("invalid_grant");
        if (acted && !operation.method().equals("GET")) requests = withNewFixtures();
        return answer;
    }

    private Requests withNewFixtures() {
        return new Requests(root, valid, new Fixtures(server, client, operation, valid.loopback()));
    }

    private void require(boolean holds, GeneratedRequest call, String expectation, Answer answer) {
        if (!holds)
            faults.add("%s\n    %.500s\n    %d %.300s"
                    .formatted(call, expectation, answer.status(), answer.body())
                    .replace("\r", ""));
    }
}
