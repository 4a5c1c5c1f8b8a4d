package dev.handover.server.gate;

import static dev.handover.server.Cast.CARRIER;
import static dev.handover.server.Cast.RIVAL;
import static dev.handover.server.Cast.YARD;
import static dev.handover.server.permit.Papers.FIRST;
import static dev.handover.server.permit.Papers.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.handover.api.model.CredentialStatus;
import dev.handover.api.model.DenialReason;
import dev.handover.api.model.TransferType;
import dev.handover.server.access.ClientId;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.credential.mdoc.Copy;
import dev.handover.server.permit.Papers;
import dev.handover.server.site.Lots;
import dev.handover.server.yard.Desk;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What the guard is told when the first driver shows a genuine phone. */
class LiveStateTest {
    @Test
    void aDriverOnTheRosterOfAClearedVehicleIsApproved() {
        var scene = new Scene();
        assertThat(scene.denial()).isEmpty();

        scene.papers = scene.papers.assignedTo(FIRST);
        assertThat(scene.denial()).isEmpty();
    }

    static Stream<Arguments> obstacles() {
        return Stream.of(
                when(DenialReason.DEVICE_REPLACED, scene -> scene.voided = Copy.Voided.REPLACED),
                when(DenialReason.CREDENTIAL_REMOVED, scene -> scene.voided = Copy.Voided.REMOVED),
                when(DenialReason.VEHICLE_ALREADY_RELEASED, scene -> {
                    scene.papers = scene.papers.releasedTo(FIRST);
                    scene.desk.releases(CARRIER);
                }),
                when(DenialReason.AUTHORIZATION_EXPIRED, scene -> scene.papers = scene.papers.expired()),
                when(DenialReason.AUTHORIZATION_CANCELLED, scene -> scene.papers = scene.papers.cancelled()),
                when(DenialReason.PICKUP_NOT_PERMITTED, scene -> {
                    scene.papers = Papers.permitting(TransferType.DELIVERY);
                    scene.shown = scene.papers.credential(FIRST);
                }),
                when(DenialReason.DISPATCHER_DISABLED, scene -> scene.ownerDisabled = true),
                when(DenialReason.DRIVER_NOT_ASSIGNED, scene -> scene.papers = scene.papers.assignedTo(SECOND)),
                when(DenialReason.CREDENTIAL_SUPERSEDED, scene -> scene.papers = scene.papers.reissuedTo(FIRST)),
                when(DenialReason.CREDENTIAL_REVOKED, scene -> scene.shows(CredentialStatus.REVOKED)),
                when(DenialReason.CREDENTIAL_REVOKED, scene -> scene.papers = scene.papers.withdrawingOfferTo(FIRST)),
                when(DenialReason.CREDENTIAL_EXPIRED, scene -> scene.shows(CredentialStatus.EXPIRED)),
                when(DenialReason.CREDENTIAL_EXPIRED, scene -> scene.lapsed = true),
                when(DenialReason.CLEARED_FOR_ANOTHER_CLIENT, scene -> scene.desk.clears(RIVAL)),
                when(DenialReason.VEHICLE_NOT_CLEARED, scene -> scene.desk.revokes(CARRIER)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("obstacles")
    void oneObstacleGivesOneReason(DenialReason reason, Consumer<Scene> obstacle) {
        var scene = new Scene();

        obstacle.accept(scene);

        assertThat(scene.denial()).contains(Denial.of(reason));
    }

    @Test
    void everyReasonIsGivenCausesFirstAndAHoldWithItsBlockers() {
        var scene = new Scene();
        scene.papers = scene.papers.dropping(FIRST);
        scene.desk.holds("Stolen");

        assertThat(scene.denial())
                .contains(new Denial(
                        List.of(
                                DenialReason.DRIVER_NOT_ON_ROSTER,
                                DenialReason.CREDENTIAL_REVOKED,
                                DenialReason.VEHICLE_ON_HOLD),
                        List.of("Stolen")));
    }

    @Test
    void withoutAnOperatorAFormerCarrierIsNotToldWhyTheFacilityHoldsTheVehicle() {
        var scene = new Scene();
        scene.operator = null;
        scene.desk.holds("Stolen");
        assertThat(scene.denial().orElseThrow().blockers()).containsExactly("Stolen");

        scene.papers = scene.papers.releasedTo(FIRST);

        assertThat(scene.denial().orElseThrow().reasons()).contains(DenialReason.VEHICLE_ON_HOLD);
        assertThat(scene.denial().orElseThrow().blockers()).isEmpty();
    }

    private static Arguments when(DenialReason reason, Consumer<Scene> obstacle) {
        return arguments(reason, obstacle);
    }

    static final class Scene {
        final Desk desk = new Desk().clears(CARRIER);
        Papers papers = Papers.issued();
        HeldCredential shown = papers.credential(FIRST);
        Copy.@Nullable Voided voided;

        @Nullable
        ClientId operator = YARD;

        boolean ownerDisabled;
        boolean lapsed;

        void shows(CredentialStatus status) {
            shown = papers.credential(FIRST, 1, status, false);
        }

        Optional<Denial> denial() {
            return new LiveState(
                            new Copy(1, papers.offer(FIRST).id(), shown.id(), voided),
                            shown,
                            papers.permit(),
                            Lots.place(Lots.auction(operator)),
                            Optional.empty(),
                            desk.standingFor(CARRIER),
                            ownerDisabled,
                            lapsed)
                    .denial();
        }
    }
}
