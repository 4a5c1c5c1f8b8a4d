package dev.handover.contract.messages;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.TestMail;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestReceiver;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestTwilio;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class SentReceiverLinkTest {
    private final TestServer server = TestServer.shared();
    private final TextedDriver driver = new TextedDriver(server, TestTwilio.shared());
    private final TestPermit permit = driver.permit;

    @Test
    void anEmailedLinkConfirmsAndTheRecordSaysWhereItWent() throws Exception {
        String domain = UUID.randomUUID() + ".example";

        Answer sent = send("email", "Front Desk <desk@" + domain + ">", "language", "es")
                .expect(202);

        MimeMessage mail = TestMail.shared().awaitMailTo(domain);
        assertThat(mail.getSubject()).isEqualTo("Su entrega de Example Transport");
        assertThat(((InternetAddress) mail.getFrom()[0]).getPersonal()).isEqualTo("Entregas Peña");
        assertThat(mail.getMessageID()).contains(sent.text("id"));
        assertThat(mail.getContent().toString()).contains("No le dé este enlace al conductor");
        assertThat(driver.awaitStatus(sent, "sent").text("to")).isEqualTo("d…@" + domain);
        assertThat(confirmWith(mail.getContent().toString(), sent)).contains("desk@" + domain);
    }

    @Test
    void aTextedLinkLeavesOnlyTheLastDigitsOnRecord() {
        String phone = TestTwilio.anyPhone();

        Answer sent = send("phone", phone).expect(202);

        assertThat(confirmWith(TestTwilio.shared().awaitText(phone, 1).body(), sent))
                .contains("…" + phone.substring(8))
                .doesNotContain(phone.substring(2));
    }

    @Test
    void itGoesToOneAddressThatIsNotTheDrivers() {
        assertThat(send("phone", driver.phone.substring(2)).expect(400).text("message"))
                .contains("is the driver's");
        assertThat(send().expect(400).badFields()).containsExactly("email");
        assertThat(send("email", "desk@example.com", "phone", TestTwilio.anyPhone())
                        .expect(400)
                        .badFields())
                .containsExactly("phone");
        assertThat(driver.dispatcher.get("/v1/messages").each("id")).isEmpty();
    }

    @Test
    void withoutAMailServerNothingChanges() {
        TestServer textsOnly = TestServer.withMovingClock();
        var other = TestPermit.anywhere(textsOnly.newClient());
        var earlier = TestReceiver.of(textsOnly, other.owner().post(other.path() + "/receiver-link"));

        other.owner()
                .post(other.path() + "/receiver-link/send", object("email", "desk@example.com", "endEarlier", true))
                .expect(409, "CHANNEL_NOT_CONFIGURED");

        earlier.look().expect(200);
    }

    private Answer send(Object... fields) {
        return driver.dispatcher.post(permit.path() + "/receiver-link/send", object(fields));
    }

    /** Returns the vehicle's history, with its names, after a delivery that the link in the message has confirmed. */
    private String confirmWith(String message, Answer sent) {
        String token = message.strip().replaceFirst("(?s).*/receive#link=", "");
        assertThat(sent.body()).doesNotContain(token);
        String credential = permit.accept(ALICE);
        permit.releaseBy(driver.dispatcher, null).expect(201);
        permit.transfer("PICKUP", credential).expect(201);
        permit.transfer("DELIVERY", credential).expect(201);
        new TestReceiver(server.anonymous(), token).confirm(permit.vin()).expect(200);
        return driver.dispatcher
                .get("/v1/transfers/history/" + permit.vin() + "?includeNames=true")
                .expect(200)
                .body();
    }
}
