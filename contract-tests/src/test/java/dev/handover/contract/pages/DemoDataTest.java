package dev.handover.contract.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Node;
import dev.handover.contract.support.TestServer;
import dev.handover.server.demo.DemoData;
import dev.handover.server.platform.Settings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class DemoDataTest {
    private static final Pattern SIGN_IN = Pattern.compile("Client ID +(\\S+)\n +Secret +(hs_\\S+)");

    @Test
    void fillsASandboxOnceHoweverOftenItStarts() throws IOException {
        try (var server = TestServer.start(Map.of())) {
            String first = fill(server);
            List<Api> logins = loginsIn(first, server);
            Api carrier = logins.get(0);

            assertThat(first)
                    .contains("/console", "/gate", "/wallet#invitation=")
                    .doesNotContain(Node.ADMIN_SECRET);
            assertThat(logins.get(2).get("/v1/me").at("scopes").toString()).isEqualTo("[\"gate\"]");
            assertThat(carrier.get("/v1/authorizations").each("status"))
                    .hasSize(17)
                    .contains("PENDING", "ASSIGNED", "RELEASED", "CANCELLED", "REVOKED");
            assertThat(carrier.get("/v1/transfers/status/4T1G11AK5PU100417").text("status"))
                    .isEqualTo("DELIVERED");

            Answer loads = carrier.get("/v1/loads");
            assertThat(loads.at("items/0/vehicles").findValuesAsString("state"))
                    .hasSize(9)
                    .containsOnly("confirmed", "on_hold")
                    .containsOnlyOnce("on_hold");
            String delivered = loads.text("items/0/vehicles/0/vin");
            assertThat(first).contains(delivered);
            assertThat(carrier.get("/v1/vehicles/" + delivered + "/report")
                            .expect(200)
                            .body())
                    .startsWith("%PDF");

            String newest = carrier.get("/v1/authorizations").text("items/0/authorizationId");
            carrier.post("/v1/authorizations/" + newest + "/cancel", Map.of()).expect(200);
            String second = fill(server);

            assertThat(loginsIn(second, server))
                    .map(Api::secret)
                    .isEqualTo(logins.stream().map(Api::secret).toList());
            assertThat(second).doesNotContain("#invitation=");
            assertThat(carrier.get("/v1/authorizations").each("status"))
                    .hasSize(17)
                    .startsWith("CANCELLED");
            assertThat(carrier.get("/event-relay/subscriptions").each("url")).hasSize(1);

            Files.delete(server.bean(Settings.class).dataDir().resolve("demo-yard"));

            assertThat(fill(server)).contains("incomplete", "demo-yard");
            assertThat(server.admin().get("/v1/admin/clients").each("name")).hasSize(3);
        }
    }

    private static String fill(TestServer server) {
        var printed = new ByteArrayOutputStream();
        DemoData.fill(
                server.bean(Settings.class), server.url(), Node.ADMIN_SECRET, new PrintStream(printed, true, UTF_8));
        return printed.toString(UTF_8);
    }

    private static List<Api> loginsIn(String printed, TestServer server) {
        var logins = SIGN_IN.matcher(printed)
                .results()
                .map(found -> server.as(found.group(1), found.group(2)))
                .toList();
        assertThat(logins).as(printed).hasSize(3);
        return logins;
    }
}
