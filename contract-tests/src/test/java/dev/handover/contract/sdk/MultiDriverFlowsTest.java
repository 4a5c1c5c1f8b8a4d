package dev.handover.contract.sdk;

import static dev.handover.contract.sdk.Dispatcher.ALICE;
import static dev.handover.contract.sdk.Dispatcher.BOB;
import static dev.handover.contract.sdk.Dispatcher.CAROL;
import static dev.handover.contract.sdk.Dispatcher.DAVE;
import static dev.handover.contract.sdk.Dispatcher.choiceOf;
import static dev.handover.contract.sdk.Dispatcher.pickupFrom;
import static dev.handover.contract.sdk.Dispatcher.rosterOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.handover.client.model.Authorization;
import dev.handover.client.model.AuthorizationAssigned;
import dev.handover.client.model.AuthorizationStatus;
import dev.handover.client.model.AuthorizedDriver;
import dev.handover.client.model.CredentialStatus;
import dev.handover.client.model.FailedRevocation;
import dev.handover.client.model.PoolEntryStatus;
import dev.handover.client.model.SandboxFault;
import dev.handover.client.model.UpdateDriversRequest;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.TestServer;
import dev.handover.sdk.AddOrCreateDriverResult;
import dev.handover.sdk.AuthorizationService;
import dev.handover.sdk.RequestOptions;
import dev.handover.sdk.error.AssignPartialFailureException;
import dev.handover.sdk.error.AuthorizationAlreadyAssignedException;
import dev.handover.sdk.error.AuthorizationAlreadyAssignedToDifferentDriverException;
import dev.handover.sdk.error.DriverNotOnListException;
import dev.handover.sdk.error.DuplicateAuthorizationException;
import dev.handover.sdk.error.PoolFanOutException;
import dev.handover.sdk.error.StaleETagException;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** The six ways in which dispatchers work a roster, through the SDK and against the real server. */
@ParameterizedClass
@EnumSource(MultiDriverFlowsTest.Setting.class)
class MultiDriverFlowsTest {
    enum Setting {
        ADDRESS_AND_OPEN_OFFERS,
        FACILITY_AND_CREDENTIALS
    }

    final TestServer server = TestServer.shared();
    final Dispatcher dispatcher = new Dispatcher(server);
    final AuthorizationService authorizations = dispatcher.sdk.authorizations();
    final boolean driversAccept;
    final String origin;

    MultiDriverFlowsTest(Setting setting) {
        driversAccept = setting == Setting.FACILITY_AND_CREDENTIALS;
        origin = driversAccept
                ? server.admin()
                        .post("/v1/facilities", Bodies.facility())
                        .expect(201)
                        .text("facilityId")
                : Bodies.anyAddress();
    }

    @Test
    void flowAKnownRosterUpFront() {
        var permit = dispatcher.authorizes(origin, ALICE, BOB, CAROL);
        assertThat(permit.getVersion()).isEqualTo(1);
        assertThat(rosterOf(permit)).containsExactly("Driver A", "Driver B", "Driver C");
        List<UUID> chosen = credentials(permit, ALICE);
        List<UUID> others = credentials(permit, BOB, CAROL);

        var assigned = authorizations.assign(
                permit.getAuthorizationId(), 1, choiceOf(ALICE).actorIdentifier("desk-7"));

        assertThat(assigned.getStatus()).isEqualTo(AuthorizationStatus.ASSIGNED);
        assertThat(assigned.getAssignedDriverPik()).isEqualTo(ALICE.getPersonIdentityKey());
        assertThat(assigned.getRevokedCredentialIds()).containsExactlyInAnyOrderElementsOf(others);
        assertStatus(chosen, CredentialStatus.ACTIVE);
        assertStatus(others, CredentialStatus.REVOKED);
        assertThat(dispatcher.awaitEvents(AuthorizationAssigned.class, 1))
                .singleElement()
                .satisfies(event -> {
                    assertThat(event.getAssignedDriverPik())
                            .isEqualTo(permit.getAuthorizedDrivers().get(0).getPersonIdentityKey());
                    assertThat(event.getActorIdentifier()).isEqualTo("desk-7");
                    assertThat(event.getRevokedCredentialIds()).containsExactlyInAnyOrderElementsOf(others);
                    assertThat(event.getCancelledPoolCompositeIds()).hasSize(2 - others.size());
                });
    }

    @Test
    void flowBOneCallPerDriver() {
        var pickup = pickupFrom(origin);

        var first = authorizations.addOrCreateDriver(pickup, ALICE);
        List<UUID> held = credentials(first.authorization(), ALICE);
        var second = authorizations.addOrCreateDriver(pickup, BOB);
        var repeated = authorizations.addOrCreateDriver(pickup, BOB);
        var third = authorizations.addOrCreateDriver(pickup, CAROL);

        assertThat(List.of(first, second, repeated, third))
                .extracting(AddOrCreateDriverResult::created)
                .containsExactly(true, false, false, false);
        assertThat(List.of(first, second, repeated, third))
                .extracting(AddOrCreateDriverResult::added)
                .containsExactly(false, true, false, true);
        assertThat(third.authorization().getAuthorizationId())
                .isEqualTo(first.authorization().getAuthorizationId());
        assertThat(rosterOf(third.authorization())).containsExactly("Driver A", "Driver B", "Driver C");
        assertStatus(held, CredentialStatus.ACTIVE);
    }

