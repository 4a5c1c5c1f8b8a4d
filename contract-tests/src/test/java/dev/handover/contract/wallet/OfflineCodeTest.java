package dev.handover.contract.wallet;

import static dev.handover.contract.support.Bodies.BOB;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Race;
import dev.handover.contract.support.TestLoad;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import dev.handover.contract.support.Traces;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class OfflineCodeTest {
    private final TestServer server = TestServer.shared();
    private final TestYard yard = TestYard.open(server, "requireVerification", true);
    private final Api dispatcher = server.newClient();
    private final TestLoad load = TestLoad.cleared(dispatcher, yard, 2);
    private final TestWallet phone =
            new TestWallet(server).collect(load.invite().expect(201));

    @Test
    void oneCodeServesTheLoadAndAHeldCarStays() {
        yard.hold(load.vin(0));
        GateCheck check = ask(1);

        Answer answer = check.scan(check.codeOn(phone).toLowerCase(Locale.ROOT) + "\r\n")
                .expect(200);

        assertThat(answer.text("driverName")).isEqualTo("Driver 417");
        assertThat(answer.texts("vehicles/0/reasons")).containsExactly("VEHICLE_ON_HOLD");
        yard.release(load.permits().get(0)).expect(409, "VEHICLE_NOT_RELEASABLE");
        assertThat(yard.release(load.permits().get(1)).expect(201).texts("checks"))
                .contains("PHONE");
    }

    @Test
    void aCodeWorksOnceAndForItsOwnVerification() {
        GateCheck first = ask(0);
        GateCheck second = ask(0);
        String code = first.codeOn(phone);

        assertThat(GateCheck.reasons(ask(0).scan(code))).containsExactly("DEVICE_SIGNATURE_INVALID");
        assertThat(Race.of(3, i -> first.scan(code)))
                .extracting(Answer::code)
                .containsExactlyInAnyOrder("", "VERIFICATION_NOT_PENDING", "VERIFICATION_NOT_PENDING");
        assertThat(GateCheck.reasons(second.scan(code))).containsExactly("PRESENTATION_REPLAYED");
    }

    @Test
    void anotherKeyOrAnotherCopysIdProvesNothing() {
        TestWallet thief = new TestWallet(server).holding(server, phone.mdoc());
        GateCheck stolen = ask(0);
        GateCheck unknown = ask(0);

        assertThat(GateCheck.reasons(stolen.scan(stolen.codeOn(thief)))).containsExactly("DEVICE_SIGNATURE_INVALID");
        assertThat(GateCheck.reasons(unknown.scan(unknown.codeOn(phone) + "000000")))
                .containsExactly("DEVICE_SIGNATURE_INVALID");
        yard.release(load.permits().get(0)).expect(409, "VERIFICATION_REQUIRED");
    }

    @Test
    void aPhoneThatWasVoidedWhileItHadNoSignalIsDenied() {
        load.handTo(BOB).expect(200);
        GateCheck check = ask(0);

        assertThat(GateCheck.reasons(check.scan(check.codeOn(phone)))).startsWith("DEVICE_REPLACED");
    }

    @Test
    void aCopyWhoseKeyWasNotKeptWorksOnlyOnline() {
        server.jdbc()
                .sql("update credential_copy set public_key = null where credential_id = cast(:id as uuid)")
                .param("id", phone.credentialId())
                .update();
        GateCheck check = ask(0);

        assertThat(GateCheck.reasons(check.scan(check.codeOn(phone)))).containsExactly("DEVICE_SIGNATURE_INVALID");
        assertThat(ask(0).answeredBy(phone).text("status")).isEqualTo("approved");
    }

    @Test
    void aScanThatWasCutShortCanBeRepeatedAndNoCodeIsKept() {
        var check = new GateCheck(yard.operator().with("Idempotency-Key", "scan-1"), ask(0).opened());
        String code = check.codeOn(phone);
        try (var traces = new Traces(server)) {
            Answer cut = check.scan(code.substring(0, 90)).expect(400);
            Answer whole = check.scan(code).expect(200);

            assertThat(cut.badFields()).containsExactly("code");
            assertThat(check.scan(code).expect(200).body()).isEqualTo(whole.body());
            assertThat(cut.body() + whole.body()).doesNotContain(code.substring(3, 30));
            assertThat(traces.of(List.of(code.substring(3, 30), code.substring(70, 100))))
                    .isEmpty();
        }
    }

    private GateCheck ask(int place) {
        return GateCheck.open(yard.operator(), load.vin(place), yard.facilityId());
    }
}
