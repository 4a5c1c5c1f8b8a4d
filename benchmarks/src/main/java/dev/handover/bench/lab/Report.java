package dev.handover.bench.lab;

import com.google.errorprone.annotations.FormatMethod;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;

/** The figures, as a Markdown table. A missed target is reported, and is no error. */
public final class Report {
    private final List<String> rows = new ArrayList<>();

    @FormatMethod
    public void note(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    public void rate(String work, double ours, String baseline, double theirs, double atLeast) {
        add(
                work,
                perSecond(ours),
                baseline + ": " + perSecond(theirs),
                ours / theirs,
                "at least " + atLeast,
                ours / theirs >= atLeast);
    }

    public void time(String work, double ourMillis, String baseline, double theirMillis, double atMost) {
        addAtMost(work, Report::millis, ourMillis, baseline, theirMillis, atMost);
    }

    public void amount(String work, String unit, double ours, String baseline, double theirs, double atMost) {
        addAtMost(work, amount -> whole(amount) + " " + unit, ours, baseline, theirs, atMost);
    }

    /** For a figure without a target. */
    public void count(String work, double ours, String baseline, double theirs) {
        rows.add(String.format(
                Locale.ROOT,
                "| %s | %s | %s: %s | %.2f | | |",
                work,
                whole(ours),
                baseline,
                whole(theirs),
                ours / theirs));
    }

    /** For work whose target is that it ends at all. */
    public void finished(String work, double rate) {
        rows.add("| " + work + " | " + perSecond(rate) + " | | | drains | met |");
    }

    public void print() {
        System.out.println("\n| Work | Handover | Baseline | Ratio | Target | Result |\n|---|---|---|---|---|---|");
        rows.forEach(System.out::println);
    }

    public static double percentile(Collection<Double> values, double fraction) {
        return values.stream()
                .sorted()
                .skip((long) Math.ceil(values.size() * fraction) - 1)
                .findFirst()
                .orElseThrow();
    }

    private void addAtMost(
            String work, DoubleFunction<String> shown, double ours, String baseline, double theirs, double atMost) {
        add(
                work,
                shown.apply(ours),
                baseline + ": " + shown.apply(theirs),
                ours / theirs,
                "at most " + atMost,
                ours / theirs <= atMost);
    }

    private void add(String work, String ours, String baseline, double ratio, String target, boolean met) {
        rows.add(String.format(
                Locale.ROOT,
                "| %s | %s | %s | %.2f | %s | %s |",
                work,
                ours,
                baseline,
                ratio,
                target,
                met ? "met" : "missed"));
    }

    private static String perSecond(double rate) {
        return whole(rate) + "/s";
    }

    private static String whole(double number) {
        return String.format(Locale.ROOT, "%,.0f", number);
    }

    private static String millis(double millis) {
        return String.format(Locale.ROOT, "%.2f ms", millis);
    }
}
