package dev.handover.cli.demo;

import dev.handover.client.model.CreateClientRequest;
import dev.handover.client.model.CreateFacilityRequest;
import dev.handover.client.model.DriverAuthorizationMode;
import dev.handover.sdk.HandoverClient;

/** Two carriers, and the yard that operates the auction. */
record DemoCompanies(HandoverClient carrier, HandoverClient yard, HandoverClient rival) {
    static final String AUCTION = "LOC-AUCTION-DALLAS";
    static final String DEALER = "2715 Motor Ave, Columbus, OH 43230";

    static DemoCompanies on(ThrowawayServer server) {
        HandoverClient admin = server.admin();
        HandoverClient carrier = server.signIn(admin.clients()
                .create(new CreateClientRequest()
                        .name("Example Transport")
                        .driverAuthorizationMode(DriverAuthorizationMode.MULTI_DRIVER)
                        .riskAcknowledgment("Accepted for the demo.")));
        HandoverClient yard =
                server.signIn(admin.clients().create(new CreateClientRequest().name("Example Auto Auction")));
        HandoverClient rival = server.signIn(admin.clients().create(new CreateClientRequest().name("Example Hauling")));
        admin.facilities()
                .create(new CreateFacilityRequest()
                        .facilityId(AUCTION)
                        .name("Example Auto Auction")
                        .address("4120 Commerce St, Dallas, TX 75226")
                        .latitude(32.7845)
                        .longitude(-96.7712)
                        .operatorClientId(yard.me().getClientId()));
        return new DemoCompanies(carrier, yard, rival);
    }
}
