package dev.handover.bench.scale;

import static dev.handover.bench.scale.PastYears.YARD;
import static dev.handover.bench.scale.PastYears.vin;
import static dev.handover.bench.scale.Question.yardGets;
import static dev.handover.bench.scale.Question.yardPosts;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the console, the gate and a carrier's program ask of {@link PastYears}, worded as they word it. The creates come last. */
final class Questions {
    private static final int PAGE = 50;
    private static final String STOCK = "/v1/facilities/" + YARD + "/vehicles";
    private static final String TRUCKS = "/v1/expected-trucks?origin=" + YARD;
    private static final String NO_SUCH_END = "ZZ1234";

    private final Random random = new Random(1);
    private final Map<String, Callable<Question>> byName = new LinkedHashMap<>();
    private final PastYears years;
    private int created = 10_000_000;

    private Questions(PastYears years) {
        this.years = years;
    }

    static Map<String, Callable<Question>> about(PastYears years) {
        var questions = new Questions(years);
        questions.stock();
        questions.permits();
        questions.gate();
        questions.audit();
        questions.carrier();
        return questions.byName;
    }

    private void stock() {
        String waiting = " from permit join pool_entry on permit_id = permit.id where vin = '" + vin(20) + "'";
        String driver = text("select name" + waiting);
        String carrier = text("select (select name from client where id = client_id)" + waiting);
        byName.put(
                "Stock",
                () -> yardGets(STOCK)
                        .finding(PAGE)
                        .answered(answer -> answer.at("/counts/held").asInt() == PastYears.HELD));
        byName.put(
                "Stock, those cleared",
                () -> yardGets(STOCK + "?state=cleared").finding(PAGE).eachWith("\"cleared\""));
        byName.put("Stock by a VIN's end", () -> {
            String vin = vin(waitingAtYard());
            return yardGets(STOCK + "?q=" + end(vin)).eachWith(end(vin)).oneWith(vin);
        });
        byName.put(
                "Stock by carrier",
                () -> yardGets(STOCK + "?q=" + carrier.replace(' ', '+')).eachWith(carrier));
        byName.put(
                "Stock by driver",
                () -> yardGets(STOCK + "?q=" + driver.replace(' ', '+')).eachWith(driver));
        byName.put("Stock, finding nothing", () -> yardGets(STOCK + "?q=nobody").finding(0));
    }

    private void permits() {
        byName.put(
                "The yard's permits",
                () -> yardPosts("/v1/authorizations/filter", "{}")
                        .finding(PAGE)
                        .eachWith(YARD)
                        .oneWith(vin(0)));
        byName.put(
                "Those active",
                () -> withStatus("\"PENDING\",\"ASSIGNED\"").finding(PAGE).oneWith(vin(0)));
        byName.put(
                "Those released", () -> withStatus("\"RELEASED\"").finding(PAGE).eachWith("RELEASED"));
        byName.put(
                "Those ended",
                () -> withStatus("\"CANCELLED\",\"REVOKED\",\"EXPIRED\"")
                        .finding(PAGE)
                        .oneWith("CANCELLED"));
        byName.put("Permits by VIN", () -> {
            String vin = vin(everAtYard());
            return anyOf(Stream.of("vin", "key").map(field -> condition(field, "equalTo", vin)))
                    .finding(1)
                    .eachWith(vin);
        });
        byName.put("Permits by a VIN's end", () -> {
            String vin = vin(everAtYard());
            return byEnd(end(vin)).eachWith(end(vin)).oneWith(vin);
        });
        byName.put("The same, finding nothing", () -> byEnd(NO_SUCH_END).finding(0));
        byName.put(
                "Permits by a common word",
                () -> inEveryField("alder").finding(PAGE).eachWith("Alder"));
        byName.put(
                "Permits by a word that none has", () -> inEveryField("nobody").finding(0));
    }

    private void gate() {
        byName.put("Expected trucks", () -> yardGets(TRUCKS).finding(PAGE).oneWith(vin(0)));
        byName.put("A truck by a VIN's end", () -> {
            String vin = vin(waitingAtYard());
            return yardGets(TRUCKS + "&q=" + end(vin)).eachWith(end(vin)).oneWith(vin);
        });
        byName.put(
                "No truck by a VIN's end",
                () -> yardGets(TRUCKS + "&q=" + NO_SUCH_END).finding(0));
        byName.put("Releases", () -> yardGets("/v1/releases").finding(PAGE).eachWith(YARD));
    }

