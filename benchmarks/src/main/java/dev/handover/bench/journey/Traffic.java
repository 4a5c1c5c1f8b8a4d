package dev.handover.bench.journey;

import dev.handover.bench.lab.Caller;
import dev.handover.bench.lab.Endpoint;
import dev.handover.bench.lab.Node;
import dev.handover.bench.lab.Threads;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import tools.jackson.databind.JsonNode;

/**
 * A yard and its carriers, who send vehicles on whole journeys. Each company has a rate limit and a webhook for all of its
 * events. It uses only what release 1.0.0 has, and that release gets the same requests.
 */
final class Traffic implements AutoCloseable {
    private static final int CARRIERS = 4;
    private static final int PAIRS_OF_DRIVERS = 5;
    private static final String LIMITED = "\"rateLimitPerSecond\":10000";
    private static final String DEALER = "2715 Motor Ave, Columbus, OH 43230";
    private static final int PATIENCE_SECONDS = 60;

    /** How many webhooks one journey causes, by the companies' own feeds. */
    final int webhooksEach;

    private final Node node;
    private final Node.Company yard;
    private final List<Node.Company> carriers = new ArrayList<>();
    private final List<Endpoint> endpoints = new ArrayList<>();
    private final AtomicInteger serial = new AtomicInteger(10_000_000);

    Traffic(Node node) throws Exception {
        this.node = node;
        yard = node.newClient(LIMITED);
        for (int i = 0; i < CARRIERS; i++)
            carriers.add(node.newClient(
                    LIMITED + ",\"driverAuthorizationMode\":\"multi_driver\",\"firstAcceptCancelsOthers\":true,"
                            + "\"riskAcknowledgment\":\"A benchmark, with no real vehicles.\""));
        node.appoint(yard);
        // A driver's first journey has events that later ones lack.
        send(1, times(CARRIERS * PAIRS_OF_DRIVERS));
        int before = eventsInFeeds();
        send(1, times(1));
        webhooksEach = eventsInFeeds() - before;
        for (Node.Company company : companies()) subscribe(company);
    }

    /** Returns once every webhook of these journeys has arrived. */
    void journeys(int count) throws Exception {
        journeys(1, times(count));
    }

    /** Returns the journeys a second, up to the arrival of their last webhook. */
    double journeysFor(int seconds, int atOnce) throws Exception {
        long start = System.nanoTime();
        int made = journeys(atOnce, () -> Threads.secondsSince(start) < seconds);
        return made / Threads.secondsSince(start);
    }

    private int journeys(int atOnce, BooleanSupplier another) throws Exception {
        long before = Endpoint.receivedBy(endpoints);
        int made = send(atOnce, another);
        long expected = before + (long) made * webhooksEach;
        long sent = System.nanoTime();
        while (Endpoint.receivedBy(endpoints) < expected && Threads.secondsSince(sent) < PATIENCE_SECONDS)
            Thread.sleep(2);
        if (Endpoint.receivedBy(endpoints) != expected)
            throw new IOException(
                    Endpoint.receivedBy(endpoints) + " webhooks arrived, and " + expected + " should have");
        return made;
    }

    private int send(int atOnce, BooleanSupplier another) throws Exception {
        int first = serial.get();
        Threads.run(atOnce, thread -> {
            var asCarriers = new ArrayList<Caller>();
            try (Caller asYard = node.connect(yard.token())) {
                for (Node.Company carrier : carriers) asCarriers.add(node.connect(carrier.token()));
                // Each thread takes the carriers in turn, since the server closes a connection that lies idle.
                for (int turn = thread % CARRIERS; another.getAsBoolean(); turn = (turn + 1) % CARRIERS) {
                    journey(serial.incrementAndGet(), carriers.get(turn).id(), asCarriers.get(turn), asYard);
                }
            } finally {
                for (Caller caller : asCarriers) caller.close();
            }
        });
        return serial.get() - first;
    }

    private static void journey(int n, String carrierId, Caller carrier, Caller yard) throws IOException {
        String vin = "1FTFW1E5N" + new StringBuilder().append(n).reverse();
        String drivers = "driver-00" + n % PAIRS_OF_DRIVERS;
        String permit = carrier.once(
                        "POST",
                        "/v1/authorizations",
                        "{\"vin\":\"" + vin
                                + "\",\"origin\":\"4120 Commerce Street, Dallas, Texas 75226\",\"destination\":\""
                                + DEALER
                                + "\",\"makeModel\":\"Ford F-150 2022\",\"authorizedBy\":\"dispatch\",\"authorizedDrivers\":["
                                + "{\"personIdentityKey\":\"" + drivers + "a\"},{\"personIdentityKey\":\"" + drivers
                                + "b\"}]}")
                .get("authorizationId")
                .asString();
        String offer = carrier.json("GET", "/v1/authorizations/" + permit + "/pool-entries", "")
                .at("/items/0/poolEntryId")
                .asString();
        String credential = carrier.once("POST", "/v1/pool-entries/" + offer + "/accept", "")
                .get("credentialId")
                .asString();
        yard.once(
                "PUT",
                "/v1/releasability/" + vin,
                "{\"originAddress\":\"LOC-YARD-1\",\"releasable\":true,\"releaseTo\":\"" + carrierId + "\"}");
        yard.once(
                "POST",
                "/v1/releases",
                "{\"vin\":\"" + vin + "\",\"authorizationId\":\"" + permit + "\",\"releaseMethod\":\"gate_pass\"}");
        String transfer = "{\"vin\":\"" + vin + "\",\"credentialId\":\"" + credential + "\",\"transferType\":";
        carrier.once("POST", "/v1/transfers", transfer + "\"PICKUP\",\"location\":\"32.7845,-96.7712\"}");
        carrier.once("POST", "/v1/transfers", transfer + "\"DELIVERY\",\"location\":\"" + DEALER + "\"}");
    }

    private void subscribe(Node.Company company) throws IOException {
        var endpoint = new Endpoint();
        endpoints.add(endpoint);
        try (Caller caller = node.connect(company.token())) {
            caller.send(
                    "POST",
                    "/event-relay/subscriptions",
                    "{\"url\":\"" + endpoint.url() + "\",\"authConfig\":{\"type\":\"HMAC_SHA256\"}}");
        }
    }

    private int eventsInFeeds() throws IOException {
        int count = 0;
        for (Node.Company company : companies()) {
            try (Caller caller = node.connect(company.token())) {
                String from = "";
                while (true) {
                    JsonNode page = caller.json("GET", "/event-relay/events" + from, "");
                    if (page.get("items").isEmpty()) break;
                    count += page.get("items").size();
                    from = "?nextToken=" + page.get("nextToken").asString();
                }
            }
        }
        return count;
    }

    private List<Node.Company> companies() {
        var all = new ArrayList<>(carriers);
        all.add(yard);
        return all;
    }

    private static BooleanSupplier times(int count) {
        var left = new AtomicInteger(count);
        return () -> left.getAndDecrement() > 0;
    }

    @Override
    public void close() {
        endpoints.forEach(Endpoint::close);
    }
}
