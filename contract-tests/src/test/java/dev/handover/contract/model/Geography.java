package dev.handover.contract.model;

import static dev.handover.contract.support.Bodies.object;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** One episode's facility, perhaps a neighbour, and the origins in and around them. No other episode's are near. */
final class Geography {
    final Lot main;
    final List<Lot> lots = new ArrayList<>();
    final Origin elsewhere;

    private final int serial;

    /** The serial in letters, for names that no rule could take for a postal code. */
    private final String tag;

    private final List<Origin> exact = new ArrayList<>();
    private final List<Origin> nearMisses;
    private final Random random;

    Geography(int episode, Random random) {
        this.random = random;
        serial = 10_000 + episode;
        tag = Integer.toString(serial)
                .chars()
                .mapToObj(digit -> Character.toString('k' + digit - '0'))
                .collect(joining());
        main = new Lot("LOC-AUCTION-" + serial, random.nextInt(2) == 0, random.nextInt(3) > 0);
        lots.add(main);
        if (random.nextInt(4) == 0) lots.add(new Lot("LOC-DEALER-" + serial, false, false));
        lots.forEach(lot -> exact.add(lot.origin()));
        for (String text : List.of(address("Lot", "Rd"), address("Lot", "Road"), name(), backGate(), north(100)))
            exact.add(Origin.of(main, text));
        nearMisses = List.of(
                Origin.near(lots, address("Lot", "Dr")),
                Origin.near(lots, north(350)),
                Origin.near(List.of(main), north(2_000)),
                Origin.near(List.of(main), "77 Lot%s Rd, Yardville, KS".formatted(tag)),
                Origin.near(List.of(main), "%s, 5 Side%s St, Otherton, NE 99901".formatted(name(), tag)));
        exact.add(Origin.of(main, address("Lot", "Rd") + " 214-555-0142"));
        elsewhere = Origin.elsewhere("9 Far%s Ave, Columbus, OH 99902".formatted(tag));
    }

    /** The neighbour lies 600 m south, in the same postal code. */
    Map<String, Object> describe(Lot lot) {
        var body = object(
                "facilityId",
                lot.id,
                "requireVerification",
                lot.requiresPhone,
                "allowOverride",
                lot.allowsOverride,
                "longitude",
                longitude());
        body.putAll(
                lot.equals(main)
                        ? object(
                                "name",
                                name(),
                                "address",
                                address("Lot", "Rd"),
                                "latitude",
                                latitude(0),
                                "aliases",
                                List.of(backGate()))
                        : object(
                                "name",
                                "Example Dealer " + tag,
                                "address",
                                address("Next", "Ave"),
                                "latitude",
                                latitude(-600)));
        return body;
    }

    /** On another street and in another postal code. */
    String correctedAddress() {
        return "1 Right%s Rd, Yardville, KS %d".formatted(tag, serial + 40_000);
    }

    void learnCorrectedAddress() {
        exact.add(Origin.of(main, correctedAddress()));
    }

    Origin exactOrigin() {
        return exact.get(random.nextInt(exact.size()));
    }

    /** Mostly the episode's favourite, so that reports and permits meet at one. */
    Origin nearMiss() {
        return nearMisses.get(random.nextBoolean() ? serial % nearMisses.size() : random.nextInt(nearMisses.size()));
    }

    Origin anyOrigin() {
        return random.nextInt(4) == 0 ? nearMiss() : exactOrigin();
    }

    private String name() {
        return "Example Auction " + tag;
    }

    private String address(String street, String suffix) {
        return "1 %s%s %s, Yardville, KS %d".formatted(street, tag, suffix, serial);
    }

    private String backGate() {
        return "2 Back%s Ln, Yardville, KS %d".formatted(tag, serial);
    }

    private String north(int meters) {
        return String.format(Locale.ROOT, "%.6f,%.6f", latitude(meters), longitude());
    }

    private double latitude(int metersNorth) {
        return -50 + serial % 200 * 0.1 + metersNorth / 111_195.0;
    }

    private double longitude() {
        return -170 + Math.floorDiv(serial, 200) * 0.1;
    }
}
