package dev.handover.sdk;

import dev.handover.client.api.CarriersApi;
import dev.handover.client.api.ReleasabilityApi;
import dev.handover.client.model.Carrier;
import dev.handover.client.model.Releasability;
import dev.handover.client.model.ReleasabilityChange;
import dev.handover.client.model.SetReleasabilityRequest;
import dev.handover.sdk.error.StaleETagException;
import dev.handover.sdk.internal.Transport;

/**
 * The yard's word on whether a vehicle may leave. A {@code version} argument is {@link Releasability#getVersion} of the
 * latest answer, and a stale one throws {@link StaleETagException}.
 */
public final class ReleasabilityService {
    private final Transport transport;

    ReleasabilityService(Transport transport) {
        this.transport = transport;
    }

    /** Clears or holds a vehicle, as the site's keeper. */
    public Releasability set(String vin, SetReleasabilityRequest request) {
        return transport.call(
                ReleasabilityApi.class, api -> api.setReleasability(vin, request, transport.sandboxFault(), null));
    }

    /** Applies only if nothing has changed since this version. Clear this way, so as to lift no hold unseen. */
    public Releasability set(String vin, int version, SetReleasabilityRequest request) {
        return transport.call(
                ReleasabilityApi.class,
                api -> api.setReleasability(vin, request, transport.sandboxFault(), Transport.etag(version)));
    }

    /** The origin is a facility id, {@code lat,lng} or a street address. */
    public Releasability get(String vin, String origin) {
        return transport.call(ReleasabilityApi.class, api -> api.getReleasability(vin, origin, (Boolean) null));
    }

    /** With {@code allowUnlocated}, it takes an address that the geocoder cannot find. */
    public Releasability get(String vin, String origin, boolean allowUnlocated) {
        return transport.call(ReleasabilityApi.class, api -> api.getReleasability(vin, origin, allowUnlocated));
    }

    /** Takes back the keeper's own hold or clearance, so that the check URL's word, or {@code UNKNOWN}, stands. */
    public void withdraw(String vin, String origin) {
        transport.run(ReleasabilityApi.class, api -> api.withdrawReleasability(vin, origin, null, (String) null));
    }

    /** Withdraws only if nothing has changed since this version. */
    public void withdraw(String vin, int version, String origin) {
        transport.run(
                ReleasabilityApi.class, api -> api.withdrawReleasability(vin, origin, null, Transport.etag(version)));
    }

    /** With {@code allowUnlocated}, it takes an address that the geocoder cannot find. */
    public void withdraw(String vin, int version, String origin, boolean allowUnlocated) {
        transport.run(
                ReleasabilityApi.class,
                api -> api.withdrawReleasability(vin, origin, allowUnlocated, Transport.etag(version)));
    }

    /** What happened to the caller's own word on the vehicle, and who did it, newest first. */
    public Pager<ReleasabilityChange> history(String vin) {
        return new Pager<>((limit, next) -> {
            var page = transport.call(ReleasabilityApi.class, api -> api.getReleasabilityHistory(vin, limit, next));
            return new Page<>(page.getItems(), page.getNextToken());
        });
    }

    /** Finds whom to clear for, by words of its name, or by its USDOT number, phone or id. Only an operator may. */
    public Pager<Carrier> findCarriers(String query) {
        return new Pager<>((limit, next) -> {
            var page = transport.call(CarriersApi.class, api -> api.listCarriers(query, limit, next));
            return new Page<>(page.getItems(), page.getNextToken());
        });
    }
}
