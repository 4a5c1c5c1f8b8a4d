package dev.handover.bench.journey;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** What a process has used, as Linux counts it. */
final class Usage {
    private static final double MILLIS_PER_TICK = 10;

    private Usage() {}

    /** Of the process and of its children, living or dead. */
    static double cpuMillis(long pid) throws IOException {
        double millis = ownAndDeadChildren(pid);
        for (ProcessHandle child :
                ProcessHandle.of(pid).orElseThrow().children().toList()) {
            try {
                millis += ownAndDeadChildren(child.pid());
            } catch (NoSuchFileException justEnded) {
                return cpuMillis(pid);
            }
        }
        return millis;
    }

    /** The most that was ever resident. */
    static double peakMegabytes(long pid) throws IOException {
        String line = Files.readAllLines(Path.of("/proc/" + pid + "/status")).stream()
                .filter(each -> each.startsWith("VmHWM:"))
                .findFirst()
                .orElseThrow();
        return Long.parseLong(line.replaceAll("\\D", "")) / 1024.0;
    }

    private static double ownAndDeadChildren(long pid) throws IOException {
        String stat = Files.readString(Path.of("/proc/" + pid + "/stat"));
        // After the command's name come the state and ten other fields, and then utime, stime, cutime and cstime.
        String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
        long ticks = 0;
        for (int i = 11; i <= 14; i++) ticks += Long.parseLong(fields[i]);
        return ticks * MILLIS_PER_TICK;
    }
}
