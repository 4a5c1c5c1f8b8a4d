package dev.handover.server.site;

/** What sites need of the authorizations at them. That package stands on this one, so it supplies the answers. */
public interface SitePermits {

    boolean anyActiveAt(String facilityId);

    /** Makes the facility that of the active authorizations whose origin belongs to it, unless they have one. */
    void adopt(FacilityArea area);
}
