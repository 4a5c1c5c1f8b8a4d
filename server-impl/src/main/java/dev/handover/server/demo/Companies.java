package dev.handover.server.demo;

import dev.handover.server.platform.Settings;
import dev.handover.server.platform.database.DataFolder;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;

/** The demo's clients and facilities. The server shows a secret only once, so the data folder keeps them for the next start. */
record Companies(Login carrier, Login yard, Login gate) {
    static final String CARRIER = "Example Transport";
    static final String YARD = "Example Auto Auction";

    /** The yard operates it, and releases nothing without a check of the driver's phone. */
    static final String AUCTION = "LOC-AUCTION-DALLAS";

    /** No one operates it, so the carrier clears and releases its own vehicles there. */
    static final String DEPOT = "LOC-DEPOT-TULSA";

    static Companies ensure(Settings settings, Login admin) {
        boolean begun = exists(admin, AUCTION);
        Login carrier = client(
                settings,
                admin,
                begun,
                "demo-carrier",
                Map.of(
                        "name", CARRIER,
                        "driverAuthorizationMode", "multi_driver",
                        "riskAcknowledgment", "This is demo data, and no real vehicle is at stake."));
        Login yard = client(settings, admin, begun, "demo-yard", Map.of("name", YARD));
        Login gate = savedOrNew(
                settings,
                admin.server(),
                "demo-gate",
                () -> yard.post("/v1/access-keys", Map.of("name", "North gate tablet", "scopes", List.of("gate"))));
        if (!exists(admin, DEPOT)) {
            admin.post(
                    "/v1/facilities",
                    Map.of(
                            "facilityId",
                            DEPOT,
                            "name",
                            "Example Rail Depot",
                            "address",
                            "900 Depot Rd, Tulsa, OK 74107",
                            "latitude",
                            36.1312,
                            "longitude",
                            -96.0121));
        }
        if (!begun) {
            admin.post(
                    "/v1/facilities",
                    Map.of(
                            "facilityId",
                            AUCTION,
                            "name",
                            YARD,
                            "address",
                            "4120 Commerce St, Dallas, TX 75226",
                            "latitude",
                            32.7845,
                            "longitude",
                            -96.7712,
                            "operatorClientId",
                            yard.id(),
                            "requireVerification",
                            true));
        }
        return new Companies(carrier, yard, gate);
    }

    /** Deleted facilities count, since their ids are never given out again. */
    private static boolean exists(Login admin, String facilityId) {
        var deletedOrNot =
                List.of(Map.of("deletedAt", Map.of("isNull", true)), Map.of("deletedAt", Map.of("isNull", false)));
        var filter = Map.of("facilityId", Map.of("equalTo", facilityId), "or", deletedOrNot);
        return !admin.post("/v1/facilities/filter", Map.of("filter", filter))
                .path("items")
                .isEmpty();
    }

    private static Login client(
            Settings settings, Login admin, boolean begun, String file, Map<String, String> client) {
        return savedOrNew(settings, admin.server(), file, () -> {
            if (!begun) return admin.post("/v1/admin/clients", client);
            throw new Login.Failure(
                    AUCTION + " exists, but " + settings.dataDir().resolve(file) + " holds no working secret for "
                            + client.get("name") + ". Start from an empty database.");
        });
    }

    private static Login savedOrNew(Settings settings, URI server, String file, Supplier<JsonNode> create) {
        var folder = new DataFolder(settings.dataDir());
        Optional<Login> saved = folder.read(file)
                .map(text -> text.lines().toList())
                .filter(lines -> lines.size() == 2)
                .map(lines -> new Login(server, lines.get(0), lines.get(1)));
        return saved.filter(Login::works).orElseGet(() -> {
            JsonNode created = create.get();
            String id = created.path("clientId").asString();
            String secret = created.path("clientSecret").asString();
            folder.save(file, id + "\n" + secret);
            return new Login(server, id, secret);
        });
    }
}
