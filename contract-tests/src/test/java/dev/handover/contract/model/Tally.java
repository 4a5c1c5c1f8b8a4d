package dev.handover.contract.model;

import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;

/** How often each thing happened in a run, to show that the run put the promises to the test. */
final class Tally {
    private final Map<String, Integer> counts = new ConcurrentSkipListMap<>();

    void count(String what) {
        add(what, 1);
    }

    void countIf(boolean happened, String what) {
        if (happened) count(what);
    }

    void add(String what, int times) {
        if (times > 0) counts.merge(what, times, Integer::sum);
    }

    Map<String, Integer> counts() {
        return counts;
    }
}
