package dev.handover.contract.support;

import static dev.handover.contract.support.Bodies.object;
import static java.util.stream.Collectors.joining;

import dev.handover.server.platform.spec.Contract;
import dev.handover.server.stage.SoftPasskey;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A person with a passkey on one device, and the session that it last began. */
public record TestPerson(Node server, SoftPasskey passkey, Api api) {
    public static final List<String> ROLES = Contract.INSTANCE
            .openApi()
            .at("/components/schemas/UserRole/enum")
            .valueStream()
            .map(JsonNode::asString)
            .toList();

    /** A new person of the manager's client, who has followed their link. They are named for their role. */
    public static TestPerson hired(Node server, Api manager, String role) {
        return joining(server, invite(manager, role));
    }

    public static Answer invite(Api manager, String role) {
        return manager.post("/v1/users", object("name", "The " + role, "role", role))
                .expect(201);
    }

    /** Follows an answer's {@code inviteUrl} on a new device. */
    public static TestPerson joining(Node server, Answer invitation) {
        var passkey = new SoftPasskey();
        return signedIn(server, passkey, follow(server, invitation, passkey));
    }

    public static Answer follow(Node server, Answer invitation, SoftPasskey passkey) {
        return server.anonymous()
                .post("/v1/sign-in/passkeys", passkey.create(codeIn(invitation.text("inviteUrl")), challenge(server)));
    }

    public static String codeIn(String link) {
        return link.replaceFirst(".*=", "");
    }

    public static ObjectNode challenge(Node server) {
        return (ObjectNode) server.anonymous()
                .post("/v1/sign-in/challenges", object())
                .expect(201)
                .json();
    }

    public Answer trySignIn() {
        return server.anonymous().post("/v1/sign-in/sessions", passkey.sign(challenge(server)));
    }

    /** The same person and passkey, in a further session. */
    public TestPerson signInAgain() {
        return signedIn(server, passkey, trySignIn());
    }

    public Answer me() {
        return api.get("/v1/me");
    }

    public String id() {
        return me().text("userId");
    }

    public String path() {
        return "/v1/users/" + id();
    }

    private static TestPerson signedIn(Node server, SoftPasskey passkey, Answer answer) {
        return new TestPerson(
                server,
                passkey,
                server.anonymous()
                        .with("Authorization", "Bearer " + answer.expect(201).text("accessToken")));
    }
}
