package dev.handover.contract.messages;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Node;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestTwilio;
import dev.handover.contract.wallet.TestWallet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A saved driver with a phone of their own and a cleared permit, and what they do with the texts that they get. */
final class TextedDriver {
    static final String GRANT = "urn:ietf:params:oauth:grant-type:pre-authorized_code";

    final Api dispatcher;
    final String phone = TestTwilio.anyPhone();
    final Answer saved;
    final TestPermit permit;
    private final Node server;
    private final TestTwilio twilio;

    TextedDriver(Node server, TestTwilio twilio) {
        this.server = server;
        this.twilio = twilio;
        dispatcher = server.newClient();
        saved = dispatcher
                .post("/v1/drivers", object("personIdentityKey", ALICE, "name", "Driver 417", "phone", phone))
                .expect(201);
        permit = TestPermit.anywhere(dispatcher);
        permit.clear();
    }

    Answer change(Object... fields) {
        return dispatcher.patch(saved.header("Location"), object(fields));
    }

    Answer invite() {
        return dispatcher.post(permit.entryOf(ALICE) + "/invitation/send");
    }

    /** The secret of the link in the phone's text with this number. */
    String linkIn(int text) {
        return part(text, "/wallet#invitation=([\\w-]+)&by=text$");
    }

    String codeIn(int text) {
        return part(text, "^(\\d{6}) ");
    }

    Answer open(String link, boolean again) {
        return server.anonymous().post("/v1/wallet/code", object("invitation", link, "again", again));
    }

    Answer redeem(String link, String code) {
        return server.anonymous()
                .with("Content-Type", "application/x-www-form-urlencoded")
                .post("/openid4vci/token", "grant_type=" + GRANT + "&pre-authorized_code=" + link + "&tx_code=" + code);
    }

    TestWallet collect(String link, String code) {
        var wallet = new TestWallet(server);
        var request = object(
                "credential_configuration_id",
                "com.coxautoinc.vecu.custody.1",
                "proofs",
                object("jwt", List.of(wallet.keyProof())));
        return wallet.keep(server.anonymous()
                .with(
                        "Authorization",
                        "Bearer " + redeem(link, code).expect(200).text("access_token"))
                .post("/openid4vci/credential", request)
                .expect(200));
    }

    /** Waits until the message has this status. */
    Answer awaitStatus(Answer message, String status) {
        return await().until(() -> stateOf(message), now -> now.text("status").equals(status));
    }

    Answer stateOf(Answer message) {
        return dispatcher.get("/v1/messages/" + message.text("id")).expect(200);
    }

    private String part(int text, String pattern) {
        String body = twilio.awaitText(phone, text).body();
        Matcher found = Pattern.compile(pattern).matcher(body);
        assertThat(found.find()).as(body).isTrue();
        return found.group(1);
    }
}
