package dev.handover.server.demo;

import static dev.handover.server.demo.Companies.AUCTION;
import static dev.handover.server.demo.Companies.DEPOT;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** Vehicles in each state that a permit passes through. One that an earlier start made is left as its user left it. */
final class Fleet {
    private static final String MOTORS = "Example Motors, Columbus, OH";
    private static final String RENTALS = "Example Rentals, Austin, TX";
    private static final String LEASING = "Example Leasing, Denver, CO";
    private static final Duration VALIDITY = Duration.ofDays(30);

    private record Order(String vin, String makeModel, String origin, String destination, List<Integer> drivers) {}

    private final Companies companies;

    Fleet(Companies companies) {
        this.companies = companies;
    }

    /** Returns the permit that is cleared and waits for its driver at the auction's gate. */
    DemoPermit ensure() {
        add(
                order("4T1G11AK5PU100417", "Toyota Camry 2023", DEPOT, MOTORS, 233),
                permit -> onTheRoad(permit)
                        .moved("CHECKPOINT", "Weigh station, Effingham, IL")
                        .moved("DELIVERY", MOTORS));
        add(
                order("KM8JBCAE9RU701048", "Hyundai Tucson 2024", AUCTION, RENTALS, 958),
                permit -> permit.cancelled("The buyer withdrew from the sale."));
        add(
                order("1C4RJFBG6MC500864", "Jeep Grand Cherokee 2021", AUCTION, LEASING, 764),
                permit -> permit.revoked("The paperwork does not match the buyer."));
        add(order("2HGFE2F5XRH200582", "Honda Civic 2024", DEPOT, MOTORS, 306), Fleet::onTheRoad);
        add(
                order("1GNSKNKD3MR300639", "Chevrolet Tahoe 2021", AUCTION, LEASING, 764, 958),
                permit -> permit.held("Title not received", "Payment pending"));
        add(
                order("5YJ3E1EA3PF400751", "Tesla Model 3 2023", AUCTION, RENTALS, 641, 233),
                permit -> permit.cleared().accepted().assigned());
        add(order("4S4BTAFCXP3600925", "Subaru Outback 2023", DEPOT, LEASING, 582), DemoPermit::accepted);
        return add(order("1FTFW1E58NFA10234", "Ford F-150 2022", AUCTION, MOTORS, 417, 582, 641), DemoPermit::cleared);
    }

    static String validUntil() {
        return Instant.now().plus(VALIDITY).truncatedTo(ChronoUnit.HOURS).toString();
    }

    private static DemoPermit onTheRoad(DemoPermit permit) {
        return permit.cleared()
                .accepted()
                .released()
                .moved("PICKUP", "Example Rail Depot, lane 4")
                .moved("CHECKPOINT", "Rest area, Springfield, MO");
    }

    private static Order order(String vin, String makeModel, String origin, String destination, int... drivers) {
        return new Order(
                vin,
                makeModel,
                origin,
                destination,
                IntStream.of(drivers).boxed().toList());
    }

    private DemoPermit add(Order order, Consumer<DemoPermit> story) {
        JsonNode earlier =
                companies.carrier().get("/v1/authorizations?vin=" + order.vin()).path("items");
        if (!earlier.isEmpty()) return new DemoPermit(companies, earlier.path(0));
        var roster = order.drivers().stream()
                .map(number -> Map.of("personIdentityKey", "driver-000" + number, "name", "Driver " + number))
                .toList();
        var request = Map.of(
                "vin", order.vin(),
                "makeModel", order.makeModel(),
                "origin", order.origin(),
                "destination", order.destination(),
                "authorizedBy", "Dispatch desk",
                "authorizedDrivers", roster,
                "transportOrderId", "TO-" + order.vin().substring(12),
                "validUntil", validUntil());
        var permit = new DemoPermit(companies, companies.carrier().post("/v1/authorizations", request));
        story.accept(permit);
        return permit;
    }
}
