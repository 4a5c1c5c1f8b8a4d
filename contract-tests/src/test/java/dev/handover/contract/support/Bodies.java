package dev.handover.contract.support;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/** Request bodies, and VINs and sites that no other test uses. */
public final class Bodies {
    public static final JsonMapper JSON = new JsonMapper();
    public static final String ALICE = "driver-alice-0001";
    public static final String BOB = "driver-bob-000002";
    public static final String CAROL = "driver-carol-0003";

    private static final AtomicInteger SERIAL = new AtomicInteger(100_000);

    private Bodies() {}

    /** Names and values, in turn. A value may be null. */
    public static Map<String, Object> object(Object... namesAndValues) {
        var object = new LinkedHashMap<String, Object>();
        for (int i = 0; i < namesAndValues.length; i += 2)
            object.put((String) namesAndValues[i], namesAndValues[i + 1]);
        return object;
    }

    public static String anyVin() {
        return "1FTFW1E50NF" + SERIAL.incrementAndGet();
    }

    public static String anyAddress() {
        return SERIAL.incrementAndGet() + " Depot Rd, Dallas, TX 75226";
    }

    /** A single-driver authorization for {@link #ALICE}, with further names and values. */
    public static Map<String, Object> permit(String vin, String origin, Object... more) {
        var body = object(
                "vin",
                vin,
                "origin",
                origin,
                "destination",
                "2715 Motor Ave, Columbus, OH 43230",
                "makeModel",
                "Ford F-150 2022",
                "authorizedBy",
                "dispatch",
                "personIdentityKey",
                ALICE);
        body.putAll(object(more));
        return body;
    }

    public static Map<String, Object> rosterPermit(String vin, String origin, String... drivers) {
        var body = permit(vin, origin, "authorizedDrivers", drivers(drivers));
        body.remove("personIdentityKey");
        return body;
    }

    public static List<Map<String, Object>> drivers(String... keys) {
        return Stream.of(keys)
                .map(key -> object("personIdentityKey", key, "name", "Name of " + key))
                .toList();
    }

    /** A facility on a grid in the South Pacific, kilometres from every other. No other origin resembles it. */
    public static Map<String, Object> facility(Object... more) {
        int serial = SERIAL.incrementAndGet();
        var body = object(
                "facilityId",
                "LOC-AUCTION-" + serial,
                "name",
                "Example Auction " + serial,
                "address",
                "1 Lot" + serial + " Way, Yardville, KS " + (10_000 + serial % 60_000),
                "latitude",
                -50 + (serial % 500) * 0.05,
                "longitude",
                -170 + (serial / 500 % 500) * 0.05);
        body.putAll(object(more));
        return body;
    }
}
