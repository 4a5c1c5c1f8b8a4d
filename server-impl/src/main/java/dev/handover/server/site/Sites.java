package dev.handover.server.site;

import dev.handover.api.model.ErrorCode;
import dev.handover.server.access.ClientId;
import dev.handover.server.platform.Refusal;
import dev.handover.server.site.address.Address;
import dev.handover.server.site.address.Marks;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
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

    /**
     * May ask the geocoder, so call it before the transaction, and {@link #current} inside.
     *
     * @param allowUnlocated whether to take an address that the geocoder cannot find
     */
    public Place resolve(String field, String origin, @Nullable Boolean allowUnlocated) {
        Place known = withoutGeocoder(field, origin);
        if (known.area() != null || known.site().position() != null || !geocoding.isConfigured()) return known;
        Site site = located(known.site());
        if (site.lookup() == Lookup.NOT_FOUND && !Boolean.TRUE.equals(allowUnlocated)) {
            throw invalid(
                    field,
                    "is an address that the geocoder cannot find" + hint(known.resembled())
                            + ". If it is right as it is, set allowUnlocated to true");
        }
        return current(site);
    }

    /** Where a text itself is, whichever facility may be there. It may ask the geocoder. */
    Site locate(String field, String text) {
        Site site = read(field, text)
                .orElseThrow(() -> invalid(field, "is not lat,lng, a map's link or a street address" + linkHint(text)));
        return site.position() == null && geocoding.isConfigured() ? located(site) : site;
    }

    /** Where a free text is, if that is known without a geocoder. */
    public Optional<Place> recognize(String text) {
        try {
            return Optional.of(withoutGeocoder("text", text));
        } catch (Refusal noOrigin) {
            return Optional.empty();
        }
    }

    /** Asks the geocoder about a free text, so that {@link #recall} knows it. Call it before the transaction. */
    public void lookUp(String text) {
        try {
            resolve("text", text, true);
        } catch (Refusal noAnswer) {
            // It is no address, or the geocoder is silent. Either way its position stays unknown.
        }
    }

    /** Where a free text is, if that is known without a geocoder or from one of its earlier answers. */
    public Optional<Place> recall(String text) {
        return recognize(text)
                .map(known -> known.area() != null || known.site().position() != null
                        ? known
                        : Address.parse(text)
                                .flatMap(geocoding::remembered)
                                .map(geocode -> current(known.site().located(geocode)))
                                .orElse(known));
    }

    /** A free text for people to read, to whom a facility's id would say nothing. */
    public String spellOut(String text) {
        return Optional.of(text)
                .filter(FACILITY_ID.asMatchPredicate())
                .flatMap(facilities::find)
                .map(area -> area.facility().getName() + ", " + area.facility().getAddress())
                .orElse(text);
    }

    /** The site with today's facility. Under a vehicle's lock, the answer holds until the commit. */
    public Place current(Site site) {
        return Optional.ofNullable(site.facilityId())
                .flatMap(facilities::find)
                .map(area -> new Place(area.adopt(site), area, List.of()))
                .orElseGet(() -> Place.among(facilities.near(site), site));
    }

    /** A facility itself, by an id that a request names. */
    public Place facility(String facilityId) {
        return facilities
                .find(facilityId)
                .orElseThrow(() -> new Refusal(ErrorCode.FACILITY_NOT_FOUND, "No facility has this id."))
                .place();
    }

    /** The same, for its operator alone. */
    public Place operatedFacility(String facilityId, ClientId caller) {
        Place place = facility(facilityId);
        if (!caller.equals(place.operator()))
            throw new Refusal(ErrorCode.NOT_SITE_KEEPER, "Only the facility's operator may do this.");
        return place;
    }

    /** The ids of the facilities that a client operates. */
    public List<String> operatedBy(ClientId clientId) {
        return facilities.operatedBy(clientId);
    }

    /** The ids of the facilities that a client operates, or once did. */
    public List<String> everOperatedBy(ClientId clientId) {
        return facilities.everOperatedBy(clientId);
    }

    private Place withoutGeocoder(String field, String origin) {
        if (FACILITY_ID.matcher(origin).matches())
            return at(facilities.find(origin).orElseThrow(() -> invalid(field, "names no facility")), origin);
        Optional<Site> site = read(field, origin);
        Place place = current(site.orElseGet(() -> unread(origin)));
        if (place.area() != null || place.site().position() != null) return place;
        List<FacilityArea> named = facilities.named(Marks.nameKey(origin));
        if (named.size() == 1) return at(named.get(0), origin);
        if (site.isPresent()) return place;
        throw invalid(
                field,
                named.isEmpty()
                        ? "is not a facility's id or name, lat,lng or a street address" + hint(place.resembled())
                                + linkHint(origin)
                        : "is the name of several facilities" + hint(named));
    }

    private Site located(Site site) {
        return site.located(geocoding.locate(Address.parse(site.origin()).orElseThrow()));
    }

    private static Optional<Site> read(String field, String text) {
        Optional<Site> site = Site.of(text);
        if (site.map(Site::position).filter(position -> !position.isOnEarth()).isPresent())
            throw invalid(field, "needs a latitude within ±90 and then a longitude within ±180");
        return site;
    }

    private static String linkHint(String text) {
        return Coordinates.hasLink(text)
                ? ". The link holds no position: open it, and copy the long link or the coordinates from there"
                : "";
    }

    private static Place at(FacilityArea area, String origin) {
        return new Place(area.adopt(unread(origin)), area, List.of());
    }

    private static Site unread(String origin) {
        return new Site(null, origin, null, List.of(), null);
    }

    private static String hint(List<FacilityArea> likely) {
        return likely.isEmpty()
                ? ""
                : likely.stream()
                        .limit(3)
                        .map(FacilityArea::id)
                        .collect(Collectors.joining(" or ", " (did you mean ", "?)"));
    }

    private static Refusal invalid(String field, String message) {
        return new Refusal(ErrorCode.INVALID_ORIGIN_ADDRESS, field + " " + message + ".").detail(field, message);
    }
}
