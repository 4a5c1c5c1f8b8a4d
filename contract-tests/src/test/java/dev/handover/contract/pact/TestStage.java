package dev.handover.contract.pact;

import static dev.handover.contract.support.Bodies.object;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Node;
import dev.handover.contract.support.TestServer;
import dev.handover.server.access.ClientId;
import dev.handover.server.stage.Backstage;
import dev.handover.server.stage.Stages;
import java.net.URI;
import java.util.Map;
import java.util.UUID;

/** A stage of the shared server. Behind it, in place of a throwaway server, is the one that is checked against the spec. */
final class TestStage implements Node, AutoCloseable {
    private final URI url;

    TestStage() {
        this(UUID.randomUUID().toString(), () -> {});
    }

    TestStage(String owner, Runnable onClose) {
        this(TestServer.shared(), owner, onClose);
    }

    TestStage(TestServer host, String owner, Runnable onClose) {
        TestServer behind = TestServer.withMovingClock();
        var backstage = new Backstage(behind.url(), ADMIN_SECRET, behind.clock(), behind.clock()::advance, onClose);
        url = host.bean(Stages.class).open(new ClientId(owner), () -> backstage);
    }

    @Override
    public URI url() {
        return url;
    }

    Answer setUp(String state, Map<String, ?> parameters) {
        return anonymous().post("/provider-states", object("state", state, "params", parameters, "action", "setup"));
    }

    void tearDown() {
        anonymous().post("/provider-states", object("action", "teardown")).expect(200);
    }

    Api bearing(String token) {
        return anonymous().with("Authorization", "Bearer " + token);
    }

    @Override
    public void close() {
        anonymous().delete("").expect(204);
    }
}
