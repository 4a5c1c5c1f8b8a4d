package dev.handover.bench.scale;

import static java.util.Objects.requireNonNull;

import dev.handover.bench.lab.Caller;
import dev.handover.bench.lab.Lab;
import dev.handover.bench.lab.Report;
import dev.handover.bench.lab.Server;
import dev.handover.bench.lab.Threads;
import dev.handover.server.platform.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;

/** The same requests to two servers, one with ten times the other's past. They take turns, one request at a time. */
public final class TableSize {
    /** With fewer, some lists would not fill a page. */
    private static final int FEWEST_PERMITS = 10_000;

    private static final int MILLIS_EACH = 3000;
    private static final int FEWEST_ROUNDS = 3;

    private final PastYears years;
    private final Map<String, Callable<Question>> questions;

    TableSize(PastYears years) {
        this.years = years;
        questions = Questions.about(years);
    }

    public static void run(Lab lab, Report report) throws Exception {
        int tenth = Math.max(FEWEST_PERMITS, lab.scaled(100_000));
        try (var largeServer = new Server(lab);
                var smallServer = new Server(lab)) {
            long start = System.nanoTime();
            var large = new TableSize(new PastYears(largeServer, 10 * tenth));
            var small = new TableSize(new PastYears(smallServer, tenth));
            lab.settle();
            report.note(
                    "scale: %,d permits and %,d facilities, and a tenth of each, filled in %.0f s",
                    large.years.permits, large.years.facilities, Threads.secondsSince(start));
            compare(large, small, lab.scaled(MILLIS_EACH), report);
        }
    }

    /** The first third of each kind's time is its warm-up. */
    static void compare(TableSize large, TableSize small, int millisEach, Report report) throws Exception {
        for (String name : large.questions.keySet()) {
            var ofLarge = new ArrayList<Double>();
            var ofSmall = new ArrayList<Double>();
            try (var toLarge = large.new Asker(name);
                    var toSmall = small.new Asker(name)) {
                long start = System.nanoTime();
                while (ofLarge.size() < FEWEST_ROUNDS || Threads.secondsSince(start) * 1000 < millisEach) {
                    ofSmall.add(toSmall.millis());
                    ofLarge.add(toLarge.millis());
                }
            }
            report.time(
                    String.format(Locale.ROOT, "%s, at %,d permits", name, large.years.permits),
                    warmMedian(ofLarge),
                    String.format(Locale.ROOT, "at %,d", small.years.permits),
                    warmMedian(ofSmall),
                    1.3);
        }
    }

    private static double warmMedian(List<Double> millis) {
        return Report.percentile(millis.subList(millis.size() / 3, millis.size()), 0.5);
    }

    /** Asks one kind of question, on connections of its own, since the server closes idle ones. */
    private final class Asker implements AutoCloseable {
        private final String name;
        private final Caller yard;
        private final Caller carrier;

        Asker(String name) throws IOException {
            this.name = name;
            yard = years.server.connect(years.yardToken);
            carrier = years.server.connect(years.carrierToken);
        }

        double millis() throws Exception {
            Question question = requireNonNull(questions.get(name)).call();
            long start = System.nanoTime();
            String answer =
                    (question.byYard() ? yard : carrier).send(question.method(), question.path(), question.body());
            double millis = Threads.secondsSince(start) * 1000;
            if (!question.isRight().test(Json.MAPPER.readTree(answer)))
                throw new IllegalStateException(
                        name + ": " + question.path() + " " + question.body() + " wrongly got " + answer);
            return millis;
        }

        @Override
        public void close() throws IOException {
            yard.close();
            carrier.close();
        }
    }
}
