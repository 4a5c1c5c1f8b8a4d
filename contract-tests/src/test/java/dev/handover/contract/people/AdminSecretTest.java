package dev.handover.contract.people;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.TestPerson;
import dev.handover.contract.support.TestServer;
import dev.handover.server.HandoverServer;
import dev.handover.server.platform.Settings;
import dev.handover.server.signin.FirstRun;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("long")
class AdminSecretTest {
    @Test
    void anotherSecretInTheSettingsEndsTheAdministratorsPasskeysAndTheSameOneDoesNot() {
        try (var first = TestServer.start(Map.of())) {
            assertThat(first.bean(FirstRun.class).advice()).get().asString().contains("/console#setup=");
            TestPerson administrator = TestPerson.hired(first, first.admin(), "manager");
            TestPerson bystander = TestPerson.hired(first, first.newClient(), "manager");

            first.startAnotherNode().close();
            administrator.me().expect(200);

            var changed = new HashMap<>(first.variables());
            changed.put("HANDOVER_ADMIN_SECRET", "hs_another-secret-after-a-leak");
            HandoverServer.start(new Settings(changed), first.clock()).close();
            administrator.me().expect(401);
            administrator.trySignIn().expect(400, "PASSKEY_REFUSED");
            bystander.me().expect(200);
        }
    }
}
