package dev.handover.server.site;

import dev.handover.api.model.ErrorCode;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Refusal;
import dev.handover.server.site.address.Address;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.stereotype.Component;

/** Works out which site an origin is, and whose. */
@Component
public final class Sites {
    private static final Pattern FACILITY_ID = Pattern.compile("(?i)LOC-[^\\s,]*");

    private final FacilityStore facilities;
    private final Geocoding geocoding;

    Sites(FacilityStore facilities, Geocoding geocoding) {
        this.facilities = facilities;
        this.geocoding = geocoding;
    }

    /** May ask the geocoder, so call it before the transaction, and {@link #current} inside. */
    public Place resolve(String field, String origin) {
        if (FACILITY_ID.matcher(origin).matches()) {
            FacilityArea area = facilities.find(origin).orElseThrow(() -> invalid(field, "names no facility"));
            return new Place(area.adopt(area.centre()), area);
        }
        var position = Position.parse(origin);
        if (position.isPresent()) {
            if (!position.get().isOnEarth())
                throw invalid(field, "needs a latitude within ±90 and then a longitude within ±180");
            return current(Site.at(position.get()));
        }
        Address address = Address.parse(origin)
                .orElseThrow(() -> invalid(field, "is not a facility id, lat,lng or a street address"));
        Place byAddress = current(Site.at(address));
        if (byAddress.facility() != null || !geocoding.isConfigured()) return byAddress;
        Geocoder.Match match = geocoding
                .locate(address)
                .orElseThrow(() -> invalid(field, "is an address that the geocoder cannot find"));
        return current(new Site(null, address.formatted(), address.keys(), match.position(), match.interpolated()));
    }

    /** The site with today's facility. Under a vehicle's lock, the answer holds until the commit. */
    public Place current(Site site) {
        return Optional.ofNullable(site.facilityId())
                .flatMap(facilities::find)
                .or(() -> facilities.near(site).stream()
                        .filter(area -> area.contains(site))
                        .min(Comparator.comparing((FacilityArea area) -> !site.sharesAddressWith(area.centre()))
                                .thenComparing(area -> !area.encircles(site))
                                .thenComparing(area -> site.metersTo(area.centre()))))
                .map(area -> new Place(area.adopt(site), area))
                .orElseGet(() -> new Place(
                        new Site(null, site.address(), site.addressKeys(), site.position(), site.interpolated()),
                        null));
    }

    /** The ids of the facilities that a client operates. */
    public List<String> operatedBy(ClientId clientId) {
        return facilities.operatedBy(clientId);
    }

    private static Refusal invalid(String field, String message) {
        return new Refusal(ErrorCode.INVALID_ORIGIN_ADDRESS, field + " " + message + ".").detail(field, message);
    }
}
