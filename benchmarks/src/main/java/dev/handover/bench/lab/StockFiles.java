package dev.handover.bench.lab;

import dev.handover.server.platform.Json;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** A yard that imports its stock. */
public final class StockFiles {
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final AtomicInteger serial = new AtomicInteger(10_000_000);
    private final URI server;
    private final String token;
    private final String carrierId;

    public StockFiles(Node node, Node.Company yard, Node.Company carrier) throws IOException {
        server = node.url();
        token = yard.token();
        carrierId = carrier.id();
        node.appoint(yard);
    }

    /** New ones, spread among the others as a yard's are. */
    public List<String> vins(int count) {
        return Stream.generate(() -> "1FTFW1E5N"
                        + new StringBuilder().append(serial.incrementAndGet()).reverse())
                .limit(count)
                .toList();
    }

    public static boolean everyThird(int row) {
        return row % 3 == 0;
    }

    /** Returns the seconds. A row that is not held is cleared for the carrier. */
    public double send(List<String> vins, IntPredicate held) throws IOException, InterruptedException {
        var file = new StringBuilder("VIN,Status,Carrier,Reason,Reference\n");
        for (int i = 0; i < vins.size(); i++)
            file.append(vins.get(i))
                    .append(held.test(i) ? ",unpaid,,Title pending" : ",paid," + carrierId + ",")
                    .append(",S")
                    .append(i)
                    .append('\n');
        HttpRequest request = HttpRequest.newBuilder(server.resolve("/v1/imports?kind=stock&facilityId=LOC-YARD-1"))
                .header("Authorization", "Bearer " + token)
                .POST(HttpRequest.BodyPublishers.ofString(file.toString()))
                .build();
        long start = System.nanoTime();
        HttpResponse<byte[]> answer = http.send(request, HttpResponse.BodyHandlers.ofByteArray());
        double seconds = Threads.secondsSince(start);
        var body = Json.MAPPER.readTree(answer.body());
        if (!body.path("applied").asBoolean(false) || body.get("rows").size() != vins.size())
            throw new IOException("The import answered " + answer.statusCode() + ": " + body.path("message"));
        return seconds;
    }
}
