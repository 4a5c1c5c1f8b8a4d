package dev.handover.server.expected;

import dev.handover.api.ExpectedTrucksApi;
import dev.handover.api.model.ExpectedTruckPage;
import dev.handover.server.access.Caller;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.spec.TextFormat;
import dev.handover.server.site.Place;
import dev.handover.server.site.Sites;
import dev.handover.server.vehicle.Vin;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ExpectedTruckController implements ExpectedTrucksApi {
    private final Sites sites;
    private final Trucks trucks;

    ExpectedTruckController(Sites sites, Trucks trucks) {
        this.sites = sites;
        this.trucks = trucks;
    }

    @Override
    public ResponseEntity<ExpectedTruckPage> listExpectedTrucks(
            String origin, @Nullable String q, @Nullable Integer limit, @Nullable String nextToken) {
        ClientId keeper = Caller.current().clientId();
        String vinEnd = q == null ? "" : vinEnd(q);
        Place place = sites.resolve("origin", origin, true);
        place.requireKeeper(keeper, keeper);
        return ResponseEntity.ok(trucks.at(place, keeper, vinEnd, limit, nextToken));
    }

    /** No VIN has an I, an O or a Q, so in a typed end they are the digits that they look like. */
    private static String vinEnd(String q) {
        String typed = q.replaceAll("[\\s-]", "");
        if (typed.matches("\\p{Alnum}{0,5}"))
            throw Refusal.invalid("q", "must be a VIN, or at least its last six characters");
        if (typed.matches("\\p{Alnum}{6,16}"))
            return typed.toUpperCase(Locale.ROOT).replaceAll("[OQ]", "0").replace('I', '1');
        try {
            return Vin.parse(q).value();
        } catch (TextFormat.Invalid noVin) {
            throw Refusal.invalid("q", Objects.requireNonNull(noVin.getMessage()));
        }
    }
}
