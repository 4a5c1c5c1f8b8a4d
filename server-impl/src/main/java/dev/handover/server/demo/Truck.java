package dev.handover.server.demo;

import static java.util.Objects.requireNonNull;

import dev.handover.server.stage.Phone;
import java.net.URI;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** A load of nine that has been delivered and confirmed, but for one car that was held and stayed. */
final class Truck {
    private static final List<Map<String, String>> CARS = List.of(
            car("2T3P1RFV3PW310118", "Toyota RAV4 2023"),
            car("1HGCY1F30PA320227", "Honda Accord 2023"),
            car("3GNAXKEG3RL330336", "Chevrolet Equinox 2024"),
            car("1C6SRFFT9NN340445", "Ram 1500 2022"),
            car("5N1BT3BB9PC350554", "Nissan Rogue 2023"),
            car("KNDPUCDF5R7360663", "Kia Sportage 2024"),
            car("JM3KFBCM0P0370772", "Mazda CX-5 2023"),
            car("1FMSK8DH3NG380881", "Ford Explorer 2022"),
            car("3VWEM7BU1RM390990", "Volkswagen Jetta 2024"));
    private static final String HELD = "1C6SRFFT9NN340445";

    private final URI server;
    private final Companies companies;
    private final Login carrier;

    Truck(URI server, Companies companies) {
        this.server = server;
        this.companies = companies;
        this.carrier = companies.carrier();
    }

    /** Returns a vehicle that has a whole report. A load that an earlier start made is left as its user left it. */
    String ensure() {
        if (carrier.get("/v1/loads?vin=" + HELD).path("items").isEmpty()) drive();
        return requireNonNull(CARS.get(0).get("vin"));
    }

    private void drive() {
        JsonNode load = carrier.post(
                "/v1/loads",
                Map.of(
                        "vehicles",
                        CARS,
                        "origin",
                        Companies.AUCTION,
                        "destination",
                        "Example Motors, 2715 Motor Ave, Columbus, OH 43230",
                        "personIdentityKey",
                        savedDriver(),
                        "key",
                        "Truck 12",
                        "authorizedBy",
                        "Dispatch desk",
                        "validUntil",
                        Fleet.validUntil()));
        String path = "/v1/loads/" + load.path("loadId").asString();
        List<DemoPermit> permits = load.path("authorizations")
                .valueStream()
                .map(permit -> new DemoPermit(companies, permit))
                .toList();
        permits.forEach(DemoPermit::cleared);
        Phone phone = Phone.collecting(server, carrier.post(path + "/invitation"));
        String link = carrier.post(path + "/receiver-link").path("receiverUrl").asString();
        permits.stream().filter(permit -> permit.vin().equals(HELD)).forEach(permit -> permit.held("Payment reversed"));

        phone.present(companies
                .gate()
                .post("/v1/verifications", Map.of("vin", HELD, "origin", Companies.AUCTION))
                .path("requestUri")
                .asString());
        List<DemoPermit> loaded =
                permits.stream().filter(permit -> !permit.vin().equals(HELD)).toList();
        loaded.forEach(permit ->
                permit.released().moved("PICKUP", "32.7845,-96.7712").moved("DELIVERY", "Example Motors, lane 2"));

        var receipts = loaded.stream()
                .map(permit -> Map.of("vin", permit.vin(), "verdict", "confirmed"))
                .toList();
        carrier.post(
                "/v1/receiver/receipts",
                Map.of(
                        "token",
                        link.substring(link.lastIndexOf('=') + 1),
                        "name",
                        "Receiving desk",
                        "vehicles",
                        receipts));
    }

    private String savedDriver() {
        String key = "driver-000512";
        if (carrier.get("/v1/drivers?personIdentityKey=" + key).path("items").isEmpty())
            carrier.post("/v1/drivers", Map.of("personIdentityKey", key, "name", "Driver 512"));
        return key;
    }

    private static Map<String, String> car(String vin, String makeModel) {
        return Map.of("vin", vin, "makeModel", makeModel);
    }
}