    @Test
    void flowBNeverJoinsAStrangersRosterOrAClosedOne() {
        var pickup = pickupFrom(origin);
        var permit = authorizations.addOrCreateDriver(pickup, ALICE).authorization();

        var refusal = catchThrowableOfType(
                DuplicateAuthorizationException.class,
                () -> new Dispatcher(server).sdk.authorizations().addOrCreateDriver(pickup, BOB));
        assertThat(refusal.existingAuthorizationId()).isEmpty();
        assertThat(refusal.existingAuthorization()).isEmpty();
        assertThat(refusal.effectiveScope()).isEqualTo("vin_origin_strict");

        dispatcher.assigns(permit, ALICE);
        assertThatExceptionOfType(AuthorizationAlreadyAssignedException.class)
                .isThrownBy(() -> authorizations.addOrCreateDriver(pickup, BOB));
    }

    @Test
    void flowCSwapADriverInOneCall() {
        var permit = authorizations.get(
                dispatcher.authorizes(origin, ALICE, BOB, CAROL).getAuthorizationId());
        List<UUID> dropped = credentials(permit, BOB);
        var swap = new UpdateDriversRequest().addAddItem(DAVE).addRemoveItem(BOB.getPersonIdentityKey());

        var updated = authorizations.updateDrivers(permit.getAuthorizationId(), permit.getVersion(), swap);

        assertThat(updated.getVersion()).isEqualTo(permit.getVersion() + 1);
        assertThat(rosterOf(updated)).containsExactly("Driver A", "Driver C", "Driver D");
        assertThat(dispatcher.offerTo(DAVE, permit).getStatus()).isEqualTo(PoolEntryStatus.PENDING);
        assertStatus(dropped, CredentialStatus.REVOKED);
        assertThat(catchThrowableOfType(StaleETagException.class, () -> dispatcher.assigns(permit, ALICE))
                        .currentVersion())
                .isEqualTo(updated.getVersion());
        assertThat(catchThrowableOfType(DriverNotOnListException.class, () -> dispatcher.assigns(updated, BOB))
                        .requestedPersonIdentityKey())
                .isEqualTo(BOB.getPersonIdentityKey());
    }

    @Test
    void flowDAssignTheSameDriverAgain() {
        var permit = dispatcher.authorizes(origin, ALICE, BOB);
        List<UUID> held = credentials(permit, ALICE);
        var assigned = dispatcher.assigns(permit, ALICE);

        var again = dispatcher.assigns(assigned, ALICE);

        assertThat(again.getStatus()).isEqualTo(AuthorizationStatus.ASSIGNED);
        assertThat(again.getVersion()).isEqualTo(assigned.getVersion() + 1);
        assertStatus(held, CredentialStatus.ACTIVE);
        assertThatExceptionOfType(AuthorizationAlreadyAssignedToDifferentDriverException.class)
                .isThrownBy(() -> dispatcher.assigns(again, BOB));
    }

    @Test
    void flowECreateAgainAfterAFailedFanOut() {
        var pickup = pickupFrom(origin).authorizedDrivers(List.of(ALICE, BOB, CAROL));

        var failure = catchThrowableOfType(
                PoolFanOutException.class,
                () -> rehearsing(SandboxFault.POOL_FANOUT_FAILURE).create(pickup));
        assertThat(failure.rolledBackEntries()).hasSize(failure.succeededDriverCount());
        assertThat(failure.rollbackFailures()).isEmpty();
        assertThat(authorizations.list()).isEmpty();

        var permit = authorizations.create(pickup);
        assertThat(dispatcher.sdk.poolEntries().list(permit.getAuthorizationId()).stream())
                .hasSize(3);
        assertStatus(credentials(permit, CAROL), CredentialStatus.ACTIVE);
    }

    @Test
    void flowFAssignAgainWithTheVersionFromAPartialFailure() {
        var permit = dispatcher.authorizes(origin, ALICE, BOB, CAROL);
        UUID id = permit.getAuthorizationId();
        List<UUID> others = credentials(permit, BOB, CAROL);

        var failure = catchThrowableOfType(
                AssignPartialFailureException.class,
                () -> rehearsing(SandboxFault.ASSIGN_PARTIAL_FAILURE).assign(id, 1, choiceOf(ALICE)));
        assertThat(authorizations.get(id).getStatus()).isEqualTo(AuthorizationStatus.ASSIGNED);
        assertThat(failure.failedRevocations())
                .extracting(FailedRevocation::getCredentialId)
                .containsExactlyInAnyOrderElementsOf(others);
        assertThat(failure.revokedCredentialIds()).isEmpty();

        var assigned = authorizations.assign(id, failure.currentVersion(), choiceOf(ALICE));
        assertThat(assigned.getRevokedCredentialIds()).containsExactlyInAnyOrderElementsOf(others);
        assertStatus(others, CredentialStatus.REVOKED);
        assertThat(dispatcher.awaitEvents(AuthorizationAssigned.class, 1))
                .extracting(AuthorizationAssigned::getVersion)
                .containsExactly(assigned.getVersion());
    }

    private AuthorizationService rehearsing(SandboxFault fault) {
        return dispatcher
                .sdk
                .withOptions(RequestOptions.defaults().sandboxFault(fault))
                .authorizations();
    }

    private List<UUID> credentials(Authorization permit, AuthorizedDriver... drivers) {
        return driversAccept
                ? Stream.of(drivers)
                        .map(driver -> dispatcher.accepts(permit, driver))
                        .toList()
                : List.of();
    }

    private void assertStatus(List<UUID> credentials, CredentialStatus status) {
        for (UUID id : credentials)
            assertThat(dispatcher.sdk.credentials().get(id).getStatus()).isEqualTo(status);
    }
}
