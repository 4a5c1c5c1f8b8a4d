package dev.handover.bench.writes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.handover.bench.lab.Caller;
import dev.handover.bench.lab.Lab;
import dev.handover.bench.lab.Server;
import dev.handover.server.platform.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/**
 * Replays one real create. The statements are read from PostgreSQL's log, so they cannot drift from the server's. Only
 * the VIN and the new ids vary; all other values become constants, which if anything favours pgbench.
 */
final class Pgbench {
    private static final Pattern LOGGED = Pattern.compile(
            "(?s)\\[(\\d+)] LOG:  (?:execute [^:]*|statement): (.*?)\\n(?:[^\\n]*DETAIL:  [Pp]arameters: ([^\\n]*)\\n)?(?=\\d{4}-|$)");
    private static final Pattern PARAMETER = Pattern.compile("\\$(\\d+) = (NULL|(?:'[^']*+')++)");
    private static final Pattern AN_ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final Pattern RATE = Pattern.compile("tps = ([\\d.]+)");

    private final String url;
    private final Path script;
    private final List<String> statements = new ArrayList<>();
    private final List<String> newIds = new ArrayList<>();

    Pgbench(Lab lab, Server server, String token) throws IOException, InterruptedException {
        url = server.databaseUrl.substring("jdbc:".length());
        JsonNode created;
        String log;
        try (Caller caller = server.connect(token)) {
            // The first create also records its driver, which later ones need not.
            caller.create();
            logStatements(server, "'all'");
            int from = Files.readString(lab.file("postgres.log")).length();
            created = Json.MAPPER.readTree(caller.create());
            log = Files.readString(lab.file("postgres.log")).substring(from);
            logStatements(server, "default");
        }
        String vin = created.get("vin").asString();
        List<MatchResult> logged = LOGGED.matcher(log).results().toList();
        // A request keeps to one pooled connection, and background work has others or does not mention it.
        String backend = logged.stream()
                .filter(line -> line.group().contains(vin))
                .findFirst()
                .orElseThrow()
                .group(1);
        for (MatchResult line : logged) {
            // The pool tests a connection that was idle with an empty statement.
            if (line.group(1).equals(backend) && !line.group(2).isBlank())
                statements.add(inline(line.group(2).strip(), requireNonNullElse(line.group(3), ""), created));
        }
        if (!statements.containsAll(List.of("BEGIN", "commit"))
                || !statements.get(0).contains("access_key"))
            throw new IOException("The log does not show one whole create: " + statements);
        script = Files.writeString(
                lab.file("create.sql"),
                "\\set n :n + 1\n\\set k :n * 16 + :client_id\n" + String.join(";\n", statements) + ";\n");
    }

    int statements() {
        return statements.size();
    }

    /** Returns transactions a second. */
    double run(int connections, int seconds) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        "pgbench",
                        "-n",
                        "-M",
                        "prepared",
                        "-c",
                        String.valueOf(connections),
                        "-j",
                        "2",
                        "-T",
                        String.valueOf(seconds),
                        "-D",
                        "n=" + System.currentTimeMillis() * 100,
                        "-f",
                        script.toString(),
                        url)
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        Matcher rate = RATE.matcher(output);
        if (process.waitFor() != 0 || !rate.find()) throw new IOException("pgbench failed: " + output);
        return Double.parseDouble(rate.group(1));
    }

    private String inline(String sql, String parameters, JsonNode created) {
        var values = new HashMap<String, String>();
        PARAMETER
                .matcher(parameters)
                .results()
                .forEach(found -> values.put(found.group(1), vary(found.group(2), created)));
        // The server has drawn these from a sequence.
        if (sql.contains("into event ("))
            values.compute(
                    "1",
                    (first, seqs) -> "array(select -16 * cast(:k as bigint) - n from generate_series(1, cardinality("
                            + seqs + ")) as n)");
        return Pattern.compile("\\$(\\d+)")
                .matcher(sql)
                .replaceAll(found -> Matcher.quoteReplacement(requireNonNull(values.get(found.group(1)))));
    }

    /** The literal as an expression that is new in each transaction, if it holds the VIN or ids that the create made. */
    private String vary(String literal, JsonNode created) {
        if (literal.matches("'-?[\\d.]+'")) return "(" + literal.replace("'", "") + ")";
        String vin = created.get("vin").asString();
        String varied = literal.contains(vin)
                ? "replace(%s, '%s', to_hex(cast(:k as bigint)))".formatted(literal, vin)
                : literal;
        List<String> ids = AN_ID.matcher(literal)
                .results()
                .map(MatchResult::group)
                .distinct()
                .filter(id -> !id.equals(created.get("clientId").asString()))
                .toList();
        if (ids.size() == 1 && literal.equals("'" + ids.get(0) + "'")) return freshId(ids.get(0));
        for (String id : ids) varied = "replace(%s, '%s', cast(%s as text))".formatted(varied, id, freshId(id));
        boolean isArray = literal.startsWith("'{") && !literal.contains("\":") && !literal.equals("'{}'");
        return isArray ? "cast(%s as %s[])".formatted(varied, ids.isEmpty() ? typeOfItems(literal) : "uuid") : varied;
    }

    /** The log does not give it, and {@code unnest} needs it. */
    private static String typeOfItems(String array) {
        String items = array.replaceAll("['{}\",]", "");
        if (items.matches("\\d+")) return "bigint";
        if (items.matches("[tf]+")) return "boolean";
        return items.startsWith("\\") ? "bytea" : "text";
    }

    /** Rising where the server's ids rise, and scattered where they are random, as that matters to an index. */
    private String freshId(String id) {
        if (!newIds.contains(id)) newIds.add(id);
        String unique = "to_hex(cast(:k as bigint)) || '%02x'".formatted(newIds.indexOf(id));
        return "cast(" + (UUID.fromString(id).version() == 7 ? "lpad(" + unique + ", 32, '0')" : "md5(" + unique + ")")
                + " as uuid)";
    }

    private static void logStatements(Server server, String which) throws InterruptedException {
        server.jdbc.sql("alter system set log_statement = " + which).update();
        server.jdbc
                .sql("alter system set log_error_verbosity = " + (which.equals("default") ? which : "'default'"))
                .update();
        server.jdbc.sql("select pg_reload_conf()").query().singleRow();
        Thread.sleep(300);
    }
}
