package dev.handover.contract.access;

import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.access.Probes.Probe;
import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestPerson;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Walks every operation of the spec as the victim's own people and tablets. */
class InsiderTest {
    private final TestServer server = TestServer.shared();

    @AutoClose
    private final Victim victim = new Victim();

    private final List<Probe> probes = new Probes(victim).all();

    @Test
    void eachRoleIsRefusedWhatItsScopesDoNotOpenAndNoneCanRaiseItself() {
        Map<String, List<String>> scopes = Map.of(
                "manager", List.of("custody", "yard", "gate", "relay"),
                "dispatcher", List.of("custody"),
                "clerk", List.of("yard"),
                "guard", List.of("gate"));
        for (String role : TestPerson.ROLES) {
            TestPerson person = TestPerson.hired(server, victim.api, role);
            assertThat(person.me().texts("scopes")).isEqualTo(scopes.get(role));
            List<String> before = victim.rows();
            var tried = new HashSet<String>();
            for (Probe probe : probes) {
                String path = probe.path();
                if (!probe.admits(scopes.get(role))) {
                    if (tried.add(probe.operation().id()))
                        probe.sendAs(person.api()).expect(403, "INSUFFICIENT_SCOPE");
                } else if (path.startsWith("/v1/access-keys")
                        || (!role.equals("manager") && path.matches("/v1/(users|passkeys|user-sessions|pairings).*"))) {
                    assertThat(probe.sendAs(person.api()).status())
                            .as("%s as %s", probe, role)
                            .isIn(Probes.MISSED);
                }
            }
            if (!role.equals("manager"))
                person.api().patch(person.path(), object("role", "manager")).expect(403, "MANAGER_REQUIRED");
            assertThat(changesSince(before)).isEmpty();
        }
    }

    @Test
    void aTabletReachesEveryOperationOfTheGateAtItsFacilityAndNothingAtAnother() {
        String elsewhere = TestYard.open(server).handTo(server, victim.api).facilityId();
        Api stray = victim.api.newTablet(elsewhere);
        Api tablet = victim.api.newTablet(victim.yard.facilityId());
        List<Probe> ofTheGate = probes.stream()
                .filter(probe -> probe.operation().scopes().contains("gate"))
                .toList();
        List<String> hidden = Victim.HIDDEN.stream()
                .map(name -> victim.ids.get(name).toString())
                .toList();
        List<String> before = victim.rows();

        for (Probe probe : ofTheGate) {
            Answer answer = probe.sendAs(stray);
            assertThat(answer.body()).as("%s", probe).doesNotContain(hidden);
            if (!probe.operation().suitsAnyFacility())
                assertThat(answer.status()).as("%s", probe).isIn(Probes.MISSED);
        }
        assertThat(changesSince(before)).isEmpty();

        var unreached = new HashSet<>(
                ofTheGate.stream().map(probe -> probe.operation().id()).toList());
        for (Probe probe : ofTheGate) {
            if (!Set.of(403, 404).contains(probe.sendAs(tablet).status()))
                unreached.remove(probe.operation().id());
        }
        assertThat(unreached)
                .as("operations closed to a paired tablet: name a facility in the request, or mark it x-any-facility")
                .isEmpty();
    }

    /** But for the audit, where the gate's refusals belong. */
    private List<String> changesSince(List<String> before) {
        List<String> after = victim.rows();
        assertThat(after).containsAll(before);
        return after.stream()
                .filter(row -> !before.contains(row) && !row.matches(".*(NOT_SITE_KEEPER|_NOT_FOUND).*"))
                .toList();
    }
}
