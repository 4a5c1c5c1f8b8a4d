package dev.handover.contract.docs;

import static dev.handover.contract.support.Bodies.anyAddress;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.permit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestServer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The server behind a proxy that takes a prefix off each path. */
class PathPrefixTest {
    private static final String PUBLIC_URL = "https://example.com/custody";

    @Test
    void whatPointsBackAtTheServerKeepsThePrefix() {
        try (var server = TestServer.start(Map.of("HANDOVER_PUBLIC_URL", PUBLIC_URL, "HANDOVER_ENV", "sandbox"))) {
            Api carrier = server.newClient();
            Api retrying = carrier.with("Idempotency-Key", "once");
            var request = permit(anyVin(), anyAddress());
            Answer created = retrying.post("/v1/authorizations", request).expect(201);
            Answer replayed = retrying.post("/v1/authorizations", request).expect(201);
            Answer duplicate = carrier.post("/v1/authorizations", request).expect(409);
            Answer spec = carrier.get("/openapi-tolerant.json").expect(200);

            assertThat(List.of(created, replayed, duplicate))
                    .extracting(answer -> answer.header("Location"))
                    .containsOnly("/custody/v1/authorizations/" + created.text("authorizationId"));
            assertThat(spec.text("servers/0/url")).isEqualTo(PUBLIC_URL);
            assertThat(spec.text("components/securitySchemes/oauth2/flows/clientCredentials/tokenUrl"))
                    .isEqualTo(PUBLIC_URL + "/oauth2/token");
            assertThat(carrier.get("/generators/go.yaml").expect(200).body())
                    .contains("inputSpec: " + PUBLIC_URL + "/openapi.yaml");
        }
    }
}
