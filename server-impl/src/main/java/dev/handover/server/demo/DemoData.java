package dev.handover.server.demo;

import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Settings;
import java.io.PrintStream;
import java.net.URI;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** What {@code serve --demo-data} does once the server is ready. A second start adds nothing twice. */
public final class DemoData {
    private DemoData() {}

    /** Fills the running server and prints how to sign in. A failure is printed too, and leaves the server running. */
    public static void fill(Settings settings, URI server, String adminSecret, PrintStream out) {
        try {
            Companies companies = Companies.ensure(settings, new Login(server, "admin", adminSecret));
            subscribe(settings, companies.carrier());
            String delivered = new Truck(server, companies).ensure();
            DemoPermit pickup = new Fleet(companies).ensure();
            out.println(directions(settings, companies, pickup, delivered));
        } catch (Login.Failure | Refusal failure) {
            out.println("The demo data is incomplete, because " + failure.getMessage());
        }
    }

    /** It points at a path of this server that does not exist, so there are dead letters to read and nothing calls out. */
    private static void subscribe(Settings settings, Login carrier) {
        boolean reachable =
                !settings.servesTls() && settings.localUrl().getHost().equals("127.0.0.1");
        if (!reachable
                || !carrier.get("/v1/authorizations?limit=1").path("items").isEmpty()) return;
        if (!carrier.get("/event-relay/subscriptions").path("items").isEmpty()) return;
        carrier.post(
                "/event-relay/subscriptions",
                Map.of(
                        "url",
                        settings.localUrl() + "/no-such-receiver",
                        "description",
                        "Example receiver that answers 404",
                        "authType",
                        "HMAC_SHA256",
                        "eventFilters",
                        Map.of("include", List.of("custody.vehicle.released", "custody.authorization.cancelled"))));
    }

    private static String directions(Settings settings, Companies companies, DemoPermit pickup, String delivered) {
        String console = settings.publicUrl() + "/console";
        return String.join(
                "\n\n",
                "\nThe demo data is ready. Each tab keeps its own sign-in."
                        + "\nOpen the driver's link in a private window, since the gate refuses a pickup that its own browser holds.",
                signIn("Dispatcher at " + Companies.CARRIER, console, companies.carrier())
                        + "\n  Report     under Loads, Truck 12, for " + delivered,
                signIn("Yard office at " + Companies.YARD, console, companies.yard()),
                signIn("Guard at its gate", settings.publicUrl() + "/gate", companies.gate()) + "\n  Try VIN    "
                        + pickup.vin(),
                driver(settings, pickup),
                "Administrator\n  Open       " + console + "\n  Client ID  admin\n  Secret     "
                        + (settings.optional("HANDOVER_ADMIN_SECRET").isPresent()
                                ? "the value of HANDOVER_ADMIN_SECRET"
                                : "in " + settings.dataDir().resolve("admin-secret"))
                        + "\n");
    }

    private static String signIn(String who, String page, Login login) {
        return who + "\n  Open       " + page + "\n  Client ID  " + login.id() + "\n  Secret     " + login.secret();
    }

    private static String driver(Settings settings, DemoPermit pickup) {
        if (!pickup.awaitsItsDriver()) {
            return "Driver\n  Open       " + settings.publicUrl()
                    + "/wallet, or invite a driver from a permit in the console";
        }
        JsonNode invitation = pickup.invite();
        return "Driver of that vehicle\n  Open       "
                + invitation.path("walletUrl").asString() + "\n  Code       "
                + invitation.path("txCode").asString();
    }
}