    private void audit() {
        String entries = " from audit_entry where client_id = (select operator_client_id from facility where id = '"
                + YARD + "')";
        String formerClerk = text("select actor_id" + entries + " order by seq limit 1");
        Instant lately = Instant.now().minus(3, ChronoUnit.HOURS);
        int sinceThen = Integer.parseInt(text("select count(*)" + entries + " and at >= '" + lately + "'"));
        Instant longAgo = lately.minus(300, ChronoUnit.DAYS);
        byName.put("The audit", () -> yardGets("/v1/audit").finding(PAGE).oneWith(vin(0)));
        byName.put("The audit of a vehicle", () -> {
            String vin = vin(everAtYard());
            return yardGets("/v1/audit?vin=" + vin).eachWith(vin);
        });
        byName.put(
                "The audit of a former clerk",
                () -> yardGets("/v1/audit?actorId=" + formerClerk).finding(PAGE).eachWith(formerClerk));
        byName.put(
                "The audit of the last hours",
                () -> yardGets("/v1/audit?since=" + lately)
                        .finding(sinceThen)
                        .answered(answer -> answer.get("items")
                                .valueStream()
                                .allMatch(entry -> !OffsetDateTime.parse(
                                                entry.get("at").asString())
                                        .toInstant()
                                        .isBefore(lately))));
        byName.put(
                "The audit of the last 300 days",
                () -> yardGets("/v1/audit?since=" + longAgo).finding(PAGE).oneWith(vin(0)));
    }

    private void carrier() {
        int active = (int) Stream.iterate(0, age -> age < PastYears.CARRIERS_WAITING, age -> age + 1)
                .filter(age -> age / 4 % 11 == 0)
                .count();
        byName.put("A carrier's get", () -> {
            int age = ofEvery(11, years.permits);
            return yardGets("/v1/authorizations/" + PastYears.id(age))
                    .byCarrier()
                    .oneWith(vin(age));
        });
        byName.put(
                "Its list",
                () -> yardGets("/v1/authorizations").byCarrier().finding(PAGE).oneWith(vin(0)));
        byName.put(
                "Its few active permits",
                () -> withStatus("\"PENDING\",\"ASSIGNED\"").byCarrier().finding(active));
        byName.put("Its filter by VIN", () -> {
            String vin = vin(ofEvery(11, years.permits));
            return filter(condition("vin", "equalTo", vin))
                    .byCarrier()
                    .finding(1)
                    .eachWith(vin);
        });
        byName.put("Its search by a VIN's end", () -> {
            String vin = vin(ofEvery(11, years.permits));
            return byEnd(end(vin)).byCarrier().eachWith(end(vin)).oneWith(vin);
        });
        byName.put("Its filter by its own reference", () -> {
            int age = ofEvery(11, years.permits);
            return filter(condition("key", "equalTo", "ORD-" + age))
                    .byCarrier()
                    .finding(1)
                    .eachWith(vin(age));
        });
        byName.put(
                "Create by address",
                () -> create("4120 Commerce St, Dallas, TX 75226")
                        .answered(answer -> answer.has("authorizationId") && !answer.hasNonNull("facilityId")));
        byName.put("Create by coordinates", () -> {
            String facility = "LOC-YARD-" + (1 + random.nextInt(years.facilities - 1));
            return create(text(
                            "select round(cast(latitude + 0.0005 as numeric), 5) || ',' || round(cast(longitude as numeric), 5)"
                                    + " from facility where id = '" + facility + "'"))
                    .answered(answer -> answer.path("facilityId").asString().equals(facility));
        });
    }

    private Question create(String origin) {
        return yardPosts("/v1/authorizations", """
                        {"vin":"1FTFW1E5N%s","origin":"%s","destination":"2715 Motor Ave, Columbus, OH 43230",\
                        "makeModel":"Ford F-150 2022","authorizedBy":"dispatch","personIdentityKey":"driver-000417"}""".formatted(created++, origin)).byCarrier();
    }

    private static Question withStatus(String statuses) {
        return filter("{\"status\":{\"in\":[" + statuses + "]}}")
                .answered(answer -> answer.get("items")
                        .valueStream()
                        .allMatch(
                                permit -> statuses.contains(permit.get("status").asString())));
    }

    private static Question byEnd(String end) {
        return anyOf(Stream.of(
                condition("vin", "endsWith", end),
                condition("key", "equalTo", end),
                condition("transportOrderId", "equalTo", end)));
    }

    private static Question inEveryField(String word) {
        return anyOf(Stream.of("vin", "makeModel", "origin", "destination", "driverNames", "key", "transportOrderId")
                .map(field -> condition(field, "includes", word)));
    }

    private static Question anyOf(Stream<String> conditions) {
        return filter(conditions.collect(Collectors.joining(",", "{\"or\":[", "]}")));
    }

    private static Question filter(String filter) {
        return yardPosts("/v1/authorizations/filter", "{\"filter\":" + filter + "}");
    }

    private static String condition(String field, String operator, String value) {
        return "{\"%s\":{\"%s\":\"%s\"}}".formatted(field, operator, value);
    }

    private static String end(String vin) {
        return vin.substring(vin.length() - 6);
    }

    private int everAtYard() {
        return ofEvery(5, years.permits);
    }

    private int waitingAtYard() {
        int age = ofEvery(5, PastYears.WAITING);
        return age / 4 % 11 == 0 ? waitingAtYard() : age;
    }

    /** The age of a permit on one of every so many trucks. */
    private int ofEvery(int trucks, int below) {
        return random.nextInt(below / 4 / trucks) * trucks * 4 + random.nextInt(4);
    }

    private String text(String sql) {
        return years.server.jdbc.sql(sql).query(String.class).single();
    }
}
