package dev.handover.server.site;

import org.jspecify.annotations.Nullable;

/** What came of looking an address up. The names are stored. */
public enum Lookup {
    /** No geocoder was needed, or none is set. */
    NONE(null),
    CENSUS(null),
    NOMINATIM(null),
    NOT_COVERED("The geocoder does not cover this address"),
    TIED("The geocoder knows several places that fit this address equally well"),
    DOUBTED("The geocoder found only another house, street or postal code than this address has"),
    NOT_FOUND("The geocoder cannot find this address");

    private final @Nullable String doubt;

    Lookup(@Nullable String doubt) {
        this.doubt = doubt;
    }

    /** Why there are no coordinates, if a geocoder is set and gave none. */
    @Nullable
    String warning() {
        return doubt == null ? null : doubt + ", so it has no coordinates and is matched by its text alone.";
    }

    /** The credit that the licence of the data asks for wherever a position from it is shown. */
    public @Nullable String attribution() {
        return this == NOMINATIM
                ? "Data © OpenStreetMap contributors, ODbL 1.0. https://www.openstreetmap.org/copyright"
                : null;
    }
}
