package dev.gltape.samples.bench;

import dev.gltape.samples.harness.Outcome;
import dev.gltape.samples.harness.Running;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;

/** A process that has succeeded: when it ran, the CPU time of all its threads and children, and what it printed. */
record Timed(Instant start, Instant end, double cpuSeconds, String out) {
    private static final double TICKS_A_SECOND = 100;

    static Timed run(ProcessBuilder builder) {
        double cpuBefore = childrensCpuSeconds();
        Instant start = Instant.now();
        try (Running running = new Running(builder)) {
            Outcome outcome = running.finish();
            Instant end = Instant.now();
            return new Timed(
                    start,
                    end,
                    childrensCpuSeconds() - cpuBefore,
                    outcome.succeeded().out());
        }
    }

    double seconds() {
        return secondsSince(start);
    }

    double secondsSince(Instant moment) {
        return Duration.between(moment, end).toNanos() / 1e9;
    }

    /** The number on the line "name number". */
    double printed(String name) {
        return out.lines()
                .filter(line -> line.startsWith(name + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No " + name + " in: " + out));
    }

    /** cutime and cstime of proc(5), which count children that have ended. */
    private static double childrensCpuSeconds() {
        try {
            String stat = Files.readString(Path.of("/proc/self/stat"));
            String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
            return (Long.parseLong(fields[13]) + Long.parseLong(fields[14])) / TICKS_A_SECOND;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
