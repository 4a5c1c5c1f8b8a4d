package dev.handover.cli.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.handover.cli.ledger.ExportCheck;
import dev.handover.client.model.AssignDriverRequest;
import dev.handover.client.model.Authorization;
import dev.handover.client.model.AuthorizedDriver;
import dev.handover.client.model.CreateAuthorizationRequest;
import dev.handover.client.model.CreateClientRequest;
import dev.handover.client.model.CreateFacilityRequest;
import dev.handover.client.model.CreateReleaseRequest;
import dev.handover.client.model.CreateTransferRequest;
import dev.handover.client.model.DriverAuthorizationMode;
import dev.handover.client.model.Release;
import dev.handover.client.model.ReleaseMethod;
import dev.handover.client.model.SetReleasabilityRequest;
import dev.handover.client.model.Transfer;
import dev.handover.client.model.TransferType;
import dev.handover.client.model.UpdateDriversRequest;
import dev.handover.sdk.HandoverClient;
import dev.handover.sdk.ReleaseListParams;
import dev.handover.sdk.error.HandoverException;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.UUID;

/** The demo's story. Every line that it prints is the server's answer, and an unexpected one ends it with an error. */
final class DispatchersDay {
    private static final String VIN = "1FTFW1E58NFA10234";
    private static final String AUCTION = "LOC-AUCTION-DALLAS";
    private static final String DEALER = "2715 Motor Ave, Columbus, OH 43230";
    private static final String DRIVER = "driver-000417";
    private static final String DROPPED = "driver-000852";

    private final DemoReceiver receiver;
    private final PrintWriter out;
    private final HandoverClient carrier;
    private final HandoverClient yard;
    private final HandoverClient rival;
    private int steps;

    DispatchersDay(ThrowawayServer server, DemoReceiver receiver, PrintWriter out) {
        this.receiver = receiver;
        this.out = out;
        HandoverClient admin = server.admin();
        carrier = server.signIn(admin.clients()
                .create(new CreateClientRequest()
                        .name("Example Transport")
                        .driverAuthorizationMode(DriverAuthorizationMode.MULTI_DRIVER)
                        .riskAcknowledgment("Accepted for the demo.")));
        yard = server.signIn(admin.clients().create(new CreateClientRequest().name("Example Auto Auction")));
        rival = server.signIn(admin.clients().create(new CreateClientRequest().name("Example Hauling")));
        admin.facilities()
                .create(new CreateFacilityRequest()
                        .facilityId(AUCTION)
                        .name("Example Auto Auction")
                        .address("4120 Commerce St, Dallas, TX 75226")
                        .latitude(32.7845)
                        .longitude(-96.7712)
                        .operatorClientId(yard.me().getClientId()));
        receiver.subscribe(carrier);
    }

    void play() throws IOException, InterruptedException {
        step("The dispatcher authorizes two drivers to collect " + VIN + " from the auction.");
        Authorization permit = carrier.authorizations()
                .create(request(AUCTION)
                        .authorizedDrivers(List.of(
                                new AuthorizedDriver().personIdentityKey(DRIVER).name("Driver 417"),
                                new AuthorizedDriver()
                                        .personIdentityKey(DROPPED)
                                        .name("Driver 852"))));
        UUID id = permit.getAuthorizationId();
        result("Authorization " + permit.getFriendlyId() + " is " + permit.getStatus() + ".");

        step("Another carrier tries for the same vehicle, spelling the address its own way.");
        refused(() -> rival.authorizations()
                .create(request("4120 Commerce Street, Dallas, Texas").personIdentityKey("driver-009999")));

        step("Both drivers accept, and each gets a credential.");
        List<UUID> credentials = carrier.poolEntries().list(id).stream()
                .map(entry ->
                        carrier.poolEntries().accept(entry.getPoolEntryId()).getCredentialId())
                .toList();
        List<AuthorizedDriver> atGate = yard.authorizations().get(id).getAuthorizedDrivers();
        result("Driver 852's credential is "
                + carrier.credentials().get(credentials.get(1)).getStatus() + ".");

        step("The dispatcher drops Driver 852 and assigns Driver 417.");
        permit = carrier.authorizations()
                .updateDrivers(id, permit.getVersion(), new UpdateDriversRequest().remove(List.of(DROPPED)));
        permit = carrier.authorizations()
                .assign(id, permit.getVersion(), new AssignDriverRequest().personIdentityKey(DRIVER));
        result("It is " + permit.getStatus() + ", and Driver 852's credential is "
                + carrier.credentials().get(credentials.get(1)).getStatus() + ".");

        step("Driver 417 comes early, before the auction has been paid.");
        refused(() -> release(id, atGate.get(0)));

        step("The auction is paid, and clears the vehicle for this carrier.");
        result("It is "
                + yard.releasability()
                        .set(
                                VIN,
                                new SetReleasabilityRequest()
                                        .originAddress(AUCTION)
                                        .releasable(true)
                                        .releaseTo(permit.getClientId()))
                        .getReleasabilityStatus()
                + ".");

        step("The dropped driver comes to the gate all the same.");
        refused(() -> release(id, atGate.get(1)));

        step("Driver 417 comes to the gate.");
        result("The vehicle is " + release(id, atGate.get(0)).getStatus() + ".");

        step("The vehicle travels to the dealer.");
        transfer(TransferType.PICKUP, credentials.get(0), "4120 Commerce St, Dallas, TX 75226");
        transfer(TransferType.CHECKPOINT, credentials.get(0), "Memphis, TN");
        transfer(TransferType.DELIVERY, credentials.get(0), DEALER);

        step("The chain is exported and checked offline, as it is and with one word changed.");
        String export = carrier.transfers().export(VIN);
        check(export, true);
        check(export.replace("Memphis", "Nashville"), false);

        step("The auction is asked who took the vehicle, and proves its answer from its own chain.");
        Release taken = yard.releases()
                .list(ReleaseListParams.all().vin(VIN))
                .iterator()
                .next();
        result("%s of %s, released by %s."
                .formatted(taken.getDriverName(), taken.getCarrierName(), taken.getKeeperName()));
        String named = yard.transfers().exportWithNames(VIN);
        check(named, true);
        check(named.replace("Driver 417", "Driver 852"), false);
        out.println("\nDelivered, with " + receiver.verified() + " signed webhooks verified on the way.");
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
        result("%s is entry %d of the chain, %s..."
                .formatted(type, done.getSequence(), done.getEventHash().substring(0, 18)));
    }

    private void check(String export, boolean expected) throws IOException, InterruptedException {
        var verdict = ExportCheck.of(
                export.getBytes(UTF_8),
                new ObjectMapper().writeValueAsBytes(carrier.transfers().keys()));
        if (verdict.valid() != expected)
            throw new IllegalStateException("The check gave the wrong answer: " + verdict.explanation());
        result(verdict.explanation());
    }

    private void refused(Runnable attempt) throws IOException, InterruptedException {
        try {
            attempt.run();
        } catch (HandoverException refusal) {
            if (refusal.status() != 409) throw refusal;
            result("Refused with " + refusal.code() + ". " + refusal.problem().getMessage());
            return;
        }
        throw new IllegalStateException("The server allowed what it must refuse");
    }

    private void step(String story) {
        out.printf("%n%2d. %s%n", ++steps, story);
    }

    private void result(String answer) throws IOException, InterruptedException {
        out.println("    " + answer);
        receiver.showNew(carrier);
    }
}
