package dev.handover.contract.access;

import static dev.handover.contract.access.Probes.MISSED;
import static dev.handover.contract.access.Victim.MARK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.access.Probes.Probe;
import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestPerson;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import dev.handover.server.platform.spec.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Walks every operation of the spec with a victim's ids. It builds each request from the operation's schemas, so a new
 * operation is walked too, and it fails if the victim's own request does not get through, so none is walked in vain.
 */
@Tag("long")
class IsolationTest {
    /** The former ones handled the victim's vehicle at the victim's site, before the victim had either. */
    private enum Outsider {
        STRANGER,
        FORMER_CARRIER,
        FORMER_OPERATOR
    }

    private final TestServer server = TestServer.shared();

    @AutoClose
    private final Victim victim = new Victim();

    private final Probes probes = new Probes(victim);

    @ParameterizedTest
    @EnumSource
    void anotherClientReadsAndChangesNothing(Outsider who) {
        Api outsider = switch (who) {
            case STRANGER -> server.newRosterClient();
            case FORMER_CARRIER -> victim.earlier.owner();
            case FORMER_OPERATOR -> victim.yard.operator();
        };

        walk(who, outsider, probes.all());
        victim.clearForTheVictim();
        walk(who, outsider, probes.all());
    }

    @Test
    void noRoleAndNoTabletOfAnotherClientReadsOrChangesAnything() {
        TestYard theirs = TestYard.open(server);
        var outsiders = new ArrayList<>(List.of(theirs.operator().newTablet(theirs.facilityId())));
        for (String role : TestPerson.ROLES)
            outsiders.add(TestPerson.hired(server, theirs.operator(), role).api());
        for (Api outsider : outsiders) {
            List<String> scopes = outsider.get("/v1/me").texts("scopes");
            walk(
                    Outsider.STRANGER,
                    outsider,
                    probes.all().stream().filter(probe -> probe.admits(scopes)).toList());
        }
    }

    private void walk(Outsider who, Api outsider, List<Probe> requests) {
        String answersEveryone = "getFacility|getReleasability|getReleasabilityHistory";
        String readsItsOwnChain = "getCustodyStatus|getCustodyHistory|verifyChain|getCustodyReport";
        List<String> before = victim.rows();

        for (Probe request : requests) {
            Answer answer = request.sendAs(outsider);
            String id = request.operation().id();
            String what = id + " " + request.path();
            // Every client may know who operates a facility.
            assertThat(answer.body().replace("\"operatorName\":\"" + MARK, ""))
                    .as(what)
                    .doesNotContain(MARK);
            for (String hidden : Victim.HIDDEN) {
                // The outsider's audit repeats the id that the outsider itself sent to be released.
                if (id.equals("listAuditEntries") && hidden.equals("authorizationId")) continue;
                assertThat(answer.body())
                        .as(what)
                        .doesNotContain(victim.ids.get(hidden).toString());
            }
            boolean mayAnswer =
                    id.matches(answersEveryone) || (who != Outsider.STRANGER && id.matches(readsItsOwnChain));
            if (request.operation().path().hasPatternSyntax() && !mayAnswer)
                assertThat(answer.status()).as(what).isIn(MISSED);
        }

        assertThat(victim.rows()).isNotEmpty().isEqualTo(before);
    }

    @Test
    void aNewOperatorReadsNothingFromBeforeItsTenure() {
        String release = "/v1/releases/" + victim.earlierRelease;
        for (Probe request : probes.all()) {
            if (!request.operation().method().equals("GET")) continue;
            assertThat(request.sendAs(victim.api).body())
                    .as(request.path())
                    .doesNotContain(victim.earlier.id(), victim.earlierRelease);
        }

        victim.api.get(victim.earlier.path()).expect(404);
        victim.api.get(release).expect(404);
        victim.yard.operator().get(release).expect(200);
        victim.earlier.owner().get(release).expect(200);
    }

    @Test
    void aKeyWithoutTheScopeAndACallerWithoutATokenGetNowhere() {
        var keys = new HashMap<List<String>, Api>();
        for (Operation operation : Probes.guarded()) {
            keys.computeIfAbsent(
                    operation.scopes(),
                    needed -> victim.api.newKey(Stream.of("custody", "yard", "gate", "relay")
                            .filter(scope -> !needed.contains(scope))
                            .toArray(String[]::new)));
        }
        List<String> before = victim.rows();

        for (Probe request : probes.all()) {
            request.sendAs(server.anonymous()).expect(401, "UNAUTHENTICATED");
            List<String> needed = request.operation().scopes();
            if (!needed.isEmpty()) request.sendAs(keys.get(needed)).expect(403, "INSUFFICIENT_SCOPE");
            else if (request.path().matches("/v1/(access-keys|users|passkeys|user-sessions|pairings).*"))
                assertThat(request.sendAs(keys.get(needed)).status())
                        .as("%s", request)
                        .isIn(400, 403, 404);
            else
                assertThat(request.operation().method().equals("GET")
                                || request.path().matches(".*/(filter|qr-codes)"))
                        .as("%s needs no scope, so it must only read", request.path())
                        .isTrue();
        }

        assertThat(victim.rows()).isEqualTo(before);
    }

    @Test
    void theVictimsOwnRequestsReachTheirResources() {
        var reached = new HashSet<String>();
        for (Probe request : probes.all()) {
            Api owner = request.operation().scopes().equals(List.of("admin")) ? server.admin() : victim.api;
            if (reached.contains(request.operation().id())
                    || (owner != victim.api && !request.operation().path().hasPatternSyntax())) continue;
            if (request.operation().id().equals("createDeviceLink")) owner = victim.manager.api();
            if (!MISSED.contains(request.sendAs(owner).status()))
                reached.add(request.operation().id());
        }
        assertThat(Probes.guarded().stream()
                        .filter(operation -> operation.path().hasPatternSyntax()
                                || !operation.scopes().contains("admin"))
                        .map(Operation::id)
                        .filter(id -> !reached.contains(id)))
                .as("operations that the walk does not reach: give the victim such a resource")
                .isEmpty();
    }
}
