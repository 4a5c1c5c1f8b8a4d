package dev.handover.server.stage;

import dev.handover.server.vehicle.Vin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;

/** Vehicles, sites and ids that no other scene has. */
final class Unused {
    private static final AtomicInteger SERIAL = new AtomicInteger(100_000);
    private static final List<String> IDS = List.of(
            "accessKeyId",
            "authorizationId",
            "credentialId",
            "deliveryId",
            "loadId",
            "pairingId",
            "passkeyId",
            "driverId",
            "messageId",
            "linkSecret",
            "poolEntryId",
            "releaseId",
            "secondCredentialId",
            "subscriptionId",
            "userId",
            "userSessionId",
            "verificationId");

    private Unused() {}

    /** What a scene starts with. Its facility lies on a grid in the South Atlantic, kilometres from every other. */
    static Map<String, Object> values() {
        int serial = SERIAL.incrementAndGet();
        var values = new HashMap<String, Object>();
        IDS.forEach(name -> values.put(name, UUID.randomUUID().toString()));
        values.put("eventId", "evt_" + UUID.randomUUID().toString().replace("-", ""));
        values.put("vin", vin(serial));
        values.put("origin", address());
        values.put("facilityId", "LOC-STAGE-" + serial);
        values.put("address", "1 Stage" + serial + " Way, Scenery, NE " + (80_000 + serial % 19_000));
        values.put("latitude", -50 + (serial % 500) / 20.0);
        values.put("longitude", -30 + (serial / 500 % 500) / 20.0);
        return values;
    }

    static String address() {
        return SERIAL.incrementAndGet() + " Siding Rd, Amarillo, TX 79101";
    }

    static String vin() {
        return vin(SERIAL.incrementAndGet());
    }

    /** With the right check digit, so that no answer carries a warning. */
    private static String vin(int serial) {
        return "0123456789X"
                .chars()
                .mapToObj(check -> new Vin("1FTFW1E5%cNG%06d".formatted(check, serial % 1_000_000)))
                .filter(vin -> vin.warnings().isEmpty())
                .findFirst()
                .orElseThrow()
                .value();
    }
}
