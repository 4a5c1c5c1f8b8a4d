package dev.handover.cli.demo;

import static dev.handover.cli.demo.DemoCompanies.AUCTION;
import static dev.handover.cli.demo.DemoCompanies.DEALER;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.handover.cli.ledger.ExportCheck;
import dev.handover.client.model.Authorization;
import dev.handover.client.model.CreateLoadRequest;
import dev.handover.client.model.CreateReleaseRequest;
import dev.handover.client.model.CreateTransferRequest;
import dev.handover.client.model.Load;
import dev.handover.client.model.LoadVehicle;
import dev.handover.client.model.ReceiptVerdict;
import dev.handover.client.model.ReceiptsRequest;
import dev.handover.client.model.Release;
import dev.handover.client.model.ReleaseMethod;
import dev.handover.client.model.SetReleasabilityRequest;
import dev.handover.client.model.TransferType;
import dev.handover.client.model.VehicleProgress;
import dev.handover.client.model.VehicleReceiptRequest;
import dev.handover.sdk.HandoverClient;
import dev.handover.sdk.ReceiverService;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;

/** The demo's story of a load: one car is held and stays, and the dealer confirms the others. */
final class TrucksDay {
    private static final List<LoadVehicle> CARS = List.of(
            new LoadVehicle().vin("2T3P1RFV3PW310118").makeModel("Toyota RAV4 2023"),
            new LoadVehicle().vin("1HGCY1F30PA320227").makeModel("Honda Accord 2023"),
            new LoadVehicle().vin("1C6SRFFT9NN340445").makeModel("Ram 1500 2022"));

    private final HandoverClient carrier;
    private final HandoverClient yard;
    private final Narration tell;

    TrucksDay(DemoCompanies companies, Narration tell) {
        this.carrier = companies.carrier();
        this.yard = companies.yard();
        this.tell = tell;
    }

    /** Returns the custody report of a delivered car. */
    byte[] play() throws IOException, InterruptedException {
        tell.step("Next day the dispatcher books a truck for three cars, and the auction clears them.");
        Load load = carrier.loads()
                .create(new CreateLoadRequest()
                        .vehicles(CARS)
                        .origin(AUCTION)
                        .destination(DEALER)
                        .personIdentityKey("driver-000512")
                        .driverName("Driver 512")
                        .authorizedBy("dispatch"));
        for (Authorization permit : load.getAuthorizations())
            say(permit, new SetReleasabilityRequest().releasable(true).releaseTo(permit.getClientId()));
        String link = carrier.receivers().createLinkForLoad(load.getLoadId()).getReceiverUrl();
        showBoard(load);

        tell.step("The payment for the Ram is reversed while the truck is loading. It stays, and the others leave.");
        List<Authorization> loaded = load.getAuthorizations().subList(0, 2);
        Authorization held = load.getAuthorizations().get(2);
        say(held, new SetReleasabilityRequest().releasable(false).blockers(List.of("Payment reversed")));
        tell.refused(() -> release(held));
        loaded.forEach(this::haul);
        showBoard(load);

        tell.step("The dealer confirms by its link, with no account.");
        carrier.receivers()
                .record(new ReceiptsRequest()
                        .token(ReceiverService.tokenIn(link))
                        .name("Receiving desk")
                        .vehicles(loaded.stream()
                                .map(permit -> new VehicleReceiptRequest()
                                        .vin(permit.getVin())
                                        .verdict(ReceiptVerdict.CONFIRMED))
                                .toList()));
        showBoard(load);

        tell.step("The Toyota's custody report is printed as a PDF, and checked offline.");
        byte[] report = carrier.reports().custody(loaded.get(0).getVin());
        var verdict = ExportCheck.of(
                report, new ObjectMapper().writeValueAsBytes(carrier.transfers().keys()));
        if (!verdict.valid()) throw new IllegalStateException("The report does not check: " + verdict.explanation());
        tell.result(verdict.explanation());
        return report;
    }

    private void say(Authorization permit, SetReleasabilityRequest word) {
        yard.releasability().set(permit.getVin(), word.originAddress(AUCTION));
    }

    private Release release(Authorization permit) {
        return yard.releases()
                .create(new CreateReleaseRequest()
                        .vin(permit.getVin())
                        .authorizationId(permit.getAuthorizationId().toString())
                        .releaseMethod(ReleaseMethod.GATE_PASS));
    }

    private void haul(Authorization permit) {
        String credential = requireNonNull(
                        carrier.releases().get(release(permit).getReleaseId()).getCredentialId())
                .toString();
        var step = new CreateTransferRequest().vin(permit.getVin()).credentialId(credential);
        carrier.transfers().create(step.transferType(TransferType.PICKUP).location("32.7845,-96.7712"));
        carrier.transfers().create(step.transferType(TransferType.DELIVERY).location(DEALER));
    }

    private void showBoard(Load load) throws IOException, InterruptedException {
        var states = carrier.loads().get(load.getLoadId()).getVehicles().stream()
                .collect(groupingBy(VehicleProgress::getState, LinkedHashMap::new, counting()));
        tell.result(states.entrySet().stream()
                .map(state -> state.getValue() + " " + state.getKey().getValue().replace('_', ' '))
                .collect(joining(", ", "The board shows ", ".")));
    }
}
