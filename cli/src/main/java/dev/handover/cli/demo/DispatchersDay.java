package dev.handover.cli.demo;

import static dev.handover.cli.demo.DemoCompanies.AUCTION;
import static dev.handover.cli.demo.DemoCompanies.DEALER;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.handover.cli.ledger.ExportCheck;
import dev.handover.client.model.AssignDriverRequest;
import dev.handover.client.model.Authorization;
import dev.handover.client.model.AuthorizedDriver;
import dev.handover.client.model.CreateAuthorizationRequest;
import dev.handover.client.model.CreateReleaseRequest;
import dev.handover.client.model.CreateTransferRequest;
import dev.handover.client.model.Release;
import dev.handover.client.model.ReleaseMethod;
import dev.handover.client.model.SetReleasabilityRequest;
import dev.handover.client.model.Transfer;
import dev.handover.client.model.TransferType;
import dev.handover.client.model.UpdateDriversRequest;
import dev.handover.sdk.HandoverClient;
import dev.handover.sdk.ReleaseListParams;
import java.io.IOException;
import java.util.List;
import java.util.UUID;

/** The demo's story of one vehicle. Every line that it prints is the server's answer, and an unexpected one ends it with an error. */
final class DispatchersDay {
    private static final String VIN = "1FTFW1E58NFA10234";

    private static final String DRIVER = "driver-000417";
    private static final String DROPPED = "driver-000852";

    private final Narration tell;
    private final HandoverClient carrier;
    private final HandoverClient yard;
    private final HandoverClient rival;

    DispatchersDay(DemoCompanies companies, Narration tell) {
        this.tell = tell;
        carrier = companies.carrier();
        yard = companies.yard();
        rival = companies.rival();
    }

    void play() throws IOException, InterruptedException {
        tell.step("The dispatcher authorizes two drivers to collect " + VIN + " from the auction.");
        Authorization permit = carrier.authorizations()
                .create(request(AUCTION)
                        .authorizedDrivers(List.of(
                                new AuthorizedDriver().personIdentityKey(DRIVER).name("Driver 417"),
                                new AuthorizedDriver()
                                        .personIdentityKey(DROPPED)
                                        .name("Driver 852"))));
        UUID id = permit.getAuthorizationId();
        tell.result("Authorization " + permit.getFriendlyId() + " is " + permit.getStatus() + ".");

        tell.step("Another carrier tries for the same vehicle, spelling the address its own way.");
        tell.refused(() -> rival.authorizations()
                .create(request("4120 Commerce Street, Dallas, Texas").personIdentityKey("driver-009999")));

        tell.step("Both drivers accept, and each gets a credential.");
        List<UUID> credentials = carrier.poolEntries().list(id).stream()
                .map(entry ->
                        carrier.poolEntries().accept(entry.getPoolEntryId()).getCredentialId())
                .toList();
        List<AuthorizedDriver> atGate = yard.authorizations().get(id).getAuthorizedDrivers();
        tell.result("Driver 852's credential is "
                + carrier.credentials().get(credentials.get(1)).getStatus() + ".");

        tell.step("The dispatcher drops Driver 852 and assigns Driver 417.");
        permit = carrier.authorizations()
                .updateDrivers(id, permit.getVersion(), new UpdateDriversRequest().remove(List.of(DROPPED)));
        permit = carrier.authorizations()
                .assign(id, permit.getVersion(), new AssignDriverRequest().personIdentityKey(DRIVER));
        tell.result("It is " + permit.getStatus() + ", and Driver 852's credential is "
                + carrier.credentials().get(credentials.get(1)).getStatus() + ".");

        tell.step("Driver 417 comes early, before the auction has been paid.");
        tell.refused(() -> release(id, atGate.get(0)));

        tell.step("The auction is paid, and clears the vehicle for this carrier.");
        tell.result("It is "
                + yard.releasability()
                        .set(
                                VIN,
                                new SetReleasabilityRequest()
                                        .originAddress(AUCTION)
                                        .releasable(true)
                                        .releaseTo(permit.getClientId()))
                        .getReleasabilityStatus()
                + ".");

        tell.step("The dropped driver comes to the gate all the same.");
        tell.refused(() -> release(id, atGate.get(1)));

        tell.step("Driver 417 comes to the gate.");
        tell.result("The vehicle is " + release(id, atGate.get(0)).getStatus() + ".");

        tell.step("The vehicle travels to the dealer.");
        transfer(TransferType.PICKUP, credentials.get(0), "4120 Commerce St, Dallas, TX 75226");
        transfer(TransferType.CHECKPOINT, credentials.get(0), "Memphis, TN");
        transfer(TransferType.DELIVERY, credentials.get(0), DEALER);

        tell.step("The chain is exported and checked offline, as it is and with one word changed.");
        String export = carrier.transfers().export(VIN);
        check(export, true);
        check(export.replace("Memphis", "Nashville"), false);

        tell.step("The auction is asked who took the vehicle, and proves its answer from its own chain.");
        Release taken = yard.releases()
                .list(ReleaseListParams.all().vin(VIN))
                .iterator()
                .next();
        tell.result("%s of %s, released by %s."
                .formatted(taken.getDriverName(), taken.getCarrierName(), taken.getKeeperName()));
        String named = yard.transfers().exportWithNames(VIN);
        check(named, true);
        check(named.replace("Driver 417", "Driver 852"), false);
    }

    private static CreateAuthorizationRequest request(String origin) {
        return new CreateAuthorizationRequest()
                .vin(VIN)
                .makeModel("Ford F-150 2022")
                .origin(origin)
                .destination(DEALER)
                .authorizedBy("dispatch");
    }

    private Release release(UUID id, AuthorizedDriver driver) {
        return yard.releases()
                .create(new CreateReleaseRequest()
                        .vin(VIN)
                        .authorizationId(id.toString())
                        .releaseMethod(ReleaseMethod.GATE_PASS)
                        .holderId(driver.getPersonIdentityKey()));
    }

    private void transfer(TransferType type, UUID credential, String location)
            throws IOException, InterruptedException {
        Transfer done = carrier.transfers()
                .create(new CreateTransferRequest()
                        .vin(VIN)
                        .transferType(type)
                        .credentialId(credential.toString())
                        .location(location));
        tell.result("%s is entry %d of the chain, %s..."
                .formatted(type, done.getSequence(), done.getEventHash().substring(0, 18)));
    }

    private void check(String export, boolean expected) throws IOException, InterruptedException {
        var verdict = ExportCheck.of(
                export.getBytes(UTF_8),
                new ObjectMapper().writeValueAsBytes(carrier.transfers().keys()));
        if (verdict.valid() != expected)
            throw new IllegalStateException("The check gave the wrong answer: " + verdict.explanation());
        tell.result(verdict.explanation());
    }
}
